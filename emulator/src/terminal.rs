//! The reference terminal's public interface.

use std::sync::Arc;

use vtproof_specs::expr::{Expr, Template};
use vtproof_specs::{Act, Context, Error, Event, Origin};

use crate::machine::Machine;
use crate::machine::evaluate::View;
use crate::machine::trace::Trace;
use crate::parser::Parser;
use crate::state::values::Place;
use crate::state::{State, saved, slots};
use crate::{
    Aspects, Call, Cell, HistoryState, Line, Mark, Pictures, Piece, Point, Program, Screen, Size,
};

/// A terminal that does what its [`Program`] says.
#[derive(Clone, Debug)]
pub struct Terminal {
    program: Arc<Program>,
    parser: Parser,
    state: State,
}

impl Terminal {
    /// A terminal that has just been switched on.
    pub fn new(program: Arc<Program>, size: Size) -> Self {
        let state = State::new(&program.symbols.initial, program.symbols.groups.len(), size);
        Self { state, parser: Parser::default(), program }
    }

    /// Takes the next bytes from the host.
    pub fn feed(&mut self, bytes: &[u8]) {
        self.take(&Act::Output(bytes), None);
    }

    /// Takes something that the user does. What it sends for that counts as a reply.
    pub fn act(&mut self, event: &Event) {
        self.take(&Act::Event(event.clone()), None);
    }

    /// As [`Terminal::feed`], for the bytes of a case, which may have events among them.
    pub fn play(&mut self, bytes: &[u8]) {
        Event::split(bytes).for_each(|(_, act)| self.take(&act, None));
    }

    /// As [`Terminal::play`], and says what each sequence, event and run of text invoked.
    pub fn explain(&mut self, bytes: &[u8]) -> Vec<Piece> {
        let (mut pieces, mut trace) = (Vec::new(), Trace::default());
        for (range, act) in Event::split(bytes) {
            let Act::Output(output) = act else {
                self.take(&act, Some(&mut trace));
                trace.acted = true;
                trace.close(range.end, &mut pieces);
                continue;
            };
            for (end, byte) in (range.start + 1..).zip(output) {
                self.take(&Act::Output(&[*byte]), Some(&mut trace));
                if self.is_idle() || end == range.end {
                    trace.close(end, &mut pieces);
                }
            }
        }
        pieces
    }

    /// As [`Terminal::play`], on a terminal that ignores one entry.
    pub fn feed_without(&mut self, bytes: &[u8], id: &str) {
        self.feed_without_all(bytes, &[id]);
    }

    /// As [`Terminal::play`], on a terminal that ignores these entries.
    pub fn feed_without_all(&mut self, bytes: &[u8], ids: &[&str]) {
        let (mut trace, entries) = (Trace::default(), &self.program.catalogue().entries);
        trace.muted = ids.iter().filter_map(|id| entries.get_index_of(*id)).collect();
        Event::split(bytes).for_each(|(_, act)| self.take(&act, Some(&mut trace)));
    }

    /// Gives the length of the first sequence, character or run of ASCII in `bytes`, and puts what it
    /// would invoke in `calls`. Nothing that shows is changed. The terminal must be idle.
    #[doc(hidden)]
    pub fn foresee(&mut self, bytes: &[u8], calls: &mut Vec<Call>) -> usize {
        calls.clear();
        let (mut trace, last_char) = (Trace::default(), self.state.get(slots::LAST_CHAR));
        trace.foreseen = Some(std::mem::take(calls));
        let mut machine = Machine::new(&self.program, &mut self.state, Some(&mut trace));
        let mut parser = Parser::default();
        let is_whole = |byte| {
            parser.feed(&[byte], &mut machine);
            parser.is_idle()
        };
        let length = bytes.iter().copied().position(is_whole).map_or(bytes.len(), |at| at + 1);
        let text = bytes.iter().take_while(|it| (b' '..=b'~').contains(it)).count();
        self.state.set(slots::LAST_CHAR, last_char);
        *calls = trace.foreseen.unwrap_or_default();
        let overflows = text as i32 > self.state.get(slots::RIGHT) - self.state.get(slots::COL) + 1;
        let is_cut_string = matches!(bytes, [0x1b, b']' | b'P' | b'_' | b'^' | b'X', ..])
            && !b"\x07\\".contains(&bytes[length - 1]);
        for call in calls {
            call.note_spelling(parser.params(), text > 0 && overflows);
            call.is_de_facto |= is_cut_string;
        }
        length.max(text)
    }

    /// As [`Terminal::feed`], and gives a bit for each branch that the effects took.
    #[doc(hidden)]
    pub fn feed_noting_branches(&mut self, bytes: &[u8]) -> u64 {
        let mut machine = Machine::new(&self.program, &mut self.state, None);
        machine.branches = Some(0);
        self.parser.feed(bytes, &mut machine);
        machine.branches.unwrap_or(0)
    }

    fn take(&mut self, act: &Act, trace: Option<&mut Trace>) {
        let mut machine = Machine::new(&self.program, &mut self.state, trace);
        match (act, self.program.flaw.get()) {
            (Act::Output(bytes), None) => self.parser.feed(bytes, &mut machine),
            (Act::Output(bytes), Some(flaw)) => self.parser.feed_flawed(*flaw, bytes, &mut machine),
            (Act::Event(event), _) => machine.act(event),
        }
    }

    /// Whether the next byte would begin something new, outside any sequence or string.
    pub fn is_idle(&self) -> bool {
        self.parser.is_idle() && self.state.diversion.is_none()
    }

    /// The program that it runs.
    pub fn program(&self) -> &Arc<Program> {
        &self.program
    }

    /// Its size.
    pub fn size(&self) -> Size {
        self.state.size
    }

