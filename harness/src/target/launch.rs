//! Starts one instance of a target.

use std::path::Path;

use vtproof_emulator::{Size, Terminal};

use super::agent::Agent;
use super::definition::PLACEHOLDER;
use super::{Definition, Kind, Target, Way};
use crate::adapter::Client;
#[cfg(feature = "x11")]
use crate::display::Display;
use crate::error::{Failure, Outcome};
use crate::link::{Link, Manners, OWN_TTY, Outer, START_PATIENCE, Tty, Upkeep};
use crate::process::{self, Process, Pty, Scratch, Xvfb};

const ADAPTERS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/adapters.rs"));
const NO_TTY: &str = "vtproof is not running in a terminal; name one to start, as in `--target xterm` or \
    `--target lib:alacritty`; `vtproof targets` lists them";

/// What a worker keeps from one instance to the next.
#[derive(Default)]
pub struct Seat {
    display: Option<Xvfb>,
}

impl Seat {
    fn display(&mut self) -> Outcome<&Xvfb> {
        let running =
            self.display.take().and_then(|mut display| display.is_running().then_some(display));
        Ok(self.display.insert(running.map_or_else(Xvfb::start, Ok)?))
    }
}

impl Target {
    pub fn launch(&self, seat: &mut Seat) -> Outcome<Link> {
        let definition = match &self.way {
            Way::InProcess(factory) => return Ok(Link::Direct(Box::new(factory()))),
            Way::Launched(definition) => definition,
        };
        if let Some(lack) = definition.lack() {
            return Err(Failure::Unavailable(lack));
        }
        if definition.kind == Kind::Adapter {
            let (command, scratch) = unpack(definition)?;
            let client =
                Client::start(&command, self.patience, scratch).map_err(
                    |failure| match failure {
                        Failure::Crash(why) => Failure::Unavailable(definition.with_remedy(&why)),
                        other => other,
                    },
                )?;
            return Ok(Link::Direct(Box::new(client)));
        }
        let mut launch = || match definition.kind {
            Kind::Tty => self.borrow(definition),
            _ => self.launch_terminal(definition, seat),
        };
        let mut tty =
            if self.manners.get().is_some() { launch()? } else { Manners::learn(launch)? };
        tty.manners = self.manners.get_or_init(|| tty.manners.clone()).clone();
        Ok(Link::Tty(tty.into()))
    }

    fn borrow(&self, definition: &Definition) -> Outcome<Tty> {
        if definition.command == OWN_TTY && std::fs::File::open(OWN_TTY).is_err() {
            return Err(Failure::Unavailable(NO_TTY.into()));
        }
        Tty::open(Path::new(&definition.command), Upkeep::default(), self.patience)
    }

    fn launch_terminal(&self, definition: &Definition, seat: &mut Seat) -> Outcome<Tty> {
        let scratch = Scratch::new()?;
        for (name, content) in &definition.files {
            scratch.write(name, content)?;
        }
        let mut agent = Agent::install(&scratch)?;
        let mut command = scratch
            .shell(&anchored(&definition.command).replace(PLACEHOLDER, &quoted(&agent.path)));
        if let Some(cache) = self.cache.get_or_init(|| Scratch::new().ok()) {
            command.env("XDG_CACHE_HOME", cache.path());
        }
        let mut upkeep = Upkeep::default();
        let mut process = if definition.kind == Kind::Pty {
            let Pty { process, master } = Pty::spawn(command, Size::DEFAULT)?;
            upkeep.outer =
                Some(Outer::start(master, Terminal::new(self.house.clone(), Size::DEFAULT))?);
            process
        } else {
            let display = seat.display()?;
            upkeep.ticket = Some(display.ticket.clone());
            match definition.kind {
                Kind::Wayland => {
                    // A compositor draws the pointer into its frames, once that has been over it.
                    #[cfg(feature = "x11")]
                    Display::connect(&display.ticket)?.park_pointer()?;
                    upkeep.compositor = Some(process::compositor(display, &scratch, &mut command)?);
                    // A later focus takes the keyboard from its client, and weston 10 may keep it.
                    #[cfg(feature = "x11")]
                    Display::connect(&display.ticket)?.focus_once_shown(START_PATIENCE)?;
                }
                _ => display.admit(&mut command),
            }
            Process::spawn(command)?
        };
        let device =
            agent.device(&mut process).map_err(|failure| match (failure, &upkeep.outer) {
                (Failure::Unavailable(why), Some(outer)) => {
                    Failure::Unavailable(why + &outer.last_words())
                }
                (failure, _) => failure,
            })?;
        // A compositor gives a client the pointer only once it has shown its window.
        #[cfg(feature = "x11")]
        if let (Kind::Wayland, Some(ticket)) = (definition.kind, &upkeep.ticket) {
            Display::connect(ticket)?.await_first_paint()?;
        }
        (upkeep.process, upkeep._lifeline, upkeep.scratch) =
            (Some(process), Some(agent.lifeline), Some(scratch));
        Tty::open(&device, upkeep, self.patience)
    }
}

/// An adapter's command. In a target file, `{}` stands for a directory with the bundled adapters.
fn unpack(definition: &Definition) -> Outcome<(String, Option<Scratch>)> {
    let directory = format!("{PLACEHOLDER}/");
    if !definition.command.contains(&directory) {
        return Ok((definition.command.clone(), None));
    }
    let scratch = Scratch::new()?;
    for (name, source) in ADAPTERS {
        scratch.write(name, source)?;
    }
    Ok((definition.command.replace(&directory, &(quoted(scratch.path()) + "/")), Some(scratch)))
}

/// Why a target cannot run here. Only an adapter knows whether it finds its library.
pub fn probe(definition: &Definition) -> Option<String> {
    let starts = || {
        unpack(definition)
            .and_then(|(line, _files)| process::output(process::shell(&line), START_PATIENCE))
    };
    let lacks_library = || definition.kind == Kind::Adapter && starts().is_err();
    definition
        .lack()
        .or_else(|| lacks_library().then(|| definition.with_remedy("its library is not installed")))
}

fn quoted(path: &Path) -> String {
    shell_words::quote(&path.to_string_lossy()).into_owned()
}

/// A terminal runs in its scratch home, so paths that lead somewhere from here are made absolute.
fn anchored(command: &str) -> String {
    let anchor = |word: &str| match std::path::absolute(word) {
        Ok(path) if word.contains('/') && Path::new(word).exists() => quoted(&path),
        _ => word.into(),
    };
    command.split(' ').map(anchor).collect::<Vec<_>>().join(" ")
}
