//! Cells as they are drawn. A frame is compared, tile by tile, with the terminal's own drawing of
//! the expected screen. Tiles are remembered, so most cases need no second frame.

mod atlas;
mod camera;
mod capture;
mod channel;
mod decode;
mod doubts;
mod drawn_state;
mod pictures;
mod plotter;
mod sense;
mod survey;
mod viewer;

pub use camera::{find_grid, time_cycle};
pub use channel::detect;
pub use plotter::Plotter;
