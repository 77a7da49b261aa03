//! The result format. Its fields are described in the manual's page "Results".

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap, HashSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use vtproof_emulator::Aspects;

use crate::defaults::is_default;
use crate::{
    CaseResult, Changes, Choice, Claim, Feature, Level, Score, Shard, Verdict, Widths, revision,
    schema,
};

/// What a check found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "report")]
#[non_exhaustive]
pub struct Report {
    /// The version of the format.
    #[schemars(extend("const" = 1))]
    pub format: u32,
    /// The version of vtproof that measured it.
    pub vtproof: String,
    /// The revision of the cases and their judging that it was measured at. The first release is 0.
    #[serde(default, skip_serializing_if = "is_default")]
    pub revision: u32,
    /// The target, as it was named.
    pub target: String,
    /// What the target says of its version.
    pub version: Option<String>,
    /// The day on which it was measured, in UTC, as in `2027-01-31`. The first release left it out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
    /// The dialect that it was held to.
    pub profile: String,
    /// Rows and columns.
    pub size: [usize; 2],
    /// The ways in which the target was seen.
    pub channels: Vec<Channel>,
    /// The options that it was held to. Absent before revision 2.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub choices: Option<Vec<Choice>>,
    /// The sweep of widths, if TEXT.CLUSTER was selected and the target reports its cursor.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub widths: Option<Widths>,
    /// How many cases the profile has, selected or not.
    pub total: usize,
    /// The patterns of `--only`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub only: Vec<String>,
    /// The level of `--level`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub level: Option<String>,
    /// K/N, if it is the Kth of N parts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shard: Option<Shard>,
    /// Whether a signal or a failure ended it before its last case.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub cut_short: bool,
    /// What the terminal says of itself, against what it did.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub claims: Vec<Claim>,
    /// What has changed since its baseline, if it had one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub changes: Option<Changes>,
    /// The levels, and whether each is met.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub levels: Vec<Level>,
    /// The optional features that programs look for.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub features: Vec<Feature>,
    /// The entries that were run.
    pub entries: Vec<EntryInfo>,
    /// The outcome of each case.
    pub cases: Vec<CaseResult>,
}

impl Report {
    /// The version of the format that is written.
    pub const FORMAT: u32 = 1;

    /// A report with no cases yet.
    pub fn new(target: &str, profile: &str) -> Self {
        let (target, profile) = (target.into(), profile.into());
        let vtproof = env!("CARGO_PKG_VERSION").into();
        let revision = revision::current();
        Self { format: Self::FORMAT, vtproof, revision, target, profile, ..Self::default() }
    }

    /// Sets its date to today's.
    pub fn stamp(&mut self) {
        self.date = Some(chrono::Utc::now().date_naive().to_string());
    }

    /// Whether every case of the profile was run. Levels mean nothing otherwise.
    pub(crate) fn is_whole(&self) -> bool {
        self.cases.len() == self.total
    }

    /// The cases of each entry.
    pub fn by_entry(&self) -> impl Iterator<Item = (&EntryInfo, &[CaseResult])> {
        let entries: HashMap<_, _> = self.entries.iter().map(|entry| (&entry.id, entry)).collect();
        let runs = self.cases.chunk_by(|a, b| a.entry == b.entry);
        runs.filter_map(move |cases| Some((*entries.get(&cases[0].entry)?, cases)))
    }

    /// The score over the entries that are `chosen`.
    pub fn score(&self, chosen: impl Fn(&EntryInfo) -> bool) -> Score {
        let mut score = Score::default();
        for (_, cases) in self.by_entry().filter(|(entry, _)| chosen(entry)) {
            score.add(cases);
        }
        score
    }

    /// The score over each source document, by its title.
    pub fn coverage(&self) -> Vec<(&str, Score)> {
        let titles = self.entries.iter().flat_map(|entry| &entry.sources).map(String::as_str);
        let score = |title| (title, self.score(|entry| entry.sources.iter().any(|it| it == title)));
        let mut scores: Vec<_> = BTreeSet::from_iter(titles).into_iter().map(score).collect();
        scores.sort_by_key(|(_, score)| Reverse(score.total()));
        scores
    }

    /// Works out from the cases which levels are met. A case that xterm itself is known to fail
    /// keeps no terminal from a level.
    pub fn grade(&mut self) {
        let mut wrong = HashSet::new();
        let mut supported = HashSet::new();
        for case in self.cases.iter().filter(|case| case.deviation.is_none()) {
            if case.verdict.is_fault() || case.verdict == Verdict::Unsupported {
                wrong.insert(&case.entry);
            } else if case.shows_support() {
                supported.insert(&case.entry);
            }
        }
        let is_wrong = |id: &String| wrong.contains(id);
        let is_unjudged = |id: &String| !is_wrong(id) && !supported.contains(id);
        for level in &mut self.levels {
            level.lacking = level.entries.iter().filter(|id| is_wrong(id)).cloned().collect();
            level.unjudged = level.entries.iter().filter(|id| is_unjudged(id)).cloned().collect();
        }
        self.grade_modern();
        let levels = self.levels.clone();
        let all = Vec::from_iter(&levels);
        for (level, own) in self.levels.iter_mut().zip(&levels) {
            level.met = own.chain(&all).all(|it| it.lacking.is_empty() && it.unjudged.is_empty());
        }
    }

    /// The highest level that is met in each series.
    pub fn levels_met(&self) -> impl Iterator<Item = &Level> {
        let is_passed = |level: &Level| {
            self.levels.iter().any(|it| it.met && it.extends.as_ref() == Some(&level.id))
        };
        self.levels.iter().filter(move |level| level.met && !is_passed(level))
    }

    /// The lowest level that is not met in each series.
    pub fn levels_next(&self) -> impl Iterator<Item = &Level> {
        let is_met = |id: &String| self.levels.iter().any(|it| it.met && it.id == *id);
        self.levels
            .iter()
            .filter(move |level| !level.met && level.extends.as_ref().is_none_or(is_met))
    }
}

/// A way of seeing the target, and what calibration showed it to see.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "channel")]
pub struct Channel {
    /// The channel, such as `queries` or `pixels`.
    pub name: String,
    /// What calibration showed it to see.
    #[schemars(with = "schema::Aspects")]
    pub sees: Aspects,
}

/// What a reader needs to know of an entry, so that a result stands without its catalogue.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "entry")]
#[non_exhaustive]
pub struct EntryInfo {
    /// Its mnemonic.
    pub id: String,
    /// Its title.
    pub name: String,
    /// The name of its file, less the extension.
    pub family: String,
    /// The bytes that invoke it.
    pub syntax: String,
    /// What it must do.
    pub rule: String,
    /// The titles of its documents.
    pub sources: Vec<String>,
}
