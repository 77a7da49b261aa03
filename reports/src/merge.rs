//! Puts the results of a check's shards together again.

use vtproof_specs::Error;

use crate::{Report, Shard, visible};

/// A shard's result, with the name of its file.
pub(crate) type Part = (String, Shard, Report);

/// What all shards of one check have in common.
fn terms((_, shard, report): &Part) -> [(&'static str, String); 8] {
    [
        ("number of shards", shard.of.to_string()),
        ("terminal's version", report.version.clone().unwrap_or_default()),
        ("vtproof version", report.vtproof.clone()),
        ("revision", report.revision.to_string()),
        ("profile", report.profile.clone()),
        ("screen size", format!("{}x{}", report.size[1], report.size[0])),
        ("number of cases in the catalogue", report.total.to_string()),
        ("selection", Vec::from_iter(report.only.iter().chain(&report.level).cloned()).join(" ")),
    ]
}

fn belong_together(parts: &[Part]) -> Result<(), Error> {
    // The odd one out is blamed, whichever came first.
    let likeness = |part: &&Part| parts.iter().filter(|it| terms(it) == terms(part)).count();
    let Some(model) = parts.iter().rev().max_by_key(likeness) else { return Ok(()) };
    for (place, part @ (name, shard, report)) in parts.iter().enumerate() {
        let mut both = terms(part).into_iter().zip(terms(model));
        if let Some(((what, its), (_, theirs))) = both.find(|(its, theirs)| its != theirs) {
            let cause = format!(
                "it does not belong with {}: its {what} is {its:?}, not {theirs:?}",
                model.0
            );
            return Err(Error::new(name, cause));
        }
        if let Some((other, ..)) = parts[..place].iter().find(|it| it.1 == *shard) {
            return Err(Error::new(name, format!("it is shard {shard}, and so is {other}")));
        }
        if report.cut_short {
            return Err(Error::new(name, format!("shard {shard} was cut short; run it again")));
        }
    }
    let all = (1..=model.1.of).map(|number| Shard { number, ..model.1 });
    let missing: Vec<_> =
        all.filter(|it| parts.iter().all(|part| part.1 != *it)).map(String::from).collect();
    let target = visible(model.2.target.as_bytes());
    match &missing[..] {
        [] => Ok(()),
        [one] => Err(Error::new(&model.0, format!("shard {one} of {target} is missing"))),
        _ => Err(Error::new(
            &model.0,
            format!("shards {} of {target} are missing", missing.join(", ")),
        )),
    }
}

/// The result that one run would have given.
pub(crate) fn merge(mut parts: Vec<Part>) -> Result<Report, Error> {
    belong_together(&parts)?;
    parts.sort_by_key(|(_, shard, _)| shard.number);
    let mut whole = Report { shard: None, ..parts[0].2.clone() };
    (whole.entries, whole.cases, whole.claims, whole.changes) = Default::default();
    let mut hands: Vec<_> = parts.iter().map(|(.., report)| report.by_entry()).collect();
    for _ in 0..parts.iter().map(|(.., it)| it.entries.len()).max().unwrap_or(0) {
        for (entry, cases) in hands.iter_mut().filter_map(Iterator::next) {
            whole.entries.push(entry.clone());
            whole.cases.extend_from_slice(cases);
        }
    }
    for (.., report) in &parts {
        whole.claims.extend_from_slice(&report.claims);
        whole.widths = whole.widths.or(report.widths.clone());
        // A shard measures the choices of keys only if it has a case with a key.
        let choices = whole.choices.iter_mut().zip(&report.choices);
        choices
            .filter(|(all, own)| all.len() < own.len())
            .for_each(|(all, own)| all.clone_from(own));
        if let Some(changes) = &report.changes {
            whole.changes.get_or_insert_default().absorb(changes.clone());
        }
    }
    whole.claims.sort();
    whole.claims.dedup();
    whole.grade();
    Ok(whole)
}
