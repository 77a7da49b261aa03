//! What becomes of a mutant, and the score of many.

use std::collections::BTreeMap;
use std::sync::Arc;

use vtproof_reports::Verdict;
use vtproof_specs::Catalogue;

use crate::search::{Search, written};
use crate::suite::{Pair, Setting, Suite};
use crate::{Equivalents, Mutant, Result};

/// So many of the inputs that a search finds go to the judge.
const INPUTS_JUDGED: usize = 3;

pub enum Fate {
    /// A case that the reference passes gets this verdict.
    Killed {
        case: String,
        verdict: Verdict,
    },
    Equivalent,
    /// `input` tells it from the reference, if the search found one.
    Missed {
        input: Option<String>,
    },
    /// It does not compile, as when a group loses its only variable.
    Stillborn,
}

pub struct Scorer {
    suite: Suite,
    equivalents: Equivalents,
    /// How many inputs the search tries on a survivor in its usual setting. Each other gets a tenth.
    tries: usize,
}

impl Scorer {
    pub fn new(catalogue: Arc<Catalogue>, equivalents: Equivalents, tries: usize) -> Self {
        Self { suite: Suite::new(catalogue), equivalents, tries }
    }

    pub fn fate(&self, mutant: &Mutant) -> Result<Fate> {
        let (changed, mut survived) = (mutant.catalogue(&self.suite.catalogue), Vec::new());
        for setting in self.suite.settings(mutant) {
            let Ok(pair) = self.suite.pair(mutant, &changed, &setting) else {
                return Ok(Fate::Stillborn);
            };
            if let Some(fate) = self.check(mutant, &setting, &pair)? {
                return Ok(fate);
            }
            survived.push((setting, pair));
        }
        let mut input = None;
        for (place, (setting, pair)) in survived.iter().enumerate().filter(|_| self.tries > 0) {
            if input.is_none() {
                input = self.search(
                    mutant,
                    setting,
                    pair,
                    if place == 0 { self.tries } else { self.tries / 10 },
                )?;
            }
        }
        // A reason does not stand against an input.
        let is_equivalent = input.is_none() && self.is_said_equivalent(mutant);
        Ok(if is_equivalent { Fate::Equivalent } else { Fate::Missed { input } })
    }

    pub fn is_said_equivalent(&self, mutant: &Mutant) -> bool {
        self.equivalents.reason(&mutant.id).is_some()
    }

    /// The judge has the last word, since it allows for a terminal's own part of a reply, and for its choices.
    fn search(
        &self,
        mutant: &Mutant,
        setting: &Setting,
        pair: &Pair,
        tries: usize,
    ) -> Result<Option<String>> {
        let mut search = Search::new(&self.suite, mutant, setting, pair);
        let found = Vec::from_iter(std::iter::from_fn(|| search.run(tries)).take(INPUTS_JUDGED));
        let (usual, cases) =
            (self.suite.profile(&setting.profile).stage.program(), Vec::from_iter(&found));
        if cases.is_empty() {
            return Ok(None);
        }
        let result = vtproof::mutant::first_against(usual, pair.mutant.program(), &cases)?;
        let option =
            setting.option.iter().map(|(choice, option)| format!(" with {choice}: {option}"));
        let case = result.and_then(|result| found.iter().find(|it| it.id == result.id));
        Ok(case.map(|it| {
            format!("in {}{}: {}", setting.profile, String::from_iter(option), written(&it.script))
        }))
    }

    /// Hands the judge the cases on which the two part: the first alone, since it mostly settles it.
    fn check(&self, mutant: &Mutant, setting: &Setting, pair: &Pair) -> Result<Option<Fate>> {
        let mut parting =
            self.suite.cases_for(mutant, setting).into_iter().filter(|it| pair.part_on(it));
        let usual = self.suite.profile(&setting.profile).stage.program();
        for count in [1, 20, usize::MAX] {
            let cases = Vec::from_iter(parting.by_ref().take(count));
            if cases.is_empty() {
                break;
            }
            if let Some(result) =
                vtproof::mutant::first_against(usual, pair.mutant.program(), &cases)?
            {
                return Ok(Some(Fate::Killed { case: result.id, verdict: result.verdict }));
            }
        }
        Ok(None)
    }
}

/// The counts and the scores for each kind of fault, in Markdown.
pub fn table(fates: &[(&Mutant, Fate)]) -> String {
    let mut rows: BTreeMap<_, [usize; 3]> = BTreeMap::new();
    for (mutant, fate) in fates {
        let counts = match fate {
            Fate::Killed { .. } => [1, 0, 0],
            Fate::Equivalent => [0, 1, 0],
            Fate::Missed { .. } => [0, 0, 1],
            Fate::Stillborn => continue,
        };
        for key in [Ok(mutant.kind), Err("all")] {
            rows.entry(key).or_default().iter_mut().zip(counts).for_each(|(sum, it)| *sum += it);
        }
    }
    let mut table =
        String::from("| Fault | Mutants | Killed | Equivalent | Missed | Raw | Score |\n");
    table += "| --- | ---: | ---: | ---: | ---: | ---: | ---: |\n";
    for (key, [killed, equivalent, missed]) in rows {
        let (name, all) =
            (key.map_or_else(String::from, |it| it.to_string()), killed + equivalent + missed);
        let [raw, score] =
            [all, killed + missed].map(|it| 100.0 * killed as f64 / it.max(1) as f64);
        table += &format!(
            "| {name} | {all} | {killed} | {equivalent} | {missed} | {raw:.1}% | {score:.1}% |\n"
        );
    }
    table
}
