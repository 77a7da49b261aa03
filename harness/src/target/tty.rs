//! A terminal, reached through the tty of the program that runs in it.

use std::cell::OnceCell;
use std::os::fd::OwnedFd;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use rustix::fs::{Mode, OFlags};
use rustix::termios::{OptionalActions, tcgetattr, tcsetattr};

use super::fence::RELEASE;
use super::handshake::Handshake;
use super::outer::Outer;
use crate::model::{Answer, Delivery, Failure, Outcome, Setback, Silence, Trial, cut};
#[cfg(feature = "x11")]
use crate::platform::display::Display;
use crate::platform::{
    Borrowed, Compositor, DisplayAccess, FarEnd, Process, Quirks, Scratch, Screenshot, Transit,
    Waited, Wire, process, wait_while_working,
};

/// After this much silence the fence is taken to be swallowed.
pub const SHORT_TIMEOUT: Duration = Duration::from_millis(300);
/// Shows nothing. Some terminals hold an answer back until more comes.
const NUDGE: &[u8] = b"\x1b\\";
/// The least time between two writes of a split case.
const PAUSE: Duration = Duration::from_millis(1);
const LEAVE_VT52: &[u8] = b"\x1b<";
/// US first ends an open string and GIN mode.
const LEAVE_TEK: &[u8] = b"\x1f\x1b\x03";

/// How long to wait for a fence.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    /// For [`SHORT_TIMEOUT`], and then the terminal is freed. One that was only slow answers both fences.
    Quick,
    /// For the target's whole time-out.
    Patient,
}

/// What keeps a launched terminal running. The fields end in this order.
#[derive(Default)]
pub struct Resources {
    pub process: Option<Process>,
    pub compositor: Option<Compositor>,
    pub outer: Option<Outer>,
    pub display: Option<DisplayAccess>,
    #[cfg(feature = "x11")]
    pub(super) connection: Option<Arc<Display>>,
    #[cfg_attr(not(feature = "x11"), allow(dead_code))]
    pub screenshot: Option<Screenshot>,
    pub _lifeline: Option<OwnedFd>,
    pub scratch: Option<Scratch>,
}

impl Resources {
    pub fn stderr(&self) -> String {
        self.process.iter().map(Process::stderr).collect()
    }

    /// A connection to its display that outlasts the terminal, if it has a display.
    #[cfg(feature = "x11")]
    pub fn connection(&mut self) -> Outcome<Option<Arc<Display>>> {
        if let (None, Some(access)) = (&self.connection, &self.display) {
            self.connection = Some(Display::connect(access)?.into());
        }
        Ok(self.connection.clone())
    }

    pub fn quirks(&self) -> Quirks {
        self.compositor.as_ref().map_or(Quirks::default(), |_| Compositor::QUIRKS)
    }
}

pub struct Tty {
    pub resources: Resources,
    pub handshake: Arc<Handshake>,
    wire: Wire,
    timeout: Duration,
    /// What the last trial left that a reset would not take back.
    undo: Vec<u8>,
    borrowed: Option<Borrowed>,
    far_end: OnceCell<Option<FarEnd>>,
}

impl Tty {
    pub fn open(device: &Path, resources: Resources, timeout: Duration) -> Outcome<Self> {
        let named = |cause| {
            Failure::Unavailable(format!("{}: {}", device.display(), std::io::Error::from(cause)))
        };
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::NONBLOCK | OFlags::CLOEXEC;
        let line = rustix::fs::open(device, flags, Mode::empty()).map_err(named)?;
        let borrowed =
            resources.process.is_none().then(|| Borrowed::take(&line, device)).transpose()?;
        let mut settings = tcgetattr(&line).map_err(named)?;
        let mut wire = Wire::duplex(line)?;
        match &borrowed {
            Some(it) => (settings, wire.transit) = (it.raw_settings(), Transit::of(&settings)),
            None => settings.make_raw(),
        }
        tcsetattr(wire.descriptor(), OptionalActions::Now, &settings)?;
        let handshake = Arc::new(Handshake::candidates().next().expect("there is a fence to try"));
        let (undo, far_end) = Default::default();
        Ok(Self { resources, handshake, wire, timeout, undo, borrowed, far_end })
    }

    pub fn descriptor(&self) -> &OwnedFd {
        self.wire.descriptor()
    }

    pub fn timeout(&self) -> Duration {
        self.timeout
    }

    /// How long all its bytes so far have been on a serial line.
    pub fn time_in_transit(&self) -> Duration {
        self.wire.transit.total()
    }

    /// What a command prints that runs as the program in the terminal would run it.
    pub fn run_inside(&self, line: &str) -> Outcome<Vec<u8>> {
        let command = match &self.resources.scratch {
            Some(scratch) => scratch.shell(&format!(". ./environment\n{line}")),
            None => process::shell(line),
        };
        process::output(command, self.timeout)
    }

