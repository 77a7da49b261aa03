//! The harness keeps to the layers of the manual's page "Architecture".

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use regex::Regex;

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src");
/// The lowest first.
const LAYERS: [&str; 21] = [
    "model", "platform", "target", "input", "observe", "runner", "judge", "host", "probe",
    "claims", "choices", "widths", "levels", "select", "workers", "check", "mutant", "fuzz",
    "diff", "needs", "cli",
];

/// Each file's path without `.rs`, and its code without its unit tests.
fn files(directory: &Path) -> Vec<(PathBuf, String)> {
    let read = |path: PathBuf| match std::fs::read_to_string(&path) {
        Ok(text) => vec![(
            path.with_extension(""),
            text.split("#[cfg(test)]\nmod tests {").next().unwrap().into(),
        )],
        Err(_) => files(&path),
    };
    std::fs::read_dir(directory).unwrap().flat_map(|it| read(it.unwrap().path())).collect()
}

/// The first name of each path that starts with `root::`, also within braces.
fn named_after(root: &str, code: &str) -> BTreeSet<String> {
    let paths = Regex::new(&format!(r"\b{root}::(\w+|\{{[^;]*\}})")).unwrap();
    let names = |found: regex::Captures| {
        Vec::from_iter(
            found[1]
                .split(['{', '}', ','])
                .map(|it| it.trim().split("::").next().unwrap().to_string()),
        )
    };
    paths.captures_iter(code).flat_map(names).filter(|it| !it.is_empty()).collect()
}

#[test]
fn each_layer_uses_only_those_below_it() {
    let height = |name: &str| LAYERS.iter().position(|it| *it == name);
    for (path, code) in files(SOURCE.as_ref()) {
        let layer = path.strip_prefix(SOURCE).unwrap().iter().next().unwrap().to_str().unwrap();
        if !["lib", "main"].contains(&layer) {
            for used in named_after("crate", &code) {
                assert!(
                    height(&used).is_some_and(|it| Some(it) <= height(layer)),
                    "{path:?} uses {used}"
                );
            }
        }
    }
}

#[test]
fn no_files_use_each_other_in_a_circle() {
    let mut uses = BTreeMap::new();
    for (path, code) in files(SOURCE.as_ref()) {
        let siblings =
            Vec::from_iter(named_after("super", &code).iter().map(|it| path.with_file_name(it)));
        for sibling in &siblings {
            assert!(
                sibling.is_dir() || sibling.with_extension("rs").exists(),
                "{path:?} uses {sibling:?} of its mod.rs"
            );
        }
        uses.insert(path, siblings);
    }
    while let Some(leaf) =
        uses.iter().find(|(_, used)| used.iter().all(|it| !uses.contains_key(it)))
    {
        uses.remove(&leaf.0.clone());
    }
    assert!(uses.is_empty(), "{:#?}", uses.keys());
}
