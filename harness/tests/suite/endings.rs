//! Runs that go wrong or are cut short: the message, the status, and what is left behind.

use std::process::Command;
use std::time::Duration;

use crate::support::*;

#[test]
fn a_missing_terminal_is_named() {
    refused(&["check", "--target", "x11:no-such-terminal -e {}"], 3, "no-such-terminal: not found");
    refused(&["check", "--target", "pty:no-such-terminal {}"], 3, "no-such-terminal: not found");
    let bare = Command::new(VTPROOF)
        .args(["check", "--target", "xterm"])
        .env("PATH", "/none")
        .output()
        .unwrap();
    assert_eq!(bare.status.code(), Some(3));
    assert!(String::from_utf8_lossy(&bare.stderr).contains("get it with: apt-get install xterm"));
}

#[test]
fn a_bad_adapter_is_explained() {
    refused(&["check", "--target", "adapter:cat >/dev/null"], 3, "hello");
    refused(&["check", "--target", "adapter:sleep 100"], 3, "answers each line with one line");
    for (snapshot, cause) in [
        (r#""error":"oops""#, "oops"),
        (r#""screen":{"size":[80,24],"cursor":[3,1],"rows":[]}"#, "row first"),
    ] {
        let hello = r#"{"protocol":1,"sees":["text"]}"#;
        let answers = format!("-e '/hello/c{hello}' -e '/snapshot/c{{{snapshot}}}' -e 'c{{}}'");
        refused(&["check", "--target", &format!("adapter:sed -u {answers}")], 3, cause);
    }
    refused(&["check", "--target", "adapter:yes"], 3, "it answered `y`");
}

#[test]
fn bad_input_is_named() {
    let directory = tempfile::tempdir().unwrap();
    let file = directory.path().join("broken.yaml");
    let path = file.to_str().unwrap();
    std::fs::write(&file, "- id: X\n  syntax: CSI = y\n  effect:\n    - move: { row: nope }\n")
        .unwrap();
    refused(&["render", "--specs", path], 2, "broken.yaml:4: X: ");
    std::fs::write(&file, "name: mine\nkind: x11\ncommand: xterm\n").unwrap();
    refused(&["check", "--target", path], 2, "broken.yaml:3: the command needs `{}`");
    let misspelt = "name: mine\nkind: pty\ncommand: mux {}\nswitched_off:\n  OSC52: It is off.\n";
    std::fs::write(&file, misspelt).unwrap();
    refused(&["check", "--target", path], 2, "broken.yaml:5: `OSC52` matches no entry");
    refused(&["check", "--target", "nothing"], 2, "see `vtproof targets`");
    refused(&["check", "--target", "reference", "--only", "NOPE"], 2, "matches no entry");
    refused(&["check", "--target", "reference", "--output", "/none/a"], 2, "/none/a");
    refused(&["render", "--profile", "vt999"], 2, "there is no profile `vt999`");
    refused(&["render", "/none/a"], 2, "/none/a");
}

/// The processes that inherited this variable.
fn marked(mark: &str) -> Vec<String> {
    let processes = std::fs::read_dir("/proc").unwrap().flatten().map(|item| item.path());
    let read = |path: std::path::PathBuf| {
        String::from_utf8_lossy(&std::fs::read(path).unwrap_or_default()).into_owned()
    };
    processes
        .filter(|it| read(it.join("environ")).contains(mark))
        .map(|it| read(it.join("cmdline")))
        .collect()
}

fn eventually(condition: impl Fn() -> bool) -> bool {
    (0..3000).any(|_| condition() || (std::thread::sleep(Duration::from_millis(10)), false).1)
}

#[test]
fn no_process_or_file_outlives_a_run() {
    for target in ["xterm", "tmux", "adapter:sleep 100 & sleep 100"] {
        for ending in ["finish", "ctrl-c", "kill"] {
            let is_adapter = target.starts_with("adapter");
            if is_adapter && ending != "ctrl-c" {
                continue;
            }
            let scratch = tempfile::tempdir().unwrap();
            let mark = scratch.path().to_str().unwrap();
            let mut command = Command::new(VTPROOF);
            command.args(["check", "--target", target]).env("RUN", mark).env("TMPDIR", mark);
            command.args(["--only", if ending == "finish" { "CUU" } else { "*" }]);
            let mut session = rexpect::session::spawn_command(command, Some(120_000)).unwrap();
            let is_started =
                || marked(mark).iter().any(|it| it.contains("/agent") || it.starts_with("sleep"));
            assert!(ending == "finish" || eventually(is_started), "{target} did not start");
            match ending {
                "ctrl-c" => session.send_control('c').unwrap(),
                "kill" => session.process_mut().signal(rexpect::process::Signal::SIGKILL).unwrap(),
                _ => {}
            }
            let shown = session.exp_eof().unwrap();
            let status = format!("{:?}", session.process().wait().unwrap());
            if ending == "kill" {
                eventually(|| marked(mark).is_empty());
            } else {
                assert_eq!(scratch.path().read_dir().unwrap().count(), 0);
                assert_eq!(status.ends_with(", 130)"), ending == "ctrl-c", "{status} {shown}");
            }
            assert_eq!(marked(mark), [""; 0], "{target} after {ending}");
        }
    }
}
