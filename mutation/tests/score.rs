use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;
use vtproof_mutation::{Equivalents, Fate, Mutant, Scorer, population};
use vtproof_specs::{Catalogue, TextFile};

fn equivalents() -> Equivalents {
    Equivalents::read(Path::new(Equivalents::FOLDER)).unwrap()
}

#[test]
fn a_seeded_sample_is_killed() {
    let catalogue = Arc::new(Catalogue::load(&[]).unwrap());
    let (all, scorer) = (population(&catalogue), Scorer::new(catalogue, equivalents(), 0));
    assert!(all.len() >= 3000);
    let distinct = all.iter().filter(|it| !scorer.is_said_equivalent(it));
    let sample = fastrand::Rng::with_seed(1).choose_multiple(distinct, 200);
    let is_missed = |it: &&Mutant| matches!(scorer.fate(it).unwrap(), Fate::Missed { .. });
    let missed: Vec<_> = sample.into_par_iter().filter(is_missed).map(|it| &it.id).collect();
    assert!(missed.len() <= 4, "{missed:?}");
}

#[test]
fn each_reason_for_equivalence_is_about_some_mutant() {
    let all = population(&Catalogue::load(&[]).unwrap());
    assert_eq!(equivalents().stale(&Vec::from_iter(all.iter().map(|it| &*it.id))), [""; 0]);
}

#[test]
fn a_weak_entry_lets_a_mutant_live_and_the_search_tells_it_apart() {
    let text = r#"
      - id: HOP
        syntax: "CSI = {n} y"
        params: { n: { default: 1 } }
        effect: [move: { col: "min(col + n, 9)" }]
        examples: [{ name: hops, send: "\e[=2y", cursor: [1, 3] }]"#;
    let overlay = vec![vec![TextFile { name: "hop.yaml".into(), text: text.into() }]];
    let catalogue = Arc::new(Catalogue::with_overlays(overlay).unwrap());
    let (all, scorer) = (population(&catalogue), Scorer::new(catalogue, equivalents(), 500));
    let fate = |id| scorer.fate(all.iter().find(|it| it.id == id).unwrap()).unwrap();
    assert!(matches!(fate("HOP: without move"), Fate::Killed { case, .. } if case == "HOP/hops"));
    let Fate::Missed { input: Some(input) } = fate("HOP: move col 9 => 9 + 1") else { panic!() };
    assert!(input.starts_with("in xterm: ") && input.contains("\\e[="), "{input}");
}
