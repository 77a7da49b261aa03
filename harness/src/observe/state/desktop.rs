//! What a terminal does beyond its screen, seen without asking it: its title, its place and the
//! clipboard on the X server, and what reached its printer command.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use vtproof_reports::Base64;

use super::reader::{Probe, StateReader};
use crate::model::{Outcome, Trial};
use crate::platform::watch;
use crate::target::{Executor, Link, Needs};

/// These change after the answer to a fence, if at all.
const LAG: Duration = Duration::from_millis(700);
/// A case may set the expected value on its way to another, so that must last this long.
const STEADY: Duration = Duration::from_millis(50);
/// The file in a target's home to which its printer command appends.
const PRINTER_FILE: &str = "printed";

#[derive(Clone, Copy, PartialEq)]
enum Source {
    /// The first of these that the window has.
    Property([&'static str; 2]),
    Clipboard,
    /// With the axis: 0 is x.
    Position(usize),
    Printer,
}

#[derive(Clone, Copy)]
struct Desktop {
    state: &'static str,
    source: Source,
    probes: [&'static str; 2],
}

const MOVES: [&str; 2] = ["\x1b[3;10;20t", "\x1b[3;0;0t"];
const READERS: &[Desktop] = &[
    Desktop {
        state: "title",
        source: Source::Property(["_NET_WM_NAME", "WM_NAME"]),
        probes: ["\x1b]2;one\x1b\\", "\x1b]2;two\x1b\\"],
    },
    Desktop {
        state: "icon_label",
        source: Source::Property(["_NET_WM_ICON_NAME", "WM_ICON_NAME"]),
        probes: ["\x1b]1;one\x1b\\", "\x1b]1;two\x1b\\"],
    },
    Desktop {
        state: "clipboard",
        source: Source::Clipboard,
        probes: ["\x1b]52;c;b25l\x1b\\", "\x1b]52;c;dHdv\x1b\\"],
    },
    Desktop { state: "window_x", source: Source::Position(0), probes: MOVES },
    Desktop { state: "window_y", source: Source::Position(1), probes: MOVES },
    Desktop {
        state: "printed",
        source: Source::Printer,
        probes: ["\x1b[5ione\x1b[4i", "\x1b[5itwo\x1b[4i"],
    },
];

pub fn reader<'a>(name: &str) -> Option<Box<dyn StateReader + 'a>> {
    READERS.iter().find(|it| it.state == name).map(|it| Box::new(*it) as _)
}

impl StateReader for Desktop {
    fn key(&self) -> String {
        format!("desktop {}", self.state)
    }

    fn probes(&self, executor: &mut dyn Executor, _: &Trial) -> Outcome<Vec<Probe>> {
        if executor.link()?.resources().is_none_or(|it| it.display.is_none()) {
            return Ok(Vec::new());
        }
        // Some terminals copy only while they have the focus, which an earlier case may have given.
        if self.source == Source::Clipboard {
            executor.mark_unusable();
        }
        let blank = executor.blank()?;
        Ok(Vec::from(self.probes.map(|bytes| {
            let mut probe = Probe::of_state(self.state, &blank, bytes.as_bytes());
            probe.trial.disturbs = matches!(self.source, Source::Position(_));
            probe
        })))
    }

    fn prepare(&self, executor: &mut dyn Executor) -> Outcome<()> {
        if self.source == Source::Printer {
            executor.require(Needs::IdlePrinter);
            printer_file(executor.link()?).map(std::fs::File::create).transpose()?;
        }
        Ok(())
    }

    /// The state, once it stays as expected or has had its time.
    fn read(&self, link: &mut Link, trial: &Trial) -> Outcome<Option<String>> {
        let (expected, mut found) = (trial.expected.terminal.state(self.state), None);
        let mut expected_since = None;
        watch(LAG, || {
            found = self.look(link)?.map(|it| String::from_utf8_lossy(&it).into_owned());
            expected_since =
                (found == expected).then(|| expected_since.unwrap_or_else(Instant::now));
            Ok(expected_since.filter(|since| since.elapsed() >= STEADY))
        })?;
        Ok(found)
    }
}

impl Desktop {
    fn look(&self, link: &mut Link) -> Outcome<Option<Vec<u8>>> {
        let Some(display) = link.tty().map_or(Ok(None), |it| it.resources.connection())? else {
            return Ok(None);
        };
        let Some((window, corner)) = display.main_window()? else { return Ok(None) };
        Ok(match self.source {
            Source::Property([new, old]) => {
                display.property(window, new)?.or(display.property(window, old)?)
            }
            Source::Clipboard => {
                display.selection("CLIPBOARD", LAG)?.map(|it| Base64(it).to_string().into())
            }
            Source::Position(axis) => Some(corner[axis].to_string().into()),
            // How a line ends is between the terminal and its printer.
            Source::Printer => printer_file(link)
                .and_then(|path| std::fs::read(path).ok())
                .map(|it| it.into_iter().filter(|byte| *byte != b'\r').collect()),
        })
    }
}

fn printer_file(link: &Link) -> Option<PathBuf> {
    Some(link.resources()?.scratch.as_ref()?.path().join(PRINTER_FILE))
}
