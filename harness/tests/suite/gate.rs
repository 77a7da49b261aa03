//! Baselines, shards and claims.

use serde_json::Value;
use vtproof_reports::ClaimOutcome::{self, *};

use crate::support::*;

const SOME: [&str; 6] = ["--only", "ICH", "--only", "DCH", "--only", "EL"];

fn gate(target: &str, more: &[&str]) -> Ran {
    run(&[&["check", "--target", target], &SOME[..], more].concat())
}

fn wrong_ich() -> String {
    faulty_adapter(r"\x1b\[2@", r"\033[3@")
}

#[test]
fn a_regression_fails_the_gate_and_a_known_failure_does_not() {
    let files = Files::new();
    let (baseline, result) = (files.path("baseline"), files.path("result.json"));
    assert_eq!(gate(&wrong_ich(), &["--baseline", &baseline, "--update-baseline"]).status, 0);
    assert_eq!(gate(&wrong_ich(), &["--format", "json", "--output", &result]).status, 1);
    assert!(files.read("baseline").contains("middle/usual"));
    for known in [&baseline, &result] {
        let same = gate(&wrong_ich(), &["--baseline", known, "--format", "junit"]);
        assert!(same.status == 0 && !same.out.contains("<failure"), "{}", same.out);
        let other = gate(&faulty_adapter(r"\x1b\[2P", r"\033[3P"), &["--baseline", known]);
        assert_eq!(other.status, 1);
        assert!(other.out.contains("regressed DCH/") && other.out.contains("improved  ICH/"));
        // Losing a function is no finding, but it is a regression.
        assert_eq!(gate(&faulty_adapter(r"\x1b\[[0-9;]*P", ""), &["--baseline", known]).status, 1);
    }
}

#[test]
fn cases_that_a_baseline_lacks_do_not_fail_and_an_update_of_a_part_keeps_the_rest() {
    let baseline = Files::new();
    let path = baseline.path("baseline");
    let update = |only| {
        run(&[
            "check",
            "--target",
            "reference",
            "--only",
            only,
            "--baseline",
            &path,
            "--update-baseline",
        ])
    };
    update("ICH/middle/n=1");
    let ran = gate(&wrong_ich(), &["--baseline", &path]);
    assert!(ran.status == 0 && ran.out.contains("0 regressions"), "{}", ran.out);
    update("ICH/middle/usual");
    update("EL");
    let ran = gate(&wrong_ich(), &["--baseline", &path]);
    assert!(ran.status == 1 && ran.out.contains("1 regression,"), "{}", ran.out);
}

#[test]
fn stored_baselines_still_gate() {
    let ran = gate(&wrong_ich(), &["--baseline", &sample("baseline-1.yaml")]);
    assert!(ran.status == 1 && ran.out.contains("regressed ICH/"), "{}{}", ran.out, ran.err);
    for library in ["alacritty", "vt100"] {
        let kept = format!("{TESTS}/../../reports/baselines/lib-{library}.yaml");
        let ran = run(&["check", "--target", &format!("lib:{library}"), "--baseline", &kept]);
        assert!(ran.out.contains("0 regressions, 0 improvements"), "{}{}", ran.out, ran.err);
    }
}

#[test]
fn a_new_fault_in_a_case_that_did_not_pass_is_a_regression() {
    let files = Files::new();
    let path = files.path("baseline");
    let gate = |fault, more: &[&str]| {
        let target = faulty_adapter(r"\x1b\[2147483647@", fault);
        let only = "ICH/middle/n=huge";
        run(&[&["check", "--target", &target, "--only", only, "--baseline", &path], more].concat())
    };
    assert_eq!(gate("", &["--update-baseline"]).status, 0);
    assert!(!files.read("baseline").contains("pass:"));
    assert_eq!(gate("", &[]).status, 0);
    let ran = gate("CRASH", &["--format", "junit"]);
    assert!(ran.status == 1 && ran.out.contains("<error message=\"crash"), "{}", ran.out);
}

