//! Finds by trying how to fence and reset a terminal. Whatever kills it on the way is done without.

use std::sync::Arc;

use vtproof_emulator::{Point, Size};

use crate::model::{Attempt, Failure, Incident, Outcome, survived};
use crate::platform::size_of;
use crate::target::{Handshake, Launcher, Link, Tty, reply};

const FULL_RESET: &str = "\x1bc";
const ERASE: &str = "\x1b[2J";
const HOME: &str = "\x1b[H";
const POSITION: &str = "\x1b[6n";
const NEAR_HOME: &str = "\x1b[2;3H";
const FAR_CORNER: &str = "\x1b[999;999H";

/// RIS spelled out, for terminals whose RIS leaves something behind or does nothing.
const BY_HAND: &[&str] = &[
    "\x1b[?69l",
    "\x1b[?6l",
    "\x1b[r",
    "\x1b[4l",
    "\x1b[20l",
    "\x1b[?7h",
    "\x1b[?25h",
    "\x1b[?5l",
    "\x1b[?45l",
    "\x1b(B",
    "\x1b)B",
    "\x0f",
    "\x1b[m",
    HOME,
    FULL_RESET,
];

/// Starts the first instance of a terminal, and gives it with its handshake.
pub fn learn(launcher: &mut Launcher, incidents: &mut Vec<Incident>) -> Outcome<Box<Tty>> {
    let mut tty = find_fence(launcher)?;
    let mut handshake = Handshake::clone(&tty.handshake);
    handshake.size = size_of(tty.descriptor()).unwrap_or(Size::DEFAULT);
    let tabs = format!("\t{POSITION}").repeat(handshake.size.cols() / 8);
    // The letter shows whether UTF-8 is still read.
    let test = ["é", POSITION, &tabs, NEAR_HOME, "\n", POSITION, FAR_CORNER, POSITION];
    let mut pieces = [BY_HAND, &test, &[ERASE, HOME, FULL_RESET]].concat();
    let whole = pieces.concat().into_bytes();
    match tty.ask(&whole) {
        Ok(_) => {}
        Err(fatal) if fatal.is_fatal() => return Err(fatal),
        Err(failure) => {
            let stderr = tty.resources.stderr();
            tty = relaunch(launcher, tty)?;
            for piece in std::mem::take(&mut pieces) {
                match survived(tty.ask(piece.as_bytes()))? {
                    Some(_) => pieces.push(piece),
                    None => tty = relaunch(launcher, tty)?,
                }
            }
            // A piece that kills it is for that piece's cases to report.
            if pieces.concat().as_bytes() == whole {
                incidents.extend(Incident::of_stop(&whole, &Attempt::at_launch(failure, stderr)));
            }
        }
    }
    handshake.reset = pieces.concat().into_bytes();
    handshake.lacks_full_reset = !pieces.contains(&FULL_RESET) || ignores_reset(&mut tty, &pieces)?;
    let answer = tty.answer_to(&handshake.reset)?;
    // A serial line has no size to ask for, and a new window's may have changed by now.
    let corner = reply::positions(&answer.replies).pop().filter(|_| pieces.contains(&FAR_CORNER));
    let measured = corner.and_then(|Point { row, col }| Size::new(row + 1, col + 1).ok());
    handshake.size = size_of(tty.descriptor()).or(measured).unwrap_or(handshake.size);
    handshake.clean = answer.bytes();
    tty.handshake = Arc::new(handshake);
    Ok(tty)
}

/// Whether RIS leaves the cursor where it is. Only the pieces that it survives are sent.
fn ignores_reset(tty: &mut Tty, survived: &[&str]) -> Outcome<bool> {
    let test = [NEAR_HOME, FULL_RESET, POSITION].into_iter().filter(|it| survived.contains(it));
    let answer = tty.ask(String::from_iter(test).as_bytes())?;
    Ok(reply::positions(&answer) == [Point { row: 1, col: 2 }])
}

fn find_fence(launcher: &mut Launcher) -> Outcome<Box<Tty>> {
    let mut cause = Failure::Interrupted;
    for candidate in Handshake::candidates() {
        let mut tty = launch(launcher, candidate.into())?;
        match tty.ask(b"") {
            Ok(_) => return Ok(tty),
            Err(fatal) if fatal.is_fatal() => return Err(fatal),
            Err(failure) => cause = failure,
        }
    }
    Err(match cause {
        Failure::Hang(_) => Failure::Unavailable(
            "it must answer two of DA1, CPR and DSR 5, and does not; test its library through an adapter".into(),
        ),
        other => other.at_start(),
    })
}

fn relaunch(launcher: &mut Launcher, old: Box<Tty>) -> Outcome<Box<Tty>> {
    let handshake = old.handshake.clone();
    drop(old);
    launch(launcher, handshake)
}

fn launch(launcher: &mut Launcher, handshake: Arc<Handshake>) -> Outcome<Box<Tty>> {
    let Link::Tty(mut tty) = launcher.launch()? else {
        return Err(Failure::Unavailable("a library has no tty".into()));
    };
    tty.handshake = handshake;
    Ok(tty)
}
