//! What a terminal does beyond its screen, seen without asking it: its title, its place and the
//! clipboard on the X server, and what reached its printer command.

use std::collections::HashMap;
use std::sync::Mutex;
use std::time::Duration;

use vtproof_emulator::Aspects;
use vtproof_reports::Base64;

use crate::display::{Display, watch};
use crate::error::{Outcome, survived};
use crate::instance::Instance;
use crate::link::Link;
use crate::sync::lock;
use crate::trial::Trial;

/// These come after the answer to a fence, if at all.
const LAG: Duration = Duration::from_millis(700);
/// The file in a target's home to which its printer command appends.
const PAPER: &str = "printed";

/// Each state, with bytes after which it must read back right.
const PROBES: &[(&str, [&str; 2])] = &[
    ("title", ["\x1b]2;one\x1b\\", "\x1b]2;two\x1b\\"]),
    ("icon_label", ["\x1b]1;one\x1b\\", "\x1b]1;two\x1b\\"]),
    ("clipboard", ["\x1b]52;c;b25l\x1b\\", "\x1b]52;c;dHdv\x1b\\"]),
    ("window_x", ["\x1b[3;10;20t", "\x1b[3;0;0t"]),
    ("window_y", ["\x1b[3;10;20t", "\x1b[3;0;0t"]),
    ("printed", ["\x1b[5ione\x1b[4i", "\x1b[5itwo\x1b[4i"]),
];

/// Whether each state reads back right.
#[derive(Default)]
pub struct Desk(Mutex<HashMap<&'static str, bool>>);

impl Desk {
    /// Those of a trial's states that can be seen, made ready for it.
    pub fn readable(&self, instance: &mut Instance, trial: &Trial) -> Outcome<Vec<&'static str>> {
        let mut readable = Vec::new();
        for (name, probes) in PROBES.iter().filter(|it| trial.states.iter().any(|s| s == it.0)) {
            let known = lock(&self.0).get(name).copied();
            let calibrate = || Ok(survived(reads_back(instance, name, probes))? == Some(true));
            let works = known.map_or_else(calibrate, Outcome::Ok)?;
            lock(&self.0).insert(name, works);
            readable.extend(works.then_some(*name));
            change_paper(instance.link()?);
        }
        Ok(readable)
    }

    /// The state, once it is as expected or has had its time.
    pub fn read(link: &mut Link, trial: &Trial, name: &str) -> Outcome<Option<String>> {
        let (expected, mut found) = (trial.expected.terminal.state(name), None);
        watch(LAG, || {
            found = look(link, name)?.map(|it| String::from_utf8_lossy(&it).into_owned());
            Ok((found == expected).then_some(()))
        })?;
        change_paper(link);
        Ok(found)
    }
}

fn reads_back(instance: &mut Instance, name: &str, probes: &[&str]) -> Outcome<bool> {
    if instance.link()?.tty().is_none_or(|tty| tty.upkeep.ticket.is_none()) {
        return Ok(false);
    }
    // An earlier case's print job may still be on its way.
    if name == "printed" && paper(instance.link()?).is_some_and(|path| path.exists()) {
        instance.stop();
    }
    for probe in probes {
        let mut trial = Trial::new(&instance.blank()?, probe.as_bytes(), Aspects::empty());
        trial.disturbs = name.starts_with("window");
        let mut found = None;
        change_paper(instance.link()?);
        instance
            .try_out(&trial, |link, _, _| Desk::read(link, &trial, name).map(|it| found = it))?;
        if found != trial.expected.terminal.state(name) {
            return Ok(false);
        }
    }
    Ok(true)
}

fn paper(link: &mut Link) -> Option<std::path::PathBuf> {
    Some(link.tty()?.upkeep.scratch.as_ref()?.path().join(PAPER))
}

fn change_paper(link: &mut Link) {
    let _ = paper(link).map(std::fs::File::create);
}

fn look(link: &mut Link, name: &str) -> Outcome<Option<Vec<u8>>> {
    if name == "printed" {
        // How a line ends is between the terminal and its printer.
        let printed = paper(link).and_then(|path| std::fs::read(path).ok());
        return Ok(printed.map(|it| it.into_iter().filter(|byte| *byte != b'\r').collect()));
    }
    let Some(ticket) = link.tty().and_then(|tty| tty.upkeep.ticket.as_ref()) else {
        return Ok(None);
    };
    let display = Display::connect(ticket)?;
    let Some((window, corner)) = display.main_window()? else { return Ok(None) };
    let either = |[new, old]: [&str; 2]| match display.property(window, new)? {
        None => display.property(window, old),
        found => Ok(found),
    };
    match name {
        "title" => either(["_NET_WM_NAME", "WM_NAME"]),
        "icon_label" => either(["_NET_WM_ICON_NAME", "WM_ICON_NAME"]),
        "clipboard" => {
            Ok(display.selection("CLIPBOARD", LAG)?.map(|it| Base64(it).to_string().into()))
        }
        _ => Ok(Some(corner[usize::from(name == "window_y")].to_string().into())),
    }
}
