//! Starts one instance of a target.

use std::path::Path;

use vtproof_emulator::{Size, Terminal};

use super::agent::Agent;
use super::definition::PLACEHOLDER;
use super::{Definition, Kind, Target, Way};
use crate::adapter::Client;
use crate::error::{Failure, Outcome};
use crate::link::{Link, Manners, Outer, Tty, Upkeep};
use crate::process::{Process, Pty, Scratch, Xvfb};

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
            return Ok(Link::Direct(Box::new(Client::start(&definition.command, self.patience)?)));
        }
        let mut launch = || self.launch_terminal(definition, seat);
        let mut tty =
            if self.manners.get().is_some() { launch()? } else { Manners::learn(launch)? };
        tty.manners = self.manners.get_or_init(|| tty.manners.clone()).clone();
        Ok(Link::Tty(tty.into()))
    }

    fn launch_terminal(&self, definition: &Definition, seat: &mut Seat) -> Outcome<Tty> {
        let scratch = Scratch::new()?;
        for (name, content) in &definition.files {
            scratch.write(name, content)?;
        }
        let mut agent = Agent::install(&scratch)?;
        let program = shell_words::quote(&agent.path.to_string_lossy()).into_owned();
        let mut command =
            scratch.shell(&anchored(&definition.command).replace(PLACEHOLDER, &program));
        let (mut process, outer) = match definition.kind {
            Kind::Pty => {
                let Pty { process, master } = Pty::spawn(command, Size::DEFAULT)?;
                (
                    process,
                    Some(Outer::start(master, Terminal::new(self.house.clone(), Size::DEFAULT))?),
                )
            }
            _ => {
                seat.display()?.admit(&mut command);
                (Process::spawn(command)?, None)
            }
        };
        let device = agent.device(&mut process).map_err(|failure| match (failure, &outer) {
            (Failure::Unavailable(why), Some(outer)) => {
                Failure::Unavailable(why + &outer.last_words())
            }
            (failure, _) => failure,
        })?;
        let upkeep = Upkeep {
            process: Some(process),
            outer,
            _lifeline: Some(agent.lifeline),
            _scratch: Some(scratch),
        };
        Tty::open(&device, upkeep, self.patience)
    }
}

/// A terminal runs in its scratch home, so paths that lead somewhere from here are made absolute.
fn anchored(command: &str) -> String {
    let anchor = |word: &str| match std::path::absolute(word) {
        Ok(path) if word.contains('/') && Path::new(word).exists() => {
            shell_words::quote(&path.to_string_lossy()).into_owned()
        }
        _ => word.into(),
    };
    command.split(' ').map(anchor).collect::<Vec<_>>().join(" ")
}
