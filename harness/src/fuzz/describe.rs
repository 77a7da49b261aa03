//! Makes a finding of a stream and its symptom.

use vtproof_corpus::Stream;
use vtproof_emulator::{Aspects, Call, HistoryState, Pictures, Terminal};
use vtproof_reports::{Base64, Decoded, Finding, FindingKind, Report, Search};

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
    if styles_only_blanks(a) && styles_only_blanks(b) {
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
