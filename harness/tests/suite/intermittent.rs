//! Faults that come and go are reported, and a target that goes bad is replaced.

use vtproof::Verdict::*;
use vtproof_reports::{FindingKind, Search};

use crate::support::*;

const ICH: &str = r"\x1b\[[0-9;]*@";

#[test]
fn a_crash_that_needs_earlier_cases_is_reported_with_them_and_with_standard_error() {
    for target in [faulty_adapter(ICH, "3+:CRASH"), faulty_terminal(XTERM, ICH, "3+:CRASH")] {
        let checked = check(
            &target,
            &["ICH/middle/n=[01]"],
            &["--channel", "direct", "--channel", "checksum"],
        );
        let crash = checked.case("ICH/middle/n=1");
        let record = crash.intermittent.as_ref().unwrap();
        assert_eq!((checked.status, crash.verdict), (1, Crash));
        assert!(record.seen < record.runs);
        assert_eq!(record.needs, ["ICH/pushes-the-rest-of-the-line-right", "ICH/middle/n=0"]);
        assert_eq!(record.preceded_by.last(), record.needs.last());
        assert!(target.starts_with("x11") || record.stderr.as_deref() == Some("planted crash"));
    }
}

#[test]
fn the_reproducer_of_an_intermittent_split_keeps_its_cut() {
    let case = "TEXT.WIDE/stays-whole-between-letters/split=2";
    let target = faulty_adapter(r"\x1b\[2@|\xe6\x97?\Z", "2+:");
    for (earlier, needed) in [("TEXT.WIDE/stays-*/split=1", 0), ("ICH/pushes-the-rest-of-*", 1)] {
        let checked = check(&target, &[earlier, case], &["--jobs", "1"]);
        assert_eq!(checked.case(case).intermittent.as_ref().unwrap().needs.len(), needed);
        let line = checked.case(case).reproduce.as_ref().unwrap();
        assert!(line.contains(r"\346\227'; sleep 0.1; printf '\245"), "{line}");
    }
}

#[test]
fn the_reproducer_of_a_late_failure_starts_with_what_it_needs() {
    let checked = check(&faulty_adapter(ICH, r"2+:\033[P"), &["ICH/inserts-one-cell-*"], &[]);
    let failure = checked.with(Fail)[0];
    assert_eq!(
        failure.intermittent.as_ref().unwrap().needs,
        ["ICH/pushes-the-rest-of-the-line-right"]
    );
    assert!(
        failure
            .reproduce
            .as_ref()
            .unwrap()
            .contains(r"\033[2@'; sleep 0.1; printf '\033cabcdef\033[1;3H\033[@")
    );
    assert_eq!(checked.status, 1);
}

#[test]
fn a_crash_in_calibration_that_does_not_repeat_costs_no_channel_and_is_reported() {
    let checked = check(&faulty_adapter("Known test|ab  ", "2+:CRASH"), &["SGR.1"], &[]);
    assert_eq!((checked.status, checked.with(Crash).len()), (1, 1));
    assert_eq!(checked.with(Pass).len() + 1, checked.report.cases.len());
    assert!(checked.with(Crash)[0].reproduce.as_ref().unwrap().contains("ab  "));
}

#[test]
fn the_fuzzer_keeps_a_crash_in_calibration() {
    let (files, target) = (Files::new(), faulty_adapter("Known test|ab  ", "2+:CRASH"));
    let args = ["--only", "CR", "--seed", "1", "--runs", "1", "--output", &files.path("found")];
    let ran = run(&[&["fuzz", "--target", &target], &args[..]].concat());
    assert!(ran.status == 1 && ran.out.contains("CRASH (intermittent)"), "{}{}", ran.out, ran.err);
}

#[test]
fn the_fuzzer_keeps_a_crash_that_does_not_repeat() {
    let (files, target) = (Files::new(), faulty_adapter(ICH, "20+:CRASH"));
    let args = ["--only", "ICH", "--oracle", "echo", "--seed", "1", "--runs", "100", "--jobs", "1"];
    let output = ["--format", "json", "--output", &files.path("found")];
    let ran = run(&[&["fuzz", "--target", &target], &args[..], &output].concat());
    let search: Search = serde_json::from_str(&ran.out).unwrap();
    let [finding] = &search.findings[..] else { panic!("{}", ran.out) };
    assert_eq!((ran.status, finding.kind), (1, FindingKind::Crash));
    assert_eq!(finding.intermittent.as_ref().unwrap().stderr.as_deref(), Some("planted crash"));
    assert!(finding.input.0.contains(&b'@'));
}

