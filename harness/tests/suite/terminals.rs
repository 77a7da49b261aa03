//! Whole checks of real terminals. A terminal that is missing fails its test.

use vtproof::Verdict::*;

use crate::support::*;

/// What xterm's document has, and patch 379 as a VT420 lacks.
const NOT_IN_379: &str = "DECCARA DECRARA DECRQDE DECRQUPSS DECRQSS.DECSACE DECRQSS.XTQMODKEYS \
    DECRQSS.XTSMTITLE DECSET.1045 KEY.OTHER.3 XTFMTKEYS XTMODKEYS.MASK XTTITLEPOS XTWINOPS.22.SLOT XTWINOPS.23.SLOT";
/// It draws Sixel only as a VT340, as which `pictures.rs` judges it.
const SIXEL: &str =
    "SIXEL SIXEL.CURSOR DECSDM DECSET.1070 DECSET.8452 XTSMGRAPHICS XTSMGRAPHICS.SET";
/// Debian builds it without the locator, and these windows have no manager.
const NOT_HERE: &str = "DECELR DECRQLP DECLRP.BUTTON DECLRP.FILTER XTWINOPS.9 XTWINOPS.10";
/// What later patches have dropped.
const ONLY_IN_379: &str = "ANNOUNCE.1 ANNOUNCE.2 ANNOUNCE.3 DECDSR.53";
const NOT_IN_398: &str = "DECSCUSR.7 DECST8C OSC.62 XTQFMTKEYS XTGETTCAP.EXTENSIONS";
/// They can only be seen through a declared deviation of another entry.
const BEHIND_A_DEVIATION: [&str; 4] = [
    "DECSET.1047/leaves-hidden-text-for-a-full-reset-to-clear",
    "XTMODKEYS/a-full-reset-restores-the-options-for-modifier-and-special-keys",
    "XTMODKEYS/a-soft-reset-restores-the-options-for-modifier-and-special-keys",
    "XTMODKEYS/resets-the-other-options-too-without-parameters",
];

/// `scripts/test` runs this on Debian 13's xterm too.
#[test]
fn xterm_fails_nothing_but_its_declared_deviations() {
    let checked = check("xterm", &[], &[]);
    let catalogue = vtproof_specs::Catalogue::load(&[]).unwrap();
    let is_379 = checked.report.version.as_deref() == Some("XTerm(379)");
    let lacked =
        [if is_379 { NOT_IN_379 } else { ONLY_IN_379 }, NOT_IN_398, SIXEL, NOT_HERE].join(" ");
    let is_surprise = |case: &&vtproof::CaseResult| {
        let entry = &catalogue.entries[case.blocked_by.as_ref().unwrap_or(&case.entry)];
        let is_extension = !entry.sources.iter().any(|source| source.starts_with("xterm"));
        let is_lacked = is_extension
            || lacked
                .split(' ')
                .any(|id| id == entry.id || case.id.ends_with(&format!("/after/{id}")));
        let is_declared = |it: &vtproof::CaseResult| it.verdict != Pass && it.deviation.is_some();
        let witness = checked.report.cases.iter().find(|it| it.entry == entry.id);
        let deviates = is_declared(case) || witness.is_some_and(is_declared);
        match case.verdict {
            Pass | Unobservable => false,
            Fail | Differs | Crash => case.deviation.is_none(),
            Blocked if BEHIND_A_DEVIATION.contains(&&*case.id) => false,
            Unsupported | Blocked => !is_lacked && !deviates,
            // Ctrl with a button opens its menus.
            Skipped => !case.id.starts_with("MOUSE.MODIFIERS/"),
            _ => true,
        }
    };
    let surprises = checked.report.cases.iter().filter(is_surprise);
    assert_eq!(Vec::from_iter(surprises.map(|it| (&it.id, it.verdict, &it.reason))), []);
    assert!(checked.with(Pass).len() >= 5000);
    let is_input = |id: &str| id.starts_with("KEY.") || id.starts_with("MOUSE.");
    assert!(checked.with(Pass).iter().filter(|case| is_input(&case.id)).count() >= 400);
    assert!(!checked.with(Fail).iter().any(|case| is_input(&case.id)));
    // Later patches no longer show the supplemental set, which the VT220's level needs.
    let levels = checked.report.levels.iter().filter(|level| level.met && level.id != "modern");
    assert_eq!(levels.count(), if is_379 { 9 } else { 7 });
}

/// Jump scrolling is off: while xterm puts off a scroll, what it does depends on timing.
/// So are bold colours, which it would report in place of those that were set.
#[test]
fn random_streams_leave_xterm_as_they_leave_the_reference() {
    let target = format!("{} {{}}", XTERM.replace(" -e", "  +j +pc -e"));
    let directory = tempfile::tempdir().unwrap();
    let ran = run(&[
        "fuzz",
        "--target",
        &target,
        "--channel",
        "checksum",
        "--oracle",
        "screen",
        "--de-facto",
        "--seed",
        "1",
        "--runs",
        "500",
        "--output",
        directory.path().to_str().unwrap(),
    ]);
    assert!(
        ran.status == 0 && ran.out.contains("0 findings in 500 runs"),
        "{}{}",
        ran.out,
        ran.err
    );
}

#[test]
fn recordings_of_real_programs_look_the_same_on_xterm() {
    let recordings = std::fs::read_dir(format!("{TESTS}/../../corpus/recordings")).unwrap();
    let paths: Vec<_> = recordings.map(|item| item.unwrap().path()).collect();
    assert!(paths.len() >= 10);
    for path in paths {
        let ran =
            run(&["diff", path.to_str().unwrap(), "--target", "xterm", "--channel", "checksum"]);
        assert_eq!(ran.status, 0, "{path:?}: {}{}", ran.out, ran.err);
    }
}

#[test]
fn a_check_says_what_keeps_a_terminal_from_the_next_level() {
    let ran = run(&["check", "--target", &faulty_adapter(r"\x1b\[[0-9;]*P", "")]);
    let line = |label| ran.out.lines().find(|line| line.trim().starts_with(label)).unwrap();
    assert!(line("meets").contains("smith-") && line("next").contains("needs DCH"), "{}", ran.out);
}

#[test]
fn tmux_is_read_through_its_outer_terminal() {
    let checked = check("tmux", &["?CH", "E?", "?L", "CU?", "SGR.?"], &["--channel", "outer"]);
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

#[test]
fn libraries_show_what_they_take_and_keep() {
    let [key, click, title, clipboard, mode] = [
        "KEY.UP/sends-csi-a",
        "MOUSE.NORMAL/reports-a-press-and-a-release",
        "OSC.2/sets-the-title",
        "OSC.52/sets-the-clipboard",
        "DECTCEM/hides-the-cursor-when-reset",
    ];
    for (library, cases) in [
        ("lib:wezterm", &[key, click, title, clipboard][..]),
        ("lib:alacritty", &[title, clipboard]),
        ("lib:vt100", &[title, clipboard, mode]),
        ("lib:avt", &[mode]),
        ("xtermjs", &[click, title]),
        ("ghostty-web", &[key, mode]),
        ("hterm", &[key, click, title, clipboard, mode]),
        ("pyte", &[title, mode]),
        ("libvterm", &[key, click, title, mode]),
    ] {
        let checked = check(library, cases, &[]);
        assert_eq!(checked.with(Pass).len(), cases.len(), "{library}: {:?}", checked.report.cases);
    }
}
