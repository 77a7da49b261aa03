//! Pictures on real terminals, through an adapter and a multiplexer, and with planted faults.

use vtproof::Bitmap;
use vtproof::Verdict::*;

use crate::support::*;

const VT340: &str = "x11:xterm -ti vt340 -e";
const BLOCK: &str = "SIXEL.COLOUR/counts-in-per-cent";

fn telling_passes(checked: &Checked) -> usize {
    checked.with(Pass).iter().filter(|it| !it.idle).count()
}

fn png(path: &str) -> Bitmap {
    Bitmap::from_png(&std::fs::read(path).unwrap(), Bitmap::MAX_PIXELS).unwrap()
}

#[test]
fn sixel_is_judged_on_xterm_as_a_vt340() {
    let checked = check(&format!("{VT340} {{}}"), &["SIXEL*"], &[]);
    assert!(checked.status == 0 && telling_passes(&checked) >= 45, "{:?}", checked.with(Fail));
}

#[test]
fn kitty_and_konsole_are_judged_on_their_own_protocols() {
    let checked = check("kitty", &["KITTY.GRAPHICS", "KITTY.GRAPHICS.[LP]*"], &[]);
    assert!(telling_passes(&checked) >= 30, "{:?}", checked.with(Fail));
    assert!(telling_passes(&check("konsole", &["OSC.1337.FILE"], &[])) >= 5);
}

#[test]
fn a_terminal_that_draws_nothing_has_no_support_and_no_fault() {
    for target in ["st", "lib:alacritty"] {
        let checked = check(target, &["SIXEL*", "KITTY.GRAPHICS*", "OSC.1337.FILE"], &[]);
        // A case may need another function that it lacks.
        let [ignored, blocked] = [Unsupported, Blocked].map(|it| checked.with(it).len());
        assert_eq!(ignored + blocked, checked.report.cases.len(), "{target}");
        assert!(blocked <= 2, "{target}");
    }
}

#[test]
fn a_wrong_place_size_or_colour_fails_through_each_channel() {
    for (pattern, replacement, found) in [
        ("80#1!12~", "80#1?!12~", "1,0 12x6 #3366cc"),
        ("80#1!12~", "80#1!13~", "0,0 13x6 #3366cc"),
        ("20;40;80", "20;45;80", "0,0 12x6 #337"),
    ] {
        for target in [
            faulty_adapter(pattern, replacement),
            faulty_terminal(VT340, pattern, replacement),
            faulty_terminal("pty:", pattern, replacement),
        ] {
            let checked = check(&target, &[BLOCK], &[]);
            let (case, told) = (
                checked.case(BLOCK),
                format!("picture: expected 0,0 12x6 #3366cc, got about {found}"),
            );
            assert!(
                case.verdict == Fail && case.reason.as_ref().unwrap().starts_with(&told),
                "{target}: {case:?}"
            );
        }
    }
}

#[test]
fn a_finding_comes_with_three_pictures() {
    let folder = Files::new();
    check(
        &faulty_terminal(VT340, "80#1!12~", "80#1!20~"),
        &[BLOCK],
        &["--pictures", &folder.path("")],
    );
    let [expected, actual, difference] = ["expected", "actual", "difference"]
        .map(|it| png(&folder.path(&format!("SIXEL.COLOUR.counts-in-per-cent.{it}.png"))));
    assert_eq!([expected.get(11, 5), actual.get(19, 5)], [[0x33, 0x66, 0xcc, 255]; 2]);
    assert_eq!(difference.pixels().iter().filter(|it| it[0] != it[1]).count(), 8 * 6);
}

#[test]
fn the_fuzzer_finds_a_picture_that_is_a_pixel_off() {
    let search = |target: &str| {
        run(&[
            "fuzz", "--target", target, "--oracle", "picture", "--seed", "1", "--runs", "300",
            "--only", "KITTY*",
        ])
    };
    assert_eq!(search("reference").status, 0);
    // No case sends one after these letters, so a check does not show it.
    let ran = search(&faulty_adapter(r"([a-k]\x1b_Ga=T,)", r"\1X=1,"));
    assert!(ran.status == 1 && ran.out.contains("SCREEN KITTY.GRAPHICS"), "{}", ran.out);
}

#[test]
fn render_shows_pictures_at_any_size_of_a_cell() {
    let folder = Files::new();
    let input = folder.write("input", "\x1b[2;3H\x1bPq#1;2;0;100;0#1!5~\x1b\\");
    let shell =
        format!("{} render {input} --cell 10x20 --format png >{}", VTPROOF, folder.path("png"));
    assert!(std::process::Command::new("sh").args(["-c", &shell]).status().unwrap().success());
    let drawn = png(&folder.path("png"));
    let green = Vec::from_iter(
        (0..).zip(drawn.pixels()).filter(|it| *it.1 == [0, 255, 0, 255]).map(|it| it.0),
    );
    assert_eq!((drawn.width(), green.len(), green[0]), (800, 30, 20 * 800 + 20));
    assert!(
        run(&["render", &input, "--format", "svg"]).out.contains("href=\"data:image/png;base64,")
    );
    refused(&["render", &input, "--cell", "0x9"], 2, "from 1 to 128");
}
