//! What is derived from the recorded programs is up to date, and matches the right cases.

use std::collections::BTreeMap;
use std::fs::File;
use std::sync::LazyLock;

use vtproof_corpus::{Demands, Programs, Reader, Stage, Usage, Walker, cases_of};
use vtproof_emulator::{Program, Size};
use vtproof_specs::Catalogue;

const PROGRAMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/programs");

static STAGE: LazyLock<Stage> = LazyLock::new(|| {
    Stage::new(
        Program::compile(Catalogue::load(&[]).unwrap().into(), "xterm").unwrap(),
        Size::DEFAULT,
    )
});

fn usage(parts: impl Iterator<Item = Vec<u8>>) -> Usage {
    let (mut usage, mut walker) = (Usage::default(), Walker::new(STAGE.blank().clone()));
    parts.for_each(|bytes| {
        walker.take(&bytes, |piece, bytes, before| usage.note(piece, bytes, before))
    });
    usage.condense();
    usage
}

fn meets(bytes: &str, id: &str) -> bool {
    let entry = &STAGE.program().catalogue().entries[id.split('/').next().unwrap()];
    let cases = cases_of(&STAGE, entry).unwrap();
    let place = cases.iter().position(|it| it.id == id).unwrap();
    // A byte at a time, since a recording's parts may end anywhere.
    usage(bytes.bytes().map(|it| vec![it])).meets(&Demands::of(&STAGE, &cases[place], place == 0))
}

#[test]
fn the_uses_are_those_of_the_recordings() {
    let mut all = BTreeMap::new();
    for path in std::fs::read_dir(PROGRAMS).unwrap().map(|it| it.unwrap().path()) {
        if let Some(name) = path.file_name().unwrap().to_str().unwrap().strip_suffix(".cast.gz") {
            let reader = Reader::new(name, File::open(&path).unwrap(), None).unwrap();
            all.insert(
                name.to_string(),
                usage(reader.parts(true).map(|it| it.unwrap().to_bytes())),
            );
        }
    }
    assert!(all.len() >= 25);
    // A line for each entry.
    let text = serde_json::to_string(&all)
        .unwrap()
        .replace("],", "],\n")
        .replace(":{", ":{\n")
        .replace("},", "},\n")
        + "\n";
    let path = format!("{PROGRAMS}/uses.json");
    if std::env::var_os("UPDATE_USES").is_some() {
        std::fs::write(&path, &text).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == text, "run this test with UPDATE_USES=1");
}

#[test]
fn a_case_is_met_in_its_state_and_with_its_kind_of_parameter() {
    for (bytes, id, is_met) in [
        ("\x1b[5;5H\x1b[3B", "CUD/middle/usual", true),
        ("\x1b[5;5H\x1b[3A", "CUD/middle/usual", false),
        ("\x1b[5;5H\x1b[3B", "CUD/middle/n=past", false),
        ("\x1b[5;5H\x1b[99B", "CUD/middle/n=past", true),
        ("\x1b[5;5H\x1b[99B", "CUD/middle/n=huge", false),
        ("\x1b[5;5H\x1b[3B", "CUD/inside-margins/usual", false),
        ("\x1b[2;20r\x1b[5;5H\x1b[3B", "CUD/inside-margins/usual", true),
        ("\x1b[2;20r\x1b[5;5H\x1b[3B", "CUD/above-margins/usual", false),
        ("\x1b[5;5H\x1b[M\x1b[Hx", "DL/moves-the-cursor-to-the-start-of-the-line", false),
        ("\x1b[5;5H\x1b[Mx", "DL/moves-the-cursor-to-the-start-of-the-line", true),
        ("\x1b[5;5H\x1b[K", "EL/middle/usual", true),
        ("\x1b[5;5H\x1b[K", "EL/middle/part=1", false),
    ] {
        assert_eq!(meets(bytes, id), is_met, "{bytes:?} {id}");
    }
}

#[test]
fn each_optional_feature_is_shown_by_an_entry() {
    for feature in &Programs::built_in().optional {
        assert!(
            STAGE.program().catalogue().entries.contains_key(&feature.shown_by),
            "{}",
            feature.shown_by
        );
    }
}
