//! How vtproof ends: its status, and its children with it.

use crate::model::Error;
use crate::platform::{self, interrupt};

pub const NOTHING_FOUND: u8 = 0;
pub const FOUND: u8 = 1;
const BAD_INPUT: u8 = 2;
const NOT_RUN: u8 = 3;

pub fn status_of(error: &Error) -> u8 {
    match error {
        Error::Usage(_) => BAD_INPUT,
        Error::Target(_) => NOT_RUN,
        Error::Interrupted => 128 + interrupt::signal().unwrap_or(0),
    }
}

/// To be called before a command starts a process.
pub fn take_charge_of_children() {
    interrupt::watch();
    platform::adopt_orphans();
}
