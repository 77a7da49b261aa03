//! Runs a program with the reference as its terminal.

mod cast;
mod keyboard;
mod steps;

use std::ffi::OsString;
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

use vtproof_corpus::Part;
use vtproof_emulator::Terminal;

pub use self::cast::Cast;
use self::keyboard::Keyboard;
use self::steps::{Step, Steps};
use crate::model::{Failure, Outcome};
use crate::platform::{Pty, Wire, interrupt, set_size};

const POLL_INTERVAL: Duration = Duration::from_millis(10);
/// Replies are dropped while the program has this much input that it has not read.
const MAX_UNREAD: usize = 4 << 20;

/// A program, and what its user does.
pub struct Session<'a> {
    pub command: &'a [OsString],
    /// Text and events. Standard input is typed after them.
    pub steps: &'a str,
    /// When to end a program that has not ended.
    pub limit: Option<Duration>,
}

impl Session<'_> {
    /// Feeds `terminal` and `record` with all that happens, until the program ends.
    pub fn run(
        &self,
        terminal: &mut Terminal,
        mut record: impl FnMut(&Part),
    ) -> Outcome<ExitStatus> {
        let Pty { mut process, master } = Pty::spawn(self.command(), terminal)?;
        let (mut wire, mut keyboard) = (Wire::duplex(master)?, Keyboard::of_standard_input());
        let (mut steps, mut ended, start) = (Steps::parse(self.steps), None, Instant::now());
        let mut happen = |part: Part, wire: &mut Wire| -> Outcome<()> {
            let size = terminal.size();
            part.play(terminal);
            record(&if matches!(&part, Part::Input(it) if it.is_resize()) {
                Part::Resize(terminal.size())
            } else {
                part
            });
            // Before the replies, so that a program which waits for one finds the new size.
            if terminal.size() != size {
                set_size(wire.descriptor(), terminal)?;
            }
            let replies = terminal.take_replies();
            if wire.unsent() < MAX_UNREAD {
                wire.send(&replies);
            }
            Ok(())
        };
        loop {
            interrupt::check()?;
            match steps.due() {
                Some(Step::Type(text)) => wire.send(&text),
                Some(Step::Do(event)) => happen(Part::Input(event), &mut wire)?,
                None if steps.are_over() => keyboard.type_on(&mut wire),
                None => {}
            }
            if ended.is_none() && self.limit.is_some_and(|it| start.elapsed() > it) {
                process.terminate();
                return Ok(ExitStatus::default());
            }
            match (wire.pump(POLL_INTERVAL, |inbox| !inbox.is_empty()), ended) {
                (Err(Failure::Interrupted), _) => return Err(Failure::Interrupted),
                (Ok(true), _) => {
                    keyboard.note_output();
                    steps.note_output();
                    happen(Part::Output(std::mem::take(&mut wire.inbox)), &mut wire)?;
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

    fn command(&self) -> Command {
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]);
        // These would tell the program that it runs in some other terminal.
        for name in ["TMUX", "STY", "TERM_PROGRAM", "TERMCAP", "WINDOWID"] {
            command.env_remove(name);
        }
        command
    }
}
