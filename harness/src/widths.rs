//! Measures every emoji, and both ends of each range of characters of one width and age, by the
//! cursor report.

use regex_syntax::hir::{Class, ClassUnicode, HirKind};
use unicode_width::{UNICODE_VERSION, UnicodeWidthChar};
use vtproof_emulator::Terminal;
use vtproof_reports::{Disagreement, Widths};

use crate::model::{Outcome, survived};
use crate::runner::Runner;
use crate::target::reply;

/// The sweep is made when this entry is selected.
pub const ENTRY: &str = "TEXT.CLUSTER";
/// Emoji became wide in the first.
const VERSIONS: [&str; 10] =
    ["9.0", "10.0", "11.0", "12.0", "12.1", "13.0", "14.0", "15.0", "15.1", "16.0"];
/// Their reports must fit a tty's input queue.
const AT_ONCE: usize = 400;
/// Each sample follows a letter, so that a mark has something to join.
const LEAD: &str = "\ra";

struct Sample {
    text: String,
    /// For the end of a range: the place in `VERSIONS` of the first that has it.
    age: Option<usize>,
}

/// Nothing, if the target does not report its cursor after each sample.
pub fn sweep(reference: &Terminal, runner: &mut Runner) -> Outcome<Option<Widths>> {
    let samples = Vec::from_iter(range_ends().into_iter().chain(emoji()));
    let (mut expected, mut actual) = (Vec::new(), Vec::new());
    for batch in samples.chunks(AT_ONCE) {
        let bytes = String::from_iter(batch.iter().map(|it| format!("{LEAD}{}\x1b[6n", it.text)));
        let mut reference = reference.clone();
        reference.feed(bytes.as_bytes());
        expected.extend(reported_widths(&reference.take_replies()));
        actual
            .extend(reported_widths(&survived(runner.ask(bytes.as_bytes()))?.unwrap_or_default()));
        if actual.len() != expected.len() {
            return Ok(None);
        }
    }
    Ok(Some(compare(&samples, &expected, &actual)))
}

fn reported_widths(replies: &[u8]) -> Vec<i32> {
    reply::positions(replies).into_iter().map(|at| at.col as i32 - 1).collect()
}

fn compare(samples: &[Sample], expected: &[i32], actual: &[i32]) -> Widths {
    let all = || samples.iter().zip(expected.iter().zip(actual));
    // A terminal gives a character that it does not know one cell or none, so the wide ones date it.
    let misfits = |version: usize| {
        let wide = all().filter(|(_, (expected, _))| **expected == 2);
        let misfit = |age: usize, actual: i32| (age <= version) != (actual == 2);
        wide.filter(|(it, (_, actual))| it.age.is_some_and(|age| misfit(age, **actual))).count()
    };
    let mut widths = Widths::default();
    widths.unicode = format!("{}.{}", UNICODE_VERSION.0, UNICODE_VERSION.1);
    widths.best_fit =
        VERSIONS[(0..VERSIONS.len()).min_by_key(|it| misfits(*it)).unwrap_or(0)].into();
    widths.measured = samples.len();
    for (sample, (&expected, &actual)) in all().filter(|(_, (ours, theirs))| ours != theirs) {
        let codes = sample.text.chars().map(|c| format!("U+{:04X}", u32::from(c)));
        let mut found = Disagreement::default();
        (found.codes, found.expected, found.actual) =
            (Vec::from_iter(codes).join(" "), expected, actual);
        widths.disagreements.push(found);
    }
    widths
}

/// Each fully-qualified emoji.
fn emoji() -> impl Iterator<Item = Sample> {
    let with_tones = |plain: &'static emojis::Emoji| match plain.skin_tones() {
        Some(tones) => Vec::from_iter(tones),
        None => vec![plain],
    };
    emojis::iter().flat_map(with_tones).map(|it| Sample { text: it.as_str().into(), age: None })
}

fn range_ends() -> Vec<Sample> {
    let (mut samples, mut older) = (Vec::new(), class(r"[\p{Cc}\p{Noncharacter_Code_Point}]"));
    for (age, version) in VERSIONS.iter().enumerate() {
        let mut added = class(&format!(r"\p{{Age={version}}}"));
        added.difference(&older);
        older.union(&added);
        for range in added.iter() {
            let chars = Vec::from_iter(range.start()..=range.end());
            for run in chars.chunk_by(|a, b| a.width() == b.width()) {
                let ends = run.iter().step_by((run.len() - 1).max(1));
                samples.extend(ends.map(|c| Sample { text: c.to_string(), age: Some(age) }));
            }
        }
    }
    samples
}

fn class(pattern: &str) -> ClassUnicode {
    match regex_syntax::parse(pattern).map(|it| it.into_kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => class,
        _ => unreachable!("{pattern} is a class of characters"),
    }
}

#[cfg(test)]
mod tests {
    use vtproof_emulator::Size;

    use super::*;

    #[test]
    fn under_mode_2027_each_emoji_is_one_cluster_of_two_cells() {
        let mut terminal = Terminal::new(crate::check::program(&[], None).unwrap(), Size::DEFAULT);
        terminal.feed(b"\x1b[?2027h");
        for Sample { text, .. } in emoji() {
            terminal.feed(format!("\r{text}").as_bytes());
            let first = String::from_iter(terminal.screen().row(0)[0].chars());
            assert_eq!((terminal.cursor().col, first), (2, text));
        }
        assert!(emoji().count() > 3700);
    }

    #[test]
    fn a_terminal_is_dated_by_the_wide_characters_that_it_knows() {
        let samples = range_ends();
        let width = |it: &Sample| it.text.chars().next().unwrap().width().unwrap() as i32;
        let expected = Vec::from_iter(samples.iter().map(width));
        let as_of_13 = |it: &Sample| if it.age > Some(5) { 1 } else { width(it) };
        let widths = compare(&samples, &expected, &Vec::from_iter(samples.iter().map(as_of_13)));
        assert_eq!(widths.best_fit, "13.0");
        // The melting face is of Unicode 14.
        assert!(widths.disagreements.iter().any(|it| it.codes == "U+1FAE0" && it.actual == 1));
    }
}
