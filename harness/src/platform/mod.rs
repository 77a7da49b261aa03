//! Processes, PTYs, X11 and Wayland. Nothing here knows what a terminal is tested for.

mod borrowed;
#[cfg(feature = "x11")]
pub mod display;
mod far_end;
pub mod interrupt;
mod keyboard;
pub mod process;
mod pty;
mod ready;
mod scratch;
#[cfg_attr(not(feature = "x11"), allow(dead_code))]
mod screenshot;
mod sweep;
mod sync;
mod transit;
mod watch;
mod weston;
mod wire;
mod working;
mod xvfb;

pub use borrowed::{Borrowed, OWN_TTY};
pub use far_end::FarEnd;
pub use process::{Process, START_TIMEOUT};
pub use pty::{Pty, has_unread_input, set_size, size_of};
pub use scratch::Scratch;
pub use screenshot::Screenshot;
pub use sweep::{adopt_orphans, reap_orphans};
pub use sync::lock;
pub use transit::Transit;
pub use watch::watch;
pub use weston::{Compositor, Quirks};
pub use wire::Wire;
pub use working::{Waited, wait_while_working};
pub use xvfb::{DisplayAccess, Xvfb};
