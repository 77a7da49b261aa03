//! Small results for the tests.

use crate::{CaseResult, EntryInfo, Intermittent, Report, Verdict};

/// A case whose entry is the start of its id.
pub fn case(id: &str, verdict: Verdict) -> CaseResult {
    CaseResult::new(id, id.split('/').next().unwrap(), verdict)
}

/// A finding that showed once, in a case that otherwise passed.
pub fn intermittent(id: &str, verdict: Verdict) -> CaseResult {
    let intermittent = Some(Intermittent { seen: 1, runs: 6, ..Intermittent::default() });
    CaseResult { intermittent, ..case(id, verdict) }
}

/// A whole check.
pub fn report(cases: impl IntoIterator<Item = CaseResult>) -> Report {
    let cases = Vec::from_iter(cases);
    let entry = |it: &[CaseResult]| EntryInfo { id: it[0].entry.clone(), ..EntryInfo::default() };
    let entries = cases.chunk_by(|a, b| a.entry == b.entry).map(entry).collect();
    Report { total: cases.len(), entries, cases, ..Report::new("mine", "xterm") }
}
