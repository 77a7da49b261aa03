//! A library's own account of its screen.

use std::sync::Arc;

use vtproof_emulator::{Aspects, Bitmap, Pictures, Point, Size};
use vtproof_reports::Frames;

use super::channel::{Channel, Look, at_one_look};
use super::picture;
use super::vga;
use crate::model::{Failure, Observation, Outcome, Trial};
use crate::target::{Executor, Link, Port};

/// What the library says that it can show.
struct Direct(Aspects);

pub fn detect(executor: &mut dyn Executor) -> Outcome<Option<Arc<dyn Channel>>> {
    let Link::Library(port) = executor.link()? else { return Ok(None) };
    try_snapshot(&mut **port).map_err(Failure::at_start)?;
    Ok(Some(Arc::new(Direct(port.sees() - Aspects::REPLIES))))
}

/// Names the mistakes of a new adapter, which calibration would only call unseen.
fn try_snapshot(port: &mut dyn Port) -> Outcome<()> {
    let size = Size::DEFAULT;
    port.reset(size)?;
    port.feed(b"ab")?;
    let screen = port.snapshot(&[])?.screen;
    let is_turned =
        screen.size().rows() == size.cols() || screen.cursor == Point { row: 2, col: 0 };
    match is_turned {
        true => {
            Err(Failure::Unavailable("a snapshot's `size` and `cursor` give the row first".into()))
        }
        false => Ok(()),
    }
}

impl Channel for Direct {
    fn offers(&self) -> Aspects {
        self.0
    }

    fn observe(
        &self,
        executor: &mut dyn Executor,
        trial: &Trial,
        first: &Look,
    ) -> Outcome<(Observation, Aspects)> {
        at_one_look(executor, trial, first, |link, observation| {
            let Link::Library(port) = link else { return Ok(self.0) };
            let snapshot = port.snapshot(&trial.states)?;
            let picture =
                snapshot.picture()?.map(|it| (Pictures::STATE.into(), picture::state(trial, &it)));
            observation.screen = snapshot.screen;
            observation.states.extend(snapshot.state.into_iter().chain(picture));
            observation.note_links(trial.states.iter());
            if let Some(lines) = &snapshot.history {
                observation
                    .states
                    .extend(trial.history_states().map(|it| (it.name().into(), it.of(lines))));
            }
            Ok(match snapshot.vga {
                true => self.0 - vga::unpack(&mut observation.screen, trial),
                false => self.0,
            })
        })
    }

    fn picture_cell(&self, executor: &mut dyn Executor) -> Outcome<Option<[usize; 2]>> {
        let trial = Trial::new(&executor.blank()?, b"", Aspects::empty());
        let Some(blank) = picture_after(executor, &trial)? else { return Ok(None) };
        let (rows, cols) = (trial.size.rows(), trial.size.cols());
        let is_on_grid = blank.width() % cols == 0 && blank.height() % rows == 0;
        Ok((is_on_grid && blank.is_clear()).then(|| [blank.width() / cols, blank.height() / rows]))
    }

    fn frames(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<Option<Frames>> {
        let actual = if trial.has_pictures() { picture_after(executor, trial)? } else { None };
        Ok(actual.map(|it| picture::frames(trial, &it)))
    }

    /// Nothing stands between a library and this channel, so a probe that fails shows a fault of
    /// the library, which its cases will name. The probes only catch an adapter that declares the
    /// text, the cursor or the styles and does not report them.
    fn vouches(&self, proven: Aspects) -> Aspects {
        let parts = [Aspects::CURSOR, Aspects::STYLES];
        let unproven: Aspects =
            parts.into_iter().filter(|part| !proven.intersects(*part)).collect();
        if proven.contains(Aspects::TEXT) { self.0 - unproven } else { Aspects::empty() }
    }
}

fn picture_after(executor: &mut dyn Executor, trial: &Trial) -> Outcome<Option<Bitmap>> {
    let mut picture = None;
    executor.execute(trial, |link, _, _| {
        let Link::Library(port) = link else { return Ok(()) };
        port.snapshot(&[Pictures::STATE.into()])?.picture().map(|it| picture = it)
    })?;
    Ok(picture)
}
