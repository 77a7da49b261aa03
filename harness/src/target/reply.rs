//! Reads a terminal's replies with the reference's parser, so that 7- and 8-bit forms are alike.

use vtproof_emulator::Point;
use vtproof_emulator::parser::{Key, Options, Parser, Sequence, Sink};
use vtproof_specs::syntax::Introducer;

/// One sequence that a terminal sent.
pub struct Reply {
    key: Key,
    pub params: Vec<u16>,
    pub text: Vec<u8>,
}

impl Reply {
    pub fn is(&self, introducer: Introducer, final_byte: u8) -> bool {
        (self.key.introducer, self.key.final_byte) == (introducer, final_byte)
    }
}

pub fn parse(bytes: &[u8]) -> Vec<Reply> {
    let mut found = Replies(Vec::new());
    Parser::default().feed(&seven_bit(bytes), &mut found);
    found.0
}

/// The positions in cursor position reports.
pub fn positions(bytes: &[u8]) -> Vec<Point> {
    let position = |reply: Reply| match reply.params[..] {
        [row @ (1..), col @ (1..)] if reply.is(Introducer::Csi, b'R') => {
            Some(Point { row: usize::from(row) - 1, col: usize::from(col) - 1 })
        }
        _ => None,
    };
    parse(bytes).into_iter().filter_map(position).collect()
}

/// Spells each C1 control with ESC, whether it came as one byte or as UTF-8.
pub fn seven_bit(bytes: &[u8]) -> Vec<u8> {
    let mut spelled = Vec::with_capacity(bytes.len());
    let mut put = |bytes: &[u8]| match bytes {
        [c1 @ 0x80..0xa0] | [0xc2, c1 @ 0x80..0xa0] => spelled.extend([0x1b, c1 - 0x40]),
        _ => spelled.extend(bytes),
    };
    for chunk in bytes.utf8_chunks() {
        chunk.valid().chars().for_each(|c| put(c.encode_utf8(&mut [0; 4]).as_bytes()));
        chunk.invalid().chunks(1).for_each(&mut put);
    }
    spelled
}

struct Replies(Vec<Reply>);

impl Sink for Replies {
    fn options(&self) -> Options {
        Options {
            utf8: true,
            c1_controls: false,
            vt52: false,
            tek: false,
            quoted_params: false,
            max_params: usize::MAX,
        }
    }

    fn ascii(&mut self, _: &[u8]) {}

    fn print(&mut self, _: char) {}

    fn dispatch(&mut self, sequence: Sequence<'_>) {
        let params =
            (0..sequence.params.len()).map(|at| sequence.params.get(at).unwrap_or(0)).collect();
        self.0.push(Reply { key: sequence.key, params, text: sequence.text.into() });
    }
}
