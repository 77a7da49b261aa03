//! Makes a finding of a stream and its symptom.

use std::sync::LazyLock;

use regex::Regex;
use vtproof_corpus::Stream;
use vtproof_emulator::{Aspects, Call, HistoryState, Pictures, Terminal};
use vtproof_reports::{Base64, Decoded, Finding, FindingKind, Report, Search};
use vtproof_specs::syntax::Introducer;

use super::gaps::calls_of;
use super::oracle::{Oracle, Symptom};
use super::scan::Source;
use crate::judge::Reproducer;

/// The place of the call to blame: the last that does more than place text or the cursor.
pub fn blamed(source: &Source, calls: &[Call]) -> Option<usize> {
    let entries = &source.program.catalogue().entries;
    let last = calls.iter().rposition(|it| !source.all_entries.is_plumbing(&entries[it.entry].id));
    last.or(calls.len().checked_sub(1))
}

pub fn describe(
    search: &Search,
    source: &Source,
    oracle: Oracle,
    stream: &Stream,
    symptom: Symptom,
) -> Finding {
    let (mut finding, blank) =
        (Finding::default(), Terminal::new(source.program.clone(), stream.size));
    let (mut terminal, pieces) = (blank.clone(), blank.clone().explain(&stream.bytes));
    for piece in &pieces {
        for id in &piece.ids {
            if !finding.entries.contains(id) {
                finding.entries.push(id.clone());
            }
        }
        let unknown =
            piece.ids.is_empty().then(|| "The documents do not know one of its sequences.".into());
        let of_context = || terminal.contexts().find_map(|context| context.de_facto.clone());
        let why =
            finding.de_facto.take().or(piece.de_facto.clone()).or(unknown).or_else(of_context);
        finding.de_facto = why.filter(|_| symptom.kind <= FindingKind::Reply);
        terminal.play(&stream.bytes[piece.range.clone()]);
    }
    finding.de_facto = finding
        .de_facto
        .or(oracle.why_de_facto().filter(|_| !symptom.kind.is_stop()).map(String::from));
    finding.reproduce = reproducer(&blank, &[&stream.bytes, oracle.epilogue()].concat(), &symptom);
    let Search { target, version, profile, .. } = search.clone();
    (finding.format, finding.target, finding.version, finding.profile) =
        (Report::FORMAT, target, version, profile);
    (finding.kind, finding.reason, finding.evidence) =
        (symptom.kind, symptom.reason, symptom.evidence);
    let calls = calls_of(&mut blank.clone(), &stream.bytes);
    let entry =
        blamed(source, &calls).map(|it| &source.program.catalogue().entries[calls[it].entry]);
    finding.entry = entry.map_or("parser".into(), |it| it.id.clone());
    finding.size = [stream.size.rows(), stream.size.cols()];
    finding.decoded = Decoded::all(&stream.bytes, &pieces);
    finding.input = Base64(stream.bytes.clone());
    finding
}

fn reproducer(blank: &Terminal, bytes: &[u8], symptom: &Symptom) -> String {
    let evidence = symptom.evidence.as_deref();
    let mut aspects =
        evidence.map_or(Aspects::empty(), |it| it.expected.differences(&it.actual, it.seen));
    let is_about_reply = symptom.kind == FindingKind::Echo
        || evidence.is_some_and(|it| it.values.iter().any(|it| it.what == "reply"));
    aspects.set(Aspects::REPLIES, is_about_reply);
    // A silence shows as a query that goes unanswered.
    aspects |= if symptom.kind == FindingKind::Hang { Aspects::CURSOR } else { Aspects::empty() };
    let actual = evidence.map(|it| &it.actual);
    let values = evidence.iter().flat_map(|it| &it.values).map(|it| it.what.clone());
    let states = &Vec::from_iter(
        values.filter(|it| HistoryState::named(it).is_some() || it == Pictures::STATE),
    );
    Reproducer { cuts: &symptom.cuts, actual, states, ..Reproducer::new(blank, bytes, aspects) }
        .line()
}

