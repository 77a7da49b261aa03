//! How to fence and reset one kind of terminal, found by trying.

use std::sync::{Arc, LazyLock};

use vtproof_emulator::{Point, Size};

use super::fence::Fence;
use super::{Answer, Tty, reply};
use crate::error::{Failure, Outcome, survived};
use crate::process::size_of;

const FULL_RESET: &str = "\x1bc";
const ERASE: &str = "\x1b[2J";
const HOME: &str = "\x1b[H";
const POSITION: &str = "\x1b[6n";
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

#[derive(Clone)]
pub struct Manners {
    pub(super) fence: Fence,
    pub(super) rescue: Fence,
    /// Resets, asks what shows whether that took, and resets what asking changed.
    pub(super) reset: Vec<u8>,
    /// What a new instance answers to `reset`.
    pub(super) clean: Vec<u8>,
    pub size: Size,
}

impl Manners {
    pub(super) fn untried() -> impl Iterator<Item = Self> {
        let manners = |(fence, rescue)| Self {
            fence,
            rescue,
            reset: vec![],
            clean: vec![],
            size: Size::DEFAULT,
        };
        static FENCES: LazyLock<Vec<(Fence, Fence)>> =
            LazyLock::new(|| Fence::candidates().collect());
        FENCES.iter().cloned().map(manners)
    }

    /// Starts a terminal and learns its manners. Whatever kills it on the way is done without.
    pub fn learn(mut launch: impl FnMut() -> Outcome<Tty>) -> Outcome<Tty> {
        let mut tty = Self::find_fence(&mut launch)?;
        let mut manners = Self::clone(&tty.manners);
        manners.size = size_of(tty.descriptor()).unwrap_or(Size::DEFAULT);
        let tabs = format!("\t{POSITION}").repeat(manners.size.cols() / 8);
        // The letter shows whether UTF-8 is still read.
        let canary = [
            "é",
            POSITION,
            &tabs,
            "\x1b[2;3H",
            "\n",
            POSITION,
            FAR_CORNER,
            POSITION,
            ERASE,
            HOME,
            FULL_RESET,
        ];
        let mut pieces = [BY_HAND, &canary].concat();
        if survived(tty.ask(pieces.concat().as_bytes()))?.is_none() {
            let mut harmless = Vec::new();
            tty.relaunch(&mut launch)?;
            for piece in pieces {
                match survived(tty.ask(piece.as_bytes()))? {
                    Some(_) => harmless.push(piece),
                    None => tty.relaunch(&mut launch)?,
                }
            }
            pieces = harmless;
        }
        manners.reset = pieces.concat().into_bytes();
        let answer = tty.exchange(&[&manners.reset], &[], false)?.pop().unwrap_or_default();
        // A serial line has no size to ask for, and a new window's may have changed by now.
        let corner =
            reply::positions(&answer.replies).pop().filter(|_| pieces.contains(&FAR_CORNER));
        let measured = corner.and_then(|Point { row, col }| Size::new(row + 1, col + 1).ok());
        manners.size = size_of(tty.descriptor()).or(measured).unwrap_or(manners.size);
        manners.clean = Self::signature(&answer);
        tty.manners = Arc::new(manners);
        Ok(tty)
    }

    fn find_fence(launch: &mut impl FnMut() -> Outcome<Tty>) -> Outcome<Tty> {
        let mut cause = Failure::Interrupted;
        for manners in Self::untried() {
            let mut tty = launch()?;
            tty.manners = Arc::new(manners);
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

    pub(super) fn signature(answer: &Answer) -> Vec<u8> {
        [&answer.replies[..], &answer.fence].concat()
    }
}
