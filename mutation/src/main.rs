//! Prints the mutants that are missed, and the score.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use clap::Parser;
use rayon::prelude::*;
use vtproof_mutation::{Equivalents, Fate, Mutant, Pattern, Result, Scorer, population, table};
use vtproof_specs::Catalogue;

/// Plants faults in the reference, one at a time, and checks each mutant
#[derive(Parser)]
struct Args {
    /// Only the mutants whose ids match, as in 'CUU: *'
    only: Vec<Pattern>,
    /// Only the mutants whose ids are the lines of this file
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
    /// Only so many, drawn by --seed
    #[arg(long, value_name = "N")]
    sample: Option<usize>,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// How many inputs to try on a survivor
    #[arg(long, value_name = "N", default_value_t = 1500)]
    tries: usize,
    /// Print every mutant's fate
    #[arg(long)]
    all: bool,
    /// The reasons for equivalence
    #[arg(long, value_name = "DIR", default_value = Equivalents::FOLDER, hide_default_value = true)]
    equivalent: PathBuf,
}

fn main() -> ExitCode {
    run(Args::parse()).map_or_else(
        |error| (eprintln!("mutate: {error}"), ExitCode::from(2)).1,
        |()| ExitCode::SUCCESS,
    )
}

fn run(args: Args) -> Result<()> {
    let catalogue = Arc::new(Catalogue::load(&[])?);
    let (mutants, equivalents) = (population(&catalogue), Equivalents::read(&args.equivalent)?);
    for pattern in equivalents.stale(&Vec::from_iter(mutants.iter().map(|it| &*it.id))) {
        eprintln!("no mutant is {pattern:?}");
    }
    let read = |path: &PathBuf| {
        std::fs::read_to_string(path).map_err(|cause| format!("{}: {cause}", path.display()))
    };
    let listed = args.from.as_ref().map(read).transpose()?;
    let mut chosen = Vec::from_iter(mutants.iter().filter(|mutant| {
        (args.only.is_empty() || args.only.iter().any(|it| it.matches(&mutant.id)))
            && listed.as_ref().is_none_or(|it| it.lines().any(|id| id == mutant.id))
    }));
    if let Some(count) = args.sample {
        chosen = fastrand::Rng::with_seed(args.seed).choose_multiple(chosen, count);
    }
    let scorer = Scorer::new(catalogue, equivalents, args.tries);
    let judge = |mutant| {
        let fate = scorer.fate(mutant)?;
        print(mutant, &fate, scorer.is_said_equivalent(mutant), args.all)?;
        Ok((mutant, fate))
    };
    let fates: Vec<_> = chosen.into_par_iter().with_max_len(1).map(judge).collect::<Result<_>>()?;
    Ok(write!(std::io::stdout(), "\n{}", table(&fates))?)
}

/// Four fields between tabs: the fate, the file, the id and the evidence.
fn print(mutant: &Mutant, fate: &Fate, is_said_equivalent: bool, all: bool) -> std::io::Result<()> {
    let (word, evidence) = match fate {
        Fate::Missed { input } if is_said_equivalent => ("not equivalent", input.clone()),
        Fate::Missed { input } => ("missed", input.clone()),
        Fate::Killed { case, .. } if is_said_equivalent => ("not equivalent", Some(case.clone())),
        _ if !all => return Ok(()),
        Fate::Killed { case, verdict } => ("killed", Some(format!("{case}: {verdict}"))),
        Fate::Equivalent => ("equivalent", None),
        Fate::Stillborn => ("stillborn", None),
    };
    writeln!(
        std::io::stdout(),
        "{word}\t{}\t{}\t{}",
        mutant.file,
        mutant.id,
        evidence.unwrap_or_default()
    )
}
