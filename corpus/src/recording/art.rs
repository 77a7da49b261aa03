//! ANSI art: code page 437 up to a Ctrl-Z, and then perhaps a SAUCE record.

use vtproof_emulator::Size;

use super::reader::{Part, Parts};

const END_OF_FILE: u8 = 0x1a;
const SAUCE: &[u8] = b"SAUCE00";
const SAUCE_LENGTH: usize = 128;
/// The record's kind of data, and then of file, and its first two numbers: for text, the width and the height.
const DATA_TYPE: usize = 94;
const TEXT: u8 = 1;
const UPPER_HALF: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

pub(super) fn sauce(file: &[u8]) -> Option<&[u8; SAUCE_LENGTH]> {
    file.last_chunk().filter(|it| it.starts_with(SAUCE))
}

/// With a row for the line feed after the last.
pub(super) fn size(file: &[u8]) -> Option<Size> {
    let record = sauce(file).filter(|it| it[DATA_TYPE] == TEXT)?;
    let [cols, rows] = [2, 4].map(|at| {
        usize::from(u16::from_le_bytes([record[DATA_TYPE + at], record[DATA_TYPE + at + 1]]))
    });
    Size::new((rows + 1).clamp(Size::DEFAULT.rows(), Size::MAX), cols).ok()
}

pub(super) fn up_to_its_end(chunks: Parts) -> Parts {
    Box::new(chunks.scan(false, |has_ended, mut part| {
        if *has_ended {
            return None;
        }
        if let Ok(Part::Output(bytes)) = &mut part {
            // Some editors leave out the Ctrl-Z before the record.
            let record = sauce(bytes).map(|_| bytes.len() - SAUCE_LENGTH);
            let end =
                bytes.iter().position(|it| *it == END_OF_FILE).into_iter().chain(record).min();
            *has_ended = end.inspect(|end| bytes.truncate(*end)).is_some();
        }
        Some(part)
    }))
}

pub(super) fn as_utf8(bytes: &[u8]) -> Vec<u8> {
    let upper = Vec::from_iter(UPPER_HALF.chars());
    let char_of =
        |byte: &u8| byte.checked_sub(0x80).map_or(char::from(*byte), |it| upper[usize::from(it)]);
    String::from_iter(bytes.iter().map(char_of)).into()
}
