//! Standard input, as the keys of a hosted program.

use std::io::{IsTerminal, Read};
use std::sync::mpsc::{Receiver, TryRecvError, sync_channel};
use std::time::{Duration, Instant};

use rustix::termios::{LocalModes, SpecialCodeIndex, tcgetattr};

use crate::platform::Wire;

/// A program that has been silent for this long is taken to wait for input.
const QUIET: Duration = Duration::from_millis(300);

/// It has no keys if standard input is the user's own terminal.
pub struct Keyboard {
    keys: Option<Receiver<Vec<u8>>>,
    last_key: Option<u8>,
    /// None from when the end of input is typed until the program next writes.
    quiet_since: Option<Instant>,
}

impl Keyboard {
    pub fn of_standard_input() -> Self {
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

    pub fn note_output(&mut self) {
        self.quiet_since = Some(Instant::now());
    }

    pub fn type_on(&mut self, wire: &mut Wire) {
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
