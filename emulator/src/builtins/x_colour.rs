//! X11's numeric colour specifications, as a display with 8 bits a channel shows them.

use crate::Colour;

pub(super) fn parse(spec: &[u8]) -> Option<Colour> {
    let spec = str::from_utf8(spec).ok().filter(|spec| spec.is_ascii())?.to_ascii_lowercase();
    let channels: Vec<u8> = if let Some(digits) = spec.strip_prefix('#') {
        let width =
            Some(digits.len() / 3).filter(|width| *width > 0 && width * 3 == digits.len())?;
        (0..3)
            .map(|channel| high_bits(&digits[channel * width..][..width]))
            .collect::<Option<_>>()?
    } else if let Some(channels) = spec.strip_prefix("rgb:") {
        channels.split('/').map(scaled).collect::<Option<_>>()?
    } else {
        spec.strip_prefix("rgbi:")?.split('/').map(intensity).collect::<Option<_>>()?
    };
    let [red, green, blue] = channels.try_into().ok()?;
    Some(Colour::Rgb(red, green, blue))
}

fn hex(digits: &str) -> Option<u32> {
    let valid = digits.len() <= 4 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    u32::from_str_radix(digits, 16).ok().filter(|_| valid)
}

/// In `#rgb` the digits are the top of a 16-bit value.
fn high_bits(digits: &str) -> Option<u8> {
    Some((hex(digits)? << (16 - 4 * digits.len()) >> 8) as u8)
}

/// In `rgb:r/g/b` they are a fraction of the largest number with as many digits.
fn scaled(digits: &str) -> Option<u8> {
    Some(((hex(digits)? * 0xffff / ((1 << (4 * digits.len())) - 1)) >> 8) as u8)
}

fn intensity(number: &str) -> Option<u8> {
    let value = number.parse::<f32>().ok().filter(|value| (0.0..=1.0).contains(value))?;
    Some((value * 255.0).round() as u8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_forms_are_shifted_or_scaled() {
        assert_eq!(parse(b"#f80"), Some(Colour::Rgb(0xf0, 0x80, 0)));
        assert_eq!(parse(b"RGB:f/80/1234"), Some(Colour::Rgb(0xff, 0x80, 0x12)));
        for bad in ["#", "#ff", "rgb:1/2", "rgb:12345/1/1", "rgb:+1/1/1", "rgbi:2/0/0", "red"] {
            assert_eq!(parse(bad.as_bytes()), None, "{bad}");
        }
    }
}
