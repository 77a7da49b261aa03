//! Whole checks of real terminals. A terminal that is missing fails its test.

use vtproof::Verdict::*;

use crate::support::*;

#[test]
fn xterm_fails_nothing_but_its_declared_deviations() {
    let checked = check("xterm", &[], &[]);
    let is_surprise = |case: &&vtproof::CaseResult| {
        case.verdict != Pass && case.verdict <= Blocked && case.deviation.is_none()
    };
    let surprises = checked.report.cases.iter().filter(is_surprise);
    assert_eq!(Vec::from_iter(surprises.map(|it| (&it.id, it.verdict, &it.reason))), []);
    assert!(checked.with(Pass).len() >= 1000);
}

#[test]
fn tmux_is_read_through_its_outer_terminal() {
    let checked = check("tmux", &[], &["--channel", "outer"]);
    assert!(checked.with(Pass).len() >= 500);
    assert!(checked.report.version.as_ref().unwrap().starts_with("tmux "));
    assert_eq!(checked.case("ICH/middle/usual").verdict, Pass);
}

#[test]
fn a_status_line_does_not_shift_the_reading() {
    let checked = check(&sample("target-1.yaml"), &["CUP", "EL", "CUD"], &[]);
    assert_eq!((checked.status, checked.report.size), (0, [23, 80]));
    assert_eq!(checked.entries(Skipped), ["CUD"]);
    assert!(checked.with(Pass).len() > 80);
    assert_eq!(checked.report.version.unwrap(), "my version");
}

#[test]
fn the_reference_passes_every_case_in_every_profile() {
    for profile in vtproof_specs::Catalogue::load(&[]).unwrap().profiles.keys() {
        let checked = check("reference", &[], &["--profile", profile]);
        let others = checked.report.cases.iter().filter(|case| case.verdict != Pass);
        assert_eq!(Vec::from_iter(others.map(|it| (profile, &it.id, &it.reason))), []);
    }
}

#[test]
fn the_libraries_are_judged() {
    for (library, known_fault) in [
        ("lib:alacritty", "CUU/stops-at-the-top-margin"),
        ("lib:wezterm", "RIS/forgets-the-saved-cursor"),
        ("lib:vt100", "DECSTBM/moves-the-cursor-home"),
    ] {
        let checked = check(library, &[known_fault, "SGR.3?", "EL"], &[]);
        assert_eq!((checked.status, checked.case(known_fault).verdict), (1, Fail));
        assert!(checked.with(Pass).len() > 50);
    }
}