    /// Sends the reset and the trial together, which saves a round trip, unless the trial is cut.
    pub(super) fn run(&mut self, trial: &Trial, pace: Pace) -> Outcome<Delivery> {
        let handshake = self.handshake.clone();
        let epilogue = if trial.expected.is("vt52") { LEAVE_VT52 } else { b"" };
        let epilogue = if trial.plots() { LEAVE_TEK } else { epilogue };
        let bytes = [trial.prologue(), &trial.bytes, epilogue].concat();
        self.resources.outer.iter().for_each(|it| it.measure_like(&trial.expected.terminal));
        if !trial.cuts.is_empty() {
            // Konsole's RIS loses a part of a character that is read with it, and the cut would be blamed.
            if let Err(setback) = self.reset(&trial.undo)? {
                return Ok(Err(setback));
            }
            return Ok(self.exchange(&[&bytes], Some(trial), pace)?.pop().ok_or(Setback::Slow));
        }
        let undo = std::mem::replace(&mut self.undo, trial.undo.clone());
        let answers = self.exchange(&[&undo, &handshake.reset, &bytes], Some(trial), pace)?;
        Ok(match <[Answer; 3]>::try_from(answers) {
            Ok([_, reset, answer]) => self.verify(&reset).map(|()| answer),
            Err(_) => Err(Setback::Slow),
        })
    }

    /// Resets it for a trial that is sent in parts.
    pub fn reset(&mut self, undo: &[u8]) -> Outcome<Result<(), Setback>> {
        let (handshake, undo) =
            (self.handshake.clone(), std::mem::replace(&mut self.undo, undo.into()));
        let mut answers = self.exchange(&[&undo, &handshake.reset], None, Pace::Patient)?;
        self.wire.inbox.clear();
        Ok(self.verify(&answers.pop().unwrap_or_default()))
    }

    fn verify(&self, reset: &Answer) -> Result<(), Setback> {
        let answer = reset.bytes();
        if answer == self.handshake.clean { Ok(()) } else { Err(Setback::NotReset(answer)) }
    }

    /// Ends such a trial.
    pub fn conclude(&mut self, in_vt52: bool) -> Outcome<Answer> {
        let epilogue = if in_vt52 { LEAVE_VT52 } else { b"" };
        self.answer_to(epilogue)
    }

    /// Sends bytes and a fence.
    pub fn answer_to(&mut self, bytes: &[u8]) -> Outcome<Answer> {
        Ok(self.exchange(&[bytes], None, Pace::Patient)?.pop().unwrap_or_default())
    }

    /// Reads what the terminal sends unasked, until that is `complete` or stops for `timeout`.
    pub fn receive(
        &mut self,
        timeout: Duration,
        complete: impl Fn(&[u8]) -> bool,
    ) -> Outcome<bool> {
        self.wire.pump(timeout, complete)
    }

    /// Waits for an answer, and keeps what has been received.
    pub fn await_answer(&mut self) -> Outcome<()> {
        let mut received = self.take_received();
        let answers = self.exchange(&[b""], None, Pace::Quick)?;
        received.extend(answers.into_iter().flat_map(|it| it.replies).chain(self.take_received()));
        self.wire.inbox = received;
        Ok(())
    }

    pub fn received(&mut self) -> &mut Vec<u8> {
        &mut self.wire.inbox
    }

    pub fn take_received(&mut self) -> Vec<u8> {
        std::mem::take(self.received())
    }

    /// Whether it has ended of its own accord.
    pub fn has_quit(&mut self) -> bool {
        let status = self.resources.process.as_mut().and_then(|it| it.wait(self.timeout));
        // xterm gives 1 when it is told to quit.
        status.is_some_and(|status| matches!(status.code(), Some(0 | 1)))
    }

    /// Sends bytes that have no answer, and does not wait for the terminal to read them.
    pub fn send(&mut self, bytes: &[u8]) -> Outcome<()> {
        self.wire.send(bytes);
        self.wire.flush(self.timeout)
    }

    pub fn ask(&mut self, bytes: &[u8]) -> Outcome<Vec<u8>> {
        Ok(self
            .exchange(&[bytes], None, Pace::Patient)?
            .into_iter()
            .flat_map(|answer| answer.replies)
            .collect())
    }

    /// Sends each part with a fence, and gives an answer for each; none if it was too slow for the pace.
    /// If the last is a trial's, that says where it is cut and what follows.
    fn exchange(
        &mut self,
        parts: &[&[u8]],
        trial: Option<&Trial>,
        pace: Pace,
    ) -> Outcome<Vec<Answer>> {
        let answers = self.try_exchange(parts, trial, pace);
        self.wire.transit.all_arrived();
        answers.map_err(|failure| match (failure, &mut self.resources.process) {
            (Failure::Crash(_), Some(process)) => Failure::Crash(process.describe_exit()),
            (failure, _) => failure,
        })
    }

