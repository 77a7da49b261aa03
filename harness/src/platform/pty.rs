//! Pseudo-terminals.

use std::fs::File;
use std::os::fd::{AsFd, OwnedFd};
use std::process::Command;
use std::time::Duration;

use rustix::fs::{Mode, OFlags};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{Winsize, tcgetwinsize, tcsetwinsize};
use vtproof_emulator::{Size, Terminal};

use super::process::Process;
use super::ready;
use crate::model::Outcome;

/// A program, and the terminal's end of the line on which it runs.
pub struct Pty {
    pub process: Process,
    pub master: OwnedFd,
}

impl Pty {
    pub fn spawn(mut command: Command, terminal: &Terminal) -> Outcome<Self> {
        #[cfg(target_os = "linux")]
        let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC)?;
        #[cfg(not(target_os = "linux"))]
        let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        rustix::io::fcntl_setfd(&master, rustix::io::FdFlags::CLOEXEC)?;
        grantpt(&master)?;
        unlockpt(&master)?;
        let slave = open_slave(&master)?;
        set_size(&slave, terminal)?;
        command.stdin(slave.try_clone()?).stdout(slave.try_clone()?).stderr(slave);
        command.env("TERM", "xterm-256color").env_remove("LINES").env_remove("COLUMNS");
        Ok(Self { process: Process::start(command, true)?, master })
    }
}

fn open_slave(master: &OwnedFd) -> rustix::io::Result<File> {
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    rustix::fs::open(ptsname(master, Vec::new())?, flags, Mode::empty()).map(File::from)
}

/// Whether the program has yet to read something that was written to it.
pub fn has_unread_input(master: &OwnedFd) -> bool {
    open_slave(master).is_ok_and(has_unread)
}

/// Whether something waits to be read at one end of a PTY.
pub(super) fn has_unread(end: impl AsFd) -> bool {
    // Polling makes the kernel hand over what is still on its way.
    ready::wait(end.as_fd(), None, Duration::ZERO);
    rustix::io::ioctl_fionread(end).is_ok_and(|count| count > 0)
}

/// Gives it the size of the terminal that is at its end, in cells and in pixels.
pub fn set_size(tty: impl AsFd, terminal: &Terminal) -> rustix::io::Result<()> {
    let (size, [width, height]) = (terminal.size(), terminal.cell_size());
    let [ws_row, ws_col, ws_xpixel, ws_ypixel] =
        [size.rows(), size.cols(), size.cols() * width, size.rows() * height]
            .map(|it| it.try_into().unwrap_or(0));
    tcsetwinsize(tty, Winsize { ws_row, ws_col, ws_xpixel, ws_ypixel })
}

pub fn size_of(tty: impl AsFd) -> Option<Size> {
    let size = tcgetwinsize(tty).ok()?;
    Size::new(size.ws_row.into(), size.ws_col.into()).ok()
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use super::*;

    #[test]
    fn input_is_unread_from_the_moment_it_is_written_until_it_is_read() {
        let blank = Terminal::new(crate::check::program(&[], None).unwrap(), Size::DEFAULT);
        let pty = Pty::spawn(super::super::process::shell("sleep 60"), &blank).unwrap();
        assert!(!has_unread_input(&pty.master));
        rustix::io::write(&pty.master, b"a\n").unwrap();
        assert!(has_unread_input(&pty.master));
        open_slave(&pty.master).unwrap().read_exact(&mut [0; 2]).unwrap();
        assert!(!has_unread_input(&pty.master));
    }
}
