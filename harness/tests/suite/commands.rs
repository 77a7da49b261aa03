//! The commands that need no terminal.

use serde_json::{Value, json};

use crate::support::*;

fn json_lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn an_overlay_alone_adds_a_sequence() {
    let (overlay, bytes) = (sample("overlay-1.yaml"), b"a\x1b[=3yb");
    assert_eq!(run_with(&["render", "--size", "9x2"], bytes).out, "ab\n\n");
    assert_eq!(run_with(&["render", "--size", "9x2", "--specs", &overlay], bytes).out, "a***b\n\n");
    assert_eq!(run(&["spec", "lint", &overlay]).status, 0);
    let checked = check("lib:vt100", &["STARS"], &["--specs", &overlay]);
    assert_eq!(checked.entries(vtproof::Verdict::Unsupported), ["STARS"]);
}

#[test]
fn a_shown_entry_can_be_edited_and_used_as_an_overlay() {
    let directory = tempfile::tempdir().unwrap();
    let shown = run(&["spec", "show", "ICH"]).out;
    std::fs::write(directory.path().join("ich.yaml"), shown.replace("default: 1", "default: 3"))
        .unwrap();
    let args = ["render", "--size", "9x1", "--specs", directory.path().to_str().unwrap()];
    assert_eq!(run_with(&args, b"ab\r\x1b[@").out, "   ab\n");
}

#[test]
fn explain_names_the_most_specific_entries() {
    let lines = json_lines(
        &run_with(&["explain", "--format", "json"], b"hi\x1b[1;31m\x1b[?6h\x1b[=9z").out,
    );
    let found: Vec<_> = lines.iter().map(|line| json!([line["offset"], line["ids"]])).collect();
    assert_eq!(
        json!(found),
        json!([[0, ["TEXT"]], [2, ["SGR.1", "SGR.31"]], [9, ["DECOM"]], [14, []]])
    );
}

#[test]
fn render_escapes_markup_in_svg() {
    let picture = run_with(&["render", "--format", "svg"], b"\x1b[41m<b>&").out;
    assert!(picture.contains("&lt;b&gt;&amp;") && picture.contains("#cd0000"), "{picture}");
}

#[test]
fn the_adapter_answers_each_line_with_one() {
    let requests = br#"{"op":"reset","rows":1,"cols":5}
{"op":"feed","data":"YWIbWzZu"}
{"op":"dance"}
{"op":"snapshot"}
"#;
    let lines = json_lines(&run_with(&["adapter", "--target", "lib:alacritty"], requests).out);
    assert_eq!(lines[1], json!({ "replies": "G1sxOzNS" }));
    assert!(lines[2]["error"].as_str().unwrap().contains("dance"));
    assert_eq!(lines[3]["screen"], json!({ "size": [1, 5], "cursor": [1, 3], "rows": ["ab"] }));
}

#[test]
fn a_finding_shows_its_citation_both_screens_and_a_reproducer_that_works() {
    let target = faulty_adapter(r"\x1b\[2@", r"\033[3@");
    let text = run(&["check", "--target", &target, "--only", "ICH"]).out;
    for part in [
        "FAIL ICH",
        "rule ",
        "source ",
        "demands ",
        "others    pass: ",
        "│ab  cdef",
        "│ab   cdef",
        "^^",
        "Judged ",
    ] {
        assert!(text.contains(part), "{part} in {text}");
    }
    assert!(!text.contains('\x1b'));
    let line = text.lines().find_map(|line| line.trim().strip_prefix("reproduce ")).unwrap();
    let bytes = std::process::Command::new("sh").args(["-c", line]).output().unwrap().stdout;
    assert!(run_with(&["render"], &bytes).out.starts_with("ab  cdef\n"));
}

#[test]
fn colour_is_for_terminals_that_want_it() {
    for (no_color, is_coloured) in [("", true), ("1", false)] {
        let mut command = std::process::Command::new(VTPROOF);
        command.args(["check", "--target", "reference", "--only", "CUU"]);
        command.env("NO_COLOR", no_color).env("TERM", "xterm");
        let shown =
            rexpect::session::spawn_command(command, Some(60_000)).unwrap().exp_eof().unwrap();
        assert_eq!(shown.contains("\x1b[32m"), is_coloured, "{shown:?}");
    }
}

#[test]
fn spec_knows_the_names_that_people_use() {
    assert!(run(&["spec", "list", "undercurl"]).out.lines().any(|it| it.starts_with("SGR.4.3 ")));
    let shown = run(&["spec", "show", "truecolor"]).out;
    assert_eq!(
        Vec::from_iter(shown.lines().filter(|it| it.starts_with("- id"))),
        ["- id: SGR.38.2", "- id: SGR.48.2"]
    );
    refused(&["spec", "list", "teleportation"], 2, "there is no entry `teleportation`");
}

#[test]
fn render_shows_the_local_echo_of_a_recorded_key() {
    let cast = r#"{"version":2,"width":80,"height":24}
[0.1,"o","\u001b[12l"]
[0.2,"m","<key a>"]
"#;
    assert_eq!(run_with(&["render"], cast.as_bytes()).out.trim(), "a");
}
