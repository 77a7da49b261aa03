//! Makes one dossier of several files.

use vtproof_specs::Error;

use crate::merge::{Part, merge};
use crate::{Dossier, Finding, Report, Search, Stored};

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
            match merge(parts) {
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
    fn add_finding(&mut self, finding: Finding) {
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
}
