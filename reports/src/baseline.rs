//! The verdicts of an earlier check, and what has changed since.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use vtproof_specs::{Error, TextFile};

use crate::{CaseResult, Report, Stored, Verdict};

const FORMAT: u32 = 1;
const HEAD: &str = "\
# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
";
/// YAML's end of a document. A baseline that lost its end would let regressions through.
const END: &str = "...";

/// The cases of each entry by verdict, as words.
type Entries = BTreeMap<String, BTreeMap<Verdict, String>>;

/// A small, sorted record of a check.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Baseline {
    format: u32,
    target: String,
    version: Option<String>,
    profile: String,
    entries: Entries,
}

/// How a result departs from an earlier one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Changes {
    /// The cases that passed, and no longer do.
    pub regressions: Vec<Change>,
    /// The cases that now pass.
    pub improvements: Vec<Change>,
    /// How many cases the earlier one lacks.
    pub added: usize,
}

/// One case whose verdict changed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Change {
    pub id: String,
    pub entry: String,
    pub was: Verdict,
    pub now: Verdict,
}

fn name(case: &CaseResult) -> &str {
    case.id.split_once('/').map_or(&case.id, |(_, name)| name)
}

/// FNV-1a in base 36. Stored baselines depend on it.
fn mark(name: &str) -> String {
    let hash = name.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    (0..4)
        .filter_map(|place| char::from_digit((hash / 36_u64.pow(place) % 36) as u32, 36))
        .collect()
}

impl Baseline {
    /// The record of a result.
    pub fn of(report: &Report) -> Self {
        let mut baseline = Self::default();
        baseline.update(report);
        baseline
    }

    /// Reads a baseline, or a JSON result as one. `name` is what errors blame.
    pub fn decode(name: &str, content: &[u8]) -> Result<Self, Error> {
        let file = TextFile::decode(name.into(), content)?;
        if Stored::is_json(content) || file.text.trim().is_empty() {
            return match Stored::decode(name, content)? {
                Stored::Check(report) => Ok(Self::of(&report)),
                _ => {
                    Err(Error::new(name, "this is neither a baseline nor the result of one check"))
                }
            };
        }
        #[derive(Deserialize)]
        struct Header {
            format: u32,
            #[serde(rename = "target")]
            _target: serde::de::IgnoredAny,
        }
        let is_whole = file.text.lines().any(|line| line.trim_end() == END);
        match file.parse() {
            Ok(Header { format: FORMAT, .. }) if is_whole => file.parse(),
            Ok(Header { format: format @ 2.., .. }) => Err(Stored::newer(name, format.into())),
            _ if !is_whole && file.text.starts_with(&HEAD[..12]) => Err(Error::new(
                name,
                format!("the file is cut short; a baseline ends with `{END}`"),
            )
            .on_line(file.text.lines().count())),
            Err(fault) if is_whole => Err(fault),
            _ => Err(Error::new(name, "this is not a baseline that vtproof wrote")),
        }
    }

    /// The text of its file.
    pub fn encode(&self) -> Result<String, Error> {
        let yaml = serde_yaml_ng::to_string(self).map_err(|cause| Error::new("baseline", cause))?;
        Ok(format!("{HEAD}{yaml}{END}\n"))
    }

    /// The profile that it was measured in.
    pub fn profile(&self) -> &str {
        &self.profile
    }

    /// Takes a result's verdicts. After a part of the suite, the other cases stay as they were.
    pub fn update(&mut self, report: &Report) {
        let Report { target, version, profile, .. } = report;
        let is_whole = report.cases.len() == report.total;
        let entries = if is_whole { Entries::new() } else { std::mem::take(&mut self.entries) };
        let (target, version, profile) = (target.clone(), version.clone(), profile.clone());
        *self = Self { format: FORMAT, target, version, profile, entries };
        for cases in report.cases.chunk_by(|a, b| a.entry == b.entry) {
            let lists = self.entries.entry(cases[0].entry.clone()).or_default();
            let marks: Vec<_> = cases.iter().map(|case| mark(name(case))).collect();
            let mut words = BTreeMap::<Verdict, Vec<&str>>::new();
            for (verdict, list) in lists.iter() {
                let is_new = |word: &str| {
                    marks.iter().any(|it| it == word) || cases.iter().any(|it| name(it) == word)
                };
                words.insert(*verdict, list.split_whitespace().filter(|it| !is_new(it)).collect());
            }
            for (case, mark) in cases.iter().zip(&marks) {
                let is_shared = marks.iter().filter(|it| *it == mark).count() > 1;
                let word = if case.verdict.is_finding() || is_shared { name(case) } else { mark };
                words.entry(case.verdict).or_default().push(word);
            }
            words.retain(|_, list| !list.is_empty());
            words.values_mut().for_each(|list| list.sort_unstable());
            *lists = words.into_iter().map(|(verdict, list)| (verdict, list.join(" "))).collect();
        }
    }

    fn verdict(&self, case: &CaseResult) -> Option<Verdict> {
        let lists = self.entries.get(&case.entry)?;
        [name(case), &mark(name(case))].into_iter().find_map(|word| {
            let holds = |list: &str| list.split_whitespace().any(|it| it == word);
            lists.iter().find(|(_, list)| holds(list)).map(|(verdict, _)| *verdict)
        })
    }

    /// What a later result has changed.
    pub fn compare(&self, report: &Report) -> Changes {
        let mut changes = Changes::default();
        for case in &report.cases {
            let Some(was) = self.verdict(case) else {
                changes.added += 1;
                continue;
            };
            let list = match (was == Verdict::Pass, case.verdict == Verdict::Pass) {
                (true, false) => &mut changes.regressions,
                (false, true) => &mut changes.improvements,
                _ => continue,
            };
            list.push(Change {
                id: case.id.clone(),
                entry: case.entry.clone(),
                was,
                now: case.verdict,
            });
        }
        changes.regressions.sort();
        changes.improvements.sort();
        changes
    }
}

impl Changes {
    /// Whether this case passed, and no longer does.
    pub fn has_regressed(&self, case: &CaseResult) -> bool {
        self.regressions.iter().any(|change| change.id == case.id)
    }
}
