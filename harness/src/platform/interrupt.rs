//! A signal only raises a flag. Every wait looks at it and unwinds, so that targets are ended,
//! the terminal is restored and finished results are written by the code that always does so.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

use crate::model::{Failure, Outcome};

/// The longest that a wait goes without looking at the flag.
pub const POLL_INTERVAL: Duration = Duration::from_millis(50);

static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

pub fn watch() {
    // `nohup` asks for a hang-up to be ignored.
    let hang_up = (!is_ignored(SIGHUP)).then_some(SIGHUP);
    for signal in hang_up.into_iter().chain([SIGINT, SIGQUIT, SIGTERM]) {
        let _ = signal_hook::flag::register_usize(signal, SIGNAL.clone(), signal as usize);
    }
}

#[allow(unsafe_code)]
fn is_ignored(signal: i32) -> bool {
    // SAFETY: only `sigaction` tells how a signal is handled. With no new action it changes nothing,
    // and it fills in a plain struct for which all zeroes are valid.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}

pub fn signal() -> Option<u8> {
    u8::try_from(SIGNAL.load(Ordering::Relaxed)).ok().filter(|signal| *signal != 0)
}

pub fn check() -> Outcome<()> {
    signal().map_or(Ok(()), |_| Err(Failure::Interrupted))
}
