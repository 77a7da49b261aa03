//! The ways of seeing what a target did. None is trusted for more than it showed in calibration.

mod calibrate;
mod channel;
mod checksum;
mod command;
mod direct;
mod history;
mod kind;
mod observer;
mod outer;
mod picture;
#[cfg(feature = "x11")]
mod pixels;
mod queries;
mod state;
mod vga;

pub use history::Histories;
pub use kind::ChannelKind;
pub use observer::Observer;
pub use outer::find_origin;
#[cfg(feature = "x11")]
pub use pixels::{find_grid, time_cycle};
pub use queries::POSITION;
pub use state::{mode_query, mode_value};
