//! The history and the links as named states: texts that an example can state, and a report can show.

use super::{Cell, Line, Point, Screen};

/// A state that is read off the history.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HistoryState {
    /// Each row's text, ended by `|`.
    Text,
    /// The place and the style of each run of styled cells.
    Styles,
    /// The rows that go on in the next.
    Wraps,
}

impl HistoryState {
    /// Every one.
    pub const ALL: &[Self] = &[Self::Text, Self::Styles, Self::Wraps];

    /// Its name among the states.
    pub fn name(self) -> &'static str {
        ["history", "history_styles", "history_wraps"][self as usize]
    }

    /// The one with this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|it| it.name() == name)
    }

    /// Its value for a history, which starts with the oldest row.
    pub fn of(self, history: &[Line]) -> String {
        let style = |cell: &Cell| Some(cell.visible().style).filter(|it| !it.is_plain());
        let wrapped = (1..).zip(history).filter(|(_, line)| line.wrapped);
        match self {
            Self::Text => history.iter().map(|line| line.text() + "|").collect(),
            Self::Styles => runs(history.iter().map(|line| &line.cells[..]), style),
            Self::Wraps => Vec::from_iter(wrapped.map(|(row, _)| format!("{row}"))).join(", "),
        }
    }
}

impl Screen {
    /// The state `links` or `link_ids`: the place of each run of cells that has a URI or an id, and that.
    pub fn link_state(&self, name: &str) -> Option<String> {
        let id = |cell: &Cell| cell.link().map(|it| &it.id).filter(|id| !id.is_empty());
        match name {
            "links" => Some(runs(self.rows(), |cell| cell.link().map(|it| &it.uri))),
            "link_ids" => Some(runs(self.rows(), id)),
            _ => None,
        }
    }
}

/// As in `1;2-4 bold, 2;1-1 italic`.
fn runs<'a, T: PartialEq + std::fmt::Display>(
    rows: impl Iterator<Item = &'a [Cell]>,
    value: impl Fn(&Cell) -> Option<T>,
) -> String {
    let mut found = Vec::new();
    for (row, cells) in rows.enumerate() {
        let mut at = Point { row, col: 0 };
        for run in cells.chunk_by(|a, b| b.is_tail() || value(a) == value(b)) {
            found
                .extend(value(&run[0]).map(|value| format!("{at}-{} {value}", at.col + run.len())));
            at.col += run.len();
        }
    }
    found.join(", ")
}
