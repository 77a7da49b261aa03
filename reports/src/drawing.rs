//! A display list on the page of a Tektronix 4014, as a picture and as text.

use std::collections::BTreeMap;

use quick_xml::escape::escape;
use vtproof_emulator::{Dashes, Mark};

use crate::look::{BACKGROUND, FOREGROUND};

const WIDTH: i32 = 4096;
const HEIGHT: i32 = 3120;
/// Room for the descenders of the lowest line, and for lines along an edge.
const BORDER: i32 = 24;
const UNITS_PER_PIXEL: i32 = 4;

/// Draws a display list.
pub fn drawing_svg(marks: &[Mark]) -> String {
    let [width, height] = [WIDTH, HEIGHT].map(|side| side + 2 * BORDER);
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" \
         viewBox=\"-{BORDER} -{BORDER} {width} {height}\" font-family=\"DejaVu Sans Mono, Menlo, monospace\">\n\
         <rect x=\"-{BORDER}\" y=\"-{BORDER}\" width=\"{width}\" height=\"{height}\" fill=\"{BACKGROUND}\"/>\n\
         <g fill=\"{FOREGROUND}\" stroke=\"{FOREGROUND}\" stroke-width=\"{UNITS_PER_PIXEL}\" stroke-linecap=\"square\">\n",
        width / UNITS_PER_PIXEL,
        height / UNITS_PER_PIXEL,
    );
    let mut pen = None;
    for mark in marks {
        // Joined lines are one path, so that their dashes run on however short each is.
        let is_joined =
            matches!(*mark, Mark::Line { from, dashes, .. } if pen == Some((from, dashes)));
        if pen.take().is_some() && !is_joined {
            out += "\"/>\n";
        }
        match *mark {
            Mark::Line { from, to, dashes } => {
                if !is_joined {
                    let ([x, y], pattern) = (place(from), pattern(dashes));
                    out += &format!(
                        r#"<path fill="none" stroke-linejoin="round"{pattern} d="M{x} {y}"#
                    );
                }
                let [x, y] = place(to);
                out += &format!("L{x} {y}");
                pen = Some((to, dashes));
            }
            Mark::Dot { at } => {
                let [x, y] = place(at);
                out += &format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"1\"/>\n");
            }
            Mark::Glyph { at, size: [width, _], char } => {
                // A monospaced glyph is about three fifths of its font's size wide.
                let ([x, y], size) = (place(at), width.saturating_mul(8) / 5);
                let text = escape(printable(char).to_string());
                out += &format!(
                    "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" stroke=\"none\">{text}</text>\n"
                );
            }
        }
    }
    out + if pen.is_some() { "\"/>\n" } else { "" } + "</g>\n</svg>\n"
}

/// The glyphs of a display list, on a grid of its smallest cells. Rows end with the last in use.
pub fn drawing_text(marks: &[Mark]) -> String {
    let glyphs = marks.iter().filter_map(|mark| match *mark {
        Mark::Glyph { at: at @ [0..=WIDTH, 0..=HEIGHT], size, char } => Some((at, size, char)),
        _ => None,
    });
    let Some([width, height]) = glyphs.clone().map(|(_, size, _)| size).min() else {
        return String::new();
    };
    let [width, height] = [width.clamp(1, WIDTH), height.clamp(1, HEIGHT)];
    let cells: BTreeMap<_, _> = glyphs
        .map(|([x, y], _, char)| (((HEIGHT - height - y).max(0) / height, x / width), char))
        .collect();
    let (mut out, mut next) = (String::new(), (0, 0));
    for ((row, col), char) in cells {
        out.extend((next.0..row).map(|_| '\n'));
        out.extend((if row == next.0 { next.1 } else { 0 }..col).map(|_| ' '));
        out.push(printable(char));
        next = (row, col + 1);
    }
    out + "\n"
}

fn place([x, y]: [i32; 2]) -> [i32; 2] {
    [x, HEIGHT.saturating_sub(y)]
}

fn pattern(dashes: Dashes) -> &'static str {
    match dashes {
        Dashes::Solid => "",
        Dashes::Dotted => r#" stroke-dasharray="2 14""#,
        Dashes::DotDashed => r#" stroke-dasharray="32 16 2 16""#,
        Dashes::ShortDashed => r#" stroke-dasharray="20 24""#,
        Dashes::LongDashed => r#" stroke-dasharray="56 24""#,
    }
}

/// Neither XML nor the reader's terminal may be given just any character.
fn printable(c: char) -> char {
    if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') {
        char::REPLACEMENT_CHARACTER
    } else {
        c
    }
}
