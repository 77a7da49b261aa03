//! Decodes Sixel data, as chapter 14 of DEC's VT330/VT340 manual describes it.

use super::{Bitmap, Rgba};

const BAND: usize = 6;
const MAX_REGISTERS: usize = 1024;
/// Overprinting may set this many pixels in all. Past it the picture is dropped, so that the time is bounded.
const MAX_STROKES: usize = 16 * Bitmap::MAX_PIXELS;
/// The VT340's, in per cent.
const FIRST_COLOURS: [[usize; 3]; 16] = [
    [0, 0, 0],
    [20, 20, 80],
    [80, 13, 13],
    [20, 80, 20],
    [80, 20, 80],
    [20, 80, 80],
    [80, 80, 20],
    [53, 53, 53],
    [26, 26, 26],
    [33, 33, 60],
    [60, 26, 26],
    [33, 60, 33],
    [60, 33, 60],
    [33, 60, 60],
    [60, 60, 33],
    [80, 80, 80],
];

/// The colours that have been defined, by register.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Registers(Vec<Option<Rgba>>);

#[derive(Clone, Copy)]
pub(crate) struct Options {
    /// How many pixels high each of the data's is, unless the raster attributes say.
    pub aspect: usize,
    pub heeds_raster_aspect: bool,
    pub unset: Unset,
    /// Numbers past this start again.
    pub registers: usize,
}

/// What becomes of the pixels that are not set.
#[derive(Clone, Copy)]
pub(crate) enum Unset {
    Clear,
    /// They take the colour that register 0 has at the end.
    LastColour,
    /// They take the one that it has at the start.
    FirstColour,
}

pub(crate) struct Decoded {
    pub bitmap: Bitmap,
    /// The top of the band on which the data ends.
    pub last_band: usize,
}

enum Command {
    Raster([usize; 5]),
    Select(usize),
    Define(usize, Rgba),
    Stroke { x: usize, band: usize, count: usize, bits: u8 },
    NewLine,
}

/// Nothing, if the picture is too large.
pub(crate) fn decode(data: &[u8], options: Options, registers: &mut Registers) -> Option<Decoded> {
    let Extent { width, height, aspect, last_band } = measure(data, options)?;
    let (mut bitmap, count) =
        (Bitmap::new(width, height * aspect), options.registers.clamp(1, MAX_REGISTERS));
    let (mut selected, first_colour) = (0, registers.get(0));
    commands(data, |command| match command {
        Command::Select(number) => selected = number % count,
        Command::Define(number, colour) => {
            selected = number % count;
            registers.define(selected, colour);
        }
        Command::Stroke { x, band, count, bits } => {
            let (colour, rows) =
                (registers.get(selected), (0..BAND).filter(|bit| bits >> bit & 1 == 1));
            for y in
                rows.flat_map(|bit| (band * BAND + bit) * aspect..(band * BAND + bit + 1) * aspect)
            {
                bitmap.row_mut(y)[x..x + count].fill(colour);
            }
        }
        Command::Raster(_) | Command::NewLine => {}
    });
    let unset = match options.unset {
        Unset::Clear => [0; 4],
        Unset::LastColour => registers.get(0),
        Unset::FirstColour => first_colour,
    };
    for y in 0..bitmap.height() {
        bitmap.row_mut(y).iter_mut().filter(|it| it[3] == 0).for_each(|it| *it = unset);
    }
    Some(Decoded { bitmap, last_band: last_band * BAND * aspect })
}

/// In the data's own pixels and bands.
struct Extent {
    width: usize,
    height: usize,
    aspect: usize,
    last_band: usize,
}

