//! The events that reach a terminal. Like a channel, input is trusted with what it showed in calibration.

use std::sync::Arc;

use vtproof_specs::{Action, Event, Modifier, key_exists};

use super::actor::Route;
use super::session;
use crate::model::{Delivery, Failure, Outcome, Trial, survived};
use crate::target::{Executor, Link, Performer};

const CLICK: &str = "\x1b[?1000h<move 3;5><press 1><release 1>";
const RELEASE_ALONE: &[u8] = b"\x1b[M#%#";
const THREE_MOVES: &str = "\x1b[?1003h<move 7;11><move 8;12><move 9;13>";
/// A modifier reaches a terminal if it changes what one of these sends.
const PLAIN_KEYS: [&str; 2] = ["Left", "b"];
const KEYPAD_KEYS: [&str; 1] = ["KP_End"];

/// The events that reach one kind of terminal, and how.
#[derive(Clone)]
pub struct Input {
    route: Route,
    held: Vec<Modifier>,
    has_keys: bool,
    has_pointer: bool,
    /// The buttons whose presses its window keeps, as for pasting or a menu.
    kept_buttons: Vec<u8>,
    has_paste: bool,
    pastes_nul: bool,
    /// A key changes what its pointer reports.
    avoids_keys: bool,
}

impl Input {
    /// One that is trusted with nothing.
    fn new(route: Route) -> Self {
        Self {
            route,
            held: Vec::new(),
            has_keys: false,
            has_pointer: false,
            kept_buttons: Vec::new(),
            has_paste: false,
            pastes_nul: false,
            avoids_keys: false,
        }
    }

    /// One for resizing alone, if a narrower and shorter window arrives by this route.
    pub fn for_resizing(executor: &mut dyn Executor, route: Route) -> Outcome<Option<Self>> {
        let (input, link) = (Self::new(route), executor.link()?);
        let (rows, cols) = (link.size().rows().div_ceil(2), link.size().cols().div_ceil(2));
        let resizes = match link {
            Link::Library(port) => port.can_resize(),
            Link::Tty(_) => {
                let (script, corner) = (
                    format!("<resize {cols}x{rows}>\x1b[999;999H\x1b[6n"),
                    format!("\x1b[{rows};{cols}R"),
                );
                input.route.can_point()
                    && input.sends(executor, &script)?.is_none_or(|sent| sent == corner.as_bytes())
            }
        };
        Ok(resizes.then_some(input))
    }

    /// Nothing, if keys do not arrive by this route.
    pub fn calibrate(executor: &mut dyn Executor, route: Route) -> Outcome<Option<Self>> {
        if matches!(executor.link()?, Link::Library(port) if !port.takes_input()) {
            return Ok(None);
        }
        let quirks = executor.link()?.resources().map(|it| it.quirks()).unwrap_or_default();
        let mut input = Self { pastes_nul: !quirks.cannot_paste_nul, ..Self::new(route) };
        if executor.target().is_reference {
            let held = Modifier::ALL.into();
            return Ok(Some(Self {
                held,
                has_keys: true,
                has_pointer: true,
                has_paste: true,
                ..input
            }));
        }
        // Every event rests on this, so one lost key does not decide it.
        let mut types = || input.arrives(executor, "<key a>", |sent| sent == b"a");
        input.has_keys = types()? || types()?;
        if !input.has_keys && !matches!(input.route, Route::Library) {
            return Ok(None);
        }
        for modifier in Modifier::ALL {
            for key in if *modifier == Modifier::NumLock { &KEYPAD_KEYS[..] } else { &PLAIN_KEYS } {
                if input.is_changed_by(executor, *modifier, key)? {
                    input.held.push(*modifier);
                    break;
                }
            }
        }
        input.has_pointer =
            input.route.can_point() && input.arrives(executor, CLICK, |sent| !sent.is_empty())?;
        if input.has_pointer && !matches!(input.route, Route::Library) {
            for button in [2, 3] {
                // Twice, so that one lost press does not decide it.
                let is_kept =
                    input.keeps_press(executor, button)? && input.keeps_press(executor, button)?;
                input.kept_buttons.extend(is_kept.then_some(button));
            }
        }
        for route in input.route.to_paste() {
            input.route = route;
            input.has_paste = input.arrives(executor, "<paste text>", |sent| sent == b"text")?;
            if input.has_paste {
                break;
            }
        }
        Ok(Some(input))
    }