    /// Changes its size by cutting or extending its rows. To have the catalogue answer a resize, [act](Self::act).
    pub fn resize(&mut self, size: Size) {
        self.state.resize(size);
    }

    /// Takes on the cells and the cursor in which another screen differs from its own, as far as these aspects go.
    pub fn imitate(&mut self, other: &Screen, aspects: Aspects) {
        let own = self.screen();
        for (at, _) in own.differing_cells(other, aspects) {
            self.state.grid_mut().rows[at.row].cells_mut(at.col..at.col + 1)[0] = other[at];
        }
        if aspects.contains(Aspects::CURSOR) && own.cursor != other.cursor {
            self.state.move_to(other.cursor.row as i32 + 1, other.cursor.col as i32 + 1);
        }
    }

    /// Where the cursor is.
    pub fn cursor(&self) -> Point {
        self.state.cursor()
    }

    /// One cell of its screen.
    pub fn cell(&self, at: Point) -> Option<Cell> {
        self.state.cell(at.row as i32 + 1, at.col as i32 + 1).map(|it| it.without_tile())
    }

    /// What it shows.
    pub fn screen(&self) -> Screen {
        self.state.screen()
    }

    /// The rows that have left the top of its normal screen, the oldest first. It keeps the last 1,000.
    pub fn history(&self) -> Vec<Line> {
        self.state.history.lines(self.size().cols())
    }

    /// What shows of its pictures, if anything does.
    pub fn pictures(&self) -> Option<Pictures> {
        self.state.pictures()
    }

    /// The width and the height of its cells, in pixels.
    pub fn cell_size(&self) -> [usize; 2] {
        self.state.cell_size()
    }

    /// Its display list.
    pub fn drawing(&self) -> &[Mark] {
        &self.state.drawing
    }

    /// What it has answered since this was last called.
    pub fn take_replies(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.state.replies)
    }

    /// A reading, a mode (`set` or `reset`), a variable, the history, the links, the pictures or the display list, by name.
    pub fn state(&self, name: &str) -> Option<String> {
        let (program, view) = (&*self.program, self.view());
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        if name == Mark::STATE {
            return Some(Vec::from_iter(self.drawing().iter().map(Mark::to_string)).join("; "));
        }
        if let Some(reading) = program.readings.get(name) {
            return Some(text(&view.text(reading)));
        }
        match program.symbols.places.get(name) {
            Some(Place::Number(slot)) => Some(self.state.get(*slot).to_string()),
            Some(Place::Text(slot)) => Some(text(&self.state.values.texts[*slot])),
            _ if name == Pictures::STATE => {
                Some(self.pictures().map(|it| it.flattened().to_string()).unwrap_or_default())
            }
            _ if !program.catalogue().entries.contains_key(name) => match HistoryState::named(name)
            {
                Some(state) => Some(state.of(&self.history())),
                None => self.screen().link_state(name),
            },
            _ => {
                let entry = program.catalogue().entries.get_index_of(name)?;
                match view.report(program.functions.iter().find(|it| it.entry == entry)?) {
                    1 | 3 => Some("set".into()),
                    2 | 4 => Some("reset".into()),
                    _ => None,
                }
            }
        }
    }

    /// Whether it has a numeric variable of this name that is not 0.
    pub fn is_on(&self, name: &str) -> bool {
        matches!(self.program.symbols.places.get(name), Some(Place::Number(slot)) if self.state.is(*slot))
    }

    /// Sets a numeric variable, as a resource or a set-up screen would. Others are left alone.
    pub fn set(&mut self, name: &str, value: i32) {
        if let Some(Place::Number(slot)) = self.program.symbols.places.get(name) {
            self.state.set(*slot, value);
            self.state.clamp_geometry();
        }
    }

    /// Gives a variable the value that it has in another terminal of the same program, and says whether that changed it.
    #[doc(hidden)]
    pub fn copy_variable(&mut self, name: &str, other: &Self) -> bool {
        let place = self.program.symbols.places.get(name);
        let has_changed = place.is_some_and(|it| self.state.values.copy(*it, &other.state.values));
        self.state.clamp_geometry();
        has_changed
    }

    /// Whether a full reset would change none of its variables but the cursor's.
    pub fn has_initial_settings(&self) -> bool {
        let (symbols, mut reset) = (&self.program.symbols, self.state.clone());
        let Ok(group) = symbols.group("hard") else { return true };
        saved::reset(&symbols.groups[group], &symbols.initial, &mut reset.values);
        for slot in [slots::ROW, slots::COL, slots::PENDING_WRAP] {
            reset.set(slot, self.state.get(slot));
        }
        reset.clamp_geometry();
        reset.values == self.state.values
    }

    /// The catalogue's contexts that hold now.
    pub fn contexts(&self) -> impl Iterator<Item = &Context> {
        (self.program.contexts.iter())
            .filter(|(_, holds)| self.view().number(holds) != 0)
            .map(|(index, _)| &self.program.catalogue().contexts[*index])
    }

    /// The value of an expression over its variables. `origin` is blamed if it does not compile.
    pub fn evaluate(&self, expr: &Expr, origin: &Origin) -> Result<i32, Error> {
        let number = self.program.scope().number(expr).map_err(|error| error.locate(origin))?;
        Ok(self.view().number(&number))
    }

    /// A template, filled in from its variables. `origin` is blamed if it does not compile.
    pub fn expand(&self, template: &Template, origin: &Origin) -> Result<Vec<u8>, Error> {
        let text = self.program.scope().template(template).map_err(|error| error.locate(origin))?;
        Ok(self.view().text(&text))
    }

    fn view(&self) -> View<'_> {
        View { program: &self.program, state: &self.state }
    }
}
