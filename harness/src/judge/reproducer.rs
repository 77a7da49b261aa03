//! A line of POSIX shell that shows a finding, and leaves the terminal fit for use.

use vtproof_emulator::{Aspects, Cell, HistoryState, Screen, Style, Terminal};
use vtproof_reports::{printf_line, visible};
use vtproof_specs::{Act, Action, Event, Reach};

use crate::model::{CLEAR_HISTORY, cut};
use crate::observe::{POSITION, mode_query};

pub const FULL_RESET: &[u8] = b"\x1bc";
const END_STRING: &[u8] = b"\x18\x1b\\";
/// The pen, the margins and the character set.
const PLAIN: &[u8] = b"\x1b[m\x1b[r\x1b(B\x0f";
const LAST_CELL: &[u8] = b"\x1b[999;999H\x1b[6n";
const CURSOR_MARK: &str = "@";
/// For the replies and the prompt.
const ROWS_NEEDED: usize = 4;
/// The silence that ends the reading of replies, and that of events, in tenths of a second.
const WAIT_FOR_REPLY: u8 = 5;
const WAIT_FOR_USER: u8 = 50;

pub struct Reproducer<'a> {
    /// The reference before the bytes.
    pub blank: &'a Terminal,
    /// What follows a full reset.
    pub bytes: &'a [u8],
    /// Where they are cut into separate writes.
    pub cuts: &'a [usize],
    /// What is to be shown.
    pub aspects: Aspects,
    pub states: &'a [String],
    /// The target's screen, if it is known.
    pub actual: Option<&'a Screen>,
    /// The target takes what follows for part of a string.
    pub swallows: bool,
}

impl<'a> Reproducer<'a> {
    pub fn new(blank: &'a Terminal, bytes: &'a [u8], aspects: Aspects) -> Self {
        Self { blank, bytes, cuts: &[], aspects, states: &[], actual: None, swallows: false }
    }

    pub fn line(&self) -> String {
        self.marking_cursor().unwrap_or_else(|| self.commands())
    }

    /// In origin mode terminals count the cursor's report in two ways, so a wrong place could be
    /// reported as the right one. It is marked on the screen instead.
    fn marking_cursor(&self) -> Option<String> {
        let mut reference = self.blank.clone();
        reference.play(self.bytes);
        let (expected, mut actual) = (reference.screen().cursor, self.actual?.clone());
        let is_in_doubt = self.aspects.contains(Aspects::CURSOR)
            && actual.cursor != expected
            && reference.is_on("origin");
        if !is_in_doubt || reference.is_on("pending_wrap") {
            return None;
        }
        actual.write(actual.cursor, CURSOR_MARK, Style::default());
        let marked = Reproducer {
            bytes: &[self.bytes, CURSOR_MARK.as_bytes()].concat(),
            aspects: (self.aspects - Aspects::CURSOR) | Aspects::TEXT,
            actual: Some(&actual),
            ..*self
        };
        let (commands, row, col) = (marked.commands(), expected.row + 1, expected.col + 1);
        Some(format!(
            "{commands}; echo 'expected the last {CURSOR_MARK} at row {row}, column {col}'"
        ))
    }

