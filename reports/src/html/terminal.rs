//! One result: its scores, and its column of the matrix.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use serde_json::{Value, json};
use vtproof_emulator::Aspects;

use super::documents::Document;
use super::names::Names;
use super::pool::Pool;
use super::{features, finding};
use crate::cause::Group;
use crate::{CaseResult, Choice, Dossier, EntryInfo, Level, Report, Score, Support, Tally};

pub(super) struct Terminal<'a> {
    /// Its target, numbered if the report has it more than once. Links use it.
    pub name: String,
    /// Its place in [`Dossier::results`].
    pub place: usize,
    pub report: &'a Report,
    pub score: Score,
}

impl<'a> Terminal<'a> {
    /// The results in the order of the ranking. Their names do not depend on it.
    pub fn ranked(dossier: &'a Dossier) -> Vec<Self> {
        let mut names = Names::default();
        let terminal = |(place, report): (usize, &'a Report)| Self {
            name: names.claim(&report.target),
            place,
            report,
            score: report.score(|_| true),
        };
        let mut terminals = Vec::from_iter(dossier.results.iter().enumerate().map(terminal));
        let ranking = dossier.ranking_by_modern();
        terminals.sort_by_key(|it| ranking.iter().position(|own| std::ptr::eq(*own, it.report)));
        terminals
    }

    /// Whether every case of the profile was run. Levels mean nothing otherwise.
    pub fn is_whole(&self) -> bool {
        self.report.cases.len() == self.report.total
    }

    /// Why its score is not that of a whole check.
    pub fn caveat(&self) -> Option<String> {
        let share = format!("{} of {} cases", self.report.cases.len(), self.report.total);
        match self.report.cut_short {
            true => Some(format!("cut short after {share}")),
            false if self.is_whole() => None,
            false => Some(match &self.report.level {
                Some(level) => format!("partial run: the level {level}, {share}"),
                None => format!("partial run: {share}"),
            }),
        }
    }

    pub fn data(&self, entries: &[&EntryInfo], documents: &[Document], pool: &mut Pool) -> Value {
        let report = self.report;
        let cases: HashMap<_, _> = report.by_entry().map(|(it, cases)| (&it.id, cases)).collect();
        let cells = entries.iter().map(|entry| cases.get(&entry.id).map(|it| cell(it, pool)));
        let cells = Value::from_iter(cells);
        let families = BTreeSet::from_iter(report.entries.iter().map(|entry| &entry.family));
        let family = |name: &String| json!([name, score(report.score(|it| it.family == *name))]);
        let document = |it: &Document| {
            Some(json!([it.title, score(Some(it.score(report)).filter(|it| it.total() > 0)?)]))
        };
        let unseen = Aspects::all() - report.channels.iter().map(|it| it.sees).collect();
        json!({
            "name": self.name,
            "version": report.version,
            "date": report.date,
            "vtproof": report.vtproof,
            "modern": self.modern(),
            "features": features::answers(report),
            "profile": report.profile,
            "size": report.size,
            "only": report.only,
            "caveat": self.caveat(),
            "channels": Value::from_iter(report.channels.iter().map(|it| &*it.name)),
            "unseen": unseen,
            "tally": Tally::of(&report.cases).to_string(),
            "score": score(self.score),
            "families": pool.add(Value::from_iter(families.into_iter().map(family))),
            "documents": pool.add(Value::from_iter(documents.iter().filter_map(document))),
            "levels": self.grades(),
            "claims": (!report.claims.is_empty()).then(|| pool.add(json!(report.claims))),
            "choices": pool.add(Value::from_iter(report.choices.iter().flatten().map(choice))),
            "causes": pool.add(Value::from_iter(Group::by_harm(&report.cases).iter().map(cause))),
            "cells": cells,
        })
    }

    /// For each level that was run whole: what is in the way, in it or in a level below it.
    fn grades(&self) -> Value {
        let (report, all) = (self.report, Vec::from_iter(&self.report.levels));
        let is_all_of_it = report.only.is_empty() && report.shard.is_none() && !report.cut_short;
        let is_run = |it: &&&Level| {
            self.is_whole() || (is_all_of_it && report.level.as_ref() == Some(&it.id))
        };
        let grade = |level: &&Level| {
            let named =
                |part: fn(&Level) -> &Vec<String>| Vec::from_iter(level.chain(&all).flat_map(part));
            json!({ "id": level.id, "met": level.met, "lacking": named(|it| &it.lacking), "unjudged": named(|it| &it.unjudged) })
        };
        all.iter().filter(is_run).map(grade).collect()
    }

    fn modern(&self) -> Option<Value> {
        let it = self.report.modern()?;
        let counts = [it.right, it.differing, it.faulty.len(), it.missing.len(), it.unjudged.len()];
        Some(json!({ "counts": counts, "programs": it.programs() }))
    }
}

/// The support, a bit for each verdict that a case got, and where the cases are.
fn cell(cases: &[CaseResult], pool: &mut Pool) -> Value {
    let verdicts = cases.iter().fold(0_u32, |bits, case| bits | (1 << case.verdict as u32));
    let mut cases_by_gravity = Vec::from_iter(cases);
    cases_by_gravity.sort_by_key(|it| {
        Reverse((
            it.verdict.gravity(),
            it.verdict
                .is_finding()
                .then(|| (it.used_by.as_ref().map(Vec::len), it.evidence.is_some())),
        ))
    });
    let outcome = json!({
        "tally": Tally::of(cases).to_string(),
        "ids": pool.add(Value::from_iter(cases_by_gravity.iter().map(|case| &*case.id))),
        "cases": Value::from_iter(cases_by_gravity.iter().map(|case| finding::case(case, pool))),
    });
    json!([Support::column_of(cases), verdicts, pool.add(outcome)])
}

fn choice(it: &Choice) -> Value {
    json!({ "name": it.name, "outcome": it.outcome(), "source": format!("{}, {}", it.source, it.section), "usual": it.usual })
}

fn cause(group: &Group) -> Value {
    let lead = group.lead();
    json!({
        "cause": group.cause,
        "verdict": lead.verdict,
        "entry": lead.entry,
        "id": lead.id,
        "others": group.other_entries(),
        "cases": group.cases.len(),
        "programs": group.programs(),
        "reason": lead.reason,
        "intermittent": lead.intermittent.is_some(),
    })
}

fn score(score: Score) -> Value {
    json!([score.columns(), score.right(), score.total(), score.judged, score.cases])
}
