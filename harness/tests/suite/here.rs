//! The terminal that vtproof runs in.

use std::path::Path;
use std::process::Command;

use vtproof::Verdict::*;

use crate::support::*;

/// Runs `script` in a terminal, between two looks at the tty, and gives the result that it wrote.
fn within(terminal: &[&str], script: &str) -> Checked {
    let directory = tempfile::tempdir().unwrap();
    let script = format!(
        "cd {}; stty -g >before; {script}; echo $? >status; stty -g >after
         stty -icanon min 0 time 3; cat >unread",
        directory.path().display()
    );
    let socket = directory.path().join("socket");
    let terminal = terminal
        .iter()
        .map(|word| if *word == "SOCKET" { socket.as_os_str() } else { word.as_ref() });
    let mut host = Command::new(VTPROOF);
    let shown = host
        .args(["host", "--"])
        .args(terminal)
        .args(["bash", "-c", &script])
        .env("VTPROOF", VTPROOF)
        .output();
    let read = |name: &str| {
        std::fs::read_to_string(directory.path().join(Path::new(name)))
            .unwrap_or_else(|_| panic!("{shown:?}"))
    };
    assert_eq!((read("after"), read("unread")), (read("before"), String::new()));
    Checked {
        status: read("status").trim().parse().unwrap(),
        report: serde_json::from_str(&read("result")).unwrap(),
    }
}

const CHECK: &str = "$VTPROOF check --format json --output result";

#[test]
fn it_is_the_default_and_keeps_to_the_screen() {
    let checked =
        within(&[], &format!("{CHECK} --only ICH --only OSC.2 --only OSC.52 --allow title"));
    assert_eq!((checked.status, checked.entries(Skipped)), (0, vec!["OSC.52"]));
    assert!(checked.entries(Pass).contains(&"OSC.2") && checked.with(Pass).len() > 80);
}

#[test]
fn in_tmux_it_reads_the_pane() {
    let checked = within(
        &["tmux", "-u", "-S", "SOCKET", "-f", "/dev/null", "new"],
        &format!("{CHECK} --only 'EL/middle*'"),
    );
    assert_eq!(checked.report.channels.last().unwrap().name, "command");
    assert_eq!(checked.case("EL/middle/usual").verdict, Pass);
}

#[test]
fn an_interrupted_run_gives_the_tty_back_and_keeps_its_results() {
    let relay = ["python3", &format!("{TESTS}/plant.py"), "tty", r"\x1b\[3;9r", "INTERRUPT"];
    let checked = within(&relay, &format!("trap : INT; {CHECK}"));
    assert_eq!(checked.status, 130);
    assert!((1..checked.report.total).contains(&checked.report.cases.len()));
}

#[test]
fn without_a_tty_it_says_what_to_run() {
    let ran = Command::new("setsid").args(["--wait", VTPROOF, "check"]).output().unwrap();
    assert_eq!(ran.status.code(), Some(3));
    assert!(String::from_utf8_lossy(&ran.stderr).contains("--target xterm"));
    assert_eq!(run(&["fuzz"]).status, 2);
}
