//! The cases of each profile, and which of them a mutant has to meet.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, OnceLock};

use vtproof_corpus::{Case, Flow, Outcome, Stage, cases_of};
use vtproof_emulator::{Program, Size};
use vtproof_specs::Catalogue;

use crate::Result;
use crate::mutant::{Change, Mutant, WRAP};

pub struct Suite {
    pub catalogue: Arc<Catalogue>,
    pub flows: Vec<Flow>,
    profiles: HashMap<String, OnceLock<Profile>>,
}

pub struct Profile {
    pub stage: Stage,
    /// Each with the places of the entries that it invokes.
    pub cases: Vec<(Case, Vec<usize>)>,
}

/// A profile, and maybe a choice with another option than the first.
#[derive(Clone)]
pub struct Setting {
    pub profile: String,
    pub option: Option<(String, String)>,
}

/// The reference and a mutant in one setting.
pub struct Pair {
    pub reference: Stage,
    pub mutant: Stage,
}

impl Suite {
    pub fn new(catalogue: Arc<Catalogue>) -> Self {
        let profiles = catalogue.profiles.keys().map(|id| (id.clone(), OnceLock::new())).collect();
        Self { flows: Flow::of_entries(&catalogue), profiles, catalogue }
    }

    pub fn profile(&self, id: &str) -> &Profile {
        self.profiles[id].get_or_init(|| {
            let program =
                Program::compile(self.catalogue.clone(), id).expect("the catalogue compiles");
            let stage = Stage::new(program.clone(), Size::DEFAULT);
            let cases = program
                .entries()
                .flat_map(|it| cases_of(&stage, it).expect("its cases can be made"));
            let with_entries = |case: Case| {
                let ids =
                    stage.explain(&case.script).entries.into_iter().chain([case.entry.clone()]);
                (case, ids.filter_map(|id| self.catalogue.entries.get_index_of(&id)).collect())
            };
            Profile { cases: cases.map(with_entries).collect(), stage }
        })
    }

    /// The places of the entries whose effects hold what is changed, or read or write it.
    pub fn touched_by(&self, mutant: &Mutant) -> BTreeSet<usize> {
        let owner = &mutant.owner;
        let is_touched = |(place, flow): &(usize, &Flow)| match mutant.change {
            Change::Entry(_) => self.catalogue.entries[*place].id == *owner,
            _ => flow.uses.contains(owner) || flow.writes.contains(owner),
        };
        self.flows.iter().enumerate().filter(is_touched).map(|it| it.0).collect()
    }

    /// Those in which the mutant may act in a way of its own, the usual one first.
    pub fn settings(&self, mutant: &Mutant) -> Vec<Setting> {
        let (catalogue, touched) = (&self.catalogue, self.touched_by(mutant));
        // The emulator may read a variable that no entry names.
        let is_shared = touched.is_empty() || matches!(mutant.change, Change::Variable(_));
        let has_touched = |profile: &&String| {
            let has =
                |place: &usize| catalogue.distance(&catalogue.entries[*place], profile).is_some();
            (is_shared && *profile == Catalogue::DEFAULT_PROFILE) || touched.iter().any(has)
        };
        let mut profiles = Vec::from_iter(catalogue.profiles.keys().filter(has_touched));
        profiles.sort_by_key(|it| *it != Catalogue::DEFAULT_PROFILE);
        let mut all = Vec::from_iter(
            profiles.iter().map(|it| Setting { profile: it.to_string(), option: None }),
        );
        for profile in profiles.into_iter().take(1) {
            let is_read = |name| touched.iter().any(|it| self.flows[*it].uses.contains(name));
            for choice in catalogue.choices_in(profile).filter(|it| is_read(&it.variable)) {
                let others =
                    choice.options.keys().skip(1).map(|it| Some((choice.id.clone(), it.clone())));
                all.extend(others.map(|option| Setting { profile: profile.clone(), option }));
            }
        }
        all
    }

    pub fn pair(
        &self,
        mutant: &Mutant,
        changed: &Arc<Catalogue>,
        setting: &Setting,
    ) -> Result<Pair> {
        let mut reference = self.profile(&setting.profile).stage.clone();
        let mut program = Program::compile(changed.clone(), &setting.profile)?;
        if setting.option.is_some() {
            reference =
                Stage::new(reference.program().choosing(setting.option.clone())?, Size::DEFAULT);
            program = program.choosing(setting.option.clone())?;
        }
        if let Change::Parser(flaw) = mutant.change {
            program.flaw.get_or_init(|| flaw);
        }
        Ok(Pair { reference, mutant: Stage::new(program, Size::DEFAULT) })
    }

    /// The cases that may tell, the likeliest first.
    pub fn cases_for(&self, mutant: &Mutant, setting: &Setting) -> Vec<&Case> {
        let touched = self.touched_by(mutant);
        let is_local = match &mutant.change {
            Change::Entry(entry) => entry.when == self.catalogue.entries[&entry.id].when,
            Change::Routine(_) => mutant.owner != WRAP,
            _ => false,
        };
        let all = self.profile(&setting.profile).cases.iter().map(|(case, invoked)| {
            let is_own = invoked.last().is_some_and(|it| touched.contains(it));
            (
                usize::from(!is_own) + usize::from(!invoked.iter().any(|it| touched.contains(it))),
                case,
            )
        });
        let is_usual = setting.profile == Catalogue::DEFAULT_PROFILE && setting.option.is_none();
        let is_everywhere = touched.is_empty() || (!is_local && is_usual) || mutant.owner == WRAP;
        let mut ranked = Vec::from_iter(all.filter(|it| it.0 < 2 || is_everywhere));
        ranked.sort_by_key(|it| it.0);
        ranked.into_iter().map(|it| it.1).collect()
    }
}

impl Pair {
    /// Whether the two end otherwise. It is quicker than the judge, and sees all that it does.
    pub fn part_on(&self, case: &Case) -> bool {
        let [reference, mutant] = [&self.reference, &self.mutant]
            .map(|it| Outcome::of(it.play_cut(&case.script, &case.cuts), &case.states));
        reference != mutant
    }
}
