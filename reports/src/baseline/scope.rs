//! Which cases of a baseline a run should have had.

use std::collections::HashSet;

use super::records::MARK_LENGTH;
use crate::globs::Globs;
use crate::{Report, Verdict};

pub(super) struct Scope<'a> {
    report: &'a Report,
    entries: HashSet<&'a str>,
    exists: &'a dyn Fn(&str) -> bool,
    only: Globs,
    /// The patterns of `--only` that end in `*`. If one matches `ENTRY/`, it matches every case.
    open_ended: Globs,
}

impl<'a> Scope<'a> {
    pub fn of(report: &'a Report, exists: &'a dyn Fn(&str) -> bool) -> Self {
        let open_ended = report.only.iter().filter(|it| it.ends_with('*'));
        Self {
            report,
            entries: report.cases.iter().map(|case| case.entry.as_str()).collect(),
            exists,
            only: Globs::new(&report.only).unwrap_or_default(),
            open_ended: Globs::new(open_ended).unwrap_or_default(),
        }
    }

    /// Whether the run should have had the case that a baseline has as `word`. False if that
    /// cannot be told.
    pub fn holds(&self, entry: &str, word: &str, verdict: Verdict) -> bool {
        let is_whole = self.report.cases.len() == self.report.total;
        is_whole
            || !self.report.cut_short
                && self.report.level.is_none()
                && self.is_in_shard(entry)
                && self.is_selected(entry, word, verdict)
    }

    /// An entry that is gone is dealt to no shard. The first answers for it, so that it counts once.
    fn is_in_shard(&self, entry: &str) -> bool {
        self.report.shard.is_none_or(|shard| {
            self.entries.contains(entry) || shard.holds(0) && !(self.exists)(entry)
        })
    }

    fn is_selected(&self, entry: &str, word: &str, verdict: Verdict) -> bool {
        let is_name = verdict.is_finding() || word.len() != MARK_LENGTH;
        self.report.only.is_empty()
            || self.only.matches(entry)
            || self.open_ended.matches(&format!("{entry}/"))
            || is_name && self.only.matches(&format!("{entry}/{word}"))
    }
}
