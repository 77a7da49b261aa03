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
fn a_result_replaces_its_file_and_leaves_nothing_beside_it() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("result.xml");
    std::fs::write(&path, "old").unwrap();
    let args = ["check", "--target", "lib:vt100", "--only", "IL", "--format", "junit", "--output"];
    assert_eq!(run(&[&args[..], &[path.to_str().unwrap()]].concat()).status, 1);
    assert!(std::fs::read_to_string(&path).unwrap().contains("<failure message=\"fail: cell 1;1"));
    assert_eq!(directory.path().read_dir().unwrap().count(), 1);
}
