//! Claims against facts.

use std::fmt::{self, Write};

use super::layout::{BOLD, field};
use crate::{Claim, ClaimOutcome, visible};

pub(super) fn write(out: &mut String, claims: &[Claim]) -> fmt::Result {
    for claims in claims.chunk_by(|a, b| a.by == b.by) {
        let with = |outcome| claims.iter().filter(move |it| it.outcome == outcome);
        let [kept, broken, unjudged] =
            [ClaimOutcome::Kept, ClaimOutcome::Broken, ClaimOutcome::Unjudged]
                .map(|it| with(it).count());
        let by = visible(claims[0].by.as_bytes());
        writeln!(
            out,
            "{BOLD}Claims of {by}{BOLD:#}: {kept} kept, {broken} broken, {unjudged} not judged"
        )?;
        let mut reasons: Vec<_> = with(ClaimOutcome::Broken).map(|it| &it.reason).collect();
        reasons.sort();
        reasons.dedup();
        let subjects =
            |claims: Vec<&Claim>| Vec::from_iter(claims.iter().map(|it| &*it.subject)).join(", ");
        for reason in reasons {
            let broken = with(ClaimOutcome::Broken).filter(|it| it.reason == *reason);
            field(out, "broken", &format!("{} ({reason})", subjects(broken.collect())))?;
        }
        if with(ClaimOutcome::Unclaimed).next().is_some() {
            field(out, "unclaimed", &subjects(with(ClaimOutcome::Unclaimed).collect()))?;
        }
        writeln!(out)?;
    }
    Ok(())
}
