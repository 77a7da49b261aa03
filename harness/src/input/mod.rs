//! Keys, the mouse, pastes and the focus.

mod actor;
mod calibrated;
mod session;

pub use actor::Route;
pub use calibrated::Input;
pub use session::FENCE_LETTER;
