//! Cases and the fuzzer's findings, in one shape, so that the page shows them alike.

use serde_json::{Value, json};

use super::evidence;
use super::names::Names;
use super::pool::Pool;
use crate::{CaseResult, Decoded, Finding, Intermittent, Search, visible};

/// Adds a case without its id, so that all which merely pass are one line of the pool.
pub(super) fn case(case: &CaseResult, pool: &mut Pool) -> usize {
    let data = json!({
        "verdict": case.verdict,
        "isFinding": case.verdict.is_finding(),
        "idle": case.idle,
        "reason": text(&case.reason, pool),
        "programs": case.used_by.as_ref().filter(|it| !it.is_empty()).map(|it| pool.add(json!(it))),
        "blockedBy": case.blocked_by,
        "inapplicable": case.inapplicable,
        "cause": text(&case.cause, pool),
        "citations": case.citation.as_ref().map(|_| pool.add(json!(Vec::from_iter(case.citations())))),
        "peers": (!case.peers.is_empty()).then(|| pool.add(json!(case.peer_lines()))),
        "deFacto": text(&case.de_facto, pool),
        "deviation": text(&case.deviation, pool),
        "intermittent": intermittent(&case.intermittent, pool),
        "reproduce": case.reproduce.as_ref().map(|it| command(it, pool)),
        "decoded": (!case.decoded.is_empty()).then(|| decoded(&case.decoded, pool)),
        "evidence": case.evidence.as_ref().map(|it| evidence::add(it, pool)),
    });
    pool.add(data)
}

pub(super) fn searches(searches: &[Search], pool: &mut Pool) -> Value {
    let mut names = Names::default();
    let search = |search: &Search| {
        let findings = search.findings.iter().map(|it| finding(it, &mut names, pool));
        json!({
            "target": search.target,
            "version": search.version,
            "profile": search.profile,
            // A JavaScript number would round it.
            "seed": search.seed.to_string(),
            "runs": search.runs,
            "leftOut": search.left_out,
            "findings": Value::from_iter(findings),
        })
    };
    searches.iter().map(search).collect()
}

fn finding(found: &Finding, names: &mut Names, pool: &mut Pool) -> Value {
    let undecoded = [Decoded { text: visible(&found.input.0), ids: found.entries.clone() }];
    json!({
        "name": names.claim(&format!("{}-{}-{}", found.target, found.kind, found.entry)),
        "kind": found.kind,
        "entry": found.entry,
        "size": found.size,
        "known": found.known,
        "reason": pool.add(&*found.reason),
        "deFacto": text(&found.de_facto, pool),
        "intermittent": intermittent(&found.intermittent, pool),
        "reproduce": command(&found.reproduce, pool),
        "decoded": decoded(if found.decoded.is_empty() { &undecoded } else { &found.decoded }, pool),
        "evidence": found.evidence.as_ref().map(|it| evidence::add(it, pool)),
    })
}

fn intermittent(of: &Option<Intermittent>, pool: &mut Pool) -> Option<usize> {
    of.as_ref().map(|it| pool.add(Value::from_iter(it.facts())))
}

fn text(text: &Option<String>, pool: &mut Pool) -> Option<usize> {
    text.as_deref().map(|text| pool.add(text))
}

/// In parts that each end with an escape, since many commands fill the screen with the same rows.
fn command(line: &str, pool: &mut Pool) -> usize {
    let parts = Value::from_iter(line.split_inclusive("\\033").map(|part| pool.add(part)));
    pool.add(parts)
}

fn decoded(pieces: &[Decoded], pool: &mut Pool) -> usize {
    let pieces = Value::from_iter(pieces.iter().map(|piece| pool.add(json!(piece))));
    pool.add(pieces)
}
