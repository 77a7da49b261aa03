//! Runs a program with the reference as its terminal.

use std::io::{IsTerminal, Read, Write};
use std::process::{Command, ExitStatus};
use std::sync::mpsc::{Receiver, TryRecvError, sync_channel};
use std::time::{Duration, Instant};

use rustix::termios::{LocalModes, SpecialCodeIndex, tcgetattr};
use vtproof_emulator::Terminal;

use crate::model::{Failure, Outcome};
use crate::platform::{Pty, Wire, interrupt, set_size};

const POLL_INTERVAL: Duration = Duration::from_millis(10);
/// Replies are dropped while the program has this much input that it has not read.
const MAX_UNREAD: usize = 4 << 20;

/// A program that has been silent for this long is taken to wait for input.
const QUIET: Duration = Duration::from_millis(300);

/// Feeds `terminal` and `record` with all that the program writes, until it ends.
pub fn host(
    command: Command,
    terminal: &mut Terminal,
    record: &mut dyn Write,
) -> Outcome<ExitStatus> {
    let Pty { mut process, master } = Pty::spawn(command, terminal)?;
    let (mut wire, mut keyboard) = (Wire::duplex(master)?, Keyboard::of_standard_input());
    let mut ended = None;
    loop {
        interrupt::check()?;
        keyboard.type_on(&mut wire);
        match (wire.pump(POLL_INTERVAL, |inbox| !inbox.is_empty()), ended) {
            (Err(Failure::Interrupted), _) => return Err(Failure::Interrupted),
            (Ok(true), _) => {
                keyboard.quiet_since = Some(Instant::now());
                let size = terminal.size();
                terminal.feed(&wire.inbox);
                record.write_all(&wire.inbox)?;
                wire.inbox.clear();
                // Before the replies, so that a program which waits for one finds the new size.
                if terminal.size() != size {
                    set_size(wire.descriptor(), terminal)?;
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
struct Keyboard {
    keys: Option<Receiver<Vec<u8>>>,
    last_key: Option<u8>,
    /// None from when the end of input is typed until the program next writes.
    quiet_since: Option<Instant>,
}

impl Keyboard {
    fn of_standard_input() -> Self {
        let keys = (!std::io::stdin().is_terminal()).then(|| {
            let (sender, receiver) = sync_channel(1);
            std::thread::spawn(move || {
                let mut chunk = [0; 1024];
                while let Ok(count @ 1..) = std::io::stdin().read(&mut chunk)
                    && sender.send(chunk[..count].to_vec()).is_ok()
                {}
            });
            receiver
        });
        Self { keys, last_key: None, quiet_since: Some(Instant::now()) }
    }

    fn type_on(&mut self, wire: &mut Wire) {
        match self.keys.as_ref().filter(|_| wire.unsent() == 0).map(Receiver::try_recv) {
            Some(Ok(keys)) => {
                self.last_key = keys.last().copied();
                wire.send(&keys);
            }
            Some(Err(TryRecvError::Disconnected))
                if self.quiet_since.is_some_and(|it| it.elapsed() > QUIET) =>
            {
                self.type_end_of_input(wire);
            }
            _ => {}
        }
    }

    /// A program in raw mode takes it for a key, so it gets none unless it was given others.
    fn type_end_of_input(&mut self, wire: &mut Wire) {
        let Ok(settings) = tcgetattr(wire.descriptor()) else { return };
        let reads_lines = settings.local_modes.contains(LocalModes::ICANON);
        if reads_lines || self.last_key.is_some() {
            // The first only ends an unfinished line.
            let count = 1 + usize::from(reads_lines && self.last_key.is_some_and(|it| it != b'\n'));
            wire.send(&[settings.special_codes[SpecialCodeIndex::VEOF]].repeat(count));
            self.quiet_since = None;
        }
    }
}
