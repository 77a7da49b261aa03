//! Waits until a descriptor can be read, or another written.

use std::os::fd::BorrowedFd;
use std::time::Duration;

#[cfg(not(target_os = "macos"))]
pub fn wait(readable: BorrowedFd, writable: Option<BorrowedFd>, time: Duration) {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    let mut both = [(readable, PollFlags::IN), (writable.unwrap_or(readable), PollFlags::OUT)]
        .map(|(descriptor, event)| PollFd::from_borrowed_fd(descriptor, event));
    let watched = &mut both[..1 + usize::from(writable.is_some())];
    let _ = poll(watched, Timespec::try_from(time).ok().as_ref());
}

/// `poll` does not take `/dev/tty` or a serial line there. This one is made of `select`.
#[cfg(target_os = "macos")]
pub fn wait(readable: BorrowedFd, writable: Option<BorrowedFd>, time: Duration) {
    use std::os::fd::AsRawFd;

    use filedescriptor::{POLLIN, POLLOUT, poll, pollfd};

    let watch = |it: BorrowedFd, events| pollfd { fd: it.as_raw_fd(), events, revents: 0 };
    let mut watched = vec![watch(readable, POLLIN)];
    watched.extend(writable.map(|it| watch(it, POLLOUT)));
    let _ = poll(&mut watched, Some(time));
}
