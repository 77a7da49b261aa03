//! What users stored still opens whole. The samples of the other formats are used where their
//! features are tested.

use serde_json::Value;

use crate::support::*;

#[test]
fn a_result_of_format_1_loses_nothing() {
    let text = std::fs::read_to_string(sample("result-1.json")).unwrap();
    let report: vtproof::Report = serde_json::from_str(&text).unwrap();
    assert_eq!(
        serde_json::to_value(report).unwrap(),
        serde_json::from_str::<Value>(&text).unwrap()
    );
}

#[test]
fn a_baseline_of_any_format_loses_nothing() {
    for name in ["baseline-1.yaml", "baseline-1-alacritty.yaml", "baseline-2.yaml"] {
        let text = std::fs::read_to_string(sample(name)).unwrap();
        let baseline = vtproof_reports::Baseline::decode(name, text.as_bytes()).unwrap();
        assert_eq!(baseline.encode().unwrap(), text);
    }
}

#[test]
fn a_result_replaces_its_file_and_leaves_nothing_beside_it() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("result.xml");
    std::fs::write(&path, "old").unwrap();
    let args = ["check", "--target", "lib:vt100", "--only", "IL", "--format", "junit", "--output"];
    assert_eq!(run(&[&args[..], &[path.to_str().unwrap()]].concat()).status, 1);
    assert!(std::fs::read_to_string(&path).unwrap().contains("<failure message=\"fail: cell 1;1"));
    assert_eq!(directory.path().read_dir().unwrap().count(), 1);
}

#[test]
fn a_dossier_of_format_1_loses_nothing() {
    let path = sample("dossier-1.json");
    let both =
        [std::fs::read_to_string(&path).unwrap(), run(&["report", &path, "--format", "json"]).out];
    let [stored, again] = both.map(|it| serde_json::from_str::<Value>(&it).unwrap());
    assert_eq!(again, stored);
}

#[test]
fn a_file_is_read_as_people_save_it_or_the_cause_is_named() {
    let (files, text) = (Files::new(), std::fs::read_to_string(sample("baseline-1.yaml")).unwrap());
    let gate = ["check", "--target", "reference", "--only", "ICH/middle/usual", "--baseline"];
    let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in [text.replace('\n', "\r\n").into_bytes(), text.replace('\n', "\r").into(), utf16] {
        let ran = run(&[&gate[..], &[&files.write("saved", saved)]].concat());
        assert!(ran.out.contains("0 regressions"), "{}", ran.err);
    }
    for (saved, cause) in [
        (text.replace("\n  ", "\n\t"), "not tabs"),
        (text.replace(": ", ":\u{a0}"), "no-break space"),
    ] {
        refused(&[&gate[..], &[&files.write("saved", saved)]].concat(), 2, cause);
    }
}
