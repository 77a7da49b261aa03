//! Reads the notation of `syntax` into shapes.

use std::iter::Peekable;
use std::vec::IntoIter;

use super::{C0_NAMES, Field, FieldValue, Introducer, MAX_INTERMEDIATES, Payload, Shape};

#[derive(Clone, Debug, PartialEq)]
enum Token {
    Byte(u8),
    Param(String),
    List(String),
    Fixed(String, usize),
    Choice(String, Vec<u8>),
    Terminator,
}

type Tokens = Peekable<IntoIter<Token>>;

pub(super) fn parse(notation: &str) -> Result<Vec<Shape>, String> {
    let notation = notation.trim();
    let (first, rest) = notation.split_once(' ').unwrap_or((notation, ""));
    let (introducer, rest) = match first {
        "ESC" if !rest.is_empty() => (Introducer::Esc, rest),
        "CSI" => (Introducer::Csi, rest),
        "DCS" => (Introducer::Dcs, rest),
        "OSC" => (Introducer::Osc, rest),
        "APC" => (Introducer::Apc, rest),
        "PM" => (Introducer::Pm, rest),
        "SOS" => (Introducer::Sos, rest),
        "{text}" => (Introducer::Text, notation),
        "KEY" if !rest.is_empty() => return Ok(rest.split_whitespace().map(key).collect()),
        "KEY" => return Ok(vec![Shape::bare(Introducer::Key)]),
        "MOUSE" if rest.is_empty() => return Ok(vec![Shape::bare(Introducer::Mouse)]),
        "FOCUS" if rest.is_empty() => return Ok(vec![Shape::bare(Introducer::Focus)]),
        "RESIZE" if rest.is_empty() => return Ok(vec![Shape::resize()]),
        "PASTE" if rest.is_empty() => return Ok(vec![Shape::bare(Introducer::Paste)]),
        _ if named_byte(first).is_some() => (Introducer::Control, notation),
        _ => {
            return Err(
                "expected ESC, CSI, DCS, OSC, APC, PM, SOS, a control's name or an event".into()
            );
        }
    };
    let mut tokens = Vec::new();
    for word in rest.split_whitespace() {
        tokenize(word, &mut tokens)?;
    }
    let Some((place, name, bytes)) =
        tokens.iter().enumerate().find_map(|(place, token)| match token {
            Token::Choice(name, bytes) => Some((place, name, bytes)),
            _ => None,
        })
    else {
        return Ok(vec![shape(introducer, tokens)?]);
    };
    (bytes.iter().zip(0..))
        .map(|(&byte, value)| {
            let mut tokens = tokens.clone();
            tokens[place] = Token::Byte(byte);
            Ok(Shape { choice: Some((name.clone(), value)), ..shape(introducer, tokens)? })
        })
        .collect()
}

fn key(name: &str) -> Shape {
    let payload = Payload { prefix: name.into(), ..Payload::default() };
    Shape { payload: Some(payload), ..Shape::bare(Introducer::Key) }
}

fn named_byte(word: &str) -> Option<u8> {
    match word {
        "SP" => Some(b' '),
        "DEL" => Some(0x7f),
        _ => (0..).zip(C0_NAMES).find(|(_, name)| *name == word).map(|(byte, _)| byte),
    }
}

fn tokenize(mut word: &str, tokens: &mut Vec<Token>) -> Result<(), String> {
    if !word.is_ascii() {
        return Err(format!("`{word}` is not ASCII"));
    }
    if let Some(token) =
        named_byte(word).map(Token::Byte).or((word == "ST").then_some(Token::Terminator))
    {
        tokens.push(token);
        return Ok(());
    }
    while let Some(&byte) = word.as_bytes().first() {
        let placeholder = word.strip_prefix('{').and_then(|rest| rest.split_once('}'));
        match placeholder.filter(|(inside, _)| inside.starts_with(char::is_alphabetic)) {
            Some((inside, rest)) => {
                tokens.push(placeholder_token(inside));
                word = rest;
            }
            None => {
                tokens.push(Token::Byte(byte));
                word = &word[1..];
            }
        }
    }
    Ok(())
}

fn placeholder_token(inside: &str) -> Token {
    match (inside.split_once(':'), inside.strip_suffix("...")) {
        (Some((name, detail)), _) if !detail.is_empty() => match detail.parse::<u8>() {
            Ok(length) => Token::Fixed(name.into(), length.into()),
            Err(_) => Token::Choice(name.into(), detail.into()),
        },
        (_, Some(name)) => Token::List(name.into()),
        _ => Token::Param(inside.into()),
    }
}

fn take_byte(tokens: &mut Tokens, wanted: impl Fn(u8) -> bool) -> Option<u8> {
    match tokens.next_if(|token| matches!(token, Token::Byte(byte) if wanted(*byte))) {
        Some(Token::Byte(byte)) => Some(byte),
        _ => None,
    }
}

fn take_bytes(tokens: &mut Tokens, wanted: impl Fn(u8) -> bool) -> Vec<u8> {
    std::iter::from_fn(|| take_byte(tokens, &wanted)).collect()
}

