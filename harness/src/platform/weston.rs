//! A Wayland compositor in a window of the private X server.

use std::process::Command;
use std::time::{Duration, Instant};

#[cfg(feature = "x11")]
use super::display::Display;
use super::process::{self, Process, START_TIMEOUT};
use super::scratch::Scratch;
use super::xvfb::Xvfb;
use super::{interrupt, keyboard};
use crate::model::{Failure, Outcome};

const SOCKET: &str = "wayland";
/// Its one client fills the window.
const WESTON: &str = "exec weston --backend=x11-backend.so --use-pixman --shell=kiosk-shell.so --no-config \
    --idle-time=0 --width=640 --height=410 --socket=wayland";

/// How a display differs from a plain X server.
#[derive(Clone, Copy, Default)]
pub struct Quirks {
    /// Once the pointer has been over the window, it is in every frame.
    pub draws_pointer: bool,
    /// At times a window gets the keyboard back only for a click.
    pub needs_click_to_refocus: bool,
    /// The clipboard is filled from a command's argument, which cannot hold a NUL.
    pub cannot_paste_nul: bool,
    /// A resize is lost if it takes back one that the client has not yet drawn.
    pub resizes_once_a_frame: bool,
}

/// The fields end in this order.
pub struct Compositor {
    /// What serves the clipboard, once something has been copied.
    clipboard: Option<Process>,
    _process: Process,
}

impl Compositor {
    pub const QUIRKS: Quirks = Quirks {
        draws_pointer: true,
        needs_click_to_refocus: true,
        cannot_paste_nul: true,
        resizes_once_a_frame: true,
    };

    /// Starts one, and makes `client` its client.
    pub fn start(server: &Xvfb, scratch: &Scratch, client: &mut Command) -> Outcome<Self> {
        if !process::is_installed("weston") {
            return Err(Failure::Unavailable(
                "weston is not installed; get it with: apt-get install weston".into(),
            ));
        }
        #[cfg(feature = "x11")]
        Display::connect(&server.access)?.park_pointer()?;
        let mut command = scratch.shell(WESTON);
        command.env("XKB_CONFIG_EXTRA_PATH", keyboard::unpack(scratch)?);
        server.admit(&mut command);
        let (mut process, start) = (Process::spawn(command)?, Instant::now());
        while !scratch.path().join(SOCKET).exists() {
            interrupt::check()?;
            if process.wait(Duration::from_millis(10)).is_some() || start.elapsed() > START_TIMEOUT
            {
                return Err(Failure::Unavailable(process.with_stderr("weston did not start")));
            }
        }
        // A later focus takes the keyboard from its client, and weston 10 may keep it.
        #[cfg(feature = "x11")]
        Display::connect(&server.access)?.focus_once_shown(START_TIMEOUT)?;
        client.env("WAYLAND_DISPLAY", SOCKET);
        Ok(Self { clipboard: None, _process: process })
    }

    /// A client gets the pointer only once its window is shown.
    pub fn await_client(&self, _server: &Xvfb) -> Outcome<()> {
        #[cfg(feature = "x11")]
        Display::connect(&_server.access)?.await_first_paint()?;
        Ok(())
    }

    /// Puts text on its clipboard. That takes the keyboard from its client for a moment.
    pub fn copy(&mut self, scratch: &Scratch, text: &str) -> Outcome<()> {
        // From standard input, wl-copy would keep the text in a file outside the scratch directory.
        let mut command = scratch.shell(r#"exec wl-copy -- "$COPIED""#);
        command.env("COPIED", text).env("WAYLAND_DISPLAY", SOCKET);
        let mut process = Process::spawn(command)?;
        if !process.wait(START_TIMEOUT).is_some_and(|status| status.success()) {
            return Err(Failure::Unavailable(process.with_stderr("wl-copy did not take the text")));
        }
        self.clipboard = Some(process);
        Ok(())
    }

    pub fn has_clipboard_text(&self) -> bool {
        self.clipboard.is_some()
    }
}
