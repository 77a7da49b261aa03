//! Keys, the mouse, the focus and pasting, and what is seen beyond the screen.

use vtproof::Verdict::*;

use crate::support::*;

fn case_about<'a>(checked: &'a Checked, end: &str) -> &'a vtproof::CaseResult {
    checked.report.cases.iter().find(|case| case.id.ends_with(end)).unwrap()
}

#[test]
fn events_reach_every_kind_of_target() {
    for target in ["alacritty", "foot", "vte", "tmux", "libvterm"] {
        let checked =
            check(target, &["KEY.UP/*/Ctrl+Up", "MOUSE.SGR/[a-z]*[a-z]"], &["--jobs", "1"]);
        assert_eq!(checked.entries(Pass), ["KEY.UP", "MOUSE.SGR"], "{target}");
    }
}

#[test]
fn the_own_function_keys_of_pterm_and_urxvt_differ() {
    for (target, sent) in [("pterm", "got \\e[15~"), ("urxvt", "got \\e[15^")] {
        let checked = check(target, &["KEY.*/Ctrl+F5"], &["--jobs", "1"]);
        let found = checked
            .with(Differs)
            .into_iter()
            .find(|it| it.reason.as_ref().unwrap().ends_with(sent));
        assert!(
            found
                .unwrap()
                .reproduce
                .as_ref()
                .unwrap()
                .starts_with(": 'while it waits: key Ctrl+F5'")
        );
    }
}

#[test]
fn a_shortcut_is_reported_as_one_and_spoils_nothing() {
    let bindings =
        "xterm*VT100.translations: #override Ctrl<Key>Up: ignore()\\n Alt<Key>Up: quit()";
    let target = format!("x11:xterm -xrm '{bindings}' -e {{}}");
    let checked = check(
        &target,
        &["KEY.UP/*/{Up,Ctrl+Up,Alt+Up,Shift+Up}", "KEY.DOWN/*/Down"],
        &["--jobs", "1"],
    );
    let verdicts =
        ["/Ctrl+Up", "/Alt+Up", "/Shift+Up", "/Down"].map(|end| case_about(&checked, end).verdict);
    assert_eq!((checked.status, verdicts), (0, [Unsupported, Skipped, Pass, Pass]));
}

#[test]
fn a_key_that_is_slow_to_come_is_no_shortcut() {
    let checked = check(&faulty_terminal(XTERM, "1;5A", "STALL"), &["KEY.UP/*/Ctrl+Up"], &[]);
    assert_eq!(case_about(&checked, "/Ctrl+Up").verdict, Pass);
}

#[test]
fn a_mode_that_is_ignored_is_not_a_wrong_key() {
    let checked = check(&faulty_terminal(XTERM, r"1006h", "9999h"), &["MOUSE.SGR"], &[]);
    assert_eq!((checked.with(Fail).len(), checked.with(Pass).len()), (0, 0));
}

#[test]
fn a_wayland_terminal_keeps_its_keys_through_many_changes_of_focus() {
    let (files, mut entry) = (Files::new(), run(&["spec", "show", "FOCUS.IN"]).out);
    for change in ["<focus out><focus in>", r"\e[O\e[I"] {
        assert!(entry.contains(&change.repeat(2)));
        entry = entry.replace(&change.repeat(2), &change.repeat(60));
    }
    files.write("focus.yaml", entry);
    let checked = check("foot", &["FOCUS.IN/reports-*"], &["--specs", &files.path("")]);
    assert_eq!(checked.case("FOCUS.IN/reports-every-change").verdict, Pass);
}

#[test]
fn a_wayland_terminal_gets_the_added_keys_and_loses_none_to_the_compositor() {
    let checked = check("foot", &["KEY.*/keys-plain/{KP_Tab,Ctrl+Alt+F5}"], &["--jobs", "1"]);
    let verdicts = ["/KP_Tab", "/Ctrl+Alt+F5"].map(|end| case_about(&checked, end).verdict);
    assert_eq!(verdicts, [Pass, Pass]);
}

#[test]
fn a_paste_reaches_a_wayland_terminal_with_no_change_of_focus_in_the_reply() {
    let (files, entry) = (Files::new(), run(&["spec", "show", "PASTE.BRACKETED"]).out);
    assert!(entry.contains("?2004h"));
    files.write("paste.yaml", entry.replace("?2004h", r"?2004h\e[?1004h"));
    let checked = check("foot", &["PASTE.BRACKETED/leaves-*"], &["--specs", &files.path("")]);
    assert_eq!(case_about(&checked, "brackets").verdict, Pass);
}

#[test]
fn a_nul_that_cannot_be_pasted_on_wayland_leaves_the_other_cases_alone() {
    let (files, entry) = (Files::new(), run(&["spec", "show", "PASTE.PLAIN"]).out);
    files.write("paste.yaml", entry.replace(r"<paste a\tb>", r"<paste a\0b>"));
    let only = ["PASTE.PLAIN/{keeps-a-tab,sends-the-text}"];
    let checked = check("foot", &only, &["--specs", &files.path("")]);
    let verdicts = ["-tab", "-text"].map(|end| case_about(&checked, end).verdict);
    assert_eq!(verdicts, [Unobservable, Pass]);
}

#[test]
fn moves_that_a_key_stops_on_mlterm_are_found_only_in_a_case_that_has_one() {
    let checked = check("mlterm", &["MOUSE.MOTION/{reports,reaches,goes}-*"], &["--jobs", "1"]);
    let ends = ["/reports-each-move", "/reaches-the-corners", "/goes-on-after-a-key"];
    assert_eq!(ends.map(|end| case_about(&checked, end).verdict), [Pass, Pass, Fail]);
}

#[test]
fn a_move_is_reported_the_same_after_another_cases_click() {
    let case = "MOUSE.MOTION/goes-on-after-a-key";
    let [alone, after_a_click] = [&[case][..], &["MOUSE.MOTION/goes-on-after-a-click", case]]
        .map(|only| check("urxvt", only, &["--jobs", "1"]).case(case).reason.clone());
    assert!(alone.is_some());
    assert_eq!(alone, after_a_click);
}

#[test]
fn a_library_with_no_input_is_not_judged_on_it() {
    let checked = check("lib:vt100", &["KEY.UP"], &[]);
    assert_eq!((checked.status, checked.with(Pass).len()), (3, 0));
}

#[test]
fn the_title_is_read_from_the_display_and_the_paper_from_the_printer() {
    // st does not report its title.
    let checked = check(&faulty_terminal("x11:stterm -e", "never sent", ""), &["OSC.2"], &[]);
    assert!(checked.report.cases.iter().any(vtproof::CaseResult::shows_support));
    let checked = check("xterm", &["MC.0", "MC.5"], &[]);
    assert_eq!(checked.with(Pass).len(), checked.report.cases.len());
}

#[test]
fn a_button_that_the_host_application_takes_is_not_held_against_its_widget() {
    let checked = check("vte", &["MOUSE.SGR/mouse-sgr/*"], &[]);
    let verdicts =
        ["middle", "right"].map(|it| checked.case(&format!("MOUSE.SGR/mouse-sgr/{it}")).verdict);
    assert_eq!(verdicts, [Unobservable, Pass]);
}
