//! A screen as SVG.

use quick_xml::escape::escape;
use vtproof_emulator::{Bitmap, LineSize, Pictures, Screen};

use crate::Base64;
use crate::look::{self, BACKGROUND, FOREGROUND, Run};

const WIDTH: usize = 9;
const HEIGHT: usize = 18;
const BASELINE: usize = 14;

/// Draws a screen and its cursor.
pub fn svg(screen: &Screen) -> String {
    page(screen, screen.size().rows() * HEIGHT, &rows(screen, |it| paper(it) + &text(it), true))
}

/// The same with its pictures. The rows are stretched, so that those keep their shape.
pub fn svg_with_pictures(screen: &Screen, Pictures { below, above, .. }: &Pictures) -> String {
    let (width, height) = (screen.size().cols() * WIDTH, screen.size().rows() * HEIGHT);
    let image = |layer: &Bitmap| match layer.is_clear() {
        true => String::new(),
        false => format!(
            "<image width=\"{width}\" height=\"{height}\" preserveAspectRatio=\"none\" \
             style=\"image-rendering:pixelated\" href=\"data:image/png;base64,{}\"/>\n",
            Base64(layer.png())
        ),
    };
    let layers = [rows(screen, paper, false), image(below), rows(screen, text, true), image(above)];
    page(screen, above.height() * width / above.width(), &layers.concat())
}

fn page(screen: &Screen, shown_height: usize, content: &str) -> String {
    let (width, height) = (screen.size().cols() * WIDTH, screen.size().rows() * HEIGHT);
    let stretch = if shown_height == height { "" } else { "preserveAspectRatio=\"none\" " };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{shown_height}\" viewBox=\"0 0 {width} {height}\" \
         {stretch}font-family=\"DejaVu Sans Mono, Menlo, monospace\" font-size=\"15\" xml:space=\"preserve\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"{BACKGROUND}\"/>\n{content}</svg>\n"
    )
}

fn rows(screen: &Screen, draw: fn(&Run) -> String, with_cursor: bool) -> String {
    let mut out = String::new();
    for (row, cells) in screen.rows().enumerate() {
        let mut drawn: String = look::runs(cells).iter().map(draw).collect();
        if with_cursor && row == screen.cursor.row {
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
    out
}

fn paper(run: &Run) -> String {
    let (x, width, (_, paper)) = (run.col * WIDTH, run.width * WIDTH, look::colours(run.style));
    match paper == BACKGROUND {
        true => String::new(),
        false => format!(r#"<rect x="{x}" width="{width}" height="{HEIGHT}" fill="{paper}"/>"#),
    }
}

fn text(run: &Run) -> String {
    let (x, width, (ink, _), font) =
        (run.col * WIDTH, run.width * WIDTH, look::colours(run.style), look::font(run.style));
    match run.text.trim().is_empty() && font.is_empty() {
        true => String::new(),
        false => format!(
            r#"<text x="{x}" y="{BASELINE}" textLength="{width}" fill="{ink}" style="white-space:pre;{font}">{}</text>"#,
            escape(&run.text)
        ),
    }
}
