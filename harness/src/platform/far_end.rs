//! A terminal's own end of its PTY, which shows whether the terminal has read what was written.

use std::os::fd::OwnedFd;

use super::process::Process;

/// A descriptor in one of the terminal's processes. Only Linux lends those, where `ptrace` is allowed.
#[cfg_attr(not(target_os = "linux"), allow(dead_code))]
pub struct FarEnd {
    holder: OwnedFd,
    number: i32,
}

#[cfg(target_os = "linux")]
impl FarEnd {
    /// That of `line`, if a terminal or one of its descendants holds it.
    pub fn find(terminal: &Process, line: &OwnedFd) -> Option<Self> {
        use rustix::process::{Pid, PidfdFlags, pidfd_open};

        let index = rustix::fs::minor(rustix::fs::fstat(line).ok()?.st_rdev);
        let mark = format!("tty-index:\t{index}\n");
        let in_process = |pid: Pid| {
            let all = std::fs::read_dir(format!("/proc/{}/fdinfo", pid.as_raw_pid())).ok()?;
            let is_it = |path: &_| std::fs::read_to_string(path).is_ok_and(|it| it.contains(&mark));
            let path = all.flatten().map(|it| it.path()).find(is_it)?;
            let number = path.file_name()?.to_str()?.parse().ok()?;
            Some(Self { holder: pidfd_open(pid, PidfdFlags::empty()).ok()?, number })
        };
        terminal.with_descendants().into_iter().find_map(in_process)
    }

    /// The copy is closed at once, since it would keep the line open after a crash.
    pub fn has_unread(&self) -> bool {
        use rustix::process::{PidfdGetfdFlags, pidfd_getfd};

        let copy = pidfd_getfd(&self.holder, self.number, PidfdGetfdFlags::empty());
        copy.is_ok_and(super::pty::has_unread)
    }
}

#[cfg(not(target_os = "linux"))]
impl FarEnd {
    pub fn find(_: &Process, _: &OwnedFd) -> Option<Self> {
        None
    }

    pub fn has_unread(&self) -> bool {
        false
    }
}
