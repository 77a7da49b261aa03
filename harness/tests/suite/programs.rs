//! What the recorded programs add: who would notice, the level `modern`, `needs`, and `diff` on whole recordings.

use serde_json::{Value, json};
use vtproof::Verdict::*;

use crate::support::*;

fn program(name: &str) -> String {
    format!("{TESTS}/../../corpus/programs/{name}.cast.gz")
}

fn json_of(args: &[&str], input: &str) -> (i32, Value) {
    let ran = run_with(&[&[args[0], "--format", "json"], &args[1..]].concat(), input.as_bytes());
    (ran.status, serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{}", ran.err)))
}

#[test]
fn a_fault_that_programs_meet_comes_first_and_names_them() {
    // EL with no parameter, and DECIC, move the cursor.
    let target = faulty_adapter(r"(\x1b\[K|\x1b\[[0-9]*\x27\})", r"\1\033[B");
    let ran = run(&["check", "--target", &target, "--only", "DECIC", "--only", "EL"]);
    let lines = Vec::from_iter(ran.out.lines().skip(1).take(2));
    assert!(lines[0].contains(" EL ") && lines[0].contains("bash"), "{}", ran.out);
    assert!(
        lines[1].contains(" DECIC ") && lines[1].contains("no recorded program"),
        "{}",
        ran.out
    );
    let checked = check(&target, &["EL"], &[]);
    assert!(
        checked.with(Fail).iter().any(|it| it.used_by.as_ref().unwrap().contains(&"vim".into()))
    );
}

#[test]
fn a_level_selects_its_cases() {
    let modern = check("reference", &[], &["--level", "modern"]);
    let entries = modern.entries(Pass);
    assert!(
        modern.report.cases.len() * 5 < modern.report.total
            && modern.report.cases.iter().all(|it| it.modern)
    );
    assert!(entries.contains(&"DECSTBM") && !entries.contains(&"DECCARA"));
    assert!(modern.report.levels_met().any(|it| it.id == "modern"));
    let entries = check("reference", &[], &["--level", "smith-2"]).report.entries;
    assert!(
        ["CUP", "DA1"].iter().all(|id| entries.iter().any(|it| it.id == *id)) && entries.len() < 30
    );
    refused(&["check", "--target", "reference", "--level", "none"], 2, "it has modern, smith-1");
}

#[test]
fn needs_names_what_shows_and_not_what_is_only_asked() {
    let files = Files::new();
    let lacking = faulty_adapter(r"\x1b\[[0-9]*L|\x1b\[>0?q", "");
    let output = files.path("lacking.json");
    run(&[
        "check",
        "--target",
        &lacking,
        "--only",
        "{IL,XTVERSION,CUP,TEXT}",
        "--format",
        "json",
        "--output",
        &output,
    ]);
    let needs = |input| {
        let (status, found) =
            json_of(&["needs", "--results", &files.path(""), "--target", &lacking], input);
        (status, found["terminals"][0]["breaks"].clone(), found["terminals"][0]["lacks"].clone())
    };
    assert_eq!(needs("\x1b[>qab\x1b[H\x1b[Lc"), (1, json!(["IL"]), json!(["XTVERSION"])));
    // On a blank screen it changes nothing.
    assert_eq!(needs("\x1b[Lab"), (0, json!([]), json!(["IL"])));
}

#[test]
fn needs_answers_from_the_shipped_baselines() {
    let (status, found) = json_of(&["needs", &program("textual")], "");
    let breaks = |target: &str| {
        let terminal = found["terminals"]
            .as_array()
            .unwrap()
            .iter()
            .find(|it| it["target"] == target)
            .unwrap();
        assert!(terminal["version"].is_string());
        terminal["breaks"].as_array().unwrap().clone()
    };
    assert_eq!((status, breaks("xterm")), (0, vec![]));
    assert!(breaks("screen").contains(&json!("SGR.38.2")));
    assert!(found["disputed"].as_array().unwrap().iter().any(|it| it["codes"] == "U+2764 U+FE0F"));
    refused(&["needs", &program("git"), "--target", "nonesuch"], 2, "there are for alacritty");
}

#[test]
fn a_command_gets_its_keys_and_resizes_and_is_recorded() {
    let (files, script) =
        (Files::new(), r"printf '\033[1mready'; read line; echo $line; stty size");
    let cast = files.path("cast");
    let ran = run(&[
        "host",
        "--cast",
        &cast,
        "--keys",
        "<resize 40x5>hi<key Return>",
        "--",
        "sh",
        "-c",
        script,
    ]);
    assert_eq!(ran.out, "readyhi\nhi\n5 40\n\n\n");
    assert_eq!(run(&["render", &cast]).out, ran.out);
    let (_, found) = json_of(
        &["needs", "--time", "0.5", "--", "sh", "-c", r"printf '\033[1ma\033[1m'; sleep 60"],
        "",
    );
    assert_eq!(
        (&found["entries"][0]["id"], &found["entries"][0]["count"]),
        (&json!("SGR.1"), &json!(2))
    );
}

#[test]
fn diff_goes_on_past_a_difference_and_puts_what_lasts_first() {
    // DL leaves the cursor too far right, and CUD too far down.
    let target = faulty_adapter(r"(\x1b\[M)|(\x1b\[9B)", r"\1\2\033[C");
    let cast = |events: &[(u32, &str)]| {
        let lines = events.iter().map(|(time, text)| json!([time, "o", text]).to_string() + "\n");
        "{\"version\":2,\"width\":30,\"height\":12}\n".to_string() + &String::from_iter(lines)
    };
    let found = |events: &[(u32, &str)]| {
        let (_, found) = json_of(
            &["diff", "--all", "--target", "reference", "--target", &target],
            &cast(events),
        );
        let summary = |it: &Value| json!([it["entry"], it["offset"], it["lasts"], it["stays"]]);
        assert!(found["findings"].as_array().unwrap().iter().all(|it| it["target"] == *target));
        Value::from_iter(found["findings"].as_array().unwrap().iter().map(summary))
    };
    assert_eq!(
        found(&[(0, "\x1b[M\x1b[Ha\x1b[9Bb")]),
        json!([["CUD", 7, true, false], ["DL", 0, false, false]])
    );
    assert_eq!(
        found(&[(0, "\x1b[M\x1b[Ha\x1b[9Bb"), (5, "\x1b[2J\x1b[H")]),
        json!([["CUD", 7, false, true], ["DL", 0, false, false]])
    );
}

#[test]
fn a_shrunk_joiner_keeps_its_cluster() {
    let target = faulty_adapter(r"(?<=\x91\xa9)\xe2\x80\x8d(?=\xf0\x9f\x94\xac)", "");
    let (_, found) = json_of(&["diff", "--target", &target], "one 中 two 👩\u{200d}🔬 three");
    assert_eq!(
        found["finding"]["input"],
        vtproof_reports::Base64("👩\u{200d}🔬".into()).to_string()
    );
}

#[test]
fn a_started_terminal_gets_the_size_and_what_was_not_compared_is_named() {
    let diff =
        |target| run_with(&["diff", "--target", target, "--size", "100x30"], b"\x1b[28;90Hab\x1b[");
    let ran = diff("tmux");
    assert!(ran.status == 0 && !ran.out.contains("its size"), "{}", ran.out);
    assert!(
        ran.out.contains("in what was compared") && ran.out.contains("2 bytes of a sequence"),
        "{}",
        ran.out
    );
    let shifted = run_with(
        &["diff", "--target", &faulty_terminal("pty:", ";90H", ";91H"), "--size", "100x30"],
        b"\x1b[28;90H",
    );
    assert!(shifted.out.contains("expected 28;90, got 28;91"), "{}", shifted.out);
}

#[test]
fn a_format_is_named_and_can_be_overridden() {
    let ran = run(&["render", &program("git")]);
    assert!(ran.err.contains("is read as an asciicast of 80x24, gzipped"), "{}", ran.err);
    let cast = b"{\"version\":2,\"width\":20,\"height\":2,}\n";
    assert!(run_with(&["render", "--input", "raw"], cast).out.starts_with("{\"version\""));
    for command in [&["render"][..], &["explain"], &["needs"], &["diff", "--target", "reference"]] {
        let ran = run_with(command, cast);
        assert!(ran.status == 2 && ran.err.contains("standard input:1: "), "{}", ran.err);
    }
}
