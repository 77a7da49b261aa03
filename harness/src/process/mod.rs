//! Child processes that end with vtproof, and the places in which they run.

pub mod interrupt;
mod keyboard;
mod pty;
mod scratch;
mod sweep;
mod weston;
mod xvfb;

use std::io::{Read, Seek, SeekFrom};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

pub use pty::{Pty, set_size, size_of};
use rustix::process::{Pid, Signal, kill_process_group};
pub use scratch::Scratch;
pub use sweep::{adopt_orphans, reap_orphans};
use vtproof_reports::visible;
pub use weston::{compositor, copy};
pub use xvfb::{Ticket, Xvfb};

use crate::error::{Failure, Outcome};

const LAST_WORDS: u64 = 600;

/// A child in a session of its own. Dropping it ends the child and all that the child started.
pub struct Process {
    pub child: Child,
    tag: sweep::Tag,
    log: Option<std::fs::File>,
}

pub fn shell(line: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", line]).stdin(Stdio::null()).stdout(Stdio::null());
    command
}

pub fn is_installed(program: &str) -> bool {
    which::which(program).is_ok()
}

/// What a command prints, unless it fails or takes longer than `patience`.
pub fn output(mut command: Command, patience: Duration) -> Outcome<Vec<u8>> {
    let mut printed = tempfile::tempfile()?;
    command.stdout(printed.try_clone()?);
    let mut process = Process::spawn(command)?;
    match process.wait(patience) {
        Some(status) if status.success() => {}
        Some(_) => return Err(Failure::Crash(process.epitaph())),
        None => return Err(Failure::Hang(format!("it did not finish in {patience:?}"))),
    }
    let mut bytes = Vec::new();
    printed.rewind()?;
    printed.read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Process {
    /// Starts a child, and keeps its standard error for [`Process::epitaph`].
    pub fn spawn(mut command: Command) -> Outcome<Self> {
        let log = tempfile::tempfile()?;
        command.stderr(log.try_clone()?);
        let mut process = Self::start(command, false)?;
        process.log = Some(log);
        Ok(process)
    }

    #[allow(unsafe_code)]
    fn start(mut command: Command, on_terminal: bool) -> Outcome<Self> {
        let tag = sweep::Tag::put_on(&mut command);
        let detach = move || {
            rustix::process::setsid()?;
            if on_terminal {
                rustix::process::ioctl_tiocsctty(rustix::stdio::stdin())?;
            }
            // Covers the one end of vtproof that runs no destructor: SIGKILL.
            #[cfg(target_os = "linux")]
            rustix::process::set_parent_process_death_signal(Some(Signal::TERM))?;
            Ok(())
        };
        // SAFETY: a session and its terminal can only be taken between fork and exec. The closure
        // makes plain system calls, which neither allocate nor lock.
        unsafe { command.pre_exec(detach) };
        let name = command.get_program().to_string_lossy().into_owned();
        let child =
            command.spawn().map_err(|cause| Failure::Unavailable(format!("{name}: {cause}")))?;
        Ok(Self { child, tag, log: None })
    }

    /// Its status, if it ends within `patience`.
    pub fn wait(&mut self, patience: Duration) -> Option<ExitStatus> {
        let start = Instant::now();
        loop {
            match self.child.try_wait() {
                Ok(None) if start.elapsed() < patience => {
                    std::thread::sleep(
                        (start.elapsed() / 8).clamp(Duration::from_micros(200), interrupt::GLANCE),
                    );
                }
                ended => return ended.ok().flatten(),
            }
        }
    }

    /// Asks it to end, so that it can remove its sockets.
    pub fn dismiss(&mut self) {
        let _ = kill_process_group(Pid::from_child(&self.child), Signal::TERM);
        self.wait(Duration::from_secs(1));
    }

    /// How it ended, and the last that it wrote to standard error.
    pub fn epitaph(&mut self) -> String {
        let ending = match self.wait(Duration::from_millis(300)) {
            Some(status) => format!("it ended ({status})"),
            None => "it closed its connection".into(),
        };
        ending + &self.last_words()
    }

    pub fn last_words(&mut self) -> String {
        let mut tail = Vec::new();
        if let Some(log) = &mut self.log {
            let length = log.seek(SeekFrom::End(0)).unwrap_or(0);
            let _ = log.seek(SeekFrom::Start(length.saturating_sub(LAST_WORDS)));
            let _ = log.take(LAST_WORDS).read_to_end(&mut tail);
        }
        let lines =
            tail.split(|byte| *byte == b'\n').map(<[u8]>::trim_ascii).filter(|it| !it.is_empty());
        let words = lines.map(visible).collect::<Vec<_>>().join(" ");
        if words.is_empty() { words } else { format!(": {words}") }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let group = Pid::from_child(&self.child);
        // Found first, because a process that has died no longer shows its mark.
        let marked = self.tag.marked();
        let _ = kill_process_group(group, Signal::KILL);
        let _ = self.child.wait();
        self.tag.sweep(group, marked);
    }
}
