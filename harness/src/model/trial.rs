//! One experiment on a target: what is sent, and what the reference predicts.

use std::collections::BTreeSet;

use vtproof_emulator::{Aspects, HistoryState, Pictures, Point, Screen, Size, Terminal};
use vtproof_specs::{Act, Action, Entry, Event, Reach};

pub const CLEAR_HISTORY: &[u8] = b"\x1b[3J";

/// The reference after some bytes.
#[derive(Clone)]
pub struct Prediction {
    pub terminal: Terminal,
    pub screen: Screen,
    pub replies: Vec<u8>,
    /// The cells in which a picture shows.
    pictured: BTreeSet<Point>,
}

impl Prediction {
    pub fn new(mut terminal: Terminal) -> Self {
        let pictured =
            terminal.pictures().map(|it| it.cells(terminal.cell_size())).unwrap_or_default();
        Self { screen: terminal.screen(), replies: terminal.take_replies(), pictured, terminal }
    }

    pub fn has_pictures(&self) -> bool {
        !self.pictured.is_empty()
    }

    #[cfg_attr(not(feature = "x11"), allow(dead_code))]
    pub fn has_picture_at(&self, at: Point) -> bool {
        self.pictured.contains(&at)
    }

    /// One of the emulator's own variables.
    pub fn number(&self, variable: &str) -> usize {
        self.terminal.state(variable).and_then(|value| value.parse().ok()).unwrap_or(0)
    }

    pub fn is(&self, variable: &str) -> bool {
        self.terminal.is_on(variable)
    }
}

/// Where a trial's bytes come from.
#[derive(Clone, PartialEq)]
pub enum Origin {
    /// The harness's own: a calibration, a query, or a drawing to compare with.
    Probe,
    /// The case with this id, or a part of it.
    Case(String),
    /// A random stream or a recording.
    Stream,
}

/// The predictions tell a channel where to look first; it must still notice anything else.
#[derive(Clone)]
pub struct Trial {
    pub origin: Origin,
    pub bytes: Vec<u8>,
    /// The offsets at which the bytes are cut into separate writes.
    pub cuts: Vec<usize>,
    /// For a terminal: sent straight after the fence. It must have no answer.
    pub postscript: Vec<u8>,
    /// For a library: the bytes follow those of the last trial, with no reset.
    pub continues: bool,
    /// For a library: it must keep a history, even if that is not read.
    pub needs_history: bool,
    /// The size at the start.
    pub size: Size,
    /// Sent before the next reset.
    pub undo: Vec<u8>,
    /// It may change the window, the font or the palette.
    pub disturbs: bool,
    /// It may change the palette, or reverse the screen.
    pub recolours: bool,
    /// The part of `undo` that takes back those colours, and leaves the cells.
    pub undo_of_colours: Vec<u8>,
    /// It may start a print job.
    pub prints: bool,
    pub about: Aspects,
    pub states: Vec<String>,
    pub expected: Prediction,
    /// What a terminal that ignores the function under test would show.
    pub ignored: Option<Prediction>,
    /// Read every cell, whatever it costs.
    pub thorough: bool,
}

impl Trial {
    /// A trial of `bytes` on a terminal that starts as `blank`.
    pub fn new(blank: &Terminal, bytes: &[u8], about: Aspects) -> Self {
        let mut terminal = blank.clone();
        terminal.play(bytes);
        Self::expecting(Prediction::new(terminal), blank.size(), bytes.into(), about)
    }

    pub fn expecting(expected: Prediction, size: Size, bytes: Vec<u8>, about: Aspects) -> Self {
        Self {
            origin: Origin::Probe,
            bytes,
            cuts: Vec::new(),
            postscript: Vec::new(),
            continues: false,
            needs_history: true,
            size,
            undo: Vec::new(),
            disturbs: false,
            recolours: false,
            undo_of_colours: Vec::new(),
            prints: false,
            about,
            states: Vec::new(),
            expected,
            ignored: None,
            thorough: false,
        }
    }

