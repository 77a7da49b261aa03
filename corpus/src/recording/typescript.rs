//! What `script` writes: the output between a first and a last line of its own.

use std::io::{BufRead, Read};

use vtproof_emulator::Size;
use vtproof_specs::Error;

use super::reader::{CHUNK, Input, Part, Parts, chunks};

pub(super) const START: &[u8] = b"Script started on ";
const END: &[u8] = b"\nScript done on ";
/// So much is held back, since the last line may be in it.
const LONGEST_END: usize = 512;

pub(super) fn open(name: &str, mut input: Input) -> Result<(Option<Size>, Parts), Error> {
    let mut first = Vec::new();
    (&mut input)
        .take(CHUNK as u64)
        .read_until(b'\n', &mut first)
        .map_err(|it| Error::new(name, it))?;
    let first = String::from_utf8_lossy(&first);
    let number = |key: &str| first.split_once(key)?.1.split('"').next()?.parse().ok();
    let size = number("LINES=\"")
        .zip(number("COLUMNS=\""))
        .and_then(|(rows, cols)| Size::new(rows, cols).ok());
    let (mut chunks, mut held) = (chunks(name, input), Some(Vec::new()));
    let parts = std::iter::from_fn(move || match (chunks.next(), held.take()?) {
        (Some(Ok(Part::Output(more))), mut bytes) => {
            bytes.extend(more);
            held = Some(bytes.split_off(bytes.len().saturating_sub(LONGEST_END)));
            Some(Ok(Part::Output(bytes)))
        }
        (None, mut bytes) => {
            bytes.truncate(
                bytes.windows(END.len()).rposition(|it| it == END).unwrap_or(bytes.len()),
            );
            Some(Ok(Part::Output(bytes)))
        }
        (error, _) => error,
    });
    Ok((size, Box::new(parts)))
}
