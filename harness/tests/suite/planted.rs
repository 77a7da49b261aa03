//! Each planted fault gets the right verdict on the right entry, and the run goes on.

use vtproof::Verdict::*;

use crate::support::*;

const ENTRIES: &[&str] = &["CUF", "ICH", "DCH", "DECSTBM", "IL", "SGR.1"];

/// Without the cases that need synchronized output, which xterm lacks.
fn check_unsynchronized(target: &str, only: &[&str], more: &[&str]) -> Checked {
    let mut checked = check(target, only, more);
    checked.report.cases.retain(|it| !it.id.ends_with("/while-synchronized"));
    checked
}

/// The fault behind an adapter, and between real xterm and vtproof.
fn both(pattern: &str, replacement: &str) -> [Checked; 2] {
    let targets =
        [faulty_adapter(pattern, replacement), faulty_terminal(XTERM, pattern, replacement)];
    targets.map(|target| {
        let checked = check_unsynchronized(&target, ENTRIES, &["--timeout", "1.5", "--jobs", "1"]);
        assert_eq!(checked.case("SGR.1/makes-text-bold").verdict, Pass);
        checked
    })
}

#[test]
fn without_a_fault_all_passes() {
    for checked in both("never sent", "") {
        assert_eq!((checked.status, checked.with(Pass).len()), (0, checked.report.cases.len()));
    }
}

#[test]
fn an_off_by_one_fails_its_entry_alone() {
    for checked in both(r"\x1b\[2@", r"\033[3@") {
        assert_eq!((checked.status, checked.entries(Fail)), (1, vec!["ICH"]));
        let lead = checked.with(Fail)[0];
        assert!(lead.evidence.is_some() && lead.reproduce.as_ref().unwrap().contains(r"\033[2@"));
        assert_eq!(checked.case("ICH/middle/n=1").verdict, Pass);
    }
}

#[test]
fn a_dropped_sequence_is_unsupported_and_blocks_what_needs_it() {
    for checked in both(r"\x1b\[[0-9;]*r", "") {
        assert_eq!((checked.status, checked.entries(Unsupported)), (0, vec!["DECSTBM"]));
        assert_eq!(checked.case("IL/inside-margins/usual").verdict, Blocked);
        assert!(checked.with(Blocked).iter().all(|it| it.blocked_by.as_deref() == Some("DECSTBM")));
    }
}

#[test]
fn a_leaked_final_byte_fails() {
    for checked in both(r"\x1b\[[0-9;]*P", "P") {
        assert_eq!((checked.status, checked.entries(Fail)), (1, vec!["DCH"]));
        assert!(checked.with(Unsupported).is_empty());
    }
}

#[test]
fn a_crash_costs_its_own_case() {
    for checked in both(r"\x1b\[2147483647@", "CRASH") {
        assert_eq!((checked.status, checked.case("ICH/middle/n=huge").verdict), (1, Crash));
        assert_eq!(checked.with(Pass).len() + 1, checked.report.cases.len());
    }
}

#[test]
fn a_hang_costs_its_own_case() {
    for checked in both(r"\x1b\[2147483647P", "HANG") {
        assert_eq!((checked.status, checked.case("DCH/middle/n=huge").verdict), (1, Hang));
        assert_eq!(checked.with(Pass).len() + 1, checked.report.cases.len());
    }
}

#[test]
fn a_terminal_that_garbles_dies_in_mid_reply_or_answers_late_costs_its_own_case() {
    for (fault, verdict) in
        [("GARBLE", None), ("CUT", Some(Crash)), ("LATE", Some(Hang)), ("FLOOD", Some(Hang))]
    {
        let target = faulty_terminal(XTERM, r"\x1b\[2147483647P", fault);
        let checked =
            check(&target, &["DCH/middle/*"], &["--timeout", "1", "--channel", "checksum"]);
        let is_spoiled = |case: &&vtproof::CaseResult| case.verdict != Pass;
        let spoiled = Vec::from_iter(
            checked.report.cases.iter().filter(is_spoiled).map(|it| (&*it.id, it.verdict)),
        );
        assert_eq!(spoiled, Vec::from_iter(verdict.map(|it| ("DCH/middle/n=huge", it))), "{fault}");
    }
}

#[test]
fn a_flood_costs_its_own_case() {
    let checked = check(&faulty_adapter(r"\x1b\[2147483647P", "FLOOD"), &["DCH"], &[]);
    assert_eq!(checked.case("DCH/middle/n=huge").verdict, Hang);
    assert_eq!(checked.with(Pass).len() + 1, checked.report.cases.len());
}

