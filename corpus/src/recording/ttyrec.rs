//! ttyrec: frames, each after its seconds, microseconds and length.

use std::io::{BufRead, Read};

use vtproof_specs::Error;

use super::reader::{Input, Part, Parts, WAIT};

const HEADER: usize = 12;
const LONGEST_FRAME: u32 = 1 << 24;

/// The time and the length of a frame.
fn header(bytes: &[u8]) -> Option<(f64, usize)> {
    let field = |at: usize| Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?));
    let (seconds, micros, length) = (field(0)?, field(4)?, field(8)?);
    (micros < 1_000_000 && length < LONGEST_FRAME)
        .then(|| (f64::from(seconds) + f64::from(micros) / 1e6, length as usize))
}

/// Text has no NUL, and other bytes seldom make a frame that ends where the file does or another begins.
pub(super) fn starts(head: &[u8]) -> bool {
    const YEAR_1990: f64 = 6.3e8;
    header(head).is_some_and(|(time, length)| {
        let ends_well = head
            .get(HEADER + length..)
            .is_some_and(|rest| rest.is_empty() || header(rest).is_some());
        length > 0 && (ends_well || (YEAR_1990..f64::from(i32::MAX)).contains(&time))
    })
}

pub(super) fn open(name: &str, mut input: Input) -> Parts {
    let (name, mut offset, mut last) = (name.to_string(), 0, f64::MAX);
    let mut next = move || -> Result<Option<Vec<Part>>, Error> {
        let damaged =
            |cause: &str| Error::new(&name, format!("the frame at byte {offset} {cause}"));
        if input.fill_buf().map_err(|it| Error::new(&name, it))?.is_empty() {
            return Ok(None);
        }
        let mut read = |length: usize| {
            let mut bytes = Vec::new();
            (&mut input)
                .take(length as u64)
                .read_to_end(&mut bytes)
                .map_err(|it| Error::new(&name, it))?;
            if bytes.len() == length { Ok(bytes) } else { Err(damaged("is cut short")) }
        };
        let (time, length) =
            header(&read(HEADER)?).ok_or_else(|| damaged("has no valid header"))?;
        let output = Part::Output(read(length)?);
        offset += HEADER + length;
        let has_waited = time - std::mem::replace(&mut last, time) >= WAIT;
        Ok(Some(has_waited.then_some(Part::Wait).into_iter().chain([output]).collect()))
    };
    super::reader::flattened(std::iter::from_fn(move || next().transpose()))
}