    /// Notes what takes back the lasting effects of these entries on a terminal that began as `blank`.
    pub fn undo_after<'a>(
        &mut self,
        blank: &Terminal,
        entries: impl Iterator<Item = &'a Entry> + Clone,
    ) {
        let reaches = |reach| entries.clone().any(|entry| entry.reaches.contains(&reach));
        // Some terminals show a short spell of reverse video for longer, as a visual bell.
        let reverses = |entry: &Entry| {
            entry.mode.as_ref().is_some_and(|it| it.variable.as_deref() == Some("reverse_video"))
        };
        let recolours = |entry: &Entry| entry.reaches.contains(&Reach::Palette) || reverses(entry);
        self.recolours = entries.clone().any(recolours);
        self.disturbs = self.recolours || reaches(Reach::Window) || reaches(Reach::Font);
        self.prints = reaches(Reach::Printer);
        let undo = |entry: &Entry| blank.expand(&entry.undo, &entry.origin).unwrap_or_default();
        self.undo_of_colours = entries.clone().filter(|it| recolours(it)).flat_map(undo).collect();
        self.undo = entries.flat_map(undo).collect();
    }

    /// The reference as it is before the first byte.
    pub fn fresh_reference(&self) -> Terminal {
        Terminal::new(self.expected.terminal.program().clone(), self.size)
    }

    pub fn has_events(&self) -> bool {
        Event::among(&self.bytes).next().is_some()
    }

    /// Whether it has events for the keyboard, the mouse or the focus.
    pub fn has_input(&self) -> bool {
        Event::among(&self.bytes).any(|it| !it.is_resize())
    }

    pub fn has_resizes(&self) -> bool {
        Event::among(&self.bytes).any(|it| it.is_resize())
    }

    /// Whether it is about pictures.
    pub fn has_pictures(&self) -> bool {
        self.states.iter().any(|name| name == Pictures::STATE)
    }

    pub fn history_states(&self) -> impl Iterator<Item = HistoryState> {
        self.states.iter().filter_map(|name| HistoryState::named(name))
    }

    /// What is sent between the reset and its bytes. Not every reset empties the history, and a resize may show it.
    pub fn prologue(&self) -> &'static [u8] {
        if self.has_resizes() || self.history_states().next().is_some() {
            CLEAR_HISTORY
        } else {
            b""
        }
    }

    /// Whether it may leave the target in Tektronix mode.
    pub fn plots(&self) -> bool {
        self.predictions().any(|it| it.is("tek"))
    }

    /// Whether it uses the mouse, which needs the cells to be where calibration found them.
    pub fn points(&self) -> bool {
        Event::among(&self.bytes)
            .any(|it| matches!(it.action, Action::Move { .. } | Action::Press(_)))
    }

    /// Whether a move is to be reported before any button is pressed.
    pub fn hovers(&self) -> bool {
        if !self.points() {
            return false;
        }
        let mut reference = self.fresh_reference();
        for (_, act) in Event::split(&self.bytes) {
            match &act {
                Act::Output(bytes) => reference.feed(bytes),
                Act::Event(event) => reference.act(event),
            }
            match (act, reference.take_replies().is_empty()) {
                (Act::Event(Event { action: Action::Press(_), .. }), _) => break,
                (Act::Event(Event { action: Action::Move { .. }, .. }), false) => return true,
                _ => {}
            }
        }
        false
    }

    pub fn predictions(&self) -> impl Iterator<Item = &Prediction> {
        std::iter::once(&self.expected).chain(&self.ignored)
    }
}

pub fn cut<'a>(bytes: &'a [u8], cuts: &'a [usize]) -> impl Iterator<Item = &'a [u8]> {
    let starts = std::iter::once(&0).chain(cuts);
    starts.zip(cuts.iter().copied().chain([bytes.len()])).map(|(start, end)| &bytes[*start..end])
}
