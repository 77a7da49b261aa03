//! Splits bytes into text and control functions by the grammar of ECMA-48, recovering from errors
//! as xterm does. It does not know what any function means.

#[doc(hidden)]
pub mod flaw;
mod params;
mod sequence;
mod sink;
#[cfg(test)]
mod tests;
mod utf8;

pub use params::Params;
pub use sequence::{Key, Sequence};
pub use sink::{Options, Sink};
pub use utf8::Graphics;
use utf8::{Decoded, Utf8};
use vtproof_specs::syntax::Introducer;

/// A string is cut at this many bytes.
pub const MAX_STRING: usize = 1 << 20;

const BEL: u8 = 0x07;
const CAN: u8 = 0x18;
const SUB: u8 = 0x1a;
const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;
const ST: &[u8] = b"\x1b\\";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Ground,
    Escape,
    Csi,
    CsiQuoted,
    CsiMalformed,
    String,
    StringEscape,
    Fixed { missing: usize },
}

/// The state between two writes.
#[derive(Clone, Debug)]
pub struct Parser {
    state: State,
    utf8: Utf8,
    key: Key,
    params: Params,
    text: Vec<u8>,
}

impl Default for Parser {
    fn default() -> Self {
        let key = Key::bare(Introducer::Esc);
        Self {
            state: State::Ground,
            utf8: Utf8::default(),
            key,
            params: Params::default(),
            text: Vec::new(),
        }
    }
}

fn printable_run(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.iter().position(|byte| !(b' '..DEL).contains(byte)).unwrap_or(bytes.len())]
}

impl Parser {
    /// Whether no sequence or character is under way.
    pub fn is_idle(&self) -> bool {
        self.state == State::Ground && self.utf8.is_idle()
    }

    /// Those of the last sequence.
    pub(crate) fn params(&self) -> &Params {
        &self.params
    }

    /// Reads the next bytes of the stream.
    pub fn feed(&mut self, mut bytes: &[u8], sink: &mut impl Sink) {
        while !bytes.is_empty() {
            let taken = match sink.divert(bytes) {
                0 => self.advance(bytes, sink),
                diverted => diverted,
            };
            bytes = &bytes[taken..];
        }
    }

    /// Takes a run where the state allows one, else at most a byte.
    #[inline]
    fn advance(&mut self, bytes: &[u8], sink: &mut impl Sink) -> usize {
        let byte = bytes[0];
        if byte < 0x80 && self.utf8.is_idle() {
            match self.state {
                State::Ground if (b' '..DEL).contains(&byte) => {
                    let run = printable_run(bytes);
                    sink.ascii(run);
                    return run.len();
                }
                State::Ground if byte < b' ' && byte != ESC => sink.control(byte),
                State::Ground if bytes.starts_with(b"\x1b[") && sink.options().has_csi() => {
                    self.begin(State::Csi, Introducer::Csi);
                    return 2 + self.csi_run(&bytes[2..], sink);
                }
                State::Csi if byte >= b' ' => return self.csi_run(bytes, sink),
                State::String if (b' '..DEL).contains(&byte) && !self.text.is_empty() => {
                    let run = printable_run(bytes);
                    self.collect(run);
                    return run.len();
                }
                _ => self.seven_bit(byte, sink),
            }
        } else if sink.options().utf8 || !self.utf8.is_idle() {
            if self.is_idle()
                && let taken @ 1.. = sink.text(&mut Graphics(bytes))
            {
                return taken;
            }
            match self.utf8.push(byte) {
                Decoded::Pending => {}
                Decoded::Char(c) => self.non_ascii(c, sink),
                Decoded::Interrupted => {
                    self.non_ascii(char::REPLACEMENT_CHARACTER, sink);
                    return 0;
                }
            }
        } else {
            self.non_ascii(byte.into(), sink);
        }
        1
    }

    #[inline]
    fn csi_run(&mut self, bytes: &[u8], sink: &mut impl Sink) -> usize {
        let mut taken = 0;
        while self.state == State::Csi {
            if self.key.intermediates == 0 {
                taken += self.params.read(&bytes[taken..], sink.options().max_params);
            }
            let Some(&byte @ b' '..=DEL) = bytes.get(taken) else { break };
            taken += 1;
            match byte {
                b'@'..DEL => {
                    self.state = State::Ground;
                    let (key, params) = (Key { final_byte: byte, ..self.key }, &self.params);
                    sink.dispatch(Sequence { key, params, text: &[], terminator: &[] });
                }
                _ => self.csi(byte, sink),
            }
        }
        taken
    }

    fn non_ascii(&mut self, c: char, sink: &mut impl Sink) {
        match (self.state, u8::try_from(c)) {
            (_, Ok(c1 @ ..0xa0)) if sink.options().c1_controls => {
                self.seven_bit(ESC, sink);
                self.seven_bit(c1 - 0x40, sink);
            }
            (State::Ground, _) => sink.print(c),
            (State::String, Ok(byte)) if !sink.options().utf8 => self.collect(&[byte]),
            (State::String, _) => self.collect(c.encode_utf8(&mut [0; 4]).as_bytes()),
            (_, Ok(..0xa0)) => {}
            (_, Ok(byte)) => self.seven_bit(byte & 0x7f, sink),
            (_, Err(_)) => self.skip(sink),
        }
    }

