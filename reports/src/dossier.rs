//! All that one report is made from.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};
use vtproof_specs::Error;

use crate::shard::{self, Part};
use crate::{Baseline, Changes, Report, Search, Stored, Support};

/// The results of some checks and searches.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Dossier {
    pub format: u32,
    pub results: Vec<Report>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub searches: Vec<Search>,
    /// The targets of a survey that could not be run to the end.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mishaps: Vec<Mishap>,
    /// Whether each result is compared with the one before it, whatever their targets.
    #[serde(skip)]
    pub compares_all: bool,
}

/// Why a target could not be run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mishap {
    pub target: String,
    pub reason: String,
}

/// Two results of one terminal, by their places in [`Dossier::results`].
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Comparison {
    pub before: usize,
    pub after: usize,
    pub changes: Changes,
}

impl Default for Dossier {
    fn default() -> Self {
        let (results, searches, mishaps, compares_all) = Default::default();
        Self { format: Report::FORMAT, results, searches, mishaps, compares_all }
    }
}

impl Dossier {
    /// Puts files together, each with the name to blame. The shards of a target become one result.
    pub fn gather(files: Vec<(String, Stored)>) -> Result<Self, Error> {
        let mut dossier = Self::default();
        // With the place of the result that they will make.
        let mut sharded: Vec<(usize, Vec<Part>)> = Vec::new();
        for (name, stored) in files {
            match stored {
                Stored::Check(report) => {
                    let Some(shard) = report.shard else {
                        dossier.results.push(*report);
                        continue;
                    };
                    match sharded.iter_mut().find(|(_, parts)| parts[0].2.target == report.target) {
                        Some((_, parts)) => parts.push((name, shard, *report)),
                        None => {
                            sharded.push((dossier.results.len(), vec![(name, shard, *report)]));
                            dossier.results.push(Report::default());
                        }
                    }
                }
                Stored::Search(search) => dossier.searches.push(*search),
                Stored::Finding(finding) => dossier.add_finding(*finding),
                Stored::Dossier(other) => {
                    dossier.results.extend(other.results);
                    dossier.searches.extend(other.searches);
                    dossier.mishaps.extend(other.mishaps);
                }
            }
        }
        let mut faults = Vec::new();
        for (place, parts) in sharded {
            match shard::merge(parts) {
                Ok(whole) => dossier.results[place] = whole,
                Err(fault) => faults.push(fault),
            }
        }
        match faults.split_first() {
            None => Ok(dossier),
            Some((first, rest)) => Err(rest.iter().fold(first.clone(), Error::and)),
        }
    }

    /// Loose findings of one target go together, as a search of no runs.
    fn add_finding(&mut self, finding: crate::Finding) {
        let is_theirs = |it: &&mut Search| {
            (it.runs, &it.target, &it.version) == (0, &finding.target, &finding.version)
        };
        match self.searches.iter_mut().find(is_theirs) {
            Some(search) => search.findings.push(finding),
            None => {
                let search = Search::new(&finding.target, &finding.profile, 0);
                let version = finding.version.clone();
                self.searches.push(Search { version, findings: vec![finding], ..search });
            }
        }
    }

    /// Each result against the one before it of the same target and profile.
    pub fn comparisons(&self) -> Vec<Comparison> {
        let compare = |(after, new): (usize, &Report)| {
            let is_kin = |old: &Report| {
                self.compares_all || (&old.target, &old.profile) == (&new.target, &new.profile)
            };
            let before = self.results[..after].iter().rposition(is_kin)?;
            Some(Comparison {
                before,
                after,
                changes: Baseline::of(&self.results[before]).compare(new),
            })
        };
        self.results.iter().enumerate().filter_map(compare).collect()
    }

    /// The results, from the one with the most entries that are right as far as seen.
    pub fn ranking(&self) -> Vec<&Report> {
        let mut ranking = Vec::from_iter(&self.results);
        ranking.sort_by_cached_key(|report| {
            let score = report.score(|_| true);
            Reverse((score.right(), score.count(Support::Full)))
        });
        ranking
    }
}