    /// Whether a button's release is reported and its press is not. An application that hosts a
    /// terminal widget does that when it takes the press for itself.
    fn keeps_press(&self, executor: &mut dyn Executor, button: u8) -> Outcome<bool> {
        let click = format!("\x1b[?1000h<move 3;5><press {button}><release {button}>");
        Ok(self.sends(executor, &click)?.is_some_and(|sent| sent == RELEASE_ALONE))
    }

    fn is_changed_by(
        &self,
        executor: &mut dyn Executor,
        modifier: Modifier,
        key: &str,
    ) -> Outcome<bool> {
        let mut sends =
            |held: &[_]| self.sends(executor, &format!("<key {}{key}>", Modifier::prefix(held)));
        let with = sends(&[modifier])?;
        // Twice, since a terminal may send what it happens to hold for a key that it lacks.
        Ok(with.as_ref().is_none_or(|sent| !sent.is_empty())
            && with != sends(&[])?
            && with == sends(&[modifier])?)
    }

    /// The input for a trial that [hovers](Trial::hovers).
    pub fn for_hovering(&self, executor: &mut dyn Executor) -> Outcome<Self> {
        if matches!(self.route, Route::Library) {
            return Ok(self.clone());
        }
        // The best of three, so that one lost or late move does not decide it either way.
        let mut stops = || self.keys_stop_moves(executor);
        let first = stops()?;
        let avoids_keys = if stops()? == first { first } else { stops()? };
        Ok(Self { avoids_keys, ..self.clone() })
    }

    /// A terminal that hides the pointer while one types may stop following it once it is back.
    fn keys_stop_moves(&self, executor: &mut dyn Executor) -> Outcome<bool> {
        let without_keys = Self { avoids_keys: true, ..self.clone() };
        let mut reports_all = |before: &str| {
            let sent = without_keys.sends(executor, &format!("{before}{THREE_MOVES}"))?;
            Outcome::Ok(memchr::memmem::find_iter(&sent.unwrap_or_default(), "\x1b[M").count() >= 3)
        };
        Ok(!reports_all("<key a>")? && reports_all("")?)
    }

    /// An event that stops the terminal has reached it, and its own cases will report that.
    fn arrives(
        &self,
        executor: &mut dyn Executor,
        script: &str,
        is_expected: fn(&[u8]) -> bool,
    ) -> Outcome<bool> {
        Ok(self.sends(executor, script)?.is_none_or(|sent| is_expected(&sent)))
    }

    /// What the terminal sends for some events; nothing, if they crash or hang it every time.
    fn sends(&self, executor: &mut dyn Executor, script: &str) -> Outcome<Option<Vec<u8>>> {
        executor.use_performer(Arc::new(self.clone()));
        match executor.replies_to(&Event::mark(script.as_bytes(), &[])) {
            // There is no way to make the event.
            Err(Failure::Unavailable(_)) => Ok(Some(Vec::new())),
            replies => survived(replies),
        }
    }

    /// Why an event cannot be made.
    pub fn why_not(&self, event: &Event) -> Option<String> {
        let (is_able, what) = match &event.action {
            Action::Key(_) => (self.has_keys, "a key"),
            Action::Focus(_) => (self.has_keys, "a change of focus"),
            Action::Paste(text) if text.contains('\0') && !self.pastes_nul => {
                (false, "a pasted NUL")
            }
            Action::Press(button) if self.kept_buttons.contains(button) => {
                return Some(format!(
                    "the target's window keeps a press of button {button} for itself"
                ));
            }
            Action::Paste(_) => (self.has_paste, "a paste"),
            _ => (self.has_pointer, "a click"),
        };
        match event.held.iter().find(|it| !self.held.contains(it)) {
            _ if matches!(&event.action, Action::Key(name) if !key_exists(name)) => {
                Some(format!("`{event}` names no key"))
            }
            _ if !is_able => Some(format!("{what} was not seen to reach the target")),
            _ if !self.route.has(event) => Some(format!("its keyboard lacks a key of `{event}`")),
            Some(lost) => Some(format!("{lost:?} was not seen to reach the target")),
            None => None,
        }
    }
}

impl Performer for Input {
    fn perform(&self, link: &mut Link, trial: &Trial) -> Outcome<Delivery> {
        match link {
            Link::Library(port) => session::on_library(&mut **port, trial).map(Ok),
            Link::Tty(tty) => session::on_terminal(tty, &self.route, self.avoids_keys, trial),
        }
    }

    fn restore_size(&self, link: &mut Link) -> Outcome<()> {
        let (size, Some(tty)) = (link.size(), link.tty()) else { return Ok(()) };
        // If this has no effect, the next reset shows that.
        self.route.connect(tty)?.map_or(Ok(()), |actor| actor.resize(tty, size).map(drop))
    }
}
