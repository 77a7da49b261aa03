//! The ways in which a sequence is damaged.

use crate::dice::Dice;

/// Controls, the starts and ends of strings, stray C1 bytes, and bad UTF-8.
const INSERTIONS: &[&[u8]] = &[
    b"\0",
    b"\x03",
    b"\x07",
    b"\x08",
    b"\n",
    b"\r",
    b"\x18",
    b"\x1a",
    b"\x1b",
    b"\x7f",
    b"\x1b[",
    b"\x1b]",
    b"\x1bP",
    b"\x1b_",
    b"\x1b^",
    b"\x1bX",
    b"\x1b\\",
    b"\x84",
    b"\x90",
    b"\x9b",
    b"\x9c",
    b"\x9d",
    b"\xc2\x9b",
    b"\xc2\x9c",
    b"\xc3",
    b"\xe4\xb8",
    b"\xf0\x9f\x98",
    b"\xc0\x9b",
    b"\xed\xa0\x80",
    b"\xf4\x90\x80\x80",
    b"\xff",
    b"\xcc\x81",
    b"\xe2\x80\x8d",
    b"\xef\xb8\x8f",
    b"\xe4\xb8\xad",
    b";",
    b":",
    b"?",
    b" ",
    b"-1",
    b"99999999999999999999",
];

/// Damages what follows `start`.
pub(crate) fn damage(dice: &mut Dice, bytes: &mut Vec<u8>, start: usize) {
    let at = start + dice.below(bytes.len() - start + 1);
    match dice.below(8) {
        0 | 1 => bytes.truncate(at),
        2 => drop(bytes.splice(at..at, dice.pick(&[&b"1;"[..], b"1:", b"\xcc\x81"]).repeat(40))),
        _ => drop(bytes.splice(at..at, dice.pick(INSERTIONS).iter().copied())),
    }
}
