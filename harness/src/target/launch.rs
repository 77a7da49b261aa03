//! Starts one instance of a target.

use std::path::Path;
use std::sync::Arc;

use vtproof_emulator::{Size, Terminal};

use super::adapter::Client;
use super::agent::Agent;
use super::definition::{Definition, Kind, PLACEHOLDER};
use super::link::Link;
use super::outer::Outer;
use super::resolve::{Target, Way};
use super::tty::{Resources, Tty};
use crate::model::{Failure, Outcome};
use crate::platform::{
    Compositor, OWN_TTY, Process, Pty, START_TIMEOUT, Scratch, Screenshot, Xvfb, process,
};

const ADAPTERS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/adapters.rs"));
const NO_TTY: &str = "vtproof is not running in a terminal; name one to start, as in `--target xterm` or \
    `--target lib:alacritty`; `vtproof targets` lists them";

/// Starts one worker's instances, and keeps their X server from one to the next.
pub struct Launcher {
    pub target: Arc<Target>,
    server: Option<Xvfb>,
}

impl Launcher {
    pub fn new(target: Arc<Target>) -> Self {
        Self { target, server: None }
    }

    pub fn launch(&mut self) -> Outcome<Link> {
        let target = self.target.clone();
        let definition = match &target.way {
            Way::InProcess(factory) => return Ok(Link::Library(Box::new(factory()))),
            Way::Launched(definition) => definition,
        };
        if let Some(why) = definition.missing_program() {
            return Err(Failure::Unavailable(why));
        }
        let mut tty = match definition.kind {
            Kind::Adapter => return self.launch_adapter(definition),
            Kind::Tty => self.borrow(definition)?,
            _ => self.launch_terminal(definition)?,
        };
        if let Some(handshake) = target.handshake.get() {
            tty.handshake = handshake.clone();
        }
        Ok(Link::Tty(tty.into()))
    }

    fn launch_adapter(&self, definition: &Definition) -> Outcome<Link> {
        let (command, scratch) = unpack(definition)?;
        match Client::start(&command, self.target.timeout, scratch) {
            Ok(client) => Ok(Link::Library(Box::new(client))),
            Err(Failure::Crash(why)) => Err(Failure::Crash(definition.with_remedy(&why))),
            Err(other) => Err(other),
        }
    }

    fn borrow(&self, definition: &Definition) -> Outcome<Tty> {
        if definition.command == OWN_TTY && std::fs::File::open(OWN_TTY).is_err() {
            return Err(Failure::Unavailable(NO_TTY.into()));
        }
        let screenshot = definition.screenshot.as_ref().map(|line| Screenshot::new(line, None));
        let resources = Resources { screenshot, ..Resources::default() };
        Tty::open(Path::new(&definition.command), resources, self.target.timeout)
    }

    fn launch_terminal(&mut self, definition: &Definition) -> Outcome<Tty> {
        let scratch = Scratch::new()?;
        for (name, content) in &definition.files {
            scratch.write(name, content)?;
        }
        let mut agent = Agent::install(&scratch)?;
        let mut command = scratch
            .shell(&anchored(&definition.command).replace(PLACEHOLDER, &quoted(&agent.path)));
        if let Some(cache) = self.target.cache.get_or_init(|| Scratch::new().ok()) {
            command.env("XDG_CACHE_HOME", cache.path());
        }
        let mut resources = Resources::default();
        let mut process = if definition.kind == Kind::Pty {
            let terminal = Terminal::new(self.target.xterm.clone(), Size::DEFAULT);
            let Pty { process, master } = Pty::spawn(command, &terminal)?;
            resources.outer = Some(Outer::start(master, terminal)?);
            process
        } else {
            let server = self.server()?;
            resources.display = Some(server.access.clone());
            match definition.kind {
                Kind::Wayland => {
                    resources.compositor = Some(Compositor::start(server, &scratch, &mut command)?);
                }
                _ => server.admit(&mut command),
            }
            resources.screenshot =
                definition.screenshot.as_ref().map(|line| Screenshot::new(line, Some(&command)));
            Process::spawn(command)?
        };
        let device = agent.device(&mut process).map_err(|failure| match &resources.outer {
            Some(outer) => failure.reworded(|why| why + &outer.screen_as_suffix()),
            None => failure,
        })?;
        if let (Some(compositor), Some(server)) = (&resources.compositor, &self.server) {
            compositor.await_client(server)?;
        }
        (resources.process, resources._lifeline, resources.scratch) =
            (Some(process), Some(agent.lifeline), Some(scratch));
        Tty::open(&device, resources, self.target.timeout)
    }

    fn server(&mut self) -> Outcome<&Xvfb> {
        let running = self.server.take().and_then(|mut it| it.is_running().then_some(it));
        Ok(self.server.insert(running.map_or_else(start_server, Ok)?))
    }
}

fn start_server() -> Outcome<Xvfb> {
    let server = Xvfb::start()?;
    // A server that refuses is only slower.
    #[cfg(feature = "x11")]
    let _ = crate::platform::display::Display::connect(&server.access)?.quicken();
    Ok(server)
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
pub fn why_not_ready(definition: &Definition) -> Option<String> {
    let starts = || {
        unpack(definition)
            .and_then(|(line, _files)| process::output(process::shell(&line), START_TIMEOUT))
    };
    let lacks_library = || definition.kind == Kind::Adapter && starts().is_err();
    definition
        .missing_program()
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
