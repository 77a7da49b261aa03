//! A target's calibrated input, which all its instances share.

use std::sync::{Arc, Mutex};

use crate::input::{Input, Route};
use crate::model::{Outcome, Trial, survived};
use crate::observe;
use crate::platform::lock;
use crate::target::{Executor, Link};

type Calibrated = Mutex<Option<Option<Arc<Input>>>>;

/// Each is calibrated when a case first needs it.
#[derive(Default)]
pub struct Inputs {
    usual: Calibrated,
    resizing: Calibrated,
    hovering: Mutex<Option<Arc<Input>>>,
}

impl Inputs {
    /// What presses keys and buttons on the target, if anything does.
    pub fn usual(&self, executor: &mut dyn Executor) -> Outcome<Option<Arc<Input>>> {
        once(&self.usual, executor, Input::calibrate)
    }

    /// What resizes the target, if anything does.
    pub fn resizing(&self, executor: &mut dyn Executor) -> Outcome<Option<Arc<Input>>> {
        once(&self.resizing, executor, Input::for_resizing)
    }

    /// Gives the executor what makes a trial's events, and says whether there is such a thing.
    pub fn prepare(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<bool> {
        let input = match () {
            () if trial.has_input() => self.for_trial(executor, trial)?,
            // The history may be read by making the window taller.
            () if !trial.prologue().is_empty() => self.resizing(executor)?,
            () => None,
        };
        Ok(input.map(|input| executor.use_performer(input)).is_some())
    }

    fn for_trial(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<Option<Arc<Input>>> {
        let usual = self.usual(executor)?;
        let Some(usual) = usual.as_ref().filter(|_| trial.hovers()) else { return Ok(usual) };
        let mut hovering = lock(&self.hovering);
        if hovering.is_none() {
            *hovering = Some(usual.for_hovering(executor)?.into());
        }
        Ok(hovering.clone())
    }
}

fn once(
    known: &Calibrated,
    executor: &mut dyn Executor,
    calibrate: fn(&mut dyn Executor, Route) -> Outcome<Option<Input>>,
) -> Outcome<Option<Arc<Input>>> {
    let mut known = lock(known);
    if known.is_none() {
        *known = Some(match survived(find_route(executor))?.flatten() {
            Some(route) => calibrate(executor, route)?.map(Arc::new),
            None => None,
        });
    }
    Ok(known.clone().flatten())
}

fn find_route(executor: &mut dyn Executor) -> Outcome<Option<Route>> {
    match executor.link()? {
        Link::Library(_) => Ok(Some(Route::Library)),
        #[cfg(feature = "x11")]
        Link::Tty(tty) if tty.resources.display.is_some() => {
            use crate::platform::display::{Display, Layout};
            let access = tty.resources.display.clone();
            let grid = observe::find_grid(executor)?;
            let route =
                |access| Ok(Route::Display(Layout::read(&Display::connect(&access)?, grid)?));
            access.map(route).transpose()
        }
        Link::Tty(_) => Ok(observe::find_origin(executor)?.map(Route::Outer)),
    }
}
