//! A terminal's variables and pages, and the primitive operations on them.

mod areas;
pub(crate) mod cluster;
pub(crate) mod divert;
pub(crate) mod grid;
pub(crate) mod history;
mod pictures;
pub(crate) mod print;
mod reflow;
pub(crate) mod resize;
pub(crate) mod saved;
pub(crate) mod slots;
pub(crate) mod values;

use std::mem::take;

use divert::Diversion;
use grid::{Grid, Row};
use history::History;
use saved::Saved;
use slots::*;
use values::{AxisTable, Place, Values};

use crate::picture::Gallery;
use crate::{Attributes, Cell, Colour, LineSize, Mark, Point, Screen, Size, Style, Underline};

const PEN_SLOTS: usize = LINK_TARGET + 1 - BOLD;
const PAGES: i32 = 8;
/// Replies that nobody collects are dropped beyond this.
const MAX_REPLY_BYTES: usize = 4 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct State {
    pub values: Values,
    pub size: Size,
    /// Each is made when it is first shown.
    pages: Vec<Grid>,
    pub history: History,
    pub gallery: Gallery,
    /// By group.
    pub saved: Vec<Saved>,
    /// Where a combining mark goes, until the cursor is moved.
    pub last_written: Option<Point>,
    pub terminator: &'static [u8],
    pub diversion: Option<Diversion>,
    pub replies: Vec<u8>,
    /// A cache: the pen's variables when text was last printed, and their cell.
    last_pen: ([i32; PEN_SLOTS], Cell),
    pub drawing: Vec<Mark>,
}

/// A copy of a state, by which to tell whether it has changed since.
pub(crate) struct Checkpoint {
    state: State,
    /// The replies, the display list and the history can be long, so they are not copied.
    output_lengths: [usize; 2],
}

#[inline(always)]
pub(crate) fn place_cursor(numbers: &mut [i32], row: i32, col: i32) {
    numbers[ROW] = row.min(numbers[ROWS]).max(1);
    numbers[COL] = col.min(numbers[COLS]).max(1);
    numbers[PENDING_WRAP] = 0;
}

impl State {
    pub fn new(initial: &Values, groups: usize, size: Size) -> Self {
        let mut state = Self {
            values: initial.clone(),
            size,
            pages: Vec::new(),
            history: History::default(),
            gallery: Gallery::default(),
            saved: vec![Saved::default(); groups],
            last_written: None,
            terminator: &[],
            diversion: None,
            replies: Vec::new(),
            last_pen: ([-1; PEN_SLOTS], Cell::default()),
            drawing: Vec::new(),
        };
        state.clamp_geometry();
        state.remember_pen();
        state
    }

    #[inline]
    pub fn get(&self, slot: usize) -> i32 {
        self.values.numbers[slot]
    }

    #[inline]
    pub fn is(&self, slot: usize) -> bool {
        self.get(slot) != 0
    }

    #[inline]
    pub fn set(&mut self, slot: usize, value: i32) {
        self.values.numbers[slot] = value;
    }

    /// Brings the cursor, the margins and the page back within bounds after any of them was set.
    pub fn clamp_geometry(&mut self) {
        let (rows, cols) = (self.size.rows() as i32, self.size.cols() as i32);
        let numbers = &mut self.values.numbers[..=COLS];
        (numbers[ROWS], numbers[COLS]) = (rows, cols);
        for (slot, last) in
            [(ROW, rows), (TOP, rows), (BOTTOM, rows), (COL, cols), (LEFT, cols), (RIGHT, cols)]
        {
            numbers[slot] = numbers[slot].clamp(1, last);
        }
        numbers[PAGE] = numbers[PAGE].clamp(0, PAGES - 1);
        while self.pages.len() <= numbers[PAGE] as usize {
            self.pages.push(Grid::new(self.size));
        }
        self.last_written = None;
    }

    #[inline(always)]
    pub fn move_to(&mut self, row: i32, col: i32) {
        place_cursor(&mut self.values.numbers, row, col);
        self.last_written = None;
    }

    /// Whether rows that leave the top of the screen go to the history.
    #[inline]
    fn saves_rows(&self) -> bool {
        self.is(KEEPS_HISTORY) && self.get(PAGE) == 0
    }

    #[inline]
    pub fn cursor(&self) -> Point {
        Point { row: self.get(ROW) as usize - 1, col: self.get(COL) as usize - 1 }
    }

    #[inline]
    pub fn grid(&self) -> &Grid {
        &self.pages[self.get(PAGE) as usize]
    }

    #[inline]
    pub fn grid_mut(&mut self) -> &mut Grid {
        let page = self.get(PAGE) as usize;
        &mut self.pages[page]
    }

    /// The row with this number, counted from 1.
    pub fn row(&self, number: i32) -> Option<&Row> {
        self.grid().rows.get((number as usize).checked_sub(1)?)
    }

    fn row_mut(&mut self, number: i32) -> Option<&mut Row> {
        self.grid_mut().rows.get_mut((number as usize).checked_sub(1)?)
    }

    pub fn cell(&self, row: i32, col: i32) -> Option<&Cell> {
        self.row(row)?.cells.get((col as usize).checked_sub(1)?)
    }

    #[inline(always)]
    pub fn last_col(&self) -> i32 {
        match self.grid().rows[self.cursor().row].size {
            LineSize::Single => self.get(COLS),
            _ => (self.get(COLS) / 2).max(1),
        }
    }

