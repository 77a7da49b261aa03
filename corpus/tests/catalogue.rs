//! The built-in catalogue is sound, and the lint that says so can fail.

use std::collections::HashSet;
use std::sync::Arc;

use vtproof_corpus::{Case, Stage, cases_of, lint};
use vtproof_emulator::{Program, Size};
use vtproof_specs::{Catalogue, TextFile};

fn faults(overlay: &str) -> String {
    let file = TextFile { name: "mine.yaml".into(), text: overlay.into() };
    let catalogue = Catalogue::with_overlays(vec![vec![file]]).unwrap();
    lint(&catalogue.into()).iter().map(|fault| format!("{fault}\n")).collect()
}

fn cases(size: Size) -> Vec<Case> {
    let program = Program::compile(Arc::new(Catalogue::load(&[]).unwrap()), "xterm").unwrap();
    let stage = Stage::new(program.clone(), size);
    program.entries().flat_map(|entry| cases_of(&stage, entry).unwrap()).collect()
}

fn case_ids(size: Size) -> Vec<String> {
    cases(size).into_iter().map(|case| case.id).collect()
}

const ENTRY: &str = r#"
- id: MINE
  name: Mine
  rule: Moves to the fifth column.
  sources: [x364]
  syntax: "CSI = 9 y"
  effect: [{ move: { col: 5 } }]
  examples:
    - name: moves
      send: "\e[=9y"
      cursor: [1, 5]
"#;

#[test]
fn every_example_holds_on_the_reference() {
    assert_eq!(faults(ENTRY), "");
}

#[test]
fn an_example_that_does_not_hold_is_named_with_its_line() {
    let found = faults(&ENTRY.replace("[1, 5]", "[1, 6]"));
    assert!(found.starts_with("mine.yaml:9: MINE: moves: the cursor should be"), "{found}");
}

#[test]
fn an_entry_needs_an_example_that_can_fail() {
    let found = faults(&ENTRY.replace("cursor: [1, 5]", "rows: []"));
    assert!(found.contains("no example would fail if the entry did nothing"), "{found}");
}

const CITES: &str = "  cites: { moves: { source: x364, section: Six, demands: It moves. } }\n";

#[test]
fn an_entry_that_cites_a_passage_needs_one_or_a_reason_for_every_case() {
    let second = "    - { name: again, send: \"\\e[=9y\", cursor: [1, 5] }\n";
    let overlay = format!("{ENTRY}{second}  cases: {{ contexts: [middle] }}\n");
    assert_eq!(faults(&overlay), "");
    let found = faults(&(overlay.clone() + CITES));
    assert!(found.starts_with("mine.yaml:12: MINE: nothing is cited for MINE/again;"), "{found}");
    assert!(found.contains("mine.yaml:13: MINE: nothing is cited for MINE/middle;"), "{found}");
    let cited = overlay.replace("again,", "again, cite: moves,")
        + &CITES.replace("Six,", "Six, contexts: [corners],");
    assert_eq!(faults(&cited), "");
    assert!(faults(&cited.replace("Six,", "Six, when: row == 1,")).contains("MINE/middle;"));
}

#[test]
fn a_probe_must_tell_the_options_apart() {
    let option = |value| format!("{{ value: {value}, means: So., source: x364, section: Six }}");
    let choice = |probe| {
        let options = format!("{{ off: {}, on: {} }}", option(0), option(1));
        format!(
            "choices: [{{ id: mine, name: Mine, variable: insert, probe: {probe}, options: {options} }}]"
        )
    };
    assert_eq!(faults(&choice(r#""a\rb""#)), "");
    assert!(faults(&choice("a")).contains("the probe does not tell `off` from `on`"));
}

const KEY_ENTRY: &str = r#"
entries:
  - id: KEY.MINE
    name: My key
    syntax: KEY Pause
    sources: [xterm-411]
    rule: Sends hello.
    effect: [reply: hello]
    cases:
      contexts: [mine]
      send: { plain: "<key Pause><key F1>" }
    examples:
      - { name: sends hello, send: "<key Pause>", reply: hello }
      - { name: moves nothing, send: "<key Ctrl+F2>", cursor: [1, 1] }
contexts:
  - id: mine
    given: "<key F3>"
"#;

#[test]
fn a_key_that_does_not_exist_is_named_once_with_its_line() {
    let misspelt = [("Pause", "Puase"), ("F1", "F91"), ("F2", "F92"), ("F3", "F93")];
    let overlay =
        misspelt.iter().fold(KEY_ENTRY.into(), |text: String, it| text.replace(it.0, it.1));
    let found = faults(&overlay);
    let without_hints: Vec<_> = found.lines().filter_map(|line| line.split(';').next()).collect();
    let expected = [
        "mine.yaml:17: mine: there is no key `F93`",
        "mine.yaml:11: KEY.MINE: there is no key `F91`",
        "mine.yaml:14: KEY.MINE: there is no key `F92`",
        "mine.yaml:5: KEY.MINE: there is no key `Puase`",
    ];
    assert_eq!(without_hints, expected);
    assert_eq!(faults(KEY_ENTRY), "");
}

#[test]
fn a_case_says_whether_a_parameter_is_huge_or_surplus() {
    let cases = cases(Size::DEFAULT);
    for case in &cases {
        let value = case.id.rsplit_once('=').map_or("", |it| it.1);
        let is_huge = value == "huge" || value.parse().is_ok_and(|it: u64| it > 9999);
        assert_eq!(case.has_huge_parameter(), is_huge, "{}", case.id);
        assert_eq!(case.has_surplus_parameter(), case.id.ends_with("/extra"), "{}", case.id);
    }
    assert!(cases.iter().any(Case::has_huge_parameter));
    assert!(cases.iter().any(Case::has_surplus_parameter));
}

#[test]
fn case_ids_are_unique_and_do_not_depend_on_the_size() {
    let ids = case_ids(Size::DEFAULT);
    assert_eq!(ids.iter().collect::<HashSet<_>>().len(), ids.len());
    assert!(ids.contains(&"ICH/top-right/n=0".to_string()));
    assert_eq!(case_ids(Size::new(30, 100).unwrap()), ids);
}

#[test]
fn an_entry_that_is_copied_to_an_overlay_changes_nothing() {
    let catalogue = Catalogue::load(&[]).unwrap();
    // Each shares its bytes with others, which a condition or a profile tells from it.
    let copies = ["ICH", "ED", "LF", "KEY.UP"].map(|id| catalogue.to_yaml(&catalogue.entries[id]));
    assert_eq!(faults(&copies.map(Result::unwrap).concat()), "");
}

/// The fuzzer keeps such entries from its other oracles, so one stray example would hide a function from them.
#[test]
fn only_the_entries_for_pictures_count_as_about_pictures() {
    let program = Program::compile(Arc::new(Catalogue::load(&[]).unwrap()), "xterm").unwrap();
    let stage = Stage::new(program, Size::DEFAULT);
    let grammar = vtproof_corpus::Grammar::new(&stage);
    let families = [
        "SIXEL",
        "KITTY.GRAPHICS",
        "OSC.1337",
        "DECSDM",
        "DECSET.1070",
        "DECSET.8452",
        "XTSMGRAPHICS",
    ];
    for entry in stage.program().entries().filter(|it| grammar.is_about_pictures(&it.id)) {
        assert!(families.iter().any(|it| entry.id.starts_with(it)), "{}", entry.id);
    }
    assert!(grammar.is_about_pictures("SIXEL"));
}
