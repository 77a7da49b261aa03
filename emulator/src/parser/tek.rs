//! Where the grammar of the Tektronix 4014 parts from that of ECMA-48.

use vtproof_specs::syntax::Introducer;

use super::{BEL, DEL, ESC, Parser, Sink, State};

impl Parser {
    /// Takes a byte after ESC or in a string, or a DEL.
    #[cold]
    pub(super) fn tek(&mut self, byte: u8, sink: &mut impl Sink) {
        match (self.state, byte) {
            (State::String, BEL) => self.finish_string(&[BEL], sink),
            (State::String, b' '..DEL) => self.collect(&[byte]),
            (State::String, _) => self.skip(sink),
            (State::Escape, ESC) => {}
            (State::Escape, b']') => self.begin(State::String, Introducer::Osc),
            (State::Escape, _) => {
                self.key.final_byte = byte;
                self.await_fixed(sink.fixed_length(self.key, &[]).unwrap_or(0), sink);
            }
            // DEL may be part of an address, like any graphic character.
            _ => sink.print(byte.into()),
        }
    }
}
