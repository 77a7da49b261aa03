//! The width, the colours and the labelled paragraph that all text shares.

use std::fmt::{self, Write};

use anstyle::{AnsiColor, Style};

use crate::Verdict;
use crate::escape::inert;

pub(super) const WIDTH: usize = 80;
pub(super) const BOLD: Style = Style::new().bold();
pub(super) const DIM: Style = Style::new().dimmed();

pub(super) fn colour(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Pass => AnsiColor::Green.on_default(),
        Verdict::Fail | Verdict::Crash | Verdict::Hang => AnsiColor::Red.on_default(),
        Verdict::Differs => AnsiColor::Yellow.on_default(),
        Verdict::Unsupported => AnsiColor::Cyan.on_default(),
        _ => Style::new(),
    }
}

/// Writes a labelled paragraph, wrapped under itself.
pub(super) fn field(out: &mut String, label: &str, text: &str) -> fmt::Result {
    let text: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    let indent = " ".repeat(label.len().max(9) + 3);
    let options = textwrap::Options::new(WIDTH - indent.len())
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    let lines = textwrap::wrap(&text, options).join(&format!("\n{indent}"));
    writeln!(out, "  {DIM}{label:9}{DIM:#} {lines}")
}

/// As many of a list as fit in `width`.
pub(super) fn fitted(lead: &str, ids: &[&str], width: usize) -> String {
    let line = |shown: usize| match ids.len() - shown {
        0 => format!("{lead}{}", ids.join(", ")),
        more => format!("{lead}{} and {more} more", ids[..shown].join(", ")),
    };
    (1..=ids.len())
        .rev()
        .map(line)
        .map(|line| inert(&line))
        .find(|line| line.len() <= width)
        .unwrap_or_default()
}