    #[inline]
    fn seven_bit(&mut self, byte: u8, sink: &mut impl Sink) {
        match (self.state, byte) {
            // xterm takes any byte as a VT52 address.
            (State::Fixed { missing }, _) if sink.options().vt52 => {
                self.collect(&[byte]);
                self.await_fixed(missing - 1, sink);
            }
            (State::Escape | State::String, _) | (State::Ground, DEL) if sink.options().tek => {
                self.tek(byte, sink);
            }
            (State::String, ESC) => self.state = State::StringEscape,
            (_, ESC) => self.begin(State::Escape, Introducer::Esc),
            (_, CAN | SUB) => {
                self.state = State::Ground;
                sink.control(byte);
            }
            (State::String | State::StringEscape, BEL)
                if self.key.introducer == Introducer::Osc =>
            {
                self.finish_string(&[BEL], sink);
            }
            (State::String, _) => self.string(byte, sink),
            (State::Ground, _) | (_, ..b' ') => sink.control(byte),
            (_, DEL) => {}
            (State::StringEscape, b'\\') => self.finish_string(ST, sink),
            (State::StringEscape, _) => {
                self.begin(State::Escape, Introducer::Esc);
                self.escape(byte, sink);
            }
            (State::Escape, _) => self.escape(byte, sink),
            (State::Csi, _) => self.csi(byte, sink),
            (State::CsiQuoted, b'"') => self.state = State::Csi,
            (State::CsiQuoted, _) => self.params.quoted(byte, sink.options().max_params),
            (State::CsiMalformed, b'@'..) => self.skip(sink),
            (State::CsiMalformed, _) => {}
            (State::Fixed { missing }, _) => {
                self.collect(&[byte]);
                self.await_fixed(missing - 1, sink);
            }
        }
    }

    /// Where the Tektronix 4014 differs from ECMA-48: a byte after ESC or in a string, and DEL.
    #[cold]
    fn tek(&mut self, byte: u8, sink: &mut impl Sink) {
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

    #[inline]
    fn begin(&mut self, state: State, introducer: Introducer) {
        self.state = state;
        self.key = Key::bare(introducer);
        self.params.clear();
        self.text.clear();
    }

    #[inline]
    fn escape(&mut self, byte: u8, sink: &mut impl Sink) {
        let introduces = self.key.intermediates == 0 && !sink.options().vt52;
        match byte {
            b' '..b'0' => self.key.push_intermediate(byte),
            b'[' if introduces => self.begin(State::Csi, Introducer::Csi),
            b'P' if introduces => self.begin(State::String, Introducer::Dcs),
            b']' if introduces => self.begin(State::String, Introducer::Osc),
            b'_' if introduces => self.begin(State::String, Introducer::Apc),
            b'^' if introduces => self.begin(State::String, Introducer::Pm),
            b'X' if introduces => self.begin(State::String, Introducer::Sos),
            _ => {
                self.key.final_byte = byte;
                self.await_fixed(sink.fixed_length(self.key, &[]).unwrap_or(0), sink);
            }
        }
    }

    #[inline]
    fn csi(&mut self, byte: u8, sink: &mut impl Sink) {
        match byte {
            DEL => {}
            b'@'.. => {
                self.key.final_byte = byte;
                self.finish(0, &[], sink);
            }
            b'"' if sink.options().quoted_params => self.state = State::CsiQuoted,
            _ if self.header(byte, sink) => {}
            _ => self.state = State::CsiMalformed,
        }
    }

    /// Takes a parameter or intermediate byte; false if it is out of place.
    #[inline]
    fn header(&mut self, byte: u8, sink: &impl Sink) -> bool {
        match byte {
            b' '..b'0' => self.key.push_intermediate(byte),
            _ if self.key.intermediates != 0 => return false,
            b'0'..=b';' => _ = self.params.read(&[byte], sink.options().max_params),
            b'<'..=b'?' if self.params.is_empty() && self.key.marker == 0 => self.key.marker = byte,
            _ => return false,
        }
        true
    }

    fn string(&mut self, byte: u8, sink: &mut impl Sink) {
        self.collect(&[byte]);
        if self.text.len() == 1
            && let Some(length) = sink.fixed_length(self.key, &self.text)
        {
            self.await_fixed(length, sink);
        }
    }

    fn collect(&mut self, bytes: &[u8]) {
        self.text.extend(&bytes[..bytes.len().min(MAX_STRING - self.text.len())]);
    }

    fn await_fixed(&mut self, missing: usize, sink: &mut impl Sink) {
        match missing {
            0 => self.finish(0, &[], sink),
            _ => self.state = State::Fixed { missing },
        }
    }

    /// A device control string begins with a header like a control sequence's.
    fn finish_string(&mut self, terminator: &'static [u8], sink: &mut impl Sink) {
        let mut start = 0;
        if self.key.introducer == Introducer::Dcs {
            while start < self.text.len() && self.header(self.text[start], sink) {
                start += 1;
            }
            if let Some(&byte @ b'@'..DEL) = self.text.get(start) {
                self.key.final_byte = byte;
                start += 1;
            }
        }
        self.finish(start, terminator, sink);
    }

    #[inline(never)]
    fn finish(&mut self, start: usize, terminator: &'static [u8], sink: &mut impl Sink) {
        self.state = State::Ground;
        sink.dispatch(Sequence {
            key: self.key,
            params: &self.params,
            text: &self.text[start..],
            terminator,
        });
    }

    fn skip(&mut self, sink: &mut impl Sink) {
        self.state = State::Ground;
        sink.skipped();
    }
}