#[test]
fn diff_keeps_a_crash_that_does_not_repeat() {
    let ran = run_with(
        &["diff", "--format", "json", "--target", &faulty_adapter(ICH, "3+:CRASH")],
        b"\x1b[@a\x1b[@b\x1b[@c",
    );
    assert_eq!(ran.status, 1, "{}", ran.out);
    assert!(ran.out.contains("\"intermittent\""), "{}", ran.out);
}

#[test]
fn a_case_has_one_verdict_whatever_is_selected() {
    let (id, target) = ("DECSC/saves-origin-mode", "lib:alacritty");
    let verdicts = [id, "DECSC"].map(|only| check(target, &[only], &[]).case(id).verdict);
    assert_eq!(verdicts, [Fail; 2]);
}

/// The reset is verified with tabs, so a terminal that drops them is no longer clean.
fn dropping_tabs(from_write: usize) -> String {
    faulty_terminal("", r"\t", &format!("{from_write}+:"))
}

#[test]
fn a_terminal_that_goes_bad_is_restarted() {
    let checked = check(&format!("pty:{}", dropping_tabs(60)), &["CUF"], &["--jobs", "1"]);
    assert!(checked.report.cases.len() > 60);
    assert_eq!(checked.with(Pass).len(), checked.report.cases.len());
}

#[test]
fn a_check_ends_when_a_new_instance_is_bad_too_and_says_where_and_how() {
    let files = Files::new();
    let (first, later) = (dropping_tabs(400), dropping_tabs(1));
    let target = format!("pty:if mkdir {}; then {first}; else {later}; fi", files.path("started"));
    let ran =
        run(&["check", "--target", &target, "--only", "CU?", "--jobs", "1", "--timeout", "0.5"]);
    assert_eq!(ran.status, 3, "{}", ran.err);
    for words in [": at CU", r"at first: \e[1;2R\e[1;9R", r"now:      \e[1;2R\e[1;2R"] {
        assert!(ran.err.contains(words), "{}", ran.err);
    }
}

#[test]
fn a_target_that_once_dies_as_it_starts_is_reported_and_started_again() {
    let (files, adapter) = (Files::new(), faulty_adapter(ICH, "CRASH"));
    let [first, second] = ["first", "second"].map(|name| files.path(name));
    let script = format!(
        "mkdir {first} || ! mkdir {second} || exit 9\nexec {}",
        adapter.trim_start_matches("adapter:")
    );
    let target = format!("adapter:sh {}", files.write("start.sh", &script));
    let checked = check(&target, &["ICH/pushes-the-rest-*"], &[]);
    let record = checked.with(Crash)[0].intermittent.as_ref().unwrap();
    assert_eq!((checked.status, record.otherwise), (1, Some(Crash)));
}

#[test]
fn a_terminal_that_is_still_working_at_the_time_out_does_not_hang() {
    let target = format!("pty:{}", faulty_terminal("", r"\x1b\[2@", "WORK"));
    let checked = check(&target, &["ICH/pushes-the-rest-*"], &["--timeout", "1"]);
    assert!(checked.with(Pass)[0].reason.as_ref().unwrap().starts_with("it was busy for "));
}

#[test]
fn a_hang_says_whether_the_terminal_was_still_working() {
    for (fault, is_working) in [("SPIN", true), ("HANG", false)] {
        let target = format!("pty:{}", faulty_terminal("", r"\x1b\[2@", fault));
        let checked = check(&target, &["ICH/pushes-the-rest-*"], &["--timeout", "0.5"]);
        let reason = checked.with(Hang)[0].reason.as_ref().unwrap();
        assert_eq!(reason.contains("still working"), is_working, "{reason}");
    }
}

#[test]
fn a_silence_that_ends_when_more_is_sent_is_no_hang() {
    let cases = ["C0-SET/is-consumed-without-a-trace", "PM/prints-nothing"];
    let checked = check("screen", &cases, &["--timeout", "1"]);
    let [open_string, held] = cases.map(|id| checked.case(id));
    assert_eq!([open_string.verdict, held.verdict], [Fail, Differs]);
    assert!(open_string.reason.as_ref().unwrap().contains("swallows all until CAN and ST"));
    assert!(held.reason.as_ref().unwrap().contains("none for 1 s, until more was sent"));
}
