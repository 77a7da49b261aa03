//! A terminal, reached through the tty of the program that runs in it.

use std::os::fd::OwnedFd;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use rustix::fs::{Mode, OFlags};
use rustix::termios::{OptionalActions, tcgetattr, tcsetattr};

use super::borrowed::Borrowed;
use super::fence::RELEASE;
use super::{Answer, Manners, Outer, Wire, silence};
use crate::error::{Failure, Outcome};
use crate::process::{self, Process, Scratch, Ticket};
use crate::trial::Trial;

/// After this much silence the fence is taken to be swallowed. A terminal that was only slow
/// answers both fences, and the trial is then made again with full patience.
pub const HASTE: Duration = Duration::from_millis(300);
/// Lets the terminal read one write before the next comes.
const PAUSE: Duration = Duration::from_millis(1);
const LEAVE_VT52: &[u8] = b"\x1b<";
/// US first ends an open string and GIN mode.
const LEAVE_TEK: &[u8] = b"\x1f\x1b\x03";

/// What keeps a launched terminal running. The fields end in this order.
#[derive(Default)]
pub struct Upkeep {
    pub process: Option<Process>,
    /// What serves the compositor's clipboard, once a case has pasted.
    pub clipboard: Option<Process>,
    pub compositor: Option<Process>,
    pub outer: Option<Outer>,
    pub ticket: Option<Ticket>,
    pub _lifeline: Option<OwnedFd>,
    pub scratch: Option<Scratch>,
}

pub struct Tty {
    pub upkeep: Upkeep,
    pub manners: Arc<Manners>,
    wire: Wire,
    patience: Duration,
    /// What the last trial left that a reset would not take back.
    undo: Vec<u8>,
    borrowed: Option<Borrowed>,
}

impl Tty {
    pub fn open(device: &Path, upkeep: Upkeep, patience: Duration) -> Outcome<Self> {
        let named = |cause| {
            Failure::Unavailable(format!("{}: {}", device.display(), std::io::Error::from(cause)))
        };
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::NONBLOCK | OFlags::CLOEXEC;
        let line = rustix::fs::open(device, flags, Mode::empty()).map_err(named)?;
        let borrowed =
            upkeep.process.is_none().then(|| Borrowed::take(&line, device)).transpose()?;
        let mut settings = tcgetattr(&line).map_err(named)?;
        settings.make_raw();
        if borrowed.is_some() {
            Borrowed::keep_interrupt(&mut settings);
        }
        tcsetattr(&line, OptionalActions::Now, &settings)?;
        let manners = Arc::new(Manners::untried().next().expect("there is a fence to try"));
        Ok(Self {
            upkeep,
            manners,
            wire: Wire::duplex(line)?,
            patience,
            undo: Vec::new(),
            borrowed,
        })
    }

    pub fn descriptor(&self) -> &OwnedFd {
        self.wire.descriptor()
    }

    pub fn patience(&self) -> Duration {
        self.patience
    }

    /// What a command prints that runs as the program in the terminal would run it.
    pub fn run_inside(&self, line: &str) -> Outcome<Vec<u8>> {
        let command = match &self.upkeep.scratch {
            Some(scratch) => scratch.shell(&format!(". ./environment\n{line}")),
            None => process::shell(line),
        };
        process::output(command, self.patience)
    }

    pub(super) fn relaunch(&mut self, launch: &mut impl FnMut() -> Outcome<Self>) -> Outcome<()> {
        (self.upkeep, self.borrowed) = (Upkeep::default(), None);
        let manners = self.manners.clone();
        *self = launch()?;
        self.manners = manners;
        Ok(())
    }

    /// Sends the reset and the trial together, which saves a round trip.
    pub(super) fn run(&mut self, trial: &Trial) -> Outcome<Option<Answer>> {
        let manners = self.manners.clone();
        let epilogue = if trial.expected.is("vt52") { LEAVE_VT52 } else { b"" };
        let epilogue = if trial.plots() { LEAVE_TEK } else { epilogue };
        let bytes = [&trial.bytes, epilogue].concat();
        for hasty in [true, false] {
            let undo = std::mem::replace(&mut self.undo, trial.undo.clone());
            match <[Answer; 3]>::try_from(self.exchange(
                &[&undo, &manners.reset, &bytes],
                &trial.cuts,
                hasty,
            )?) {
                Ok([_, reset, answer]) => {
                    return Ok((Manners::signature(&reset) == manners.clean).then_some(answer));
                }
                Err(_) => continue,
            }
        }
        Ok(None)
    }

    /// Resets it for a trial that is sent in parts, and says whether that took.
    pub fn reset(&mut self, undo: &[u8]) -> Outcome<bool> {
        let (manners, undo) =
            (self.manners.clone(), std::mem::replace(&mut self.undo, undo.into()));
        let answer = self.exchange(&[&undo, &manners.reset], &[], false)?.pop().unwrap_or_default();
        self.wire.inbox.clear();
        Ok(Manners::signature(&answer) == manners.clean)
    }

