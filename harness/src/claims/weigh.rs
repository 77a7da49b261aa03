//! Weighs the claims that `--claims` names.

use std::path::Path;

use vtproof_reports::{Claim, ClaimOutcome, Report, visible};
use vtproof_specs::{Catalogue, TextFile};

use super::file::{Statement, bundled};
use super::{announced, terminfo};
use crate::judge::Context;
use crate::model::{Error, Outcome};
use crate::runner::Runner;

/// One value of `--claims`. What the terminal announces is weighed with each of them.
#[derive(Clone, Debug)]
pub enum Claims {
    Announced,
    Terminfo,
    File(Statement),
}

impl Claims {
    pub fn read(path: &Path, catalogue: &Catalogue) -> Result<Self, Error> {
        let file = match path.to_str().filter(|_| !path.is_file()) {
            Some("announced") => return Ok(Self::Announced),
            Some("terminfo") => return Ok(Self::Terminfo),
            Some("hterm") => bundled("hterm.yaml", include_str!("../../claims/hterm.yaml")),
            _ => TextFile::read(path)?,
        };
        Ok(Self::File(Statement::parse(&file, catalogue)?))
    }
}

/// Adds to a result how the claims stand up to its cases.
pub fn weigh(
    all: &[Claims],
    context: &Context,
    runner: &mut Runner,
    report: &mut Report,
) -> Outcome<()> {
    let mut statements = announced::ask(context.stage.program(), runner, report)?;
    let mut weighed = Vec::new();
    for claims in all {
        match claims {
            Claims::File(statement) => statements.push(statement.clone()),
            // It is not about entries, so the first shard does it for all.
            Claims::Terminfo if report.shard.is_none_or(|shard| shard.holds(0)) => {
                weighed.extend(terminfo::weigh(&context.target.xterm, runner)?);
            }
            _ => {}
        }
    }
    weighed.extend(statements.iter().flat_map(|statement| statement.weigh(report)));
    for incident in runner.take_incidents() {
        let why = format!("it stops the terminal (in {} of {} runs)", incident.seen, incident.runs);
        weighed.push(Claim::new("queries", &visible(&incident.bytes), ClaimOutcome::Broken, &why));
    }
    weighed.sort();
    weighed.dedup();
    report.claims = weighed;
    Ok(())
}
