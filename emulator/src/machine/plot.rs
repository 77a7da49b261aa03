//! Adds to the display list, and hands graphic characters to the entries that do so.

use super::functions::to_char;
use super::{FUEL, Machine, print};
use crate::program::code::{Draw, Number};
use crate::program::slots::LAST_CHAR;
use crate::{Dashes, Mark};

impl Machine<'_> {
    /// Runs the first entry that takes a graphic character.
    #[cold]
    pub(super) fn plot(&mut self, c: char) {
        let program = self.program;
        self.fuel = FUEL;
        for function in program.plot_functions.iter().map(|index| &program.functions[*index]) {
            self.state.set(function.implicit[0], c as i32);
            self.state.set(function.implicit[1], print::width(c).unwrap_or(0) as i32);
            if self.admits(function) {
                if self.note(function) {
                    self.run(&function.code);
                }
                break;
            }
        }
        self.state.set(LAST_CHAR, c as i32);
        if let Some(trace) = &mut self.trace {
            trace.printed = true;
        }
    }

    pub(super) fn draw(&mut self, draw: &Draw) {
        let view = self.view();
        let pair = |pair: &[Number; 2]| pair.each_ref().map(|number| view.number(number));
        let mark = match draw {
            Draw::Line { from, to, dashes } => {
                let dashes = Dashes::from_number(view.number(dashes));
                Mark::Line { from: pair(from), to: pair(to), dashes }
            }
            Draw::Dot { at } => Mark::Dot { at: pair(at) },
            Draw::Glyph { at, size, char } => {
                Mark::Glyph { at: pair(at), size: pair(size), char: to_char(view.number(char)) }
            }
        };
        if self.state.drawing.len() < Mark::MAX {
            self.state.drawing.push(mark);
        }
    }
}
