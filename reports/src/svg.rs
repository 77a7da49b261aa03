//! A screen as a picture.

use quick_xml::escape::escape;
use vtproof_emulator::{LineSize, Screen};

use crate::look::{self, BACKGROUND, FOREGROUND, Run};

const WIDTH: usize = 9;
const HEIGHT: usize = 18;
const BASELINE: usize = 14;

/// Draws a screen and its cursor.
pub fn svg(screen: &Screen) -> String {
    let (width, height) = (screen.size().cols() * WIDTH, screen.size().rows() * HEIGHT);
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"DejaVu Sans Mono, Menlo, monospace\" font-size=\"15\" xml:space=\"preserve\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"{BACKGROUND}\"/>\n"
    );
    for (row, cells) in screen.rows().enumerate() {
        let mut drawn: String = look::runs(cells).iter().map(run).collect();
        if row == screen.cursor.row {
            let x = screen.cursor.col * WIDTH;
            drawn += &format!(
                r#"<rect x="{x}" width="{WIDTH}" height="{HEIGHT}" fill="none" stroke="{FOREGROUND}"/>"#
            );
        }
        let transform = match screen.line_size(row) {
            LineSize::Single => "scale(1)".into(),
            LineSize::DoubleWidth => "scale(2 1)".into(),
            LineSize::DoubleTop => "scale(2)".into(),
            LineSize::DoubleBottom => format!("translate(0 -{HEIGHT}) scale(2)"),
        };
        if !drawn.is_empty() {
            let y = row * HEIGHT;
            out += &format!(
                "<svg y=\"{y}\" height=\"{HEIGHT}\"><g transform=\"{transform}\">{drawn}</g></svg>\n"
            );
        }
    }
    out + "</svg>\n"
}

fn run(run: &Run) -> String {
    let (x, width, (ink, paper), font) =
        (run.col * WIDTH, run.width * WIDTH, look::colours(run.style), look::font(run.style));
    let mut out = String::new();
    if paper != BACKGROUND {
        out += &format!(r#"<rect x="{x}" width="{width}" height="{HEIGHT}" fill="{paper}"/>"#);
    }
    if !(run.text.trim().is_empty() && font.is_empty()) {
        let text = escape(&run.text);
        out += &format!(
            r#"<text x="{x}" y="{BASELINE}" textLength="{width}" fill="{ink}" style="white-space:pre;{font}">{text}</text>"#
        );
    }
    out
}
