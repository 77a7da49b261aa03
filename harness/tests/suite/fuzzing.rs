//! The fuzzer and `diff`, on planted faults and on kept findings.

use vtproof_reports::{Finding, FindingKind, Search};

use crate::support::*;

struct Fuzzed {
    status: i32,
    search: Search,
    directory: tempfile::TempDir,
}

fn fuzz(target: &str, runs: &str, more: &[&str]) -> Fuzzed {
    let directory = tempfile::tempdir().unwrap();
    let args =
        ["fuzz", "--format", "json", "--seed", "1", "--target", target, "--runs", runs, "--output"];
    let ran = run(&[&args[..], &[directory.path().to_str().unwrap()], more].concat());
    let search = serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{}", ran.err));
    Fuzzed { status: ran.status, search, directory }
}

impl Fuzzed {
    fn only_finding(&self) -> &Finding {
        let lines: Vec<_> = self.search.findings.iter().map(|it| &it.reproduce).collect();
        assert_eq!((lines.len(), self.status), (1, 1), "{lines:?}");
        &self.search.findings[0]
    }

    fn file(&self, start: &str) -> String {
        let paths = self.directory.path().read_dir().unwrap().map(|item| item.unwrap());
        paths
            .into_iter()
            .find(|it| it.file_name().to_str().unwrap().starts_with(start))
            .unwrap()
            .path()
            .display()
            .to_string()
    }
}

/// Any bytes but a full reset.
const LATER: &str = r"(?:(?!\x1bc)[\s\S])*";

#[test]
fn the_reference_gives_no_finding_against_itself() {
    let fuzzed = fuzz("reference", "5000", &["--de-facto"]);
    assert_eq!((fuzzed.status, fuzzed.search.runs, fuzzed.search.findings), (0, 5000, vec![]));
}

#[test]
fn a_fault_of_two_sequences_is_found_shrunk_replayed_and_known_to_a_baseline() {
    let target = faulty_adapter(&format!(r"(\x1b\[[0-9]*L{LATER})\x1b\[[0-9]*X"), r"\1");
    // The plant sees one write at a time, so the split oracle would find it too.
    let fuzzed = fuzz(&target, "12000", &["--oracle=screen", "--only", "[DEI]*"]);
    let finding = fuzzed.only_finding();
    assert_eq!((finding.kind, finding.entry.as_str()), (FindingKind::Screen, "ECH"));
    assert!(finding.entries.contains(&"IL".into()) && finding.input.0.len() <= 32);

    let saved = fuzzed.file("screen-ECH");
    assert_eq!(run(&["diff", &saved, "--target", &target]).status, 1);
    assert_eq!(run(&["diff", &saved, "--target", "reference"]).status, 0);

    let again = fuzz(
        &target,
        "12000",
        &[
            "--oracle=screen",
            "--only",
            "[DEI]*",
            "--jobs",
            "1",
            "--baseline",
            &fuzzed.file("findings"),
        ],
    );
    assert_eq!((again.status, &again.search.findings[0].input), (0, &finding.input));
}

#[test]
fn a_crash_of_three_sequences_is_one_finding() {
    let pattern = format!(r"\x1b\[[0-9]*A{LATER}\x1b\[[0-9]*@{LATER}\x1b\[[0-9]*M");
    let fuzzed =
        fuzz(&faulty_adapter(&pattern, "CRASH"), "1500", &["--only", "[CDI]??", "--only", "DL"]);
    let finding = fuzzed.only_finding();
    assert_eq!(
        (finding.kind, &finding.input.0[..]),
        (FindingKind::Crash, &b"\x1b[A\x1b[@\x1b[M"[..])
    );
}

#[test]
fn each_oracle_finds_its_kind() {
    for (oracle, only, pattern, replacement, kind) in [
        ("echo", "ECH", r"\x1b\[[0-9]{10}X", "HANG", FindingKind::Hang),
        ("reply", "{CPR,SGR.4}", r"(\x1b\[4m[\s\S]*\x1b\[)6n", r"\g<1>5n", FindingKind::Reply),
        ("split", "CUF", r"\x1b\[\Z", "", FindingKind::Split),
        ("recovery", "CUF", r"(\x1b_[\s\S]*)\x18\x1b\\\x1bcok", r"\1", FindingKind::Recovery),
    ] {
        let fuzzed = fuzz(
            &faulty_adapter(pattern, replacement),
            "60",
            &["--oracle", oracle, "--only", only, "--timeout", "1"],
        );
        assert!(
            fuzzed.search.findings.iter().any(|it| it.kind == kind),
            "{oracle}: {:?}",
            fuzzed.search.findings
        );
    }
    let echoing =
        format!("adapter:{VTPROOF} --specs {} adapter --target reference", sample("echo.yaml"));
    let fuzzed = fuzz(
        &echoing,
        "300",
        &["--oracle", "echo", "--only", "ECHO", "--specs", &sample("echo.yaml")],
    );
    assert_eq!(fuzzed.search.findings[0].kind, FindingKind::Echo);
}