#[test]
fn the_released_baseline_passes_and_a_planted_regression_trips_it() {
    let released = sample("baseline-1-alacritty.yaml");
    let ran = run(&["check", "--target", "lib:alacritty", "--baseline", &released]);
    assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);
    let planted = format!(
        r"adapter:python3 {TESTS}/plant.py adapter '\x1b\[2@' '\033[3@' {VTPROOF} adapter --target lib:alacritty"
    );
    let ran = gate(&planted, &["--baseline", &released]);
    assert!(ran.status == 1 && ran.out.contains("regressed ICH/"), "{}{}", ran.out, ran.err);
}

#[test]
fn missing_cases_are_counted_and_a_baseline_that_shares_none_is_refused() {
    let text = std::fs::read_to_string(sample("baseline-1.yaml")).unwrap();
    let files = Files::new();
    let path = files.write("baseline", text.replace("  DCH:", "  GONE:"));
    let gate = |more: &[&str]| {
        run(&[&["check", "--target", "reference", "--baseline", &path], more].concat())
    };
    for shard in ["1/1", "1/2"] {
        let ran = gate(&["--only", "{ICH,GONE}", "--shard", shard]);
        assert!(ran.status == 0 && ran.out.contains(", 146 missing."), "{}{}", ran.out, ran.err);
    }
    let ran = gate(&["--only", "EL"]);
    assert!(ran.status == 2 && ran.err.contains("nothing was compared"), "{}", ran.err);
    assert_eq!(gate(&["--only", "EL", "--shard", "2/2"]).status, 0);
    assert_eq!(gate(&["--only", "EL", "--update-baseline"]).status, 0);
}

#[test]
fn shards_that_update_one_baseline_at_once_all_keep_their_part() {
    let (shared, apart) = (Files::new(), Files::new());
    let update = |files: &Files, shard| {
        let path = files.path("baseline");
        gate("reference", &["--baseline", &path, "--update-baseline", "--shard", shard]).status
    };
    std::thread::scope(|scope| {
        let shared = &shared;
        let runs = ["1/3", "2/3", "3/3"].map(|shard| scope.spawn(move || update(shared, shard)));
        assert_eq!(runs.map(|run| run.join().unwrap()), [0; 3]);
    });
    update(&apart, "1/1");
    assert_eq!(shared.read("baseline"), apart.read("baseline"));
    assert_eq!(std::fs::read_dir(shared.path("")).unwrap().count(), 1);
}

#[test]
fn a_baseline_that_is_written_again_keeps_its_acceptances() {
    let files = Files::new();
    let (baseline, result) = (files.path("baseline"), files.path("result.json"));
    gate("reference", &["--format", "json", "--output", &result]);
    let write = || run(&["report", &result, "--format", "baseline", "--output", &baseline]);
    write();
    let edited =
        files.read("baseline").replace("entries:", "intermittent:\n  hang:\n  - EL\nentries:");
    files.write("baseline", &edited);
    assert_eq!(write().status, 0);
    assert_eq!(gate("reference", &["--baseline", &baseline, "--update-baseline"]).status, 0);
    assert_eq!(files.read("baseline"), edited);
}

#[test]
fn merged_shards_equal_the_whole_run() {
    let files = Files::new();
    let save = |name: &str, more: &[&str]| {
        let path = files.path(name);
        let args =
            ["check", "--target", "lib:alacritty", "--claims", "announced", "--format", "json"];
        run(&[&args[..], &["--output", &path], more].concat());
        path
    };
    save("whole", &[]);
    let [a, b, c] = ["1/3", "2/3", "3/3"].map(|shard| save(&shard[..1], &["--shard", shard]));
    let merged = run(&["report", "--format", "json", &c, &a, &b]);
    let [merged, whole] =
        [merged.out, files.read("whole")].map(|it| serde_json::from_str::<Value>(&it).unwrap());
    assert!(merged == whole && whole["cases"].as_array().unwrap().len() > 6000);

    let stranger = save("stranger", &["--shard", "2/3", "--only", "SGR*"]);
    refused(&["report", &a, &c], 2, "shard 2/3 of lib:alacritty is missing");
    refused(&["report", &stranger, &a, &c], 2, "stranger: it does not belong with");
    refused(&["report", &a, &b, &b, &c], 2, "it is shard 2/3, and so is");
    refused(&["check", "--shard", "4/3"], 2, "expected K/N");
}

