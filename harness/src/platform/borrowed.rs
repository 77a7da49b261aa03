//! A terminal that is the user's: it cannot be restarted, and is given back as it was found.

use std::os::fd::OwnedFd;
use std::path::Path;

use rustix::termios::{
    LocalModes, OptionalActions, QueueSelector, SpecialCodeIndex, Termios, tcflush, tcgetattr,
    tcgetpgrp, tcsetattr,
};

use crate::model::{Failure, Outcome};

pub const OWN_TTY: &str = "/dev/tty";

/// Puts the line's settings back when dropped, and discards what nobody has read.
pub struct Borrowed {
    line: OwnedFd,
    found: Termios,
}

impl Borrowed {
    pub fn take(line: &OwnedFd, device: &Path) -> Outcome<Self> {
        let found = tcgetattr(line)
            .map_err(|_| Failure::Unavailable(format!("{} is not a terminal", device.display())))?;
        if device == Path::new(OWN_TTY)
            && tcgetpgrp(line).is_ok_and(|it| it != rustix::process::getpgrp())
        {
            return Err(Failure::Unavailable(
                "vtproof is in the background; bring it to the foreground".into(),
            ));
        }
        Ok(Self { line: line.try_clone()?, found })
    }

    /// Keeps Ctrl-C, but not the keys that would stop vtproof in the middle of a case.
    pub fn keep_interrupt(settings: &mut Termios) {
        settings.local_modes |= LocalModes::ISIG | LocalModes::NOFLSH;
        let disabled = if cfg!(target_os = "linux") { 0 } else { 0xff };
        settings.special_codes[SpecialCodeIndex::VSUSP] = disabled;
        settings.special_codes[SpecialCodeIndex::VQUIT] = disabled;
    }
}

impl Drop for Borrowed {
    fn drop(&mut self) {
        let _ = tcflush(&self.line, QueueSelector::IFlush);
        let _ = tcsetattr(&self.line, OptionalActions::Now, &self.found);
    }
}
