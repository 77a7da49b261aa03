//! One result: its scores, and its column of the matrix.

use std::collections::{BTreeSet, HashMap};

use serde_json::{Value, json};
use vtproof_emulator::Aspects;

use super::finding;
use super::names::Names;
use super::pool::Pool;
use crate::cause::Group;
use crate::{CaseResult, Choice, Dossier, EntryInfo, Report, Score, Support, Tally};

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
        let ranking = dossier.ranking();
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
            false => (!self.is_whole()).then(|| format!("ran {share}")),
        }
    }

    pub fn data(&self, entries: &[&EntryInfo], pool: &mut Pool) -> Value {
        let report = self.report;
        let cases: HashMap<_, _> = report.by_entry().map(|(it, cases)| (&it.id, cases)).collect();
        let cells = entries.iter().map(|entry| cases.get(&entry.id).map(|it| cell(it, pool)));
        let cells = Value::from_iter(cells);
        let families = BTreeSet::from_iter(report.entries.iter().map(|entry| &entry.family));
        let family = |name: &String| json!([name, score(report.score(|it| it.family == *name))]);
        let document = |(title, of): (&str, Score)| json!([title, score(of)]);
        let levels = report.levels.iter().filter(|_| self.is_whole()).map(|it| {
            json!({ "id": it.id, "met": it.met, "lacking": it.lacking, "unjudged": it.unjudged })
        });
        let unseen = Aspects::all() - report.channels.iter().map(|it| it.sees).collect();
        json!({
            "name": self.name,
            "version": report.version,
            "vtproof": report.vtproof,
            "profile": report.profile,
            "size": report.size,
            "only": report.only,
            "caveat": self.caveat(),
            "channels": Value::from_iter(report.channels.iter().map(|it| &*it.name)),
            "unseen": unseen,
            "tally": Tally::of(&report.cases).to_string(),
            "score": score(self.score),
            "families": pool.add(Value::from_iter(families.into_iter().map(family))),
            "documents": pool.add(Value::from_iter(report.coverage().into_iter().map(document))),
            "levels": Value::from_iter(levels),
            "claims": (!report.claims.is_empty()).then(|| pool.add(json!(report.claims))),
            "choices": pool.add(Value::from_iter(report.choices.iter().flatten().map(choice))),
            "causes": pool.add(Value::from_iter(Group::by_harm(&report.cases).iter().map(cause))),
            "changes": report.changes,
            "cells": cells,
        })
    }
}

/// The support, a bit for each verdict that a case got, and where the cases are.
fn cell(cases: &[CaseResult], pool: &mut Pool) -> Value {
    let verdicts = cases.iter().fold(0_u32, |bits, case| bits | (1 << case.verdict as u32));
    let outcome = json!({
        "tally": Tally::of(cases).to_string(),
        "ids": pool.add(Value::from_iter(cases.iter().map(|case| &*case.id))),
        "cases": Value::from_iter(cases.iter().map(|case| finding::case(case, pool))),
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
    })
}

fn score(score: Score) -> Value {
    json!([score.columns(), score.right(), score.total(), score.judged, score.cases])
}
