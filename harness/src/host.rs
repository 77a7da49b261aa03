//! Runs a program with the reference as its terminal.

use std::io::{IsTerminal, Read, Write};
use std::process::{Command, ExitStatus};
use std::sync::mpsc::{Receiver, sync_channel};
use std::time::Duration;

use vtproof_emulator::Terminal;

use crate::model::{Failure, Outcome};
use crate::platform::{Pty, Wire, interrupt, set_size};

const POLL_INTERVAL: Duration = Duration::from_millis(10);
/// Replies are dropped while the program has this much input that it has not read.
const MAX_UNREAD: usize = 4 << 20;

/// Feeds `terminal` and `record` with all that the program writes, until it ends.
pub fn host(
    command: Command,
    terminal: &mut Terminal,
    record: &mut dyn Write,
) -> Outcome<ExitStatus> {
    let Pty { mut process, master } = Pty::spawn(command, terminal.size())?;
    let (mut wire, typed) = (Wire::duplex(master)?, typed_input());
    let mut ended = None;
    loop {
        interrupt::check()?;
        if wire.unsent() == 0
            && let Ok(keys) = typed.try_recv()
        {
            wire.send(&keys);
        }
        match (wire.pump(POLL_INTERVAL, |inbox| !inbox.is_empty()), ended) {
            (Err(Failure::Interrupted), _) => return Err(Failure::Interrupted),
            (Ok(true), _) => {
                let size = terminal.size();
                terminal.feed(&wire.inbox);
                record.write_all(&wire.inbox)?;
                wire.inbox.clear();
                // Before the replies, so that a program which waits for one finds the new size.
                if terminal.size() != size {
                    set_size(wire.descriptor(), terminal.size())?;
                }
                let replies = terminal.take_replies();
                if wire.unsent() < MAX_UNREAD {
                    wire.send(&replies);
                }
                // What the program left running may go on writing for ever.
                if ended.is_none()
                    && let status @ Some(_) = process.wait(Duration::ZERO)
                {
                    ended = status;
                    process.terminate();
                }
            }
            (_, Some(status)) => return Ok(status),
            (Ok(false), None) => ended = process.wait(Duration::ZERO),
            (Err(_), None) => ended = process.wait(POLL_INTERVAL),
        }
    }
}

/// Standard input, as keys, unless it is the user's own terminal.
fn typed_input() -> Receiver<Vec<u8>> {
    let (sender, receiver) = sync_channel(1);
    if !std::io::stdin().is_terminal() {
        std::thread::spawn(move || {
            let mut chunk = [0; 1024];
            while let Ok(count @ 1..) = std::io::stdin().read(&mut chunk)
                && sender.send(chunk[..count].to_vec()).is_ok()
            {}
        });
    }
    receiver
}