fn measure(data: &[u8], options: Options) -> Option<Extent> {
    let mut it = Extent { width: 0, height: 0, aspect: options.aspect.max(1), last_band: 0 };
    let (mut strokes, mut has_begun) = (0usize, false);
    commands(data, |command| match command {
        Command::Raster([tall, wide, width, height, _]) if !has_begun => {
            (it.width, it.height) = (width, height);
            if options.heeds_raster_aspect {
                it.aspect = ((2 * tall + wide) / (2 * wide.max(1))).max(1);
            }
        }
        Command::Stroke { x, band, count, bits } => {
            it.width = it.width.max(x + count);
            it.height = it.height.max(band * BAND + (u8::BITS - bits.leading_zeros()) as usize);
            (strokes, has_begun) = (strokes + count * bits.count_ones() as usize, true);
        }
        Command::NewLine => (it.last_band, has_begun) = (it.last_band + 1, true),
        _ => {}
    });
    let pixels = it
        .width
        .max(1)
        .saturating_mul(it.height.max(it.last_band * BAND))
        .saturating_mul(it.aspect);
    (pixels <= Bitmap::MAX_PIXELS && strokes.saturating_mul(it.aspect) <= MAX_STROKES).then_some(it)
}

fn commands(mut data: &[u8], mut take: impl FnMut(Command)) {
    let (mut x, mut band, mut count) = (0, 0, 1);
    while let Some(&byte) = data.split_off_first() {
        match byte {
            b'?'..=b'~' => {
                take(Command::Stroke { x, band, count, bits: byte - b'?' });
                (x, count) = (x + count, 1);
            }
            b'!' => count = parameters(&mut data).0[0].max(1),
            b'"' => take(Command::Raster(parameters(&mut data).0)),
            b'#' => match parameters(&mut data) {
                ([number, system, a, b, c], 1..) => take(
                    colour(system, [a, b, c])
                        .map_or(Command::Select(number), |it| Command::Define(number, it)),
                ),
                ([number, ..], _) => take(Command::Select(number)),
            },
            b'$' => x = 0,
            b'-' => {
                (x, band) = (0, band + 1);
                take(Command::NewLine);
            }
            _ => {}
        }
    }
}

/// Takes the numbers at the start of the data, and says how many separators they had.
fn parameters(data: &mut &[u8]) -> ([usize; 5], usize) {
    let (mut values, mut at) = ([0; 5], 0);
    // A program may break its lines anywhere.
    while let [byte @ (b'0'..=b'9' | b';' | ..=b' '), rest @ ..] = *data {
        match (byte, values.get_mut(at)) {
            (b';', _) => at += 1,
            (b'0'..=b'9', Some(value)) => {
                *value = (*value * 10 + usize::from(byte - b'0')).min(u16::MAX.into())
            }
            _ => {}
        }
        *data = rest;
    }
    (values, at)
}

fn colour(system: usize, parts: [usize; 3]) -> Option<Rgba> {
    match (system, parts) {
        (1, [hue @ ..=360, lightness @ ..=100, saturation @ ..=100]) => {
            Some(from_hls(hue, lightness, saturation))
        }
        (2, [..=100, ..=100, ..=100]) => Some(from_per_cent(parts)),
        _ => None,
    }
}

fn from_per_cent(parts: [usize; 3]) -> Rgba {
    let [red, green, blue] = parts.map(|it| ((it * 255 + 50) / 100) as u8);
    [red, green, blue, u8::MAX]
}

/// DEC's hues start at blue: red is at 120, and green at 240.
fn from_hls(hue: usize, lightness: usize, saturation: usize) -> Rgba {
    let (lightness, saturation) = (lightness as f32 / 100.0, saturation as f32 / 100.0);
    let reach = saturation * lightness.min(1.0 - lightness);
    let [red, green, blue] = [120, 240, 0].map(|own: usize| {
        let apart = hue.abs_diff(own).min(360 - hue.abs_diff(own)) as f32;
        ((lightness + reach * ((90.0 - apart) / 30.0).clamp(-1.0, 1.0)) * 255.0).round() as u8
    });
    [red, green, blue, u8::MAX]
}

impl Registers {
    fn define(&mut self, number: usize, colour: Rgba) {
        self.0.resize(self.0.len().max(number + 1), None);
        self.0[number] = Some(colour);
    }

    fn get(&self, number: usize) -> Rgba {
        let first = || from_per_cent(FIRST_COLOURS.get(number).copied().unwrap_or_default());
        self.0.get(number).copied().flatten().unwrap_or_else(first)
    }
}
