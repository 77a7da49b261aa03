//! The history, resizing, links and the newer protocols, on real terminals and with planted faults.

use vtproof::Verdict::*;
use vtproof::{Aspects, Check, Emulator, Line, Screen, Size};
use vtproof_emulator::{Program, Terminal};

use crate::support::*;

fn resizing(checked: &Checked) -> &str {
    &checked.report.choices.iter().flatten().find(|it| it.id == "resizing").unwrap().option
}

#[test]
fn libraries_are_judged_on_history_and_reflow() {
    // The DECRC of xterm.js has a fault of its own, which hides what reflow does to the saved cursor.
    for (library, option, saved_cursor) in
        [("xtermjs", "reflows-other-lines", Blocked), ("lib:alacritty", "reflows-upward", Differs)]
    {
        let checked = check(library, &["HISTORY*", "REFLOW*"], &[]);
        assert_eq!((checked.status, resizing(&checked)), (0, option));
        for family in ["HISTORY", "REFLOW"] {
            let passes = checked
                .with(Pass)
                .into_iter()
                .filter(|it| it.entry.starts_with(family) && !it.idle);
            assert!(passes.count() >= 15, "{library} {family}");
        }
        assert_eq!(
            checked.case("REFLOW.CURSOR/keeps-the-saved-cursor-after-its-text").verdict,
            saved_cursor
        );
    }
}

#[test]
fn a_window_is_resized_and_shows_its_history() {
    let cases = [
        "HISTORY/keeps-rows-in-their-order",
        "HISTORY.STYLES/keeps-colours",
        "REFLOW/takes-the-new-width",
    ];
    let checked = check("foot", &cases, &[]);
    assert_eq!(
        (checked.with(Pass).len(), resizing(&checked)),
        (3, "reflows"),
        "{:?}",
        checked.report.cases
    );
}

#[test]
fn a_line_that_misses_the_history_differs_through_each_way_of_reading_it() {
    // The lines are overwritten by scrolling a lower region, so the screen alone is right.
    let (pattern, replacement) = (r"a\r\nb\r\nc\x1b\[2S", r"\033[2;3r\033[2S\033[rc\033[3;2H");
    for target in
        [faulty_adapter(pattern, replacement), faulty_terminal(XTERM, pattern, replacement)]
    {
        let checked = check(&target, &["HISTORY.SU/keeps-the-rows-that-go"], &[]);
        let case = &checked.report.cases[0];
        assert_eq!(
            (case.verdict, case.reason.as_deref()),
            (Differs, Some("history: expected a|b|, got nothing"))
        );
    }
}

/// The reference, set to reflow. It forgets its history at a resize.
struct Forgetful(Terminal);

impl Emulator for Forgetful {
    fn sees(&self) -> Aspects {
        Aspects::all()
    }

    fn reset(&mut self, size: Size) {
        self.0 = Terminal::new(self.0.program().clone(), size);
        self.0.set("reflows", 1);
    }

    fn feed(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.0.feed(bytes);
        self.0.take_replies()
    }

    fn screen(&self) -> Screen {
        self.0.screen()
    }

    fn history(&self) -> Option<Vec<Line>> {
        Some(self.0.history())
    }

    fn can_resize(&self) -> bool {
        true
    }

    fn resize(&mut self, size: Size) -> Vec<u8> {
        self.0.act(&format!("resize {size}").parse().unwrap());
        self.feed(b"\x1b[3J")
    }
}

#[test]
fn text_that_a_reflow_loses_fails() {
    let program =
        Program::compile(vtproof_specs::Catalogue::load(&[]).unwrap().into(), "xterm").unwrap();
    let make = move || Forgetful(Terminal::new(program.clone(), Size::DEFAULT));
    let report = Check::new().only("REFLOW*").run("forgetful", make).unwrap();
    let findings = Vec::from_iter(report.cases.iter().filter(|it| it.verdict.is_finding()));
    assert_eq!(findings.len(), 3);
    for case in findings {
        assert_eq!(
            (case.verdict, &*case.citation.as_ref().unwrap().section),
            (Fail, "Invariant 3")
        );
        assert!(case.reproduce.as_ref().unwrap().contains("until stty size"));
    }
}