#[test]
fn a_cut_foreign_or_newer_file_is_named() {
    let files = Files::new();
    for name in ["result-1.json", "baseline-1.yaml"] {
        let whole = std::fs::read_to_string(sample(name)).unwrap();
        let newer =
            whole.replacen("format\":1", "format\":2", 1).replacen("format: 1", "format: 3", 1);
        for (content, cause) in [
            (&whole[..whole.len() * 3 / 4], "cut short"),
            (&newer.replacen("format\": 1", "format\": 2", 1), "from a newer vtproof"),
            ("{\"name\": \"mine\"}", "that vtproof wrote"),
            ("name: mine", "that vtproof wrote"),
        ] {
            let path = files.write(name, content);
            refused(&["check", "--target", "reference", "--baseline", &path], 2, cause);
            if name.ends_with("json") {
                refused(&["report", &path], 2, cause);
            }
        }
    }
}

fn outcome(checked: &Checked, by: &str, subject: &str) -> Option<ClaimOutcome> {
    let mut claims = checked.report.claims.iter();
    claims.find(|it| it.by.starts_with(by) && it.subject == subject).map(|it| it.outcome)
}

#[test]
fn claims_are_held_to_the_facts() {
    let target = faulty_adapter(r"\x1b\[[0-9;]*@|\x1b\[\?6h|\x1b\[[0-9;]*\$z", "");
    let only = ["ICH", "DCH", "EL", "DECOM", "DECAWM", "DECERA", "DECFRA"];
    let checked = check(&target, &only, &["--claims", &sample("claims-1.yaml")]);
    let of_file = ["ICH", "DCH", "EL"].map(|id| outcome(&checked, "my manual", id).unwrap());
    assert_eq!(of_file, [Broken, Kept, Unclaimed]);
    assert_eq!(
        ["DECOM", "DECAWM"].map(|id| outcome(&checked, "DECRQM", id).unwrap()),
        [Broken, Kept]
    );
    assert_eq!(
        ["DECERA", "DECFRA"].map(|id| outcome(&checked, "DA1", id).unwrap()),
        [Broken, Kept]
    );

    let files = Files::new();
    let misspelt = files.write("claims.yaml", "supported:\n  - ICH\n  - IHC\n");
    refused(
        &["check", "--target", "reference", "--claims", &misspelt],
        2,
        "claims.yaml:3: `IHC` matches no",
    );
}

#[test]
fn hterm_is_held_to_its_own_document() {
    let checked = check("hterm", &["CUF", "EL"], &["--profile", "hterm", "--claims", "hterm"]);
    assert_eq!(outcome(&checked, "hterm", "CUF"), Some(Kept));
}

#[test]
fn terminfo_is_held_to_the_terminal() {
    let target = faulty_terminal(XTERM, r"\x1b\[1K", r"\033[2K");
    let checked = check(&target, &["CUF/middle/usual"], &["--claims", "terminfo"]);
    let found = ["el1", "el", "cup", "kf5", "kcuu1"]
        .map(|name| outcome(&checked, "terminfo xterm", name).unwrap());
    assert_eq!(found, [Broken, Kept, Kept, Kept, Kept]);
    let liar = check("x11:urxvt -tn xterm -e {}", &["CUF/middle/usual"], &["--claims", "terminfo"]);
    assert_eq!(outcome(&liar, "terminfo xterm", "kf1"), Some(Broken));
}