    #[inline(always)]
    pub fn pen(&self) -> Style {
        let numbers = &self.values.numbers[..=UNDERLINE_COLOUR];
        let flags =
            numbers[PEN_FLAGS].iter().rev().fold(0, |bits, flag| bits << 1 | u16::from(*flag != 0));
        Style {
            attributes: Attributes::from_bits_retain(flags),
            underline: Underline::ALL.get(numbers[UNDERLINE] as usize).copied().unwrap_or_default(),
            fg: Colour::from_number(numbers[FG]),
            bg: Colour::from_number(numbers[BG]),
            underline_colour: Colour::from_number(numbers[UNDERLINE_COLOUR]),
        }
    }

    /// A cell with the pen's style and link, and no character. It is quick while those stay the same.
    #[inline(always)]
    pub fn printing_pen(&mut self) -> Cell {
        let now = self.values.numbers[BOLD..][..PEN_SLOTS].iter().zip(self.last_pen.0);
        if now.fold(0, |changed, (now, then)| changed | (now ^ then)) != 0 {
            self.remember_pen();
        }
        self.last_pen.1
    }

    fn remember_pen(&mut self) {
        self.last_pen.0.copy_from_slice(&self.values.numbers[BOLD..][..PEN_SLOTS]);
        let link = if self.is(LINK) { self.get(LINK_TARGET) as u32 } else { 0 };
        self.last_pen.1 = Cell::new('\0', self.pen()).linked_to(link);
    }

    pub fn set_pen(&mut self, style: Style) {
        for (slot, flag) in PEN_FLAGS.zip(Attributes::all()) {
            self.set(slot, style.attributes.contains(flag).into());
        }
        self.set(UNDERLINE, style.underline as i32);
        self.set(FG, style.fg.number());
        self.set(BG, style.bg.number());
        self.set(UNDERLINE_COLOUR, style.underline_colour.number());
    }

    /// The style of erased cells.
    #[inline]
    pub fn erased_style(&self) -> Style {
        let (fg, bg) = (self.get(FG), self.get(BG));
        if fg & bg == -1 || !self.is(ERASE_WITH_COLOUR) {
            return Style::default();
        }
        Style { fg: Colour::from_number(fg), bg: Colour::from_number(bg), ..Style::default() }
    }

    /// As [`State::erased_style`], from a pen that is already computed.
    #[inline]
    pub fn erased_in(&self, Style { fg, bg, .. }: Style) -> Style {
        if self.is(ERASE_WITH_COLOUR) {
            Style { fg, bg, ..Style::default() }
        } else {
            Style::default()
        }
    }

    pub fn axis_value(&self, axis_table: AxisTable, place: i32) -> i32 {
        match axis_table {
            AxisTable::Tab => self.values.tabs.get(place).into(),
            AxisTable::LineTab => self.values.line_tabs.get(place).into(),
            AxisTable::LineSize => self.row(place).map_or(0, |row| row.size as i32),
            AxisTable::Wrapped => self.row(place).is_some_and(|row| row.wrapped).into(),
        }
    }

    pub fn set_axis_value(&mut self, axis_table: AxisTable, place: i32, value: i32) {
        match axis_table {
            AxisTable::Tab => self.values.tabs.set(place, value != 0),
            AxisTable::LineTab => self.values.line_tabs.set(place, value != 0),
            AxisTable::LineSize => {
                if let Some(row) = self.row_mut(place) {
                    row.size = LineSize::ALL.get(value as usize).copied().unwrap_or_default();
                }
            }
            AxisTable::Wrapped => {
                if let Some(row) = self.row_mut(place) {
                    row.wrapped = value != 0;
                }
            }
        }
    }

    pub fn clear(&mut self, place: Place) {
        match place {
            Place::Table(slot) => self.values.tables[slot] = Default::default(),
            Place::AxisTable(axis_table) => {
                (1..=Size::MAX as i32).for_each(|place| self.set_axis_value(axis_table, place, 0))
            }
            Place::Number(_) | Place::Text(_) => {}
        }
    }

    pub fn reply(&mut self, mut bytes: &[u8]) {
        while self.replies.len() < MAX_REPLY_BYTES {
            bytes = match bytes {
                [0x1b, c1 @ 0x40..0x60, rest @ ..] if self.is(EIGHT_BIT_REPLIES) => {
                    self.replies.push(c1 + 0x40);
                    rest
                }
                [byte, rest @ ..] => {
                    self.replies.push(*byte);
                    rest
                }
                [] => return,
            };
        }
    }

    /// Passes bytes to the diversion, if there is one. Returns how many it took.
    pub fn divert(&mut self, bytes: &[u8]) -> usize {
        let Some(diversion) = &mut self.diversion else { return 0 };
        let end = diversion.feed(bytes, &mut self.values.texts);
        if end.is_some() {
            self.diversion = None;
        }
        end.unwrap_or(bytes.len())
    }

    pub fn checkpoint(&mut self) -> Checkpoint {
        self.without_output(|state, output_lengths| Checkpoint {
            state: state.clone(),
            output_lengths,
        })
    }

    pub fn is_at(&mut self, checkpoint: &Checkpoint) -> bool {
        self.without_output(|state, lengths| {
            lengths == checkpoint.output_lengths && *state == checkpoint.state
        })
    }

    /// Shows `read` the state without its replies, display list and history, and the lengths of the first two.
    fn without_output<T>(&mut self, read: impl FnOnce(&Self, [usize; 2]) -> T) -> T {
        let output = (take(&mut self.replies), take(&mut self.drawing), take(&mut self.history));
        let result = read(self, [output.0.len(), output.1.len()]);
        (self.replies, self.drawing, self.history) = output;
        result
    }

    pub fn screen(&self) -> Screen {
        let mut screen = Screen::new(self.size);
        for (index, row) in self.grid().rows.iter().enumerate() {
            if !row.written().is_empty() {
                screen.set_row(index, row.cells.iter().map(|cell| cell.without_tile()).collect());
            }
            screen.set_line_size(index, row.size);
        }
        screen.cursor = self.cursor();
        screen
    }
}
