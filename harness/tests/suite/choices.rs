//! A terminal is held to the options that it is measured to take, and to nothing less.

use vtproof::Verdict::*;
use vtproof_reports::Basis;

use crate::support::*;

fn option<'a>(checked: &'a Checked, id: &str) -> (&'a str, Basis) {
    let choice = checked.report.choices.iter().flatten().find(|it| it.id == id).unwrap();
    (&choice.option, choice.by)
}

#[test]
fn zero_may_mean_zero_if_it_does_so_everywhere() {
    let steady = check(&faulty_adapter(r"\x1b\[0Z", ""), &["CBT"], &[]);
    assert_eq!(steady.with(Pass).len(), steady.report.cases.len());
    let usual = check("reference", &["CBT"], &[]);
    assert_ne!(option(&steady, "zero-in-CBT"), option(&usual, "zero-in-CBT"));

    let here_and_there = check(&faulty_adapter(r"(?<=6;13H)\x1b\[0Z", ""), &["CBT"], &[]);
    assert_eq!(option(&here_and_there, "zero-in-CBT"), option(&usual, "zero-in-CBT"));
    assert_eq!(here_and_there.case("CBT/middle/n=0").verdict, Fail);
}

#[test]
fn foot_starts_with_reverse_wraparound() {
    let checked = check("foot", &["BS/stops-at-the-first-column"], &[]);
    assert_eq!((option(&checked, "reverse-wrap"), checked.status), (("set", Basis::Probe), 0));
}

#[test]
fn tmux_is_held_to_the_home_key_of_its_terminfo_entry() {
    let checked = check("tmux", &["KEY.HOME/sends-csi-h", "KEY.END/sends-csi-f"], &[]);
    assert_eq!(
        (option(&checked, "home-and-end").1, checked.with(Pass).len()),
        (Basis::Terminfo, 2)
    );
}

#[test]
fn a_dec_profile_holds_a_terminal_to_the_hardware() {
    let xterm = faulty_adapter("never sent", "");
    for (profile, verdict) in [("vt100", Differs), ("vt420", Pass)] {
        let checked = check(&xterm, &["LF/wrap-pending"], &["--profile", profile]);
        assert_eq!(option(&checked, "wrap-after-LF").1, Basis::Profile);
        assert_eq!(checked.report.cases[0].verdict, verdict);
    }
}

#[test]
fn reports_list_the_choices() {
    let (files, target) = (Files::new(), faulty_adapter(r"\x1b\[0Z", ""));
    let path = files.path("result.json");
    run(&["check", "--target", &target, "--only", "CR", "--format", "json", "--output", &path]);
    for format in ["text", "markdown", "html"] {
        assert!(run(&["report", &path, "--format", format]).out.contains("CBT"), "{format}");
    }
}

#[test]
fn urxvt_has_codes_of_its_own_for_modified_keys() {
    let checked = check("urxvt", &["KEY.UP/keys-plain/*"], &[]);
    assert_eq!(option(&checked, "key-modifiers").0, "own");
    assert_eq!((checked.status, checked.entries(Differs)), (0, vec!["KEY.UP"]));
}

#[test]
fn every_choice_of_the_default_profile_is_measured() {
    let checked = check("reference", &["KEY.UP", "RESIZE", "SIXEL"], &[]);
    let measured = Vec::from_iter(checked.report.choices.iter().flatten().map(|it| &it.id));
    let catalogue = vtproof_specs::Catalogue::load(&[]).unwrap();
    assert_eq!(measured, Vec::from_iter(catalogue.choices_in("xterm").map(|it| &it.id)));
}
