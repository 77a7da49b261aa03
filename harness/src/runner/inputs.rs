//! A target's calibrated input, which all its instances share.

use std::sync::{Arc, Mutex};

use crate::input::{Input, Route};
use crate::model::{Outcome, Trial, survived};
use crate::observe;
use crate::platform::lock;
use crate::target::{Executor, Link};

#[derive(Default)]
pub struct Inputs {
    /// Calibrated when a case first has an event.
    usual: Mutex<Option<Option<Arc<Input>>>>,
    /// Calibrated when a case first hovers.
    hovering: Mutex<Option<Arc<Input>>>,
}

impl Inputs {
    /// What makes events on the target, if anything does.
    pub fn usual(&self, executor: &mut dyn Executor) -> Outcome<Option<Arc<Input>>> {
        let mut usual = lock(&self.usual);
        if usual.is_none() {
            *usual = Some(match survived(find_route(executor))?.flatten() {
                Some(route) => Input::calibrate(executor, route)?.map(Arc::new),
                None => None,
            });
        }
        Ok(usual.clone().flatten())
    }

    /// Gives the executor what makes a trial's events.
    pub fn prepare(&self, executor: &mut dyn Executor, trial: &Trial) -> Outcome<()> {
        if trial.has_events()
            && let Some(input) = self.for_trial(executor, trial)?
        {
            executor.use_performer(input);
        }
        Ok(())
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

fn find_route(executor: &mut dyn Executor) -> Outcome<Option<Route>> {
    match executor.link()? {
        Link::Library(port) => Ok(port.takes_input().then_some(Route::Library)),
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
