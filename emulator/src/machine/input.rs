//! Answers what the user does: puts the event in variables, and runs the first entry that applies.

use vtproof_specs::syntax::Introducer;
use vtproof_specs::{Action, Event, Modifier};

use super::{FUEL, Machine};
use crate::state::values::Place;

/// The keypad's keys without Num Lock, and with it.
const KEYPAD: [[&str; 2]; 11] = [
    ["KP_Insert", "KP_0"],
    ["KP_End", "KP_1"],
    ["KP_Down", "KP_2"],
    ["KP_Next", "KP_3"],
    ["KP_Left", "KP_4"],
    ["KP_Begin", "KP_5"],
    ["KP_Right", "KP_6"],
    ["KP_Home", "KP_7"],
    ["KP_Up", "KP_8"],
    ["KP_Prior", "KP_9"],
    ["KP_Delete", "KP_Decimal"],
];

impl Machine<'_> {
    pub fn act(&mut self, event: &Event) {
        self.fuel = FUEL;
        let (introducer, name) = self.describe(event);
        let program = self.program;
        for (index, shape) in &self.dialect().events {
            let function = &program.functions[*index];
            let is_named = match introducer {
                Introducer::Focus => shape.is_resize() == event.is_resize(),
                _ => shape.payload.as_ref().is_none_or(|it| it.prefix == name.as_bytes()),
            };
            // A muted entry leaves the event to the next one that applies.
            if shape.introducer == introducer
                && is_named
                && self.guard_holds(function)
                && self.record(function)
            {
                return self.run(&function.code);
            }
        }
    }

    /// Sets the variables of an event. Gives its kind and, for a key, its name.
    fn describe<'e>(&mut self, event: &'e Event) -> (Introducer, &'e str) {
        for (name, of_locks) in [("held", false), ("locks", true)] {
            let bits = event.held.iter().filter(|it| it.is_lock() == of_locks);
            self.put_number(name, |_| bits.fold(0, |all, it| all | *it as i32));
        }
        match &event.action {
            Action::Key(name) => {
                let is_locked = event.held.contains(&Modifier::NumLock);
                let digit = KEYPAD
                    .iter()
                    .find(|[plain, digit]| digit == name || (is_locked && plain == name));
                let name = digit.map_or(name.as_str(), |[_, digit]| digit);
                self.put_number("locks", |all| all | digit.map_or(0, |_| Modifier::NumLock as i32));
                self.put_text("key_name", name);
                self.put_number("key_code", |_| match name.as_bytes() {
                    [code] => (*code).into(),
                    b"space" => b' '.into(),
                    _ => 0,
                });
                return (Introducer::Key, name);
            }
            Action::Press(button) | Action::Release(button) => {
                let is_down = matches!(event.action, Action::Press(_));
                let bit = 1 << (button.wrapping_sub(1) & 15);
                self.put_number("button", |_| (*button).into());
                self.put_number("buttons", |all| if is_down { all | bit } else { all & !bit });
                self.put_number("mouse_action", |_| if is_down { 1 } else { 2 });
            }
            Action::Move { row, col } => {
                self.put_number("pointer_row", |_| *row as i32);
                self.put_number("pointer_col", |_| *col as i32);
                self.put_number("mouse_action", |_| 0);
            }
            Action::Focus(is_in) => {
                self.put_number("focused", |_| (*is_in).into());
                return (Introducer::Focus, "");
            }
            Action::Resize { rows, cols } => {
                let size = self.state.size.with_sides(*rows, *cols);
                self.put_number("new_rows", |_| size.rows() as i32);
                self.put_number("new_cols", |_| size.cols() as i32);
                return (Introducer::Focus, "");
            }
            Action::Paste(text) => {
                self.put_text("pasted", text);
                return (Introducer::Paste, "");
            }
            _ => return (Introducer::Text, ""),
        }
        (Introducer::Mouse, "")
    }

    fn put_number(&mut self, name: &str, change: impl FnOnce(i32) -> i32) {
        if let Some(&Place::Number(slot)) = self.program.symbols.places.get(name) {
            self.state.set(slot, change(self.state.get(slot)));
        }
    }

    fn put_text(&mut self, name: &str, text: &str) {
        if let Some(&Place::Text(slot)) = self.program.symbols.places.get(name) {
            self.state.values.texts[slot] = text.into();
        }
    }
}
