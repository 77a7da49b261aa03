//! The characters whose width terminals do not agree on.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};
use vtproof_emulator::Piece;

const MOST_KINDS: usize = 100;
const LONGEST_RUN: usize = 1 << 16;
/// The version of Unicode that the tables of Debian 12's C library follow.
const WIDELY_KNOWN: u32 = 14;

#[derive(Serialize, JsonSchema)]
pub struct Dispute {
    /// The cluster.
    pub text: String,
    /// As in `U+2764 U+FE0F`.
    pub codes: String,
    /// How often the program sends it.
    pub count: usize,
    /// What terminals disagree on.
    pub why: &'static str,
}

#[derive(Default)]
pub struct Disputed {
    /// The text since the last sequence.
    run: Vec<u8>,
    counts: BTreeMap<String, (usize, &'static str)>,
}

impl Disputed {
    pub fn take(&mut self, piece: &Piece, bytes: &[u8]) {
        self.run.extend(if piece.is_text { bytes } else { b"" });
        if !piece.is_text || self.run.len() > LONGEST_RUN {
            self.end_run();
        }
    }

    fn end_run(&mut self) {
        let run = std::mem::take(&mut self.run);
        for cluster in String::from_utf8_lossy(&run).graphemes(true).filter(|it| !it.is_ascii()) {
            if let Some(why) = why(cluster)
                .filter(|_| self.counts.len() < MOST_KINDS || self.counts.contains_key(cluster))
            {
                self.counts.entry(cluster.into()).or_insert((0, why)).0 += 1;
            }
        }
    }

    pub fn finish(mut self) -> Vec<Dispute> {
        self.end_run();
        let dispute = |(text, (count, why)): (String, _)| {
            let codes =
                Vec::from_iter(text.chars().map(|c| format!("U+{:04X}", u32::from(c)))).join(" ");
            Dispute { text, codes, count, why }
        };
        self.counts.into_iter().map(dispute).collect()
    }
}

fn why(cluster: &str) -> Option<&'static str> {
    let by_code_points: usize = cluster.chars().filter_map(UnicodeWidthChar::width).sum();
    if cluster.contains(['\u{fe0e}', '\u{fe0f}']) {
        Some("some terminals let the selector change its width")
    } else if by_code_points != cluster.width() {
        Some("some terminals measure it whole, and others by its parts")
    } else if cluster.starts_with(|c| ('\u{1f1e6}'..='\u{1f1ff}').contains(&c)) {
        Some("terminals give a flag from one to four cells")
    } else if emojis::get(cluster).is_some_and(|it| it.unicode_version().major() > WIDELY_KNOWN) {
        Some("it is newer than many terminals' tables")
    } else {
        None
    }
}
