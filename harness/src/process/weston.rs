//! A Wayland compositor in a window of the private X server.

use std::process::Command;
use std::time::{Duration, Instant};

use super::{Process, Scratch, Xvfb, interrupt, keyboard};
use crate::error::{Failure, Outcome};
use crate::link::START_PATIENCE;

const SOCKET: &str = "wayland";
/// Its one client fills the window.
const WESTON: &str = "exec weston --backend=x11-backend.so --use-pixman --shell=kiosk-shell.so --no-config \
    --idle-time=0 --width=640 --height=410 --socket=wayland";

/// Starts one, and makes `client` its client.
pub fn compositor(display: &Xvfb, scratch: &Scratch, client: &mut Command) -> Outcome<Process> {
    if !super::is_installed("weston") {
        return Err(Failure::Unavailable(
            "weston is not installed; get it with: apt-get install weston".into(),
        ));
    }
    let mut command = scratch.shell(WESTON);
    command.env("XKB_CONFIG_EXTRA_PATH", keyboard::unpack(scratch)?);
    display.admit(&mut command);
    let (mut process, start) = (Process::spawn(command)?, Instant::now());
    while !scratch.path().join(SOCKET).exists() {
        interrupt::check()?;
        if process.wait(Duration::from_millis(10)).is_some() || start.elapsed() > START_PATIENCE {
            return Err(Failure::Unavailable(format!(
                "weston did not start{}",
                process.last_words()
            )));
        }
    }
    client.env("WAYLAND_DISPLAY", SOCKET);
    Ok(process)
}

/// Puts text on the clipboard of the compositor in `scratch`, and gives the process that serves it.
/// That takes the keyboard from the other client for a moment.
pub fn copy(scratch: &Scratch, text: &str) -> Outcome<Process> {
    // From standard input, wl-copy would keep the text in a file outside the scratch directory.
    let mut command = scratch.shell(r#"exec wl-copy -- "$COPIED""#);
    command.env("COPIED", text).env("WAYLAND_DISPLAY", SOCKET);
    let mut process = Process::spawn(command)?;
    if process.wait(START_PATIENCE).is_some_and(|status| status.success()) {
        return Ok(process);
    }
    Err(Failure::Unavailable(format!("wl-copy did not take the text{}", process.last_words())))
}