fn shape(introducer: Introducer, tokens: Vec<Token>) -> Result<Shape, String> {
    use Introducer::*;
    let tokens = &mut tokens.into_iter().peekable();
    let mut shape = Shape::bare(introducer);
    // `DCS {text} ST` has no header: it stands for any device control string.
    let headless = introducer == Dcs && tokens.len() == 2;
    let headless = headless && matches!(tokens.peek(), Some(Token::Param(_)));
    if matches!(introducer, Csi | Dcs) && !headless {
        shape.marker = take_byte(tokens, |byte| (b'<'..=b'?').contains(&byte));
        shape.fields = fields(tokens)?;
    }
    if matches!(introducer, Control | Esc | Csi | Dcs) && !headless {
        shape.intermediates = take_bytes(tokens, |byte| (0x20..0x30).contains(&byte));
        if shape.intermediates.len() > MAX_INTERMEDIATES {
            return Err(format!("more than {MAX_INTERMEDIATES} intermediate bytes"));
        }
        let finals = match introducer {
            Control => 0..=0x7f,
            Esc => 0..=0x7e,
            _ => 0x40..=0x7e,
        };
        let final_byte = take_byte(tokens, |byte| finals.contains(&byte));
        shape.final_byte = Some(final_byte.ok_or("a final byte is missing")?);
    }
    shape.payload = match introducer {
        Control | Csi => None,
        Esc if !matches!(tokens.peek(), Some(Token::Fixed(..))) => None,
        _ => Some(payload(introducer, tokens)?),
    };
    match tokens.next() {
        None => Ok(shape),
        Some(_) => Err("the sequence ends before the notation does".into()),
    }
}

fn fields(tokens: &mut Tokens) -> Result<Vec<Field>, String> {
    let mut fields: Vec<Field> = Vec::new();
    let mut sub = false;
    loop {
        let digits = take_bytes(tokens, |byte| byte.is_ascii_digit());
        let named =
            |token: &Token| digits.is_empty() && matches!(token, Token::Param(_) | Token::List(_));
        let value = match tokens.next_if(named) {
            Some(Token::Param(name)) => FieldValue::Param(name),
            Some(Token::List(name)) => FieldValue::List(name),
            _ if digits.is_empty() && fields.is_empty() => return Ok(fields),
            _ => FieldValue::Literal(
                (String::from_utf8_lossy(&digits).parse())
                    .map_err(|_| "expected a {parameter} or a number up to 65535")?,
            ),
        };
        let is_list = matches!(value, FieldValue::List(_));
        fields.push(Field { value, sub });
        match take_byte(tokens, |byte| byte == b';' || byte == b':') {
            Some(_) if is_list => return Err("a list must be the last parameter".into()),
            Some(separator) => sub = separator == b':',
            None => return Ok(fields),
        }
    }
}

fn payload(introducer: Introducer, tokens: &mut Tokens) -> Result<Payload, String> {
    let prefix = take_bytes(tokens, |byte| byte >= b' ');
    let (param, mut length) =
        match tokens.next_if(|t| matches!(t, Token::Param(_) | Token::Fixed(..))) {
            Some(Token::Param(name)) => (Some(name), None),
            Some(Token::Fixed(name, length)) => (Some(name), Some(length)),
            _ => (None, None),
        };
    let ends = |token: &Token| matches!(token, Token::Terminator | Token::Byte(0x07));
    if tokens.next_if(ends).is_none() && introducer != Introducer::Text {
        length = length.or(param.is_none().then_some(0));
        let may_be_fixed =
            introducer == Introducer::Esc || (introducer == Introducer::Osc && prefix.len() == 1);
        if length.is_none() || !may_be_fixed {
            return Err("a string is a literal start, at most one {parameter}, and ST".into());
        }
    }
    Ok(Payload { prefix, param, length })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn encode(notation: &str, values: &[Option<u32>]) -> String {
        String::from_utf8(parse(notation).unwrap().pop().unwrap().encode(values, b"hi")).unwrap()
    }

    #[test]
    fn each_kind_of_sequence_is_written_back() {
        assert_eq!(encode("CSI {line};{column} H", &[None, Some(3)]), "\x1b[;3H");
        assert_eq!(encode("CSI {n} SP @", &[None]), "\x1b[ @");
        assert_eq!(encode("CSI 38 : 5 : {n} m", &[Some(9)]), "\x1b[38:5:9m");
        assert_eq!(encode("CSI ? {n...} h", &[Some(1), Some(7)]), "\x1b[?1;7h");
        assert_eq!(encode("CSI # {", &[]), "\x1b[#{");
        assert_eq!(encode("ESC {slot:()*+} 0", &[]), "\x1b+0");
        assert_eq!(encode("DCS $ q m ST", &[]), "\x1bP$qm\x1b\\");
        assert_eq!(encode("DCS {text} ST", &[]), "\x1bPhi\x1b\\");
        assert_eq!(encode("OSC 2 ; {text} ST", &[]), "\x1b]2;hi\x1b\\");
        assert_eq!(encode("ESC Y {at:2}", &[]), "\x1bYhi");
        assert_eq!(encode("OSC R", &[]), "\x1b]R");
        assert_eq!(encode("BS", &[]), "\x08");
    }

    #[test]
    fn malformed_notations_are_refused() {
        for notation in ["", "CSI {n}", "CSI {n} A B", "OSC 2 ; {text}", "CSI {a...} ; {b} m", "X"]
        {
            assert!(parse(notation).is_err(), "{notation}");
        }
    }
}