    fn commands(&self) -> String {
        let mut reference = self.blank.clone();
        let invoked =
            Vec::from_iter(reference.explain(self.bytes).into_iter().flat_map(|it| it.ids));
        let (expected, queries) = (reference.screen(), self.queries(&reference));
        reference.feed(&queries);
        let replies = reference.take_replies();
        let events =
            Vec::from_iter(Event::among(self.bytes).map(|it| visible(it.to_string().as_bytes())));
        let has_input = Event::among(self.bytes).any(|it| !it.is_resize());
        let listens = !replies.is_empty() || has_input || self.aspects.contains(Aspects::REPLIES);

        let mut commands = self.writes(&queries, listens);
        let (ending, hides_it) = self.ending(reference, &invoked, &expected);
        let is_on_screen = !(self.aspects - Aspects::REPLIES - Aspects::CURSOR).is_empty();
        commands.extend(
            ((hides_it && is_on_screen) || !self.states.is_empty()).then(|| "sleep 3".into()),
        );
        commands.push(printf_line(&ending));
        // The tty would turn a line feed into CR LF, and may turn a tab into spaces.
        if listens || self.bytes.iter().any(|it| b"\n\t\x04".contains(it)) {
            let wait = if has_input { WAIT_FOR_USER } else { WAIT_FOR_REPLY };
            commands.insert(0, format!("was=$(stty -g); stty raw -echo min 0 time {wait}"));
            commands.push("stty $was".into());
        }
        if listens {
            let expected = shell_words::quote(&as_cat_shows(&replies)).into_owned();
            commands.push(format!(r#"printf 'got      %s\nexpected %s\n' "$got" {expected}"#));
        }
        if !events.is_empty() {
            let deeds = format!("while it waits: {}", events.join(", "));
            commands.insert(0, format!(": {}", shell_words::quote(&deeds)));
        }
        commands.join("; ")
    }

    /// Leaves any other dialect, and asks for the states, the cursor and the size.
    fn queries(&self, reference: &Terminal) -> Vec<u8> {
        let catalogue = self.blank.program().catalogue();
        let is = |variable| reference.is_on(variable);
        let of_state = |name: &String| match catalogue.readings.get(name) {
            Some(reading) => Some(reading.query.to_vec()),
            None => {
                let mode = catalogue.entries.get(name).filter(|it| it.mode.is_some());
                mode.map(|it| mode_query(&it.shape().encode(&[], b"")))
            }
        };
        let fixed = |wanted: bool, bytes: &[u8]| wanted.then(|| bytes.to_vec());
        let leaving = [fixed(is("tek"), b"\x1f\x1b\x03"), fixed(is("vt52"), b"\x1b<")];
        let cursor = fixed(self.aspects.contains(Aspects::CURSOR), POSITION);
        let size = fixed(self.aspects.contains(Aspects::SIZE), LAST_CELL);
        leaving
            .into_iter()
            .chain(self.states.iter().map(of_state))
            .chain([cursor, size])
            .flatten()
            .flatten()
            .collect()
    }

    /// The commands that send the bytes and the queries, and gather what comes back in `got`.
    fn writes(&self, queries: &[u8], listens: bool) -> Vec<String> {
        let (mut commands, mut pending) = (Vec::new(), FULL_RESET.to_vec());
        if self.states.iter().any(|it| HistoryState::named(it).is_some())
            || Event::among(self.bytes).any(|it| it.is_resize())
        {
            pending.extend(CLEAR_HISTORY);
        }
        let mut flush = |pending: &mut Vec<u8>, then: Option<String>| {
            commands.extend((!pending.is_empty()).then(|| printf_line(&std::mem::take(pending))));
            commands.extend(then);
        };
        let mut reads = ["got=$(cat -v)"].into_iter().chain(std::iter::repeat("got=$got$(cat -v)"));
        let mut read = || reads.next().map(String::from);
        let mut has_just_read = false;
        for write in cut(self.bytes, self.cuts) {
            // The reset too is a write of its own, as it is in a check.
            if !self.cuts.is_empty() {
                flush(&mut pending, Some("sleep 0.1".into()));
            }
            for (_, act) in Event::split(write) {
                match act {
                    Act::Output(output) => pending.extend(output),
                    Act::Event(Event { action: Action::Resize { rows, cols }, .. }) => {
                        let [rows, cols] =
                            [rows, cols].map(|it| it.map_or(".*".into(), |it| it.to_string()));
                        flush(
                            &mut pending,
                            Some(format!(
                                "until stty size | grep -qx '{rows} {cols}'; do sleep 1; done"
                            )),
                        );
                        has_just_read = false;
                        continue;
                    }
                    Act::Event(_) if pending.is_empty() => {}
                    Act::Event(_) => flush(&mut pending, read()),
                }
                has_just_read = pending.is_empty();
            }
        }
        if self.aspects.contains(Aspects::SIZE) {
            // The window takes time to change.
            flush(&mut pending, Some("sleep 1".into()));
        }
        pending.extend(queries);
        let reads_again = listens && !(has_just_read && pending.is_empty());
        flush(&mut pending, reads_again.then(read).flatten());
        commands
    }

    /// Takes back what the bytes changed, and puts the cursor on blank rows. Also says whether that
    /// hides the screen, as it does where only a full reset will do.
    fn ending(
        &self,
        mut reference: Terminal,
        invoked: &[String],
        expected: &Screen,
    ) -> (Vec<u8>, bool) {
        let entries = &self.blank.program().catalogue().entries;
        let mut parts =
            Vec::from_iter((self.swallows || !reference.is_idle()).then(|| END_STRING.to_vec()));
        for entry in invoked.iter().rev().map(|id| &entries[id]) {
            let to_initial = entry.mode.as_ref().and(self.blank.state(&entry.id)).map(|initial| {
                let set = entry.shape().encode(&[], b"");
                [&set[..set.len() - 1], if initial == "set" { b"h" } else { b"l" }].concat()
            });
            for part in
                to_initial.into_iter().chain(self.blank.expand(&entry.undo, &entry.origin).ok())
            {
                parts.extend((!parts.contains(&part)).then_some(part));
            }
        }
        let undoing = parts.concat();
        reference.feed(&[&undoing, PLAIN].concat());
        let is_kept =
            expected.differing_cells(&reference.screen(), Aspects::all()).next().is_none();
        // Some terminals, such as st, put their colours back only on a full reset.
        let recolours = invoked.iter().any(|id| entries[id].reaches.contains(&Reach::Palette));
        if recolours || !reference.has_initial_settings() {
            return ([&undoing, FULL_RESET].concat(), true);
        }
        let is_used = |row: &usize| {
            let mut screens =
                [expected].into_iter().chain(self.actual).filter(|it| *row < it.size().rows());
            screens.any(|it| {
                it.row(*row).iter().any(|cell| cell.visible() != Cell::default().visible())
            })
        };
        let rows = expected.size().rows();
        let mut used = (0..rows).filter(is_used);
        let (first, free) = (used.clone().next(), used.next_back().map_or(0, |last| last + 1));
        let (parking, scrolls_it_off) = match free + ROWS_NEEDED <= rows {
            true => (format!("\x1b[{}H", free + 2), false),
            false => (format!("\x1b[{rows}H\r\n"), first.is_some_and(|it| it < ROWS_NEEDED)),
        };
        ([&undoing, PLAIN, parking.as_bytes()].concat(), scrolls_it_off || !is_kept)
    }
}

fn as_cat_shows(bytes: &[u8]) -> String {
    let shown = |byte: &u8| {
        let meta = if *byte >= 0x80 { "M-" } else { "" };
        match byte & 0x7f {
            low @ (..0x20 | 0x7f) => format!("{meta}^{}", char::from(low ^ 0x40)),
            low => format!("{meta}{}", char::from(low)),
        }
    };
    bytes.iter().map(shown).collect()
}
