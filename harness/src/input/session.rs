//! Runs a trial that has events among its bytes.
//!
//! Output and events reach a terminal by different paths, so each must have arrived before the other
//! is sent. Output is fenced by queries. Events are fenced by typing a letter twice, unless
//! that would change what the pointer reports.

use std::time::Duration;

use vtproof_emulator::Terminal;
use vtproof_specs::{Act, Action, Event};

use super::actor::{Actor, Route};
use crate::model::{Answer, Delivery, Failure, Outcome, Setback, Trial};
use crate::target::{Port, SHORT_TIMEOUT, Tty};

/// No key's code may end in it, or the first of the two would complete the fence.
pub const FENCE_LETTER: &str = "g";
const LETTER_CODE: &[u8] = b"103";
/// In kitty's protocol.
const LETTER_RELEASE: &[u8] = b"\x1b[103;1:3u";
/// How long a terminal that still answers may take over an event.
const LAG: Duration = Duration::from_millis(700);
/// How long it usually takes at most.
const USUAL_LAG: Duration = Duration::from_millis(75);
/// A press this soon after the last case's would select a word, and xterm reads no output meanwhile.
const DOUBLE_CLICK: Duration = Duration::from_millis(260);
/// A new window may not be there to take keys yet.
const FOCUS_TRIES: usize = 3;
const VT52_IDENTIFY: &[u8] = b"\x1bZ";

struct Session<'a> {
    tty: &'a mut Tty,
    actor: Actor<'a>,
    /// It follows along, to tell what is worth waiting for.
    reference: Terminal,
    answer: Answer,
    /// No letter may come between the pointer's events.
    avoids_keys: bool,
}

pub fn on_library(port: &mut dyn Port, trial: &Trial) -> Outcome<Answer> {
    port.reset(trial.size)?;
    let (mut answer, mut size) = (Answer::default(), trial.size);
    for (_, act) in Event::split(&trial.bytes) {
        answer.replies.extend(match act {
            Act::Output(bytes) => port.feed(bytes)?,
            Act::Event(Event { action: Action::Resize { rows, cols }, .. }) => {
                size = size.with_sides(rows, cols);
                port.resize(size)?
            }
            Act::Event(event) => port.input(&event)?,
        });
    }
    Ok(answer)
}

pub fn on_terminal(
    tty: &mut Tty,
    route: &Route,
    avoids_keys: bool,
    trial: &Trial,
) -> Outcome<Delivery> {
    let Some(actor) = route.connect(tty)? else { return Ok(Err(Setback::NoEvents)) };
    if let Err(setback) = tty.reset(&trial.undo)? {
        return Ok(Err(setback));
    }
    let (reference, answer) = (trial.fresh_reference(), Answer::default());
    let mut session = Session { tty, actor, reference, answer, avoids_keys };
    if trial.has_input() && !session.take_focus()? {
        return Ok(Err(Setback::NoEvents));
    }
    match session.play(&[trial.prologue(), &trial.bytes].concat()) {
        // A shortcut may close the window.
        Err(Failure::Crash(_)) if session.tty.has_quit() => session.answer.intercepted = true,
        outcome => outcome?,
    }
    drop_late_release(&mut session.answer.replies, &trial.expected.replies);
    Ok(if session.answer.lacks_events { Err(Setback::NoEvents) } else { Ok(session.answer) })
}

