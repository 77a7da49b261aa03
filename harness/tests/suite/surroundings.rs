//! vtproof on machines and in shells that are set up in unusual ways.

use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

use crate::support::*;

fn shell(script: &str, arguments: &[&str]) -> Ran {
    Command::new("sh").args(["-c", script, VTPROOF]).args(arguments).output().unwrap().into()
}

#[test]
fn the_end_of_input_reaches_a_hosted_program() {
    for (input, shown) in [("hi\n", "hi\n3\n"), ("hi", "hi2\n"), ("", "0\n")] {
        let ran = run_with(
            &["host", "--", "timeout", "--foreground", "20", "wc", "-c"],
            input.as_bytes(),
        );
        assert_eq!((ran.status, ran.out.trim_end()), (0, shown.trim_end()));
    }
}

#[test]
fn under_nohup_a_hang_up_is_ignored() {
    let script = r#"exec $1 "$0" check --only BEL --target "adapter:kill -HUP $$; exec $0 adapter --target reference""#;
    assert_eq!(
        ["nohup", "env --default-signal=HUP"].map(|runner| shell(script, &[runner]).status),
        [0, 129]
    );
}

#[test]
fn a_space_in_the_temporary_directory_does_no_harm() {
    let files = Files::new();
    std::fs::create_dir(files.path("a b")).unwrap();
    for target in ["tmux", "screen", "xterm"] {
        let ran = shell(
            r#"TMPDIR="$1" "$0" check --only BEL --target $2"#,
            &[&files.path("a b"), target],
        );
        assert_eq!(ran.status, 0, "{target}: {}", ran.err);
    }
}

#[test]
fn a_command_that_is_no_terminal_is_named_as_that() {
    refused(&["check", "--target", "pty:true {}"], 3, "it ended without running the program");
}

#[test]
fn an_output_file_keeps_its_permissions_and_its_link() {
    let files = Files::new();
    let (file, link) = (files.write("result", ""), files.path("link"));
    std::fs::set_permissions(&file, PermissionsExt::from_mode(0o600)).unwrap();
    symlink(&file, &link).unwrap();
    assert_eq!(
        run(&["check", "--target", "reference", "--only", "BEL", "--output", &link]).status,
        0
    );
    assert_eq!(std::fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o600);
    assert!(std::fs::read_link(&link).is_ok() && !files.read("result").is_empty());
}
