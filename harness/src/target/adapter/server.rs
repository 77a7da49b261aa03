//! Serves an emulator over the adapter protocol.

use std::io::{self, BufRead, Write};

use serde_json::{json, to_vec};
use vtproof_emulator::Size;
use vtproof_reports::Base64;

use super::protocol::{Fed, Hello, PROTOCOL, Refusal, Request};
use crate::target::emulator::Emulator;
use crate::target::port::Snapshot;

/// Answers the adapter protocol's requests from `input` until it ends.
pub fn serve(
    emulator: &mut dyn Emulator,
    input: impl BufRead,
    mut output: impl Write,
) -> io::Result<()> {
    for line in input.split(b'\n') {
        let line = line?;
        if line.trim_ascii().is_empty() {
            continue;
        }
        let mut answer = match serde_json::from_slice(&line) {
            Ok(Request::Hello) => to_vec(&Hello {
                protocol: PROTOCOL,
                version: emulator.version(),
                sees: emulator.sees(),
                input: emulator.takes_input(),
                resize: emulator.can_resize(),
                isolated: false,
            }),
            Ok(Request::Reset { rows, cols }) => {
                match Size::new(rows, cols).map(|size| emulator.reset(size)) {
                    Ok(()) => to_vec(&json!({})),
                    Err(error) => to_vec(&Refusal { error }),
                }
            }
            Ok(Request::Feed { data }) => to_vec(&Fed { replies: Base64(emulator.feed(&data.0)) }),
            Ok(Request::Input(event)) => to_vec(&Fed { replies: Base64(emulator.input(&event)) }),
            Ok(Request::Resize { rows, cols }) => match Size::new(rows, cols) {
                Ok(size) => to_vec(&Fed { replies: Base64(emulator.resize(size)) }),
                Err(error) => to_vec(&Refusal { error }),
            },
            Ok(Request::Snapshot { states }) => to_vec(&Snapshot::of(emulator, &states)),
            Err(cause) => to_vec(&Refusal { error: cause.to_string() }),
        }?;
        answer.push(b'\n');
        output.write_all(&answer)?;
        output.flush()?;
    }
    Ok(())
}
