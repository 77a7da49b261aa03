//! Terminals that cannot report their screen, and channels against each other.

use vtproof::Verdict::{self, *};

use crate::support::*;

const SAMPLE: &[&str] =
    &["TEXT/replaces-what-was-there", "EL/middle/usual", "ICH/middle/usual", "SGR.7/middle"];
const NAMED: [&str; 18] = [
    "xterm",
    "st",
    "urxvt",
    "pterm",
    "kitty",
    "alacritty",
    "zutty",
    "vte",
    "konsole",
    "foot",
    "tmux",
    "screen",
    "vim",
    "xtermjs",
    "hterm",
    "ghostty-web",
    "pyte",
    "libvterm",
];

#[test]
fn every_named_target_is_seen() {
    NAMED.into_iter().for_each(assert_is_seen);
}

fn assert_is_seen(target: &str) {
    let checked = check(target, SAMPLE, &[]);
    for id in ["TEXT/replaces-what-was-there", "EL/middle/usual", "ICH/middle/usual"] {
        assert_eq!(checked.case(id).verdict, Pass, "{target}: {:?}", checked.case(id).reason);
    }
    assert!(checked.entries(Pass).contains(&"SGR.7"), "{target}");
    assert!(checked.report.version.is_some(), "{target}");
}

/// Debian 13 has no mlterm, so `scripts/test` leaves out the tests with its name there.
#[test]
fn mlterm_is_seen_alike_through_both_channels() {
    assert_is_seen("mlterm");
    assert_channels_agree("mlterm", ["checksum", "pixels"]);
    assert_eq!(check("mlterm", &["RIS/resets-new-line-mode"], &[]).status, 1);
}

#[test]
fn a_long_check_of_a_terminal_that_has_only_its_pixels() {
    let checked = check("st", &["ICH", "E?", "CU?", "SGR.?", "TEXT.WIDE"], &[]);
    assert!(checked.with(Unobservable).len() * 10 < checked.report.cases.len());
    assert!(checked.with(Pass).len() > 300);
    let fault = checked.case("ED/erases-from-the-start-of-the-screen-through-the-cursor");
    assert_eq!(fault.verdict, Fail);
    let frames = fault.evidence.as_ref().unwrap().frames.as_ref().unwrap();
    assert!(frames.actual.0.starts_with(b"\x89PNG") && frames.actual != frames.expected);
}

#[test]
fn two_channels_never_give_opposite_verdicts() {
    assert_channels_agree("xterm", ["checksum", "pixels"]);
    assert_channels_agree("tmux", ["outer", "command"]);
}

fn assert_channels_agree(target: &str, channels: [&str; 2]) {
    let only = [
        "ICH/*/usual",
        "DECSTBM/*/usual",
        "ED/*/part=1",
        "SGR.?",
        "SGR.3?",
        "SGR.4?",
        "TEXT.WIDE",
        "TEXT.EMOJI",
        "DECDC/moves-a-wide*",
        "SCS.0",
    ];
    let [a, b] = channels.map(|channel| check(target, &only, &["--channel", channel]));
    let pairs: Vec<_> = a.report.cases.iter().zip(&b.report.cases).collect();
    let both = |verdicts: [Verdict; 2]| {
        pairs.iter().filter(move |(a, b)| [a.verdict, b.verdict] == verdicts)
    };
    assert!(both([Pass, Pass]).count() > 40, "{target}");
    let opposite = [Fail, Differs, Unsupported]
        .into_iter()
        .flat_map(|bad| both([Pass, bad]).chain(both([bad, Pass])));
    assert_eq!(Vec::from_iter(opposite.map(|(a, b)| (target, &a.id, &a.reason, &b.reason))), []);
}

fn planted(pattern: &str, replacement: &str, only: &[&str]) -> Checked {
    check(&faulty_terminal("x11:stterm -g 80x24 -e", pattern, replacement), only, &[])
}

#[test]
fn one_cell_one_attribute_and_one_colour_are_caught() {
    for (pattern, replacement, entry, got) in [
        (r"\x1b\[2X", r"\033[3X", "ECH", "got \" \""),
        (r"\x1b\[4m", r"\033[1m", "SGR.4", "bold"),
        (r"\x1b\[31m", r"\033[32m", "SGR.31", "fg=2"),
    ] {
        let checked =
            planted(pattern, replacement, &["ECH/middle/usual", "SGR.4", "SGR.31", "SGR.32"]);
        assert_eq!(checked.entries(Fail), [entry]);
        assert!(
            checked.with(Fail)[0].reason.as_ref().unwrap().contains(got),
            "{:?}",
            checked.with(Fail)[0].reason
        );
    }
}

