//! Child processes that end with vtproof.

use std::io::{Read, Seek};
use std::os::unix::fs::FileExt;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process_group};
use vtproof_reports::visible;

use super::{interrupt, sweep};
use crate::model::{Failure, Outcome};

/// How long a target may take to start.
pub const START_TIMEOUT: Duration = Duration::from_secs(12);
/// The unit of the times in `/proc`.
const CLOCK_TICK: Duration = Duration::from_millis(10);
/// How many bytes of standard error are quoted.
const STDERR_TAIL: u64 = 600;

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

/// What a command prints, unless it fails or takes longer than `timeout`.
pub fn output(mut command: Command, timeout: Duration) -> Outcome<Vec<u8>> {
    let mut printed = tempfile::tempfile()?;
    command.stdout(printed.try_clone()?);
    let mut process = Process::spawn(command)?;
    match process.wait(timeout) {
        Some(status) if status.success() => {}
        Some(_) => return Err(Failure::Crash(process.describe_exit())),
        None => return Err(Failure::Hang(format!("it did not finish in {timeout:?}"))),
    }
    let mut bytes = Vec::new();
    printed.rewind()?;
    printed.read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Process {
    /// Starts a child, and keeps its standard error for [`Process::describe_exit`].
    pub fn spawn(mut command: Command) -> Outcome<Self> {
        let log = tempfile::tempfile()?;
        command.stderr(log.try_clone()?);
        let mut process = Self::start(command, false)?;
        process.log = Some(log);
        Ok(process)
    }

    #[allow(unsafe_code)]
    pub(super) fn start(mut command: Command, on_terminal: bool) -> Outcome<Self> {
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

    /// Its status, if it ends within `timeout`.
    pub fn wait(&mut self, timeout: Duration) -> Option<ExitStatus> {
        let start = Instant::now();
        loop {
            match self.child.try_wait() {
                Ok(None) if start.elapsed() < timeout => {
                    std::thread::sleep(
                        (start.elapsed() / 8)
                            .clamp(Duration::from_micros(200), interrupt::POLL_INTERVAL),
                    );
                }
                ended => return ended.ok().flatten(),
            }
        }
    }

    /// Its id and those of all that it started; none where there is no `/proc`.
    pub(super) fn with_descendants(&self) -> Vec<Pid> {
        self.tag.marked()
    }

    /// Whether something that it started may still be running.
    pub fn may_have_descendants(&self) -> bool {
        !cfg!(target_os = "linux") || !self.with_descendants().is_empty()
    }

    /// How much processor time it and its descendants have used; none where there is no `/proc`.
    pub fn processor_time(&self) -> Duration {
        let ticks = |pid: Pid| {
            let stat = std::fs::read_to_string(format!("/proc/{}/stat", pid.as_raw_pid())).ok()?;
            let user_and_system = stat.rsplit(')').next()?.split_whitespace().skip(11).take(2);
            user_and_system.map(|it| it.parse::<u32>().ok()).sum::<Option<u32>>()
        };
        CLOCK_TICK * self.with_descendants().into_iter().filter_map(ticks).sum::<u32>()
    }

    /// Asks it to end, so that it can remove its sockets.
    pub fn terminate(&mut self) {
        let _ = kill_process_group(Pid::from_child(&self.child), Signal::TERM);
        self.wait(Duration::from_secs(1));
    }

    /// How it ended, and the last that it wrote to standard error.
    pub fn describe_exit(&mut self) -> String {
        let ending = match self.wait(Duration::from_millis(300)) {
            Some(status) => format!("it ended ({status})"),
            None => "it closed its connection".into(),
        };
        self.with_stderr(&ending)
    }

    /// The end of its standard error, with controls spelled out.
    pub fn stderr(&self) -> String {
        let Some(log) = &self.log else { return String::new() };
        let start = log.metadata().map_or(0, |it| it.len().saturating_sub(STDERR_TAIL));
        let mut tail = [0; STDERR_TAIL as usize];
        let length = log.read_at(&mut tail, start).unwrap_or(0);
        let lines = tail[..length].split(|byte| *byte == b'\n').map(<[u8]>::trim_ascii);
        lines.filter(|it| !it.is_empty()).map(visible).collect::<Vec<_>>().join("\n")
    }

    /// A message, followed by the end of its standard error if there is any.
    pub fn with_stderr(&self, message: &str) -> String {
        let stderr = self.stderr().replace('\n', " ");
        if stderr.is_empty() { message.into() } else { format!("{message}: {stderr}") }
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
