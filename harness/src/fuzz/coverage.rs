//! The streams that have reached something new in the reference, and new streams made of their parts.

use std::collections::HashSet;

use fastrand::Rng;
use serde::{Deserialize, Serialize};
use vtproof_corpus::{Programs, Stream};
use vtproof_emulator::Size;
use vtproof_reports::Base64;

/// Of a kept stream or a recording, about so many bytes go into a new stream.
const EXCERPT: usize = 200;

/// A stream, and the features that it was the first to reach.
#[derive(Clone, Serialize, Deserialize)]
pub struct Find {
    size: [usize; 2],
    bytes: Base64,
    features: Vec<u64>,
}

#[derive(Clone, Default)]
pub struct Coverage {
    reached: HashSet<u64, foldhash::fast::FixedState>,
    pub finds: Vec<Find>,
}

impl Coverage {
    pub fn count(&self) -> usize {
        self.reached.len()
    }

    pub fn has(&self, feature: u64) -> bool {
        self.reached.contains(&feature)
    }

    /// Keeps a stream if some of these features are new.
    pub fn offer(&mut self, stream: &Stream, features: impl Iterator<Item = u64>) {
        let features = Vec::from_iter(features.filter(|it| self.reached.insert(*it)));
        if !features.is_empty() {
            let (size, bytes) =
                ([stream.size.rows(), stream.size.cols()], Base64(stream.bytes.clone()));
            self.finds.push(Find { size, bytes, features });
        }
    }

    pub fn merge(&mut self, finds: Vec<Find>) {
        for mut find in finds {
            find.features.retain(|it| self.reached.insert(*it));
            self.finds.extend((!find.features.is_empty()).then_some(find));
        }
    }

    /// Gives a stream the size and the start of a kept one, in place of as much of its own.
    pub fn build_on_a_find(&self, stream: &mut Stream, rng: &mut Rng) {
        let Some(Find { size, bytes, .. }) = rng.choice(&self.finds) else { return };
        let start = &bytes.0[..boundary(&bytes.0, rng.usize(..2 * EXCERPT))];
        stream.size = Size::new(size[0], size[1]).unwrap_or(stream.size);
        let replaced = boundary(&stream.bytes, start.len().min(stream.bytes.len() * 3 / 4));
        stream.bytes.splice(..replaced, start.iter().copied());
    }
}

/// Puts a stretch of a recorded program in place of the middle of a stream.
pub fn splice_a_recording(stream: &mut Stream, rng: &mut Rng) {
    let Some(output) = rng.choice(Programs::outputs()) else { return };
    let start = boundary(output, rng.usize(..output.len()));
    let excerpt = &output[start..boundary(output, start + EXCERPT)];
    // A longer one is a picture, or plain text.
    if excerpt.len() < 4 * EXCERPT {
        let [from, to] =
            [1, 3].map(|quarters| boundary(&stream.bytes, stream.bytes.len() * quarters / 4));
        stream.bytes.splice(from..to, excerpt.iter().copied());
    }
}

/// The first place from `at` on where a sequence starts, or the end.
fn boundary(bytes: &[u8], at: usize) -> usize {
    (at..bytes.len())
        .find(|it| bytes[*it] == 0x1b && bytes.get(it + 1) != Some(&b'\\'))
        .unwrap_or(bytes.len())
}