/// Two findings of one kind have one cause if they go wrong at the same entry, or if one needs all
/// that the other needs, under whichever of a function's names. A crash or a hang that comes and goes says little of its entry, so its
/// message decides.
pub fn same_cause(source: &Source, a: &Finding, b: &Finding) -> bool {
    if a.kind.is_stop() && a.intermittent.is_some() && b.intermittent.is_some() {
        return (a.kind, &a.reason) == (b.kind, &b.reason);
    }
    if signature(a).is_some() && signature(a) == signature(b) {
        return true;
    }
    let splits_text = |it: &Finding| {
        let entry = source.program.catalogue().entries.get(&it.entry);
        it.kind == FindingKind::Split
            && entry.is_some_and(|it| it.shape().introducer == Introducer::Text)
    };
    if (styles_only_blanks(a) && styles_only_blanks(b)) || (splits_text(a) && splits_text(b)) {
        return true;
    }
    let needs = |it: &'_ Finding| {
        let ids = it.entries.iter().filter(|id| !source.all_entries.is_plumbing(id));
        Vec::from_iter(ids.map(|id| source.function_of(id).to_owned()))
    };
    let within = |a: &[String], b: &[String]| !a.is_empty() && a.iter().all(|id| b.contains(id));
    let (ours, theirs) = (needs(a), needs(b));
    let is_about_state = |it: &Finding| it.kind <= FindingKind::Split;
    (a.kind == b.kind || (is_about_state(a) && is_about_state(b)))
        && (a.entry == b.entry || within(&ours, &theirs) || within(&theirs, &ours))
}

/// What tells a crash from others: the line of source that its message names, or an exception's own words.
fn signature(finding: &Finding) -> Option<&str> {
    static SIGNATURE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"[\w/-]+\.[a-z]+:[0-9]+|\w+(Error|Exception): \S.*")
            .expect("the pattern is valid")
    });
    Some(SIGNATURE.find(&finding.reason).filter(|_| finding.kind == FindingKind::Crash)?.as_str())
}

/// Whether all that differs is the style of empty cells, as where erasing keeps the pen's attributes.
fn styles_only_blanks(finding: &Finding) -> bool {
    finding.evidence.as_ref().is_some_and(|it| {
        let aspects = it.expected.differences(&it.actual, it.seen);
        let mut cells = it.expected.differing_cells(&it.actual, it.seen);
        !aspects.is_empty()
            && Aspects::STYLES.contains(aspects)
            && cells.all(|(at, _)| it.expected[at].base() == Some(' '))
    })
}

#[cfg(test)]
mod tests {
    use vtproof_corpus::{Grammar, Stage};
    use vtproof_emulator::Size;

    use super::super::Settings;
    use super::*;

    fn are_one(kind: FindingKind, both: [(&str, &str); 2]) -> bool {
        let program = crate::check::program(&[], None).unwrap();
        let grammar = Grammar::new(&Stage::new(program.clone(), Size::DEFAULT));
        let source = Source::new(program, grammar, Settings::default());
        let [a, b] = both.map(|(entries, reason)| {
            let mut finding = Finding::default();
            finding.entries = entries.split(' ').map(String::from).collect();
            finding.entry = finding.entries.last().unwrap().clone();
            (finding.kind, finding.reason) = (kind, reason.into());
            finding
        });
        same_cause(&source, &a, &b)
    }

    #[test]
    fn the_names_of_one_function_share_a_cause() {
        let is_as_decrc = |other| are_one(FindingKind::Screen, [("DECAWM DECRC", ""), (other, "")]);
        assert!(is_as_decrc("DECAWM SCORC") && is_as_decrc("DECAWM DECSET.1048"));
        assert!(!is_as_decrc("SCS.0 SCORC") && !is_as_decrc("DECAWM XTRESTORE"));
    }

    #[test]
    fn text_that_a_split_spoils_has_one_cause() {
        let is_as_a_mark = |kind, other| are_one(kind, [("TEXT.COMBINING", ""), (other, "")]);
        assert!(is_as_a_mark(FindingKind::Split, "TEXT.EMOJI"));
        assert!(
            !is_as_a_mark(FindingKind::Split, "REP")
                && !is_as_a_mark(FindingKind::Screen, "TEXT.EMOJI")
        );
    }

    #[test]
    fn crashes_at_one_line_or_with_one_exception_share_a_cause() {
        let is_as_ich = |reason| {
            are_one(
                FindingKind::Crash,
                [("ICH", "it panicked at grid.rs:12: index 80"), ("IL", reason)],
            )
        };
        assert!(is_as_ich("it panicked at grid.rs:12: index 3"));
        assert!(
            !is_as_ich("it panicked at grid.rs:120: index 80")
                && !is_as_ich("it panicked at hybrid.rs:12")
        );
        let are_twice_one = |reason| are_one(FindingKind::Crash, [("ICH", reason), ("IL", reason)]);
        assert!(are_twice_one("it reported an error: TypeError: an unexpected keyword"));
        assert!(
            !are_twice_one("it reported an error: AssertionError: ")
                && !are_twice_one("Segmentation fault")
        );
    }
}
