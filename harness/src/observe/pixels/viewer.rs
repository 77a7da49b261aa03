//! Where frames come from: the private X server, or a command that takes a screenshot.

use std::sync::Arc;

use crate::model::{Failure, Outcome};
use crate::platform::Screenshot;
use crate::platform::display::Display;
use crate::platform::display::frame::{Area, Frame};
use crate::target::{Link, Tty};

pub enum Viewer {
    Display(Arc<Display>),
    Screenshot(Screenshot),
}

impl Viewer {
    pub fn is_on(link: &Link) -> bool {
        link.resources().is_some_and(|it| it.screenshot.is_some() || it.display.is_some())
    }

    /// The terminal, with its viewer.
    pub fn of(link: &mut Link) -> Outcome<(&mut Tty, Self)> {
        let unseen = || Failure::Hang("it has no display".into());
        let tty = link.tty().ok_or_else(unseen)?;
        let viewer = match &tty.resources.screenshot {
            Some(screenshot) => Self::Screenshot(screenshot.clone()),
            None => Self::Display(tty.resources.connection()?.ok_or_else(unseen)?),
        };
        Ok((tty, viewer))
    }

    pub fn desktop(&self) -> Outcome<Frame> {
        match self {
            Self::Display(display) => display.grab(display.whole),
            Self::Screenshot(screenshot) => Frame::from_png(&screenshot.png()?)
                .map_err(|cause| screenshot.broken(&format!("wrote no PNG: {cause}"))),
        }
    }

    /// Nothing, if the area is not all on the desktop.
    pub fn grab(&self, area: Area) -> Outcome<Option<Frame>> {
        match self {
            Self::Display(display) => display.holds(area).then(|| display.grab(area)).transpose(),
            Self::Screenshot(_) => {
                let desktop = self.desktop()?;
                Ok(desktop.holds(area).then(|| desktop.part(area)))
            }
        }
    }

    /// A screenshot does not say where a window ends.
    pub fn window_covers(&self, area: Area) -> Outcome<bool> {
        match self {
            Self::Display(display) => Ok(display.holds(area) && display.window_covers(area)?),
            Self::Screenshot(_) => Ok(false),
        }
    }
}
