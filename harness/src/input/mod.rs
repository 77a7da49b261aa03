//! Doing what a user does. Like a channel, it is trusted with what it showed in calibration.

mod actor;
mod session;

use std::sync::Arc;

use actor::Way;
use vtproof_emulator::Aspects;
use vtproof_specs::{Action, Event, Modifier};

use crate::error::{Outcome, survived};
use crate::instance::Instance;
use crate::target::Kind;
use crate::trial::Trial;

const CLICK: &str = "\x1b[?1000h<move 3;5><press 1><release 1>";
const THREE_MOVES: &str = "\x1b[?1003h<move 7;11><move 8;12><move 9;13>";
/// A modifier reaches a terminal if it changes what one of these sends.
const PLAIN_KEYS: [&str; 2] = ["Left", "b"];

/// The events that reach one kind of terminal, and how.
#[derive(Clone)]
pub struct Hands {
    way: Way,
    held: Vec<Modifier>,
    has_keys: bool,
    has_pointer: bool,
    has_paste: bool,
    /// A compositor's clipboard is filled from a command's argument, which cannot hold one.
    pastes_nul: bool,
    /// A key changes what its pointer reports.
    spares_keys: bool,
}

impl Hands {
    /// Nothing, where there is no way to make an event.
    pub fn calibrate(instance: &mut Instance) -> Outcome<Option<Self>> {
        let Some(way) = survived(Way::find(instance))?.flatten() else { return Ok(None) };
        let mut hands = Self {
            way,
            held: Vec::new(),
            has_keys: false,
            has_pointer: false,
            has_paste: false,
            pastes_nul: instance.target().definition().is_none_or(|it| it.kind != Kind::Wayland),
            spares_keys: false,
        };
        // The probes are xterm's, and mean nothing to the reference of some profiles.
        if instance.target().name == crate::target::REFERENCE {
            let held = Modifier::ALL.into();
            return Ok(Some(Self {
                held,
                has_keys: true,
                has_pointer: true,
                has_paste: true,
                ..hands
            }));
        }
        // Every event rests on this, so one lost key does not decide it.
        let mut types = || hands.sends(instance, "<key a>").map(|sent| sent == b"a");
        hands.has_keys = types()? || types()?;
        if !hands.has_keys && !matches!(hands.way, Way::Direct) {
            return Ok(None);
        }
        for modifier in Modifier::ALL {
            for key in PLAIN_KEYS {
                let mut sends = |held: &[_]| {
                    hands.sends(instance, &format!("<key {}{key}>", Modifier::prefix(held)))
                };
                let with = sends(&[*modifier])?;
                // Twice, since a terminal may send what it happens to hold for a key that it lacks.
                if !with.is_empty() && with != sends(&[])? && with == sends(&[*modifier])? {
                    hands.held.push(*modifier);
                    break;
                }
            }
        }
        hands.has_pointer = hands.way.can_point() && !hands.sends(instance, CLICK)?.is_empty();
        for way in hands.way.to_paste() {
            hands.way = way;
            hands.has_paste = hands.sends(instance, "<paste text>")? == b"text";
            if hands.has_paste {
                break;
            }
        }
        Ok(Some(hands))
    }

    /// The hands for a trial that [hovers](Trial::hovers).
    pub fn for_hovering(&self, instance: &mut Instance) -> Outcome<Self> {
        // Twice, so that one lost move does not decide it.
        let spares_keys = !matches!(self.way, Way::Direct)
            && self.keys_stop_moves(instance)?
            && self.keys_stop_moves(instance)?;
        Ok(Self { spares_keys, ..self.clone() })
    }

    /// A terminal that hides the pointer while one types may stop following it once it is back.
    fn keys_stop_moves(&self, instance: &mut Instance) -> Outcome<bool> {
        let sparing = Self { spares_keys: true, ..self.clone() };
        let mut reports_all = |before: &str| {
            let sent = sparing.sends(instance, &format!("{before}{THREE_MOVES}"))?;
            Outcome::Ok(memchr::memmem::find_iter(&sent, "\x1b[M").count() >= 3)
        };
        Ok(!reports_all("<key a>")? && reports_all("")?)
    }

    fn sends(&self, instance: &mut Instance, script: &str) -> Outcome<Vec<u8>> {
        let bytes = Event::mark(script.as_bytes(), &[]);
        let mut trial = Trial::new(&instance.blank()?, &bytes, Aspects::REPLIES);
        trial.hands = Some(Arc::new(self.clone()));
        // A terminal that gets no key fails its reset, which is no reason to give up the check.
        match instance.try_out(&trial, |_, _, _| Ok(())) {
            Err(interrupted @ crate::error::Failure::Interrupted) => Err(interrupted),
            sight => Ok(sight.map(|it| it.replies).unwrap_or_default()),
        }
    }

    /// Why an event cannot be made.
    pub fn lack(&self, event: &Event) -> Option<String> {
        let (is_able, what) = match &event.action {
            Action::Key(_) => (self.has_keys, "a key"),
            Action::Focus(_) => (self.has_keys, "a change of focus"),
            Action::Paste(text) if text.contains('\0') && !self.pastes_nul => {
                (false, "a pasted NUL")
            }
            Action::Paste(_) => (self.has_paste, "a paste"),
            _ => (self.has_pointer, "a click"),
        };
        match event.held.iter().find(|it| !self.held.contains(it)) {
            _ if !is_able => Some(format!("{what} was not seen to reach the target")),
            _ if !self.way.has(event) => Some(format!("its keyboard lacks a key of `{event}`")),
            Some(lost) => Some(format!("{lost:?} was not seen to reach the target")),
            None => None,
        }
    }
}