#[test]
fn what_a_check_shows_is_left_out() {
    let fuzzed =
        fuzz(&faulty_adapter(r"\x1b\[[0-9]*@", ""), "300", &["--only", "ICH", "--only", "DCH"]);
    assert_eq!((fuzzed.status, fuzzed.search.left_out), (0, vec!["ICH".to_string()]));
}

#[test]
fn a_function_that_no_case_can_show_to_be_missing_is_no_finding() {
    let fuzzed = fuzz("lib:vt100", "3000", &["--oracle=reply", "--only", "{DECEFR,DECELR}"]);
    assert_eq!((fuzzed.search.findings, fuzzed.search.left_out), (vec![], vec!["DECEFR".into()]));
}

#[test]
fn a_known_fault_leaves_out_its_own_circumstances_and_a_second_one_is_found() {
    // The check shows that 256 does nothing. No case moves by 7.
    let target = faulty_adapter(r"\x1b\[(256|7)C", "");
    let files = Files::new();
    let result = files.path("result.json");
    run(&["check", "--target", &target, "--only", "CUF", "--format", "json", "--output", &result]);
    let fuzzed = fuzz(&target, "1500", &["--oracle=screen", "--only", "CUF", "--result", &result]);
    assert_eq!(
        (&fuzzed.only_finding().input.0[..], &fuzzed.search.left_out),
        (&b"\x1b[7C"[..], &vec![])
    );
    assert!(fuzzed.search.left_out_when.contains_key("CUF") && fuzzed.search.coverage > Some(0));
}

#[test]
fn a_result_stands_for_the_cases_that_it_has() {
    let (files, target) = (Files::new(), faulty_adapter(r"\x1b\[[0-9]*@", ""));
    let result = files.path("result.json");
    run(&["check", "--target", &target, "--only", "ICH", "--format", "json", "--output", &result]);
    // The reference has ICH, so only the result can have had it left out.
    assert_eq!(fuzz("reference", "10", &["--result", &result]).search.left_out, ["ICH"]);
    let other = ["fuzz", "--target", "reference", "--result", &sample("findings-1.json")];
    refused(&other, 2, "not the result of one check");
}

#[test]
fn diff_finds_the_first_wrong_sequence_even_if_it_is_later_erased() {
    let cast = "{\"version\":2,\"width\":20,\"height\":9}\n[0,\"o\",\"hello\\u001b[1m\\r\\u001b[2Pabc\\u001b[2J\"]\n";
    for target in
        [faulty_adapter(r"\x1b\[2P", r"\033[3P"), faulty_terminal(XTERM, r"\x1b\[2P", r"\033[3P")]
    {
        let ran = run_with(&["diff", "--target", &target], cast.as_bytes());
        assert!(
            ran.status == 1 && ran.out.starts_with(r"It first goes wrong at byte 10: \e[2P (DCH)"),
            "{}",
            ran.out
        );
        assert!(!ran.out.contains("[1m"));
    }
}

#[test]
fn kept_findings_open_whole_and_still_show_on_the_bundled_libraries() {
    let mut replayed = 0;
    for item in std::fs::read_dir(format!("{TESTS}/../../corpus/findings")).unwrap() {
        let path = item.unwrap().path();
        if path.extension().unwrap() != "json" {
            continue;
        }
        let stored: serde_json::Value =
            serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
        let finding: Finding = serde_json::from_value(stored.clone()).unwrap();
        assert_eq!(serde_json::to_value(&finding).unwrap(), stored);
        let is_bundled = finding.target.starts_with("lib:")
            && (finding.target != "lib:rio" || cfg!(feature = "lib-rio"));
        if is_bundled && finding.kind != FindingKind::Hang {
            assert_eq!(
                run(&["diff", path.to_str().unwrap(), "--target", &finding.target]).status,
                1,
                "{path:?}"
            );
            replayed += 1;
        }
    }
    assert!(replayed > 5);
}

#[test]
fn a_file_that_is_no_baseline_is_refused() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("known.json");
    for (content, cause) in [
        (r#"{"format":1,"findings":[{"#, "cut short"),
        (r#"{"format":2,"findings":[]}"#, "newer vtproof"),
        (r#"{"name":"other"}"#, "not a file that vtproof wrote"),
    ] {
        std::fs::write(&path, content).unwrap();
        let ran = run(&["fuzz", "--target", "reference", "--baseline", path.to_str().unwrap()]);
        assert!(ran.status == 2 && ran.err.contains(cause), "{}", ran.err);
    }
    assert_eq!(fuzz("reference", "1", &["--baseline", &sample("findings-1.json")]).status, 0);
}
