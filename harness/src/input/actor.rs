//! The ways to make an event: on the private display, on the outer terminal, or by a call.

use std::time::{Duration, Instant};

use vtproof_emulator::{Point, Size};
use vtproof_specs::{Action, Event};

use crate::model::Outcome;
#[cfg(feature = "x11")]
use crate::platform::display::{Layout, Robot};
use crate::platform::size_of;
use crate::target::{SHORT_TIMEOUT, Tty};

#[cfg(feature = "x11")]
const PASTE_SHORTCUTS: [&str; 3] = ["key Shift+Insert", "key Ctrl+Shift+v", "key Ctrl+Alt+v"];
const FEW_FRAMES: Duration = Duration::from_millis(60);
const BETWEEN_LOOKS: Duration = Duration::from_millis(2);
const BETWEEN_NUDGES: Duration = Duration::from_millis(25);

#[derive(Clone)]
pub enum Route {
    Library,
    /// With the place of the target's first cell on the outer screen.
    Outer(Point),
    #[cfg(feature = "x11")]
    Display(Layout),
}

/// A route, connected to one instance.
pub enum Actor<'a> {
    Outer(&'a Point),
    #[cfg(feature = "x11")]
    Robot(Box<Robot<'a>>),
}

impl Route {
    pub fn can_point(&self) -> bool {
        match self {
            #[cfg(feature = "x11")]
            Self::Display(layout) => layout.grid.is_some(),
            _ => true,
        }
    }

    pub fn has(&self, _event: &Event) -> bool {
        match self {
            #[cfg(feature = "x11")]
            Self::Display(layout) => layout.has(_event),
            _ => true,
        }
    }

    /// This route, with each means of pasting that is worth a try.
    pub fn to_paste(&self) -> Vec<Self> {
        match self {
            #[cfg(feature = "x11")]
            Self::Display(layout) => Vec::from(PASTE_SHORTCUTS.map(|shortcut| {
                let mut layout = layout.clone();
                layout.paste = shortcut.parse().ok();
                Self::Display(layout)
            })),
            _ => vec![self.clone()],
        }
    }

    pub fn connect(&self, _tty: &Tty) -> Outcome<Option<Actor<'_>>> {
        Ok(match self {
            Self::Library => None,
            Self::Outer(origin) => Some(Actor::Outer(origin)),
            #[cfg(feature = "x11")]
            Self::Display(layout) => match &_tty.resources.display {
                Some(access) => Some(Actor::Robot(Robot::connect(access, layout)?.into())),
                None => None,
            },
        })
    }
}

impl Actor<'_> {
    pub fn act(&self, tty: &Tty, event: &Event) -> Outcome<()> {
        match self {
            Self::Outer(origin) => {
                let mut event = event.clone();
                if let Action::Move { row, col } = &mut event.action {
                    (*row, *col) = (*row + origin.row, *col + origin.col);
                }
                tty.resources.outer.iter().try_for_each(|outer| outer.act(&event))
            }
            #[cfg(feature = "x11")]
            Self::Robot(robot) => robot.act(event),
        }
    }

    /// Changes the window, and waits until the terminal has given its tty that size and has answered again.
    pub fn resize(&self, tty: &mut Tty, to: Size) -> Outcome<bool> {
        let (Some(from), start) = (size_of(tty.descriptor()), Instant::now()) else {
            return Ok(false);
        };
        match self {
            Self::Outer(_) => tty.resources.outer.iter().try_for_each(|it| it.resize(from, to))?,
            #[cfg(feature = "x11")]
            Self::Robot(robot) => robot.resize(from, to)?,
        }
        while size_of(tty.descriptor()) != Some(to) && start.elapsed() < tty.timeout() {
            tty.receive(BETWEEN_LOOKS, |_| false)?;
        }
        if tty.resources.quirks().resizes_once_a_frame {
            tty.receive(FEW_FRAMES, |_| false)?;
        }
        tty.await_answer()?;
        Ok(size_of(tty.descriptor()) == Some(to))
    }

    /// As [`Tty::receive`], and keeps the terminal from sleeping on events that it has been given.
    pub fn receive(
        &self,
        tty: &mut Tty,
        timeout: Duration,
        complete: impl Fn(&[u8]) -> bool,
    ) -> Outcome<bool> {
        for _ in 0..timeout.as_millis().div_ceil(BETWEEN_NUDGES.as_millis()) {
            if tty.receive(BETWEEN_NUDGES, &complete)? {
                return Ok(true);
            }
            #[cfg(feature = "x11")]
            if let Self::Robot(robot) = self {
                robot.nudge()?;
            }
        }
        Ok(false)
    }

    /// A terminal may answer a fence before it has asked for the events that a new mode needs.
    pub fn catch_up(&self, tty: &mut Tty) -> Outcome<()> {
        match self {
            // A multiplexer has asked once the outer terminal's cursor follows its own.
            Self::Outer(origin) => {
                tty.ask(b"\x1b7")?;
                for step in 1..=2 {
                    tty.ask(format!("\x1b[{0};{0}H", step + 1).as_bytes())?;
                    let goal = Point { row: origin.row + step, col: origin.col + step };
                    if let Some(outer) = &tty.resources.outer {
                        outer.wait(SHORT_TIMEOUT, |terminal| {
                            (terminal.cursor() == goal).then_some(())
                        });
                    }
                }
                tty.ask(b"\x1b8").map(drop)
            }
            // Its requests are out by its next answer, and the server takes them along with ours.
            #[cfg(feature = "x11")]
            Self::Robot(robot) => tty.ask(b"").and_then(|_| robot.nudge()),
        }
    }
}
