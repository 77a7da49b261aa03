//! What is kept of several results to rank and compare them, so that their cases need not be.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use crate::{Baseline, CaseResult, Comparison, Dossier, Report, Score, Support};

/// One result, without its cases.
pub(crate) struct Outline {
    /// It settles a tie.
    order: usize,
    pub target: String,
    pub version: Option<String>,
    pub date: Option<String>,
    pub profile: String,
    pub cases: usize,
    pub score: Score,
    /// Why its score is not that of a whole check.
    pub caveat: Option<String>,
    pub modern: Option<ModernScore>,
}

pub(crate) struct ModernScore {
    /// How many cases are right, differing, faulty, missing and unjudged.
    pub counts: [usize; 5],
    pub programs: Vec<String>,
}

#[derive(Default)]
pub(crate) struct Outlines {
    pub all: Vec<Outline>,
    pub comparisons: Vec<Comparison>,
    compares_all: bool,
    /// By target and profile, unless all are compared.
    latest: HashMap<Option<[String; 2]>, Latest>,
}

/// The result that the next of its kind is compared with.
struct Latest {
    place: usize,
    baseline: Baseline,
    ids: HashSet<String>,
}

/// A result against the one before it.
pub(crate) struct Compared<'a> {
    pub comparison: Comparison,
    pub added: Vec<&'a CaseResult>,
    pub missing: usize,
}

impl Outline {
    fn of(order: usize, report: &Report) -> Self {
        let modern = report.modern().map(|it| ModernScore {
            counts: [it.right, it.differing, it.faulty.len(), it.missing.len(), it.unjudged.len()],
            programs: it.programs().into_iter().map(String::from).collect(),
        });
        Self {
            order,
            target: report.target.clone(),
            version: report.version.clone(),
            date: report.date.clone(),
            profile: report.profile.clone(),
            cases: report.cases.len(),
            score: report.score(|_| true),
            caveat: caveat(report),
            modern,
        }
    }
}

fn caveat(report: &Report) -> Option<String> {
    let share = format!("{} of {} cases", report.cases.len(), report.total);
    match &report.level {
        _ if report.cut_short => Some(format!("cut short after {share}")),
        _ if report.is_whole() => None,
        Some(level) => Some(format!("partial run: the level {level}, {share}")),
        None => Some(format!("partial run: {share}")),
    }
}

impl ModernScore {
    pub fn right(&self) -> usize {
        self.counts[0]
    }

    pub fn total(&self) -> usize {
        self.counts.iter().sum()
    }
}

impl Outlines {
    pub fn new(compares_all: bool) -> Self {
        Self { compares_all, ..Self::default() }
    }

    pub fn of(dossier: &Dossier) -> Self {
        let mut outlines = Self::new(dossier.compares_all);
        dossier.results.iter().enumerate().for_each(|(order, it)| _ = outlines.add(order, it));
        outlines
    }

    /// Compares it with the last result of the same target and profile, if there is one.
    pub fn add<'a>(&mut self, order: usize, report: &'a Report) -> Option<Compared<'a>> {
        let (place, ids) = (self.all.len(), report.cases.iter().map(|it| it.id.clone()).collect());
        self.all.push(Outline::of(order, report));
        let kind = (!self.compares_all).then(|| [report.target.clone(), report.profile.clone()]);
        let own = Latest { place, baseline: Baseline::of(report), ids };
        let earlier = self.latest.insert(kind.clone(), own)?;
        let changes = earlier.baseline.compare(report);
        let comparison = Comparison { before: earlier.place, after: place, changes };
        self.comparisons.push(comparison.clone());
        Some(Compared {
            comparison,
            added: report.cases.iter().filter(|it| !earlier.ids.contains(&it.id)).collect(),
            missing: earlier.ids.difference(&self.latest[&kind].ids).count(),
        })
    }

    /// Their places, from the one with the most entries that are right as far as seen.
    pub fn ranking(&self) -> Vec<usize> {
        let mut places = Vec::from_iter(0..self.all.len());
        let merit = |score: Score| (score.right(), score.count(Support::Full));
        places.sort_by_key(|at| (Reverse(merit(self.all[*at].score)), self.all[*at].order));
        places
    }

    /// Their places, from the one that passes the largest share of the level `modern`.
    pub fn ranking_by_modern(&self) -> Vec<usize> {
        let (mut places, share) =
            (self.ranking(), |it: &ModernScore| it.right() * 1000 / it.total().max(1));
        places.sort_by_key(|at| Reverse(self.all[*at].modern.as_ref().map(share)));
        places
    }
}
