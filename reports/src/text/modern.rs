//! How a terminal does on what today's programs lean on.

use std::collections::BTreeSet;
use std::fmt::{self, Write};

use super::finding::write_lines;
use super::layout::{BOLD, WIDTH, field, fitted};
use crate::cause::Group;
use crate::{Level, Report};

pub(super) fn write(out: &mut String, report: &Report) -> fmt::Result {
    let Some(modern) = report.modern() else { return Ok(()) };
    let level = report.levels.iter().find(|it| it.id == Level::MODERN);
    let outcome = match level {
        Some(level) if level.met => " is met",
        Some(level) if level.lacking.is_empty() => " is right as far as it was seen",
        Some(_) => " is not met",
        None => ", in part",
    };
    writeln!(out, "\n{BOLD}modern{outcome}{BOLD:#}")?;
    field(out, "cases", &modern.to_string())?;
    let (groups, mut named) = (Group::by_harm(modern.faulty.iter().copied()), BTreeSet::new());
    let worst =
        Vec::from_iter(groups.iter().map(|it| &*it.lead().entry).filter(|it| named.insert(*it)));
    let missing = BTreeSet::from_iter(modern.missing.iter().map(|it| &*it.entry));
    let features = |state| {
        Vec::from_iter(report.features.iter().filter(|it| it.present == state).map(|it| &*it.name))
    };
    let lists = [
        ("faulty", worst, 1),
        ("missing", Vec::from_iter(missing), 1),
        ("unjudged", level.iter().flat_map(|it| &it.unjudged).map(String::as_str).collect(), 1),
        ("affects", Vec::from_iter(modern.programs()), 2),
        ("has", features(Some(true)), 9),
        ("lacks", features(Some(false)), 9),
    ];
    lists.into_iter().try_for_each(|(label, list, lines)| {
        write_lines(out, label, (!list.is_empty()).then(|| fitted("", &list, lines * (WIDTH - 14))))
    })
}