    /// A busy terminal would read two writes as one, and pass a case that it had not been given.
    fn let_it_read(&mut self, deadline: Instant) -> Outcome<()> {
        let find = || FarEnd::find(self.resources.process.as_ref()?, self.wire.descriptor());
        let far_end = self.far_end.get_or_init(find).as_ref();
        loop {
            self.wire.pump(PAUSE, |_| false)?;
            if !far_end.is_some_and(FarEnd::has_unread) || Instant::now() > deadline {
                return Ok(());
            }
        }
    }

    fn try_exchange(
        &mut self,
        parts: &[&[u8]],
        trial: Option<&Trial>,
        pace: Pace,
    ) -> Outcome<Vec<Answer>> {
        let Handshake { fence, rescue, .. } = &*self.handshake.clone();
        self.wire.inbox.clear();
        let cuts = trial.map_or(&[][..], |it| &it.cuts);
        let deadline = Instant::now() + self.timeout;
        for (place, part) in (1..).zip(parts) {
            for (count, write) in
                cut(part, if place == parts.len() { cuts } else { &[] }).enumerate()
            {
                if count > 0 {
                    self.let_it_read(deadline)?;
                }
                self.wire.send(write);
            }
            self.wire.send(&fence.bytes);
        }
        self.wire.send(trial.map_or(&[], |it| &it.postscript));
        let wait = if pace == Pace::Quick { SHORT_TIMEOUT.min(self.timeout) } else { self.timeout };
        let is_answered = |inbox: &[u8]| fence.answered(inbox, parts.len()).is_some();
        let mut is_in = self.wire.pump(wait, is_answered)?;
        let (mut silence, mut waited) = (None, Waited::Idle);
        if !is_in && pace == Pace::Patient {
            waited = self.wait_while_it_works(is_answered)?;
            is_in = waited == Waited::Answered;
            if !is_in {
                self.wire.send(NUDGE);
                is_in = self.wire.pump(SHORT_TIMEOUT, is_answered)?;
                silence = Some(Silence::Held(self.timeout));
            }
        }
        if is_in {
            let mut answers;
            (answers, self.wire.inbox) = fence.split(&self.wire.inbox);
            answers.iter_mut().for_each(|answer| answer.silence = silence);
            return Ok(answers);
        }
        if pace == Pace::Patient {
            return Err(waited.hang(self.timeout));
        }
        self.wire.send(&rescue.bytes);
        let is_freed = |inbox: &[u8]| rescue.answered(inbox, 1).is_some();
        if !self.wire.pump(wait, is_freed)? {
            self.wire.send(NUDGE);
            if !self.wire.pump(self.timeout, is_freed)?
                && let waited = self.wait_while_it_works(is_freed)?
                && waited != Waited::Answered
            {
                return Err(waited.hang(self.timeout));
            }
        }
        let before = rescue.answered(&self.wire.inbox, 1).unwrap_or(0);
        let (mut answers, replies) = fence.split(&self.wire.inbox[..before]);
        if answers.len() + 1 != parts.len() {
            // It was only slow. What it sent besides its answers to the fences stays to be received.
            self.wire.inbox =
                answers.into_iter().flat_map(|it| it.replies).chain(replies).collect();
            return Ok(Vec::new());
        }
        let fence = self.wire.inbox.split_off(before);
        self.wire.inbox.clear();
        answers.push(Answer { replies, fence, swallowed: true, ..Answer::default() });
        Ok(answers)
    }

    fn wait_while_it_works(&mut self, is_complete: impl Fn(&[u8]) -> bool) -> Outcome<Waited> {
        let Some(process) = &self.resources.process else { return Ok(Waited::Idle) };
        wait_while_working(process, &mut self.wire, self.timeout, is_complete)
    }
}

/// A borrowed terminal is left clean, and with every answer read, even after a signal.
impl Drop for Tty {
    fn drop(&mut self) {
        if self.borrowed.is_none() {
            return;
        }
        self.wire.is_interruptible = false;
        let Handshake { rescue, size, .. } = &*self.handshake;
        let tabs = "\x1b[8C\x1bH".repeat(size.cols().saturating_sub(1) / 8);
        let clean = format!("\x1bc\x1b[3g{tabs}\r\x1b[20l");
        self.wire.inbox.clear();
        self.wire
            .send(&[RELEASE.as_bytes(), &self.undo, clean.as_bytes(), &rescue.queries()].concat());
        let _ = self.wire.pump(self.timeout, |inbox| rescue.answered(inbox, 1).is_some());
    }
}
