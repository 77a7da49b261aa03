//! The program that a launched terminal runs. It names its tty and waits: the harness opens that
//! device itself, so no relay stands between it and the terminal.

use std::ffi::OsString;
use std::os::fd::OwnedFd;
use std::os::unix::ffi::OsStringExt;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::time::Instant;

use crate::model::{Failure, Outcome};
use crate::platform::{Process, START_TIMEOUT, Scratch, Wire, interrupt, process};

/// It reads the lifeline until vtproof lets go of the other end, which it does however it ends.
/// That may be before the script starts, so neither pipe is opened in a way that waits for a peer.
const SCRIPT: &str = r#"#!/bin/sh
trap '' INT QUIT TSTP
exec 4<>"${0%/*}/lifeline" 3<"${0%/*}/lifeline" 4>&-
export -p >"${0%/*}/environment"
tty 1<>"${0%/*}/announce"
read -r _ <&3
"#;

pub struct Agent {
    pub path: PathBuf,
    pub lifeline: OwnedFd,
    announce: Wire,
}

impl Agent {
    pub fn install(scratch: &Scratch) -> Outcome<Self> {
        // A shell writes the script. A file that this process held open for writing could not be
        // run while another thread is between fork and exec.
        let mut setup = scratch.shell(r#"mkfifo lifeline announce && printf %s "$0" >agent"#);
        setup.arg(SCRIPT);
        process::output(setup, START_TIMEOUT)?;
        let path = scratch.path().join("agent");
        std::fs::set_permissions(&path, PermissionsExt::from_mode(0o700))?;
        let open =
            |name| std::fs::File::options().read(true).write(true).open(scratch.path().join(name));
        Ok(Self {
            path,
            lifeline: open("lifeline")?.into(),
            announce: Wire::duplex(open("announce")?.into())?,
        })
    }

    /// The agent's tty, once `terminal` has started it.
    pub fn device(&mut self, terminal: &mut Process) -> Outcome<PathBuf> {
        let start = Instant::now();
        while !self.announce.pump(interrupt::POLL_INTERVAL, |inbox| inbox.ends_with(b"\n"))? {
            // A launcher may end well, and leave the terminal running.
            if terminal.wait(Default::default()).is_some_and(|status| !status.success()) {
                return Err(Failure::Unavailable(terminal.describe_exit()));
            }
            if start.elapsed() > START_TIMEOUT {
                let why = format!("it did not run its program in {START_TIMEOUT:?}");
                return Err(Failure::Unavailable(terminal.with_stderr(&why)));
            }
        }
        Ok(OsString::from_vec(self.announce.inbox.trim_ascii().into()).into())
    }
}
