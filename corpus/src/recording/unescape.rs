//! Strings as people paste them into bug reports: `\e[1m`, or a whole `printf '\033[1m'`.

const SPELLINGS_OF_ESC: &[&str] =
    &["\\e", "\\E", "\\033", "\\33", "\\x1b", "\\x1B", "\\u001b", "\\u001B", "\\u{1b}"];

/// The bytes that a text stands for, if it is a command that prints or it spells out an ESC.
pub(crate) fn unescape(text: &str) -> Option<Vec<u8>> {
    let text = text.trim_matches(['\r', '\n']);
    let command = text.trim().trim_start_matches("$ ");
    if let Some(format) = command.strip_prefix("printf ") {
        return Some(bytes(
            &unquoted(format.trim_start().trim_start_matches("-- ")).replace("%%", "%"),
        ));
    }
    let echoed =
        ["echo -e ", "echo -ne ", "echo -en "].iter().find_map(|echo| command.strip_prefix(echo));
    let spells_esc = SPELLINGS_OF_ESC.iter().any(|esc| text.contains(esc));
    echoed.or(spells_esc.then_some(text)).map(|text| bytes(unquoted(text)))
}

fn unquoted(text: &str) -> &str {
    let inner = |(open, close): (&str, &str)| text.trim().strip_prefix(open)?.strip_suffix(close);
    [("'", "'"), ("$'", "'"), ("\"", "\""), ("b\"", "\"")]
        .into_iter()
        .find_map(inner)
        .unwrap_or(text)
}

fn bytes(mut text: &str) -> Vec<u8> {
    let mut out = Vec::new();
    while let Some((plain, escape)) = text.split_once('\\') {
        out.extend(plain.bytes());
        text = &escape[one_escape(escape, &mut out)..];
    }
    out.extend(text.bytes());
    out
}

/// Decodes what follows a backslash, and says how long it was. An unknown escape stays as it is.
fn one_escape(escape: &str, out: &mut Vec<u8>) -> usize {
    let number = |skip: usize, radix: u32, most: usize| {
        let length = escape[skip..].chars().take(most).take_while(|c| c.is_digit(radix)).count();
        u32::from_str_radix(&escape[skip..skip + length], radix)
            .ok()
            .map(|value| (value, skip + length))
    };
    let as_byte = |(value, length): (u32, usize)| (vec![value as u8], length);
    let as_char = |(value, length): (u32, usize)| {
        Some((char::from_u32(value)?.to_string().into_bytes(), length))
    };
    let decoded = match escape.as_bytes() {
        [b'0'..=b'7', ..] => number(0, 8, 3).map(as_byte),
        [b'x', ..] => number(1, 16, 2).map(as_byte),
        [b'u', b'{', ..] => number(2, 16, 6)
            .filter(|it| escape[it.1..].starts_with('}'))
            .and_then(|it| as_char((it.0, it.1 + 1))),
        [b'u', ..] => number(1, 16, 4).and_then(as_char),
        [b'U', ..] => number(1, 16, 8).and_then(as_char),
        [letter, ..] => (b"abtnvfreE\\'\"".iter().position(|it| it == letter))
            .map(|place| (vec![b"\x07\x08\t\n\x0b\x0c\r\x1b\x1b\\'\""[place]], 1)),
        [] => None,
    };
    let (bytes, length) = decoded.unwrap_or((vec![b'\\'], 0));
    out.extend(bytes);
    length
}
