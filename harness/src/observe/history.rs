//! The history of a terminal: from a command that prints it, or else as a taller window shows it.

use std::sync::Mutex;

use vtproof_emulator::{Aspects, HistoryState, Line, Screen, Terminal};
use vtproof_specs::{Action, Event};

use super::observer::Observer;
use crate::model::{Origin, Outcome, Trial, survived};
use crate::platform::lock;
use crate::target::Executor;

/// A history of this many rows or more cannot be read through the window.
const EXTRA_ROWS: usize = 10;

#[derive(Clone)]
enum Way {
    Command(String),
    Taller,
}

/// The way that read its probes back, and for which states. It is found when a case first needs it.
#[derive(Default)]
pub struct Histories(Mutex<Option<Vec<(HistoryState, Way)>>>);

impl Histories {
    /// The history states of a trial, as far as they can be read. Each way runs the trial again.
    pub fn read(
        &self,
        observer: &Observer,
        executor: &mut dyn Executor,
        trial: &Trial,
        can_resize: bool,
    ) -> Outcome<Vec<(String, String)>> {
        let is_hidden = trial.expected.number("page") != 0;
        if trial.history_states().next().is_none() || is_hidden || executor.target().is_library() {
            return Ok(Vec::new());
        }
        let trusted = {
            let mut known = lock(&self.0);
            if known.is_none() {
                *known = Some(calibrate(observer, executor, can_resize)?);
            }
            known.clone().unwrap_or_default()
        };
        let mut found = Vec::new();
        for (state, way) in
            trusted.iter().filter(|it| trial.history_states().any(|wanted| wanted == it.0))
        {
            found.extend(
                way.read(observer, executor, trial)?
                    .map(|lines| (state.name().into(), state.of(&lines))),
            );
        }
        Ok(found)
    }
}

fn calibrate(
    observer: &Observer,
    executor: &mut dyn Executor,
    can_resize: bool,
) -> Outcome<Vec<(HistoryState, Way)>> {
    let command = executor.target().definition().and_then(|it| it.history.clone());
    let ways = Vec::from_iter(
        command.map(Way::Command).into_iter().chain(can_resize.then_some(Way::Taller)),
    );
    let blank = executor.blank()?;
    let long = "x".repeat(blank.size().cols() + 1);
    // The second would show what a reset had left of the first.
    let probes = [format!("a \x1b[31;44mb\x1b[m\r\n{long}\x1b[999H\n\n\n"), "c\x1b[999H\n".into()];
    let mut trusted: Vec<(HistoryState, Way)> = Vec::new();
    for way in ways {
        let mut states = HistoryState::ALL.to_vec();
        states.retain(|state| trusted.iter().all(|it| it.0 != *state));
        for bytes in &probes {
            let mut probe = Trial::new(&blank, bytes.as_bytes(), Aspects::empty());
            probe.states = states.iter().map(|it| it.name().into()).collect();
            let lines = if states.is_empty() {
                None
            } else {
                survived(way.read(observer, executor, &probe))?.flatten()
            };
            let expected = probe.expected.terminal.history();
            let is_right = |state: HistoryState| {
                lines.as_ref().is_some_and(|it| state.of(it) == state.of(&expected))
            };
            states.retain(|state| is_right(*state) && is_right(HistoryState::Text));
        }
        trusted.extend(states.into_iter().map(|state| (state, way.clone())));
    }
    Ok(trusted)
}

impl Way {
    fn read(
        &self,
        observer: &Observer,
        executor: &mut dyn Executor,
        trial: &Trial,
    ) -> Outcome<Option<Vec<Line>>> {
        match self {
            Self::Command(line) => by_command(executor, trial, line),
            Self::Taller => in_taller_window(observer, executor, trial),
        }
    }
}

/// Leaves the cursor on the last row, and no row blank: commands and resizes may drop blank rows.
fn mark_each_row(trial: &Trial) -> Vec<u8> {
    let rows = vec!["."; trial.expected.screen.size().rows()];
    format!("\x1b[?6l\x1b[r\x1b[m\x1b[H{}", rows.join("\r\n")).into()
}

/// What the command prints is played on a reference of the same size, whose history it then is.
fn by_command(
    executor: &mut dyn Executor,
    trial: &Trial,
    line: &str,
) -> Outcome<Option<Vec<Line>>> {
    let mut printed = Vec::new();
    executor.execute(trial, |link, _, _| {
        link.ask(&mark_each_row(trial))?;
        printed = link.tty().map_or(Ok(Vec::new()), |tty| tty.run_inside(line))?;
        Ok(())
    })?;
    let mut reference =
        Terminal::new(executor.target().xterm.clone(), trial.expected.screen.size());
    reference.set("erase_with_colour", 0);
    let text = String::from_utf8_lossy(&printed);
    reference.feed(text.strip_suffix('\n').unwrap_or(&text).replace('\n', "\r\n").as_bytes());
    Ok(Some(reference.history()))
}

/// The cursor goes down by as many rows as come in above it.
fn in_taller_window(
    observer: &Observer,
    executor: &mut dyn Executor,
    trial: &Trial,
) -> Outcome<Option<Vec<Line>>> {
    let rows = trial.expected.screen.size().rows();
    let taller = Event::from(Action::Resize { rows: Some(rows + EXTRA_ROWS), cols: None });
    let bytes = [trial.bytes.clone(), mark_each_row(trial), taller.to_bytes()].concat();
    let mut longer = Trial::new(&trial.fresh_reference(), &bytes, Aspects::TEXT | Aspects::CURSOR);
    (longer.origin, longer.undo) = (Origin::Stream, trial.undo.clone());
    if trial.history_states().any(|it| it == HistoryState::Styles) {
        let screen = &longer.expected.screen;
        longer.about |=
            Aspects::BACKGROUND | screen.differences(&Screen::new(screen.size()), Aspects::STYLES);
    }
    let observation = observer.observe(executor, &longer)?;
    let count = (observation.screen.cursor.row + 1).checked_sub(rows);
    let count = count.filter(|it| *it < EXTRA_ROWS && observation.seen.contains(longer.about));
    Ok(count.map(|count| {
        observation.screen.rows().take(count).map(|cells| Line::new(cells, false)).collect()
    }))
}
