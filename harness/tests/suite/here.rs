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
    let relay = ["python3", &format!("{TESTS}/plant.py"), "tty", r"\x1b\[256C", "INTERRUPT"];
    let checked = within(&relay, &format!("trap : INT; {CHECK} --only 'CU?'"));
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

/// st answers no checksum. It lies in the middle of a desktop, which the screenshots show at twice the scale.
#[test]
fn screenshots_show_the_cells_of_any_terminal() {
    let doubled = "import -silent -window root ppm:- | convert - -sample 200% -quality 10 {}";
    let cases = "--only EL/middle/usual --only SGR.7/middle --only 'ED/erases-from-the-start*'";
    let checked = within(
        &["xvfb-run", "-a", "-s", "-screen 0 800x480x24", "stterm", "-g", "80x24+90+50", "-e"],
        &format!("{CHECK} {cases} --screenshot '{doubled}'"),
    );
    assert_eq!(checked.report.channels.last().unwrap().name, "pixels");
    assert_eq!((checked.entries(Pass), checked.entries(Fail)), (vec!["EL", "SGR.7"], vec!["ED"]));
}

#[test]
fn a_screenshot_command_that_cannot_work_is_named() {
    let check =
        |target, command| ["check", "--only", "CR", "--target", target, "--screenshot", command];
    refused(&check("st", "echo no >&2; false"), 3, "failed: it ended (exit status: 1): no");
    refused(&check("st", "echo text"), 3, "`echo text` wrote no PNG");
    refused(&check("tmux", "true"), 2, "no window");
}