#[test]
fn a_terminal_may_lack_what_the_harness_resets_fences_or_reads_with() {
    for (pattern, entry) in [(r"\x1bc", "RIS"), (r"\x1b\[0?c", "DA1"), (r"\x1b\[6n", "CPR")] {
        let target = faulty_terminal(XTERM, pattern, "");
        let checked = check_unsynchronized(&target, &[entry, "CUF", "ED"], &["--timeout", "1.5"]);
        assert_eq!(checked.entries(Unsupported), [entry]);
        assert_eq!(checked.status, 0, "{:?}", checked.with(Fail));
        assert!(checked.entries(Pass).contains(&"ED"));
        // A pair may need a function that xterm lacks.
        for case in checked.with(Blocked).iter().filter(|it| !it.id.contains("/after/")) {
            assert_eq!(case.blocked_by.as_deref(), Some(entry), "{}", case.id);
        }
    }
}

#[test]
fn without_ris_the_protection_that_one_case_sets_does_not_block_another() {
    let target = faulty_terminal(XTERM, r"\x1bc", "");
    let checked = check(&target, &["ED/*guard*", "ED/protected/usual"], &["--jobs", "1"]);
    assert_eq!(checked.case("ED/protected/usual").verdict, Pass);
}

#[test]
fn a_crash_on_what_the_harness_resets_with_is_one_finding() {
    let target = faulty_terminal(XTERM, r"\x1b\[4l", "CRASH");
    let checked = check(&target, &["IRM", "ED"], &[]);
    assert_eq!(checked.entries(Crash), ["IRM"]);
    assert!(checked.entries(Pass).contains(&"ED") && checked.with(Fail).is_empty());
}

#[test]
fn what_an_adapter_declares_and_does_not_report_is_not_seen() {
    let checked = check(&faulty_adapter(r"\x1b\[[0-9;:]*m|\x1b\]8;.*?\x1b\\", ""), &["SGR.1"], &[]);
    assert_eq!((checked.status, checked.case("SGR.1/makes-text-bold").verdict), (3, Unobservable));
}

#[test]
fn each_generated_kind_finds_a_fault_that_the_plain_cases_miss() {
    for (pattern, replacement, case, verdict) in [
        (r"\x1b\[256C", r"\033[0C", "CUF/middle/n=256", Fail),
        (r"\x1b\[65536C", r"\033[0C", "CUF/middle/n=65536", Differs),
        (r"\A\xa9x", "", "TEXT.UTF8/characters-of-each-length-stay-whole/split=1", Fail),
        (r"\x1b\[\?:\x1b\[32m", "", "PARSE.ABANDONED.COLON/then-afresh/csi-marker-colon/sgr", Fail),
        (r"(\x1b\[\?2026h[\s\S]*)\x1b\[2@", r"\1", "ICH/while-synchronized", Fail),
    ] {
        let checked = check(&faulty_adapter(pattern, replacement), &[case], &[]);
        assert_eq!(checked.case(case).verdict, verdict, "{case}");
    }
}

#[test]
fn a_slow_terminal_reads_the_reset_and_each_write_of_a_split_case_apart() {
    let case = "TEXT.WIDE/stays-whole-between-letters/split=1";
    for (lost, verdict) in [(r"[\xe0-\xef]\Z", Fail), (r"(?s)\x1bc.*[\xe0-\xef]\Z", Pass)] {
        let checked = check(&faulty_terminal(XTERM, lost, "DROWSE"), &[case], &[]);
        assert_eq!(checked.case(case).verdict, verdict, "{lost}");
    }
}

#[test]
fn a_letter_eaten_after_bad_utf8_and_a_dropped_mark_fail() {
    for (pattern, replacement, entry, source) in [
        (r"(\xe2\x82|\xc3)[a-z]", "?", "TEXT.MALFORMED", "3.9 Unicode Encoding Forms"),
        (r"\xcc[\x80-\xbf]", "", "TEXT.COMBINING", "3.6 Combination"),
    ] {
        let checked = check(&faulty_adapter(pattern, replacement), &[entry], &[]);
        assert_eq!((checked.status, checked.with(Unsupported).len()), (1, 0), "{entry}");
        assert!(checked.with(Fail)[0].citation.as_ref().unwrap().section.starts_with(source));
    }
    // Another stand-in for the bad bytes loses nothing.
    let other = check(&faulty_adapter(r"\xe2\x82(?=[a-z])", "??"), &["TEXT.MALFORMED"], &[]);
    assert!(other.status == 0 && !other.with(Differs).is_empty());
}
