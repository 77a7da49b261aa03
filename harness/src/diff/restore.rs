//! Bytes that bring a terminal from a reset to the state of the reference, as far as plain sequences can.

use std::fmt::Write;

use vtproof_emulator::{Aspects, Cell, Point, Screen, Style, Terminal};

use crate::model::draw::{draw, select};

/// `keeps` says which cells of the screen that is shown are drawn.
pub fn restore(terminal: &Terminal, keeps: impl Fn(Point, &Cell) -> bool) -> Vec<u8> {
    let (blank, mut shown) =
        (Terminal::new(terminal.program().clone(), terminal.size()), terminal.screen());
    for at in shown.size().points() {
        shown[at] = if keeps(at, &shown[at]) { shown[at] } else { Cell::default() };
    }
    let mut out = String::new();
    if terminal.is_on("page") {
        let normal = after(terminal, "\x1b[?1049l");
        out += &(drawn(&normal.screen()) + &go_to(normal.cursor()) + "\x1b[?1049h");
    }
    out += &drawn(&shown);
    let saved = after(terminal, "\x1b8").cursor();
    if saved != Point::default() {
        out += &(go_to(saved) + "\x1b7");
    }
    if tab_stops(terminal) != tab_stops(&blank) {
        out += "\x1b[3g";
        out.extend(
            tab_stops(terminal).into_iter().map(|col| go_to(Point { row: 0, col }) + "\x1bH"),
        );
    }
    out += &modes(terminal, &blank);
    out += &margins_and_cursor(terminal, &shown);
    for (variable, bytes) in [("g0", "\x1b(0"), ("g1", "\x1b)0"), ("gl", "\x0e")] {
        out += if terminal.is_on(variable) { bytes } else { "" };
    }
    let written = after(terminal, "\x1b[?6l\x1b[Hx").screen();
    (out + &select(Style::default(), written[Point::default()].style, Aspects::all())).into()
}

fn after(terminal: &Terminal, bytes: &str) -> Terminal {
    let mut terminal = terminal.clone();
    terminal.feed(bytes.as_bytes());
    terminal
}

fn drawn(screen: &Screen) -> String {
    String::from_utf8_lossy(&draw(screen, Aspects::all())).into_owned() + "\x1b[?7h"
}

fn go_to(at: Point) -> String {
    format!("\x1b[{};{}H", at.row + 1, at.col + 1)
}

fn tab_stops(terminal: &Terminal) -> Vec<usize> {
    let mut terminal = after(terminal, "\x1b[?6l\x1b[?69l\x1b[H");
    let stops = (0..terminal.size().cols()).map(|_| {
        terminal.feed(b"\t");
        terminal.cursor().col
    });
    let mut stops = Vec::from_iter(stops);
    stops.dedup();
    stops
}

/// Those that are not as after a reset, and that neither touch the screen nor reach beyond it.
fn modes(terminal: &Terminal, blank: &Terminal) -> String {
    let mut out = String::new();
    for entry in
        terminal.program().entries().filter(|it| it.mode.is_some() && it.reaches.is_empty())
    {
        let (now, mut bytes) = (terminal.state(&entry.id), entry.shape().encode(&[], b""));
        if let (Some("reset"), Some(last)) = (now.as_deref(), bytes.last_mut()) {
            *last = b'l';
        }
        let bytes = String::from_utf8_lossy(&bytes);
        if now != blank.state(&entry.id) && !after(blank, &bytes).is_on("page") {
            out += &bytes;
        }
    }
    out
}

fn margins_and_cursor(terminal: &Terminal, shown: &Screen) -> String {
    let number = |name| terminal.state(name).and_then(|it| it.parse::<usize>().ok()).unwrap_or(1);
    let ([top, bottom, left, right], mut out) =
        (["top", "bottom", "left", "right"].map(number), String::new());
    if (top, bottom) != (1, shown.size().rows()) {
        let _ = write!(out, "\x1b[{top};{bottom}r");
    }
    if (left, right) != (1, shown.size().cols()) {
        let _ = write!(out, "\x1b[{left};{right}s");
    }
    let (mut at, [down, across]) =
        (shown.cursor, if terminal.is_on("origin") { [top - 1, left - 1] } else { [0; 2] });
    at.col =
        at.col.saturating_sub(usize::from(terminal.is_on("pending_wrap") && shown[at].is_tail()));
    out += &go_to(Point { row: at.row.saturating_sub(down), col: at.col.saturating_sub(across) });
    if terminal.is_on("pending_wrap") {
        out += &select(Style::default(), shown[at].style, Aspects::all());
        out.extend(shown[at].visible().chars());
    }
    out
}

#[cfg(test)]
mod tests {
    use vtproof_emulator::Size;

    use super::*;

    #[test]
    fn a_restored_terminal_goes_on_as_the_first_would() {
        let blank =
            Terminal::new(crate::check::program(&[], None).unwrap(), Size::new(6, 12).unwrap());
        for state in [
            "one\r\n\x1b[31m中two\x1b7\x1b[4;9H",
            "under\x1b[?1049h\x1b[2;4r\x1b[?6h\x1b[4h\x1b[44;1mover",
            "\x1b[3g\x1b[5G\x1bH\x1b[6;10Habc\x1b(0",
            "\x1b[?69h\x1b[3;8s\x1b[?7l\x1b[2;4H",
        ] {
            let mut first = after(&blank, state);
            let mut second = blank.clone();
            second.feed(&restore(&first, |_, _| true));
            for more in
                ["q", "\r\tq\n\n\n\nlong enough to wrap", "\x1b8\x1b[m\x1b(Bz", "\x1b[?1049l"]
            {
                [&mut first, &mut second].into_iter().for_each(|it| it.feed(more.as_bytes()));
                assert_eq!(
                    first.screen().differences(&second.screen(), Aspects::all()),
                    Aspects::empty(),
                    "{state:?} {more:?}"
                );
            }
        }
    }
}