#[test]
fn a_terminal_that_cuts_shows_no_support_for_reflow() {
    let checked = check("reference", &["REFLOW*"], &[]);
    assert!(checked.report.cases.iter().all(|it| it.verdict == Pass && it.idle));
}

#[test]
fn an_adapter_without_history_or_resize_is_not_asked() {
    let checked = check("pyte", &["HISTORY", "REFLOW", "CR"], &[]);
    assert_eq!(checked.entries(Unobservable), ["HISTORY", "REFLOW"]);
    assert_eq!(checked.entries(Pass), ["CR"]);
}

#[test]
fn a_link_that_is_cut_at_a_semicolon_fails() {
    let checked = check(&faulty_adapter(r"/a;b", "/a"), &["OSC.8"], &[]);
    assert_eq!(
        Vec::from_iter(checked.with(Fail).iter().map(|it| &it.id)),
        ["OSC.8/keeps-a-semicolon-in-the-uri"]
    );
}

#[test]
fn a_held_frame_is_told_from_a_live_one() {
    let cases = ["DECSET.2026/holds-the-frame", "DECSET.2026/lets-the-frame-go"];
    assert_eq!(check("foot", &cases, &[]).with(Pass).len(), 2);
    assert_eq!(check("st", &cases, &[]).case(cases[0]).verdict, Unsupported);
}

#[test]
fn a_lock_reaches_a_terminal_without_its_key() {
    let checked = check("kitty", &["KEY.KITTY.LOCKS/adds-*-to-a-letter"], &[]);
    assert_eq!(checked.with(Pass).len(), 2, "{:?}", checked.report.cases);
}

#[test]
fn render_and_diff_have_the_history() {
    let ran = run_with(&["render", "--size", "5x2", "--history"], b"a\r\nb\r\nc");
    assert_eq!(ran.out, "a\nb\nc\n");
    let diff =
        |more: &[&str]| run_with(&[&["diff", "--target", "xtermjs"], more].concat(), b"a\x1b[S");
    assert_eq!([diff(&[]).status, diff(&["--history"]).status], [0, 1]);
}

#[test]
fn diff_plays_the_resizes_of_a_recording() {
    let cast = |resize: &str| {
        let events = r#"[0,"o","\u001b[3g\u001b[5G\u001bH\r"]"#.to_string()
            + resize
            + "\n"
            + r#"[2,"o","\tx"]"#;
        run_with(
            &["diff", "--target", "tmux"],
            format!("{{\"version\":2,\"width\":80,\"height\":24}}\n{events}\n").as_bytes(),
        )
    };
    assert_eq!(cast("").status, 0);
    // tmux puts its tab stops back.
    let ran = cast("\n[1,\"r\",\"40x24\"]");
    assert!(ran.status == 1 && ran.out.contains("at byte 11"), "{}{}", ran.out, ran.err);
}

#[test]
fn the_fuzzer_resizes_and_compares_the_history_when_asked() {
    let files = Files::new();
    for (target, oracle, status) in [
        ("reference", "resize", 0),
        ("reference", "history", 0),
        ("lib:avt", "resize", 1),
        ("xtermjs", "history", 1),
        ("pyte", "resize", 2),
    ] {
        let only = if oracle == "history" { "SU" } else { "LF" };
        let ran = run(&[
            "fuzz",
            "--target",
            target,
            "--oracle",
            oracle,
            "--only",
            only,
            "--seed",
            "1",
            "--runs",
            "30",
            "--output",
            &files.path("found"),
        ]);
        assert_eq!(ran.status, status, "{target} {oracle}: {}{}", ran.out, ran.err);
    }
}
