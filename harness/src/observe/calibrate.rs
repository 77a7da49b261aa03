//! Finds what a channel can see. For each aspect it must read a known screen back, and must not
//! take a screen that lacks the aspect for that one.

use vtproof_emulator::Aspects;

use super::channel::{Channel, Look};
use crate::model::{Outcome, Trial, survived};
use crate::target::Executor;

/// An aspect, bytes that show it, and bytes that differ from those in it alone. None addresses the
/// cursor, so that a terminal which gets that wrong can still be seen to.
const PROBES: &[(Aspects, &str, &str)] = &[
    (Aspects::TEXT, "Known text, 09", "Known test, 09"),
    (Aspects::CURSOR, "ab  ", "ab"),
    (Aspects::UNICODE, "ñ─x", "ñ│x"),
    (Aspects::WIDE, "中x", "ñ x"),
    (Aspects::COMBINING, "x\u{301}y", "xy"),
    (Aspects::LINE_SIZE, "\x1b#6Hx", "Hx"),
    (Aspects::BOLD, "\x1b[1mHx", "Hx"),
    (Aspects::FAINT, "\x1b[2mHx", "Hx"),
    (Aspects::ITALIC, "\x1b[3mHx", "Hx"),
    (Aspects::UNDERLINE, "\x1b[4mHx", "Hx"),
    (Aspects::BLINK, "\x1b[5mHx", "Hx"),
    (Aspects::INVERSE, "\x1b[7mHx", "Hx"),
    (Aspects::CONCEALED, "\x1b[8mHx", "Hx"),
    (Aspects::STRIKE, "\x1b[9mHx", "Hx"),
    (Aspects::OVERLINE, "\x1b[53mHx", "Hx"),
    (Aspects::LINK, "\x1b]8;;file:///\x1b\\Hx\x1b]8;;\x1b\\", "Hx"),
    (Aspects::UNDERLINE_STYLE, "\x1b[21mHx", "\x1b[4mHx"),
    (Aspects::FOREGROUND, "\x1b[31mH\x1b[38;5;100mx", "\x1b[32mH\x1b[38;5;100mx"),
    (Aspects::BACKGROUND, "\x1b[41mH\x1b[48;5;100mx", "\x1b[42mH\x1b[48;5;100mx"),
    (Aspects::DIRECT_COLOUR, "\x1b[48;2;10;90;200mHx", "\x1b[48;2;10;90;201mHx"),
    (Aspects::UNDERLINE_COLOUR, "\x1b[4m\x1b[58:5:1mHx", "\x1b[4m\x1b[58:5:2mHx"),
];

pub fn calibrate(executor: &mut dyn Executor, channel: &dyn Channel) -> Outcome<Aspects> {
    let mut proven = Aspects::empty();
    for &(aspect, known, other) in PROBES {
        let is_open =
            channel.offers().contains(aspect) && !channel.vouches(proven).contains(aspect);
        if is_open
            && survived(tells_apart(executor, channel, proven | aspect, [known, other]))?
                == Some(true)
        {
            proven |= aspect;
        }
        if !proven.contains(Aspects::TEXT) {
            break;
        }
    }
    Ok(channel.vouches(proven))
}

fn tells_apart(
    executor: &mut dyn Executor,
    channel: &dyn Channel,
    about: Aspects,
    both: [&str; 2],
) -> Outcome<bool> {
    let mut trial = Trial::new(&executor.blank()?, both[0].as_bytes(), about);
    for (bytes, should_match) in both.into_iter().zip([true, false]) {
        trial.bytes = bytes.into();
        let (observation, _) = channel.observe(executor, &trial, &Look::NONE)?;
        if trial.expected.screen.differences(&observation.screen, about).is_empty() != should_match
        {
            return Ok(false);
        }
    }
    Ok(true)
}