    /// Ends such a trial.
    pub fn conclude(&mut self, in_vt52: bool) -> Outcome<Answer> {
        let epilogue = if in_vt52 { LEAVE_VT52 } else { b"" };
        Ok(self.exchange(&[epilogue], &[], false)?.pop().unwrap_or_default())
    }

    /// Reads what the terminal sends unasked, until that is `complete` or stops for `patience`.
    pub fn hear(&mut self, patience: Duration, complete: impl Fn(&[u8]) -> bool) -> Outcome<bool> {
        self.wire.pump(patience, complete)
    }

    /// Waits for an answer, and keeps what has been heard.
    pub fn await_turn(&mut self) -> Outcome<()> {
        let mut heard = self.take_heard();
        let answers = self.exchange(&[b""], &[], true)?;
        heard.extend(answers.into_iter().flat_map(|it| it.replies).chain(self.take_heard()));
        self.wire.inbox = heard;
        Ok(())
    }

    pub fn heard(&mut self) -> &mut Vec<u8> {
        &mut self.wire.inbox
    }

    pub fn take_heard(&mut self) -> Vec<u8> {
        std::mem::take(self.heard())
    }

    /// Whether it has ended of its own accord.
    pub fn has_quit(&mut self) -> bool {
        let status = self.upkeep.process.as_mut().and_then(|it| it.wait(self.patience));
        // xterm gives 1 when it is told to quit.
        status.is_some_and(|status| matches!(status.code(), Some(0 | 1)))
    }

    /// Sends bytes that have no answer, and does not wait for the terminal to read them.
    pub fn tell(&mut self, bytes: &[u8]) -> Outcome<()> {
        self.wire.send(bytes);
        self.wire.flush(self.patience)
    }

    pub fn ask(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        Ok(self
            .exchange(&[bytes], &[], false)?
            .into_iter()
            .flat_map(|answer| answer.replies)
            .collect())
    }

    /// Sends each part with a fence, and gives an answer for each; fewer if haste spoiled them.
    /// The last is written in pieces, at `cuts`.
    pub(super) fn exchange(
        &mut self,
        parts: &[&[u8]],
        cuts: &[usize],
        hasty: bool,
    ) -> Outcome<Vec<Answer>> {
        self.try_exchange(parts, cuts, hasty).map_err(|failure| {
            match (failure, &mut self.upkeep.process) {
                (Failure::Crash(_), Some(process)) => Failure::Crash(process.epitaph()),
                (failure, _) => failure,
            }
        })
    }

    fn try_exchange(
        &mut self,
        parts: &[&[u8]],
        cuts: &[usize],
        hasty: bool,
    ) -> Outcome<Vec<Answer>> {
        let Manners { fence, rescue, .. } = &*self.manners;
        self.wire.inbox.clear();
        for (place, part) in (1..).zip(parts) {
            for (count, write) in
                crate::trial::cut(part, if place == parts.len() { cuts } else { &[] }).enumerate()
            {
                if count > 0 {
                    self.wire.pump(PAUSE, |_| false)?;
                }
                self.wire.send(write);
            }
            self.wire.send(&fence.bytes);
        }
        let wait = if hasty { HASTE.min(self.patience) } else { self.patience };
        if self.wire.pump(wait, |inbox| fence.answered(inbox, parts.len()).is_some())? {
            let answers;
            (answers, self.wire.inbox) = fence.split(&self.wire.inbox);
            return Ok(answers);
        }
        if !hasty {
            return Err(silence(self.patience));
        }
        self.wire.send(&rescue.bytes);
        if !self.wire.pump(self.patience, |inbox| rescue.answered(inbox, 1).is_some())? {
            return Err(silence(self.patience));
        }
        let before = rescue.answered(&self.wire.inbox, 1).unwrap_or(0);
        let (mut answers, replies) = fence.split(&self.wire.inbox[..before]);
        if answers.len() + 1 != parts.len() {
            // It was only slow. What it sent besides its answers to the fences stays to be heard.
            self.wire.inbox =
                answers.into_iter().flat_map(|it| it.replies).chain(replies).collect();
            return Ok(Vec::new());
        }
        let fence = self.wire.inbox.split_off(before);
        self.wire.inbox.clear();
        answers.push(Answer { replies, fence, swallowed: true, intercepted: false });
        Ok(answers)
    }
}

/// A borrowed terminal is left clean, and with every answer read, even after a signal.
impl Drop for Tty {
    fn drop(&mut self) {
        if self.borrowed.is_none() {
            return;
        }
        self.wire.heeds_signals = false;
        let Manners { rescue, size, .. } = &*self.manners;
        let tabs = "\x1b[8C\x1bH".repeat(size.cols().saturating_sub(1) / 8);
        let clean = format!("\x1bc\x1b[3g{tabs}\r\x1b[20l");
        self.wire.inbox.clear();
        self.wire
            .send(&[RELEASE.as_bytes(), &self.undo, clean.as_bytes(), &rescue.queries()].concat());
        let _ = self.wire.pump(self.patience, |inbox| rescue.answered(inbox, 1).is_some());
    }
}