#[test]
fn what_is_misdrawn_in_both_frames_does_not_pass() {
    for (pattern, replacement, entry) in [
        (r"(\x1b\[(0;)?)4m", r"\g<1>9m", "SGR.4"),
        (r"(\x1b\[(0;)?)9m", r"\g<1>0m", "SGR.9"),
        (r"(\x1b\[(0;)?)(34|38;5;4)m", r"\g<1>33m", "SGR.34"),
    ] {
        let checked = planted(pattern, replacement, &[entry, "TEXT"]);
        let witness = checked.report.cases.iter().find(|case| case.entry == entry).unwrap();
        assert_eq!(witness.verdict, Unobservable, "{entry}");
    }
}

#[test]
fn a_colour_is_seen_though_a_neighbour_draws_into_its_cell() {
    let checked = check("foot", &["SGR.31/middle"], &[]);
    assert_eq!(checked.case("SGR.31/middle").verdict, Pass);
}

#[test]
fn a_mouse_case_leaves_no_pointer_in_a_compositors_later_frames() {
    let case = "DECSC/saves-origin-mode";
    let [alone, after_the_mouse] = [&[case][..], &["DECRQLP", case]].map(|only| {
        let checked = check("foot", only, &["--jobs", "1"]);
        checked.case(case).evidence.clone().unwrap().frames.unwrap().actual
    });
    assert!(alone == after_the_mouse);
}

#[test]
fn half_a_character_that_stays_only_after_an_early_paint_is_an_intermittent_finding() {
    let (zutty, case) = ("x11:zutty -font DejaVuSansMono -fontsize 11 -e", "ECH/on-wide/n=0");
    let checked = check(&faulty_terminal(zutty, r"\x1b\[6;13H\x1b\[0X", "DAWDLE"), &[case], &[]);
    let found = checked.case(case);
    assert!(found.verdict.is_finding() && found.intermittent.is_some(), "{found:?}");
}

#[test]
fn a_frame_without_the_marker_is_followed_by_another() {
    let target = faulty_terminal(XTERM, r"(\x1b\[2@[\s\S]*)\x1b\[0;48;5;\d+m", r"\1");
    let case = "ICH/pushes-the-rest-of-the-line-right";
    assert_eq!(check(&target, &[case], &["--channel", "pixels"]).case(case).verdict, Pass);
}

#[test]
fn the_cursor_and_reverse_video_are_seen_as_drawn() {
    // st answers no query about any of them.
    let checked = check("st", &["DECTCEM", "DECSCNM/can-be*", "DECSCUSR/draws*"], &[]);
    assert_eq!(checked.with(Unobservable).len(), 0, "{:?}", checked.with(Unobservable));
    assert_eq!(checked.case("DECSCUSR/draws-a-bar").verdict, Pass);
}

#[test]
fn constant_checksums_are_not_believed() {
    let checked = check("vte", &["EL/middle/usual"], &["--channel", "checksum"]);
    assert_eq!((checked.status, checked.report.cases[0].verdict), (3, Unobservable));
}

#[test]
fn known_faults_of_real_terminals_are_found() {
    for (target, case) in [
        ("tmux", "IL/does-nothing-above-the-top-margin"),
        ("foot", "RIS/brings-back-tab-stops-that-were-cleared"),
        ("xterm", "RIS/clears-the-alternate-screen"),
    ] {
        assert_eq!(check(target, &[case], &[]).status, 1, "{target}");
    }
}

#[test]
fn bold_that_is_drawn_as_a_colour_is_expected_in_an_underlined_blank() {
    let ran = run_with(&["diff", "--target", "pterm"], b"\x1b[1;4m \x1b[0;1;7m ");
    assert_eq!(ran.status, 0, "{}", ran.out);
}

#[test]
fn pixels_outside_the_window_are_not_held_against_the_terminal() {
    let case = "DECCOLM/gives-the-screen-132-columns";
    assert_eq!(check("konsole", &[case], &[]).case(case).verdict, Unobservable);
}
