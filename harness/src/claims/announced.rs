//! What a terminal announces through DA1 and DECRQM.

use vtproof_emulator::Program;
use vtproof_reports::{Report, visible};
use vtproof_specs::syntax::Introducer;

use super::file::Statement;
use crate::model::{Outcome, survived};
use crate::observe::{mode_query, mode_value};
use crate::runner::Runner;
use crate::target::reply;

/// The features that DA1 lists, by their numbers, with the entries that make up each.
const FEATURES: &[(u16, &[&str])] = &[
    (1, &["DECCOLM"]),
    (2, &["MC.0", "MC.5"]),
    (6, &["DECSCA", "DECSED", "DECSEL"]),
    (8, &["DECUDK"]),
    (9, &["DECNRCM"]),
    (15, &["SCS.TECHNICAL"]),
    (17, &["DECCIR", "DECTABSR"]),
    (21, &["DECLRMM", "DECSLRM", "DECIC", "DECDC"]),
    (22, &["SGR.31", "SGR.32", "SGR.34", "SGR.41", "SGR.42", "SGR.44"]),
    (28, &["DECCRA", "DECFRA", "DECERA", "DECCARA", "DECRARA"]),
    (29, &["DECELR", "DECRQLP"]),
];
/// From a VT200 on, the first parameter is the level and the others are features.
const LEVELS: std::ops::RangeInclusive<u16> = 61..=69;

pub fn ask(program: &Program, runner: &mut Runner, report: &Report) -> Outcome<Vec<Statement>> {
    let mut answer = |query: &[u8]| Outcome::Ok(survived(runner.ask(query))?.unwrap_or_default());
    let [mut attributes, mut modes] =
        ["DA1", "DECRQM"].map(|by| Statement { by: by.into(), ..Statement::default() });
    let answered = answer(b"\x1b[c")?;
    let replies = reply::parse(&answered);
    let identity = replies.iter().find(|reply| reply.is(Introducer::Csi, b'c'));
    let listed = identity.and_then(|it| it.params.split_first()).filter(|it| LEVELS.contains(it.0));
    let all = FEATURES.iter().filter(|_| listed.is_some()).flat_map(|(_, ids)| *ids);
    attributes.denied = Some(all.map(|id| id.to_string()).collect());
    for (number, ids) in
        FEATURES.iter().filter(|(number, _)| listed.is_some_and(|it| it.1.contains(number)))
    {
        let said = format!(
            "It answers `\\e[c` with `{}`, in which {number} announces it.",
            visible(&answered)
        );
        attributes.supported.extend(ids.iter().map(|id| (id.to_string(), said.clone())));
    }

    let denied = modes.denied.insert(Default::default());
    let entries = report.entries.iter().filter_map(|it| program.catalogue().entries.get(&it.id));
    for entry in entries.filter(|entry| entry.mode.is_some()) {
        let query = mode_query(&entry.shape().encode(&[], b""));
        let Some(replies) = survived(runner.ask(&query))? else { break };
        let said = || {
            format!(
                "It answers `{}` with `{}`, which says that it has the mode.",
                visible(&query),
                visible(&replies)
            )
        };
        match mode_value(&replies) {
            Some(1 | 2) => _ = modes.supported.insert(entry.id.clone(), said()),
            Some(0 | 4) => _ = denied.insert(entry.id.clone()),
            _ => {}
        }
    }
    Ok(vec![attributes, modes])
}