impl Session<'_> {
    /// Puts the focus and the pointer where the reference has them, and sees that keys arrive.
    fn take_focus(&mut self) -> Outcome<bool> {
        for _ in 0..FOCUS_TRIES {
            self.actor.act(self.tty, &Action::Move { row: 1, col: 1 }.into())?;
            self.actor.act(self.tty, &Action::Focus(true).into())?;
            let has_arrived = self.fence()?;
            self.tty.take_received();
            if has_arrived {
                return self.wake_pointer().map(|()| true);
            }
        }
        Ok(false)
    }

    /// Shows the pointer that the first keys hid, before any mode is set.
    fn wake_pointer(&mut self) -> Outcome<()> {
        if self.avoids_keys {
            self.actor.catch_up(self.tty)?;
            for col in [2, 1] {
                self.actor.act(self.tty, &Action::Move { row: 1, col }.into())?;
            }
            self.pause()?;
        }
        Ok(())
    }

    fn play(&mut self, bytes: &[u8]) -> Outcome<()> {
        let mut acts = Event::split(bytes).map(|(_, act)| act).peekable();
        while let Some(act) = acts.next() {
            match act {
                Act::Output(bytes) => {
                    self.write(
                        bytes,
                        matches!(acts.peek(), Some(Act::Event(next)) if !next.is_resize()),
                    )?;
                }
                Act::Event(event) if event.is_resize() => self.resize(&event)?,
                Act::Event(event) => {
                    if let (Action::Press(_), Some(Act::Output(_))) = (&event.action, acts.peek()) {
                        self.tty.receive(DOUBLE_CLICK, |_| false)?;
                    }
                    if let Action::Paste(text) = &event.action {
                        self.copy_to_compositor(text)?;
                    }
                    self.act(&event)?;
                    let next = acts.peek();
                    // Toolkits drop a move that another follows at once.
                    let is_brief = matches!(event.action, Action::Key(_) | Action::Release(_));
                    if !(is_brief && matches!(next, Some(Act::Event(_)))) {
                        self.collect(&event, next.is_some())?;
                    }
                }
            }
            if self.answer.intercepted || self.answer.lacks_events {
                return Ok(());
            }
        }
        let last = self.tty.conclude(self.reference.is_on("vt52"))?;
        self.answer.replies.extend(last.replies);
        self.answer.fence = last.fence;
        self.release_buttons()
    }

    fn act(&mut self, event: &Event) -> Outcome<()> {
        let regains_focus =
            matches!(event.action, Action::Focus(true)) && !self.reference.is_on("focused");
        self.actor.act(self.tty, event)?;
        self.reference.act(event);
        if regains_focus && self.tty.resources.quirks().needs_click_to_refocus {
            let click = [Action::Press(1), Action::Release(1)].map(Event::from);
            if self.is_silent(&click) {
                click.iter().try_for_each(|event| self.actor.act(self.tty, event))?;
            }
        }
        Ok(())
    }

    fn resize(&mut self, event: &Event) -> Outcome<()> {
        self.reference.act(event);
        self.reference.take_replies();
        self.answer.lacks_events = !self.actor.resize(self.tty, self.reference.size())?;
        self.answer.replies.extend(self.tty.take_received());
        Ok(())
    }

    /// A compositor has a clipboard of its own. What is received while that is filled is no part of
    /// the case: the terminal may report that the focus went and came back.
    fn copy_to_compositor(&mut self, text: &str) -> Outcome<()> {
        if self.tty.resources.compositor.is_none() || !self.reference.is_on("focused") {
            return Ok(());
        }
        self.fence()?;
        let before = self.tty.take_received();
        let resources = &mut self.tty.resources;
        if let (Some(compositor), Some(scratch)) = (&mut resources.compositor, &resources.scratch) {
            compositor.copy(scratch, text)?;
        }
        self.fence_after_focus()?;
        *self.tty.received() = before;
        Ok(())
    }

    /// Whether the reference would send nothing for these now.
    fn is_silent(&self, events: &[Event]) -> bool {
        let mut reference = self.reference.clone();
        reference.take_replies();
        events.iter().for_each(|event| reference.act(event));
        reference.take_replies().is_empty()
    }

    fn write(&mut self, bytes: &[u8], before_event: bool) -> Outcome<()> {
        self.reference.feed(bytes);
        self.reference.take_replies();
        if self.reference.is_on("vt52") {
            self.tty.send(&[bytes, VT52_IDENTIFY].concat())?;
            self.tty.receive(LAG, |received| received.len() >= b"\x1b/Z".len())?;
            self.tty.take_received();
            return Ok(());
        }
        self.answer.replies.extend(self.tty.ask(bytes)?);
        // While a button selects text, xterm would not answer another query.
        let is_selecting = self.reference.is_on("buttons") && self.tty.resources.outer.is_none();
        if before_event && !is_selecting { self.actor.catch_up(self.tty) } else { Ok(()) }
    }

    /// Waits for what the events since the last wait have sent.
    fn collect(&mut self, last: &Event, is_more_to_come: bool) -> Outcome<()> {
        let expected = self.reference.take_replies();
        // The terminal fetches what it pastes, and keys may overtake that.
        let is_slow = matches!(last.action, Action::Paste(_)) || !self.reference.is_on("focused");
        // While it awaits an answer, as in highlight tracking, a terminal takes no key.
        let timeout = if is_slow { LAG } else { USUAL_LAG };
        let is_met = (is_slow || is_more_to_come)
            && !expected.is_empty()
            && self.actor.receive(self.tty, timeout, |received| received == expected)?;
        if self.avoids_keys && is_more_to_come {
            self.pause()?;
        } else if self.reference.is_on("focused") && !(is_met && is_more_to_come) {
            let is_locked = self.is_silent(&[letter()]);
            let has_arrived = match last.action {
                Action::Focus(_) => self.fence_after_focus()?,
                _ => self.fence()?,
            };
            self.answer.intercepted = !has_arrived && !is_locked;
        }
        self.answer.replies.extend(self.tty.take_received());
        Ok(())
    }

    /// Types the letter twice, and takes that off the end of what is received.
    fn fence(&mut self) -> Outcome<bool> {
        (0..2).try_for_each(|_| self.actor.act(self.tty, &letter()))?;
        let is_in = |received: &[u8]| before_fence(received).is_some();
        // A terminal that is only slow is slow to answer too.
        if !self.actor.receive(self.tty, SHORT_TIMEOUT, is_in)? {
            self.await_answer()?;
            self.actor.receive(self.tty, LAG, is_in)?;
        }
        let received = self.tty.received();
        Ok(before_fence(received).map(|start| received.truncate(start)).is_some())
    }

    /// Keys that come before the focus has are lost, so the fence gets a second try.
    fn fence_after_focus(&mut self) -> Outcome<bool> {
        Ok(self.fence()? || self.fence()?)
    }

    /// A fence without keys: the terminal gets time for its events, and is then seen to have run.
    fn pause(&mut self) -> Outcome<()> {
        self.actor.receive(self.tty, USUAL_LAG, |_| false)?;
        (0..2).try_for_each(|_| self.await_answer())
    }

    fn await_answer(&mut self) -> Outcome<()> {
        if self.reference.is_on("vt52") { Ok(()) } else { self.tty.await_answer() }
    }

    /// Leaves no button down for the next case.
    fn release_buttons(&mut self) -> Outcome<()> {
        let buttons: u16 =
            self.reference.state("buttons").and_then(|it| it.parse().ok()).unwrap_or(0);
        let down = (1..16).filter(|button| buttons >> (button - 1) & 1 == 1).map(Action::Release);
        let mut actions: Vec<_> = down.collect();
        actions.extend((!self.reference.is_on("focused")).then_some(Action::Focus(true)));
        for action in &actions {
            self.act(&action.clone().into())?;
        }
        if !actions.is_empty() {
            self.fence()?;
            self.tty.take_received();
        }
        Ok(())
    }
}

