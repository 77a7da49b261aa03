//! What would become of a program on one terminal, by the verdicts of the cases that it meets.

use std::collections::{BTreeSet, HashSet};

use schemars::JsonSchema;
use serde::Serialize;
use vtproof_corpus::{Demands, Programs, Stage, Usage, cases_of};
use vtproof_reports::{Baseline, Report, Verdict};

use super::effects::Effects;
use crate::model::Error;

/// What a check found of a terminal.
pub struct Measured {
    pub baseline: Baseline,
    /// The cases in which its cells were wrong, whatever they are about. A baseline does not say.
    wrong_cells: HashSet<String>,
}

/// A case that does what the program does.
pub struct Met {
    id: String,
    /// The entry of the program's that it is about.
    entry: String,
    is_about_the_screen: bool,
    /// It is the plainest use of its entry.
    is_witness: bool,
    /// The program asks for its feature first.
    is_negotiated: bool,
}

/// Each list holds ids of entries. Those in `breaks` are in no other.
#[derive(Serialize, JsonSchema)]
pub struct Outlook {
    /// The terminal's name.
    pub target: String,
    /// The version that was measured.
    pub version: Option<String>,
    /// Its fault or absence changes what the program shows.
    pub breaks: BTreeSet<String>,
    /// The cases that say so.
    pub cases: BTreeSet<String>,
    /// It is wrong in what does not show, such as a reply or a key.
    pub faults: BTreeSet<String>,
    /// It may show otherwise than in xterm, where no document says what is right.
    pub differs: BTreeSet<String>,
    /// It is absent, and the program does as well without it.
    pub lacks: BTreeSet<String>,
    /// It changes what the program shows, and no case of it was judged.
    pub unjudged: BTreeSet<String>,
}

impl From<Baseline> for Measured {
    fn from(baseline: Baseline) -> Self {
        Self { baseline, wrong_cells: HashSet::new() }
    }
}

impl From<&Report> for Measured {
    fn from(report: &Report) -> Self {
        let wrong = report.cases.iter().filter(|case| {
            case.evidence
                .as_ref()
                .is_some_and(|it| it.expected.differing_cells(&it.actual, it.seen).next().is_some())
        });
        Self {
            baseline: Baseline::of(report),
            wrong_cells: wrong.map(|it| it.id.clone()).collect(),
        }
    }
}

pub fn met_cases(stage: &Stage, usage: &Usage) -> Result<Vec<Met>, Error> {
    let mut met = Vec::new();
    for entry in stage.program().entries() {
        let is_used = usage.has(&entry.id);
        if !is_used && (entry.effect.is_some() || entry.mode.is_some()) {
            continue;
        }
        let mut asked = Programs::built_in()
            .optional
            .iter()
            .filter(|it| it.has(&entry.id))
            .flat_map(|it| &it.asked_by);
        let is_negotiated = asked.any(|query| usage.has(query));
        for (place, case) in cases_of(stage, entry)?.into_iter().enumerate() {
            let demands = Demands::of(stage, &case, place == 0 && is_used);
            // An entry that is only tested goes by the most specific of those that its case sends.
            let sent = demands.sent.iter().rev().max_by_key(|id| id.len()).filter(|_| !is_used);
            let entry = sent.unwrap_or(&entry.id).clone();
            met.extend(usage.meets(&demands).then_some(Met {
                id: case.id,
                entry,
                is_about_the_screen: demands.is_about_the_screen,
                is_witness: place == 0 && is_used,
                is_negotiated,
            }));
        }
    }
    Ok(met)
}

impl Outlook {
    pub fn of(
        Measured { baseline, wrong_cells }: &Measured,
        met: &[Met],
        effects: &Effects,
    ) -> Self {
        let [mut breaks, mut cases, mut faults, mut differs, mut lacks, mut judged, mut shown] =
            [const { BTreeSet::new() }; 7];
        for Met { id, entry, is_about_the_screen, is_witness, is_negotiated } in met {
            let (verdict, shows) =
                (baseline.verdict(id).unwrap_or(Verdict::Skipped), effects.shows(entry));
            let is_on_screen = *is_about_the_screen || wrong_cells.contains(id);
            let does_break = match verdict {
                Verdict::Crash | Verdict::Hang => true,
                _ if *is_negotiated => false,
                Verdict::Fail => is_on_screen,
                Verdict::Differs => is_on_screen && shows && *is_witness,
                Verdict::Unsupported => is_on_screen && shows,
                _ => false,
            };
            cases.extend(does_break.then(|| id.clone()));
            let lists = [
                (&mut breaks, does_break),
                (&mut faults, verdict == Verdict::Fail),
                (&mut differs, verdict == Verdict::Differs && is_on_screen && shows),
                (&mut lacks, verdict == Verdict::Unsupported && (!shows || *is_negotiated)),
                (&mut judged, verdict.is_judged()),
                (&mut shown, shows),
            ];
            lists.into_iter().for_each(|(list, holds)| list.extend(holds.then(|| entry.clone())));
        }
        Self {
            target: baseline.target().into(),
            version: baseline.version().map(String::from),
            lacks: &(&lacks - &breaks) - &faults,
            differs: &differs - &breaks,
            faults: &faults - &breaks,
            unjudged: &shown - &judged,
            breaks,
            cases,
        }
    }
}
