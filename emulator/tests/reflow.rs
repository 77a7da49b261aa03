//! What a reflow keeps, for any text and widths.

use std::sync::{Arc, LazyLock};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use vtproof_emulator::{Cell, Program, Size, Terminal};
use vtproof_specs::Catalogue;

static PROGRAM: LazyLock<Arc<Program>> =
    LazyLock::new(|| Program::compile(Catalogue::load(&[]).unwrap().into(), "xterm").unwrap());

fn after(text: &str, reflows: i32, cols: usize) -> Terminal {
    let mut terminal = Terminal::new(PROGRAM.clone(), Size::new(6, cols).unwrap());
    terminal.set("reflows", reflows);
    terminal.feed(text.as_bytes());
    terminal
}

fn resize(terminal: &mut Terminal, cols: usize) {
    terminal.act(&format!("resize {cols}x").parse().unwrap());
}

/// The history and the screen as they look, without the blank rows at the end.
fn shown(terminal: &Terminal) -> Vec<Vec<Cell>> {
    let (history, screen) = (terminal.history(), terminal.screen());
    let rows = history.iter().map(|line| &line.cells[..]).chain(screen.rows());
    let mut rows = Vec::from_iter(rows.map(|row| Vec::from_iter(row.iter().map(Cell::visible))));
    while rows.pop_if(|row| row.iter().all(Cell::is_blank)).is_some() {}
    rows
}

fn text() -> impl Strategy<Value = String> {
    let link = "\x1b]8;;x:a\x1b\\\\l\x1b]8;;\x1b\\\\";
    proptest::string::string_regex(&format!(
        "([a-z ]|中|q\u{308}|\r\n|\x1b\\[3[12]m|{link}){{0,60}}"
    ))
    .unwrap()
}

proptest! {
    #![proptest_config(Config { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    /// The text after the resize shows that the cursor was still at the end.
    #[test]
    fn it_is_as_if_the_text_had_been_written_at_the_new_width(
        text in text(), reflows in 1..=2, from in 2..14usize, to in 2..14usize,
    ) {
        let mut terminal = after(&format!("{text}\x1b7"), reflows, from);
        let expected = after(&format!("{text}end"), reflows, to);
        let mut restored = terminal.clone();
        restored.feed(b"\r");
        for (terminal, then) in [(&mut terminal, "end"), (&mut restored, "\x1b8end")] {
            resize(terminal, to);
            terminal.feed(then.as_bytes());
            prop_assert_eq!(shown(terminal), shown(&expected));
        }
    }

    #[test]
    fn any_resizes_leave_the_cursor_on_the_screen(
        text in text(), reflows in 0..=3, sizes in prop::collection::vec((1..9usize, 1..9usize), 1..6),
    ) {
        let mut terminal = after("\x1b#6", reflows, 7);
        for (place, (rows, cols)) in sizes.into_iter().enumerate() {
            terminal.feed([&text, ["\x1b7", "\x1b[?1049h", "\x1b8", "\x1b[?1049l"][place % 4]].concat().as_bytes());
            terminal.act(&format!("resize {cols}x{rows}").parse().unwrap());
            prop_assert!(terminal.screen().get(terminal.cursor()).is_some());
            prop_assert!(terminal.history().iter().all(|line| line.cells.len() == cols));
        }
    }
}

#[test]
fn the_history_keeps_the_last_thousand_rows() {
    let text = String::from_iter((1..=1100).map(|number| format!("{number}\r\n")));
    let history = after(&text, 0, 5).history();
    assert_eq!(
        (history.len(), history[0].text(), history[999].text()),
        (1000, "96".into(), "1095".into())
    );
}
