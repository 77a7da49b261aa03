//! Programs under `vtproof host`.

use crate::support::*;

/// Runs a script that has asked `query`, with the answer up to `last` in `$answer`.
fn asked(flags: &[&str], query: &str, last: char, then: &str) -> Ran {
    let script = format!("stty -echo -icanon; printf '{query}'; read -rd '{last}' answer; {then}");
    run(&[&["host"], flags, &["--", "bash", "-c", &script]].concat())
}

#[test]
fn it_prints_the_final_screen_and_exits_as_the_command_did() {
    let ran = run(&["host", "--size", "9x2", "--", "sh", "-c", "printf 'a\\033[2;3Hb'; exit 7"]);
    assert_eq!((ran.status, ran.out.as_str()), (7, "a\n  b\n"));
    assert_eq!(run(&["host", "--", "sh", "-c", "kill -9 $$"]).status, 137);
    assert_eq!(run(&["host", "--", "no-such-program"]).status, 3);
}

#[test]
fn it_ends_when_the_command_does() {
    assert_eq!(run(&["host", "--", "sh", "-c", "trap '' HUP; yes & sleep 600 & exit 4"]).status, 4);
}

#[test]
fn a_resize_reaches_the_pty() {
    let ran = asked(&[], r"\033[8;30;100t\033[18t", 't', "stty size; echo ${answer#*[}");
    assert!(ran.out.starts_with("30 100\n8;30;100\n"), "{}", ran.out);
}

#[test]
fn checksums_follow_the_extension_bits_across_a_reset() {
    for (bits, sum) in [("0", "FF3F"), ("23", "0041")] {
        let query = r"\033c\033[1mA\033[1;1;1;1;1;1*y";
        let ran = asked(&["--checksum", bits], query, '\\', "echo ${answer:5:4}");
        assert!(ran.out.starts_with(&format!("A{sum}\n")), "{}", ran.out);
    }
}

#[test]
fn vim_tmux_and_vttest_run_under_it() {
    let vim = ["host", "--", "vim", "-u", "NONE", "-i", "NONE", "-n", "--cmd", "set t_ti= t_te="];
    assert!(run_with(&vim, b"ihello\x1b:redraw | q!\r").out.starts_with("hello\n~\n"));

    let directory = tempfile::tempdir().unwrap();
    let socket = directory.path().join("socket");
    let inside = "tmux display -p '#{client_termtype}' | grep . >type || { sleep 0.1; exec sh -c \"$0\" \"$0\"; }";
    let tmux =
        ["host", "--", "tmux", "-S", socket.to_str().unwrap(), "-f", "/dev/null", "new", "-c"];
    let ran =
        run(&[&tmux[..], &[directory.path().to_str().unwrap(), "sh", "-c", inside, inside]]
            .concat());
    assert_eq!(ran.status, 0, "{}", ran.out);
    assert_eq!(std::fs::read_to_string(directory.path().join("type")).unwrap(), "XTerm(379)\n");

    let ran = run(&["host", "--", "timeout", "--foreground", "-s", "KILL", "3", "vttest"]);
    assert!(ran.out.contains("VT100 test program"), "{}", ran.out);
}

#[test]
fn explain_falls_back_on_other_profiles_and_says_so() {
    assert!(
        run_with(&["explain"], b"\x1b[2N")
            .out
            .contains("EF Erase in Field (not in xterm; from the profile ecma48)")
    );
    assert!(run_with(&["explain", "--profile", "xterm"], b"\x1b[2N").out.contains("unknown"));
}
