//! Each function of each document reaches an entry that cites the document, and the manual's
//! table of counts is true.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;
use vtproof_emulator::{Program, Size, Terminal};
use vtproof_specs::{Bytes, Catalogue, Event, TextFile};

const DOCUMENTS: [&str; 6] = ["xterm-2010", "x364", "hterm", "ansi-sys", "xterm-411", "ecma-48"];
/// These are shown by a function that they introduce, which the document need not list.
const INTRODUCERS: [&str; 5] = ["ESC", "CSI", "DCS", "OSC", "SP"];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Function {
    function: String,
    #[serde(default)]
    given: Bytes,
    bytes: Bytes,
    entry: String,
    profile: Option<String>,
}

fn read(path: &str) -> TextFile {
    TextFile::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)).unwrap()
}

fn inventory(document: &str) -> Vec<Function> {
    read(&format!("specs/inventory/{document}.yaml")).parse().unwrap()
}

#[test]
fn each_function_reaches_its_entry() {
    let catalogue = Arc::new(Catalogue::load(&[]).unwrap());
    let compile = |id: &String| (id.clone(), Program::compile(catalogue.clone(), id).unwrap());
    let programs: HashMap<_, _> = catalogue.profiles.keys().map(compile).collect();
    let mut faults = Vec::new();
    for document in DOCUMENTS {
        for row in inventory(document) {
            let (name, id) = (row.function, row.entry);
            let program = programs[row.profile.as_deref().unwrap_or("xterm")].clone();
            let mut terminal = Terminal::new(program, Size::DEFAULT);
            terminal.play(&Event::mark(&row.given, &[]));
            let pieces = terminal.explain(&Event::mark(&row.bytes, &[]));
            if !pieces.iter().any(|piece| piece.ids.contains(&id)) {
                faults.push(format!("{document}: {name} does not reach {id}"));
            } else if !INTRODUCERS.contains(&&*name)
                && !catalogue.entries[&id].sources.contains(&document.into())
            {
                faults.push(format!("{id} does not cite {document}"));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn the_manual_counts_them_right() {
    let (catalogue, manual) = (Catalogue::load(&[]).unwrap(), read("docs/coverage.md").text);
    let row = |document: &str| {
        let all = inventory(document);
        let entries = BTreeSet::from_iter(all.iter().map(|row| &row.entry)).len();
        format!("| {} | {} | {entries} |\n", catalogue.sources[document].title, all.len())
    };
    let table = DOCUMENTS.map(row).concat();
    assert!(manual.contains(&table), "docs/coverage.md should have:\n{table}");
}
