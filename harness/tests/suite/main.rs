//! vtproof from outside, on real terminals. One binary, because each would take long to link.

mod commands;
mod endings;
mod formats;
mod host;
mod planted;
mod support;
mod terminals;