fn letter() -> Event {
    Action::Key(FENCE_LETTER.into()).into()
}

/// Where the two letters begin. A mode may encode them in any way that holds their code.
fn before_fence(received: &[u8]) -> Option<usize> {
    let is_letter = |it: &[u8]| {
        // The press may be text, and only the release a report.
        let report = it.strip_prefix(FENCE_LETTER.as_bytes()).unwrap_or(it);
        report.first().is_none_or(|first| {
            !first.is_ascii_graphic() && memchr::memmem::find(report, LETTER_CODE).is_some()
        })
    };
    (1..=received.len() / 2).take(64).find_map(|length| {
        let start = received.len() - 2 * length;
        let (first, second) = received[start..].split_at(length);
        (first == second && is_letter(first)).then_some(start)
    })
}

/// A fence is whole at its last press. If the case then asks for releases, that key's may still be reported.
fn drop_late_release(replies: &mut Vec<u8>, expected: &[u8]) {
    let find = |bytes| memchr::memmem::find(bytes, LETTER_RELEASE);
    if let (Some(start), None) = (find(replies), find(expected)) {
        replies.drain(start..start + LETTER_RELEASE.len());
    }
}

#[cfg(test)]
mod tests {
    use vtproof_corpus::{Stage, cases_of};
    use vtproof_emulator::Size;

    use super::{FENCE_LETTER, before_fence, drop_late_release};

    #[test]
    fn no_event_of_the_default_profile_sends_the_fence_letter_last() {
        let stage = Stage::new(crate::check::program(&[], None).unwrap(), Size::DEFAULT);
        for entry in stage.program().entries().filter(|it| it.is_event()) {
            for case in cases_of(&stage, entry).unwrap() {
                let sent = stage.play(&case.script).take_replies();
                assert!(!sent.ends_with(FENCE_LETTER.as_bytes()), "{}", case.id);
            }
        }
    }

    #[test]
    fn a_late_release_of_the_fence_letter_is_no_part_of_a_case() {
        for (received, expected, kept) in [
            ("\x1b[103;1:3u\x1b[1;3D", "\x1b[1;3D", "\x1b[1;3D"),
            ("\x1b[97;1:3u\x1b[1;3D", "\x1b[1;3D", "\x1b[97;1:3u\x1b[1;3D"),
            ("g\x1b[103;1:3u", "g\x1b[103;1:3u", "g\x1b[103;1:3u"),
        ] {
            let mut replies = received.into();
            drop_late_release(&mut replies, expected.as_bytes());
            assert_eq!(replies, kept.as_bytes());
        }
    }

    #[test]
    fn the_fence_is_found_in_any_encoding_and_only_when_whole() {
        assert_eq!(before_fence(b"\x1b[Aggg"), Some(4));
        assert_eq!(before_fence(b"\x1b[A\x1b[A"), None);
        let (press, release) = ("\x1b[103u", "\x1b[103;1:3u");
        assert_eq!(before_fence(["a", press, release, press].concat().as_bytes()), None);
        let whole = ["a", press, release, press, release].concat();
        assert_eq!(before_fence(whole.as_bytes()), Some(1));
        assert_eq!(before_fence(["a", "g", release, "g", release].concat().as_bytes()), Some(1));
    }
}
