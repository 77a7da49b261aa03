//! Bytes from or for a terminal, written so that they cannot act on the one that shows them.

use std::fmt::Write;

use vtproof_specs::{Act, Event};

const LISTEN: &str = "timeout --foreground 5 cat -v";

/// Text with its controls and any bad UTF-8 spelled out, as in `\e[1m`.
pub fn visible(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            match c {
                '\x1b' => text.push_str("\\e"),
                '"' | '\'' => text.push(c),
                _ if c.is_ascii_control() && !"\t\n\r".contains(c) => {
                    text.extend((c as u8).escape_ascii().map(char::from));
                }
                _ => text.extend(c.escape_debug()),
            }
        }
        text.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    text
}

/// Text from a stored file, which may be anything, with no character that a terminal, XML or the
/// direction of writing would act on. What [`visible`] wrote stays as it is.
pub(crate) fn inert(text: &str) -> String {
    let acts = |c: char| {
        c.is_control()
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    let spell = |c: char| if acts(c) { visible(c.to_string().as_bytes()) } else { c.into() };
    if text.contains(acts) { text.chars().map(spell).collect() } else { text.into() }
}

/// A command that writes these bytes, in any POSIX shell and locale.
pub fn printf_line(bytes: &[u8]) -> String {
    let mut format = String::new();
    for (place, &byte) in bytes.iter().enumerate() {
        match byte {
            b'%' => format.push_str("%%"),
            b'\n' => format.push_str("\\n"),
            b'\r' => format.push_str("\\r"),
            b'\t' => format.push_str("\\t"),
            b' '..=b'~' if !b"'\\".contains(&byte) && (place, byte) != (0, b'-') => {
                format.push(byte.into())
            }
            _ => drop(write!(format, "\\{byte:03o}")),
        }
    }
    format!("printf '{format}'")
}

/// As [`printf_line`], for the bytes of a case. Where the user is to do something, the command
/// shows for a while what the terminal sends, and its comment says what to do.
pub fn reproducer(bytes: &[u8]) -> String {
    let (mut commands, mut deeds) = (Vec::new(), String::new());
    for (_, act) in Event::split(bytes) {
        match act {
            Act::Output(output) => commands.push(printf_line(output)),
            Act::Event(event) => {
                let is_first = commands.last().is_none_or(|it| it != LISTEN);
                commands.extend(is_first.then(|| LISTEN.into()));
                deeds += if deeds.is_empty() {
                    ""
                } else if is_first {
                    "; then "
                } else {
                    ", "
                };
                deeds += &visible(event.to_string().as_bytes());
            }
        }
    }
    if deeds.is_empty() {
        return printf_line(bytes);
    }
    commands.extend(commands.last().is_some_and(|it| it != LISTEN).then(|| LISTEN.into()));
    format!("stty raw -echo; {}; stty sane # meanwhile: {deeds}", commands.join("; "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shell_prints_every_byte_back() {
        let bytes: Vec<u8> = b"-%s\\n'\x017".iter().copied().chain(0..=255).collect();
        let shell =
            std::process::Command::new("sh").args(["-c", &printf_line(&bytes)]).output().unwrap();
        assert_eq!(shell.stdout, bytes);
    }

    #[test]
    fn controls_and_bad_utf8_are_spelled_out() {
        assert_eq!(visible(b"\x1b[1m\x07\xff\xc2\x9b\xc3\xa9\n"), "\\e[1m\\x07\\xff\\u{9b}é\\n");
    }
}
