//! Each kind of reproducer, pasted into a shell in a real tmux.

use std::process::Command;
use std::time::{Duration, Instant};

use crate::support::*;

struct Tmux(Files);

impl Tmux {
    fn with_a_shell() -> Self {
        let tmux = Self(Files::new());
        // The prompts are numbered, so that the first is not taken for the one after a reproducer.
        let shell = r"env PS1='ready \#> ' bash --norc";
        tmux.run(&["-f", "/dev/null", "new-session", "-d", "-x", "80", "-y", "24", shell]);
        tmux.await_screen("ready 1>");
        tmux
    }

    fn run(&self, args: &[&str]) -> String {
        let output =
            Command::new("tmux").args(["-u", "-S", &self.0.path("socket")]).args(args).output();
        Ran::from(output.unwrap()).out
    }

    fn paste(&self, line: &str) {
        self.run(&["load-buffer", &self.0.write("line", format!("{line}\n"))]);
        self.run(&["paste-buffer"]);
    }

    #[track_caller]
    fn await_screen(&self, part: &str) -> String {
        let start = Instant::now();
        loop {
            let screen = self.run(&["capture-pane", "-p"]);
            if screen.contains(part) {
                return screen;
            }
            assert!(start.elapsed() < Duration::from_secs(30), "no {part:?} in\n{screen}");
            std::thread::sleep(Duration::from_millis(50));
        }
    }

    /// Gives the screen that the reproducer left, once the shell is seen to be fit for use.
    #[track_caller]
    fn await_sane_end(&self) -> String {
        let screen = self.await_screen("ready 2>\n");
        self.paste("echo qx$((6 * 7)); echo next");
        self.await_screen("\nqx42\nnext\n");
        let modes = "#{mouse_any_flag}#{origin_flag}#{insert_flag}#{alternate_on} #{scroll_region_upper}-#{scroll_region_lower}";
        assert_eq!(self.run(&["display-message", "-p", modes]), "0000 0-23\n");
        screen
    }
}

impl Drop for Tmux {
    fn drop(&mut self) {
        self.run(&["kill-server"]);
    }
}

fn pasted(target: &str, case: &str) -> Tmux {
    let line = check(target, &[case], &[]).case(case).reproduce.clone().unwrap();
    assert!(line.len() < 600, "{line}");
    let tmux = Tmux::with_a_shell();
    tmux.paste(&line);
    tmux
}

#[test]
fn a_wrong_screen_stays_in_sight_and_its_line_feeds_stay_bare() {
    let case = "LF/moves-down-in-the-same-column";
    let screen = pasted(&faulty_adapter(r"\n", r"\r\n"), case).await_sane_end();
    assert!(screen.starts_with("ab\n  "), "{screen}");
}

#[test]
fn a_wrong_reply_is_printed_beside_the_right_one() {
    let screen = pasted("tmux", "CPR/counts-from-the-top-margin-in-origin-mode").await_sane_end();
    assert!(screen.contains("got      ^[[5;3R\nexpected ^[[2;3R\n"), "{screen}");
}

#[test]
fn a_wrong_cursor_in_origin_mode_is_marked_on_the_screen() {
    let screen = pasted("lib:alacritty", "CUU/origin/n=1").await_sane_end();
    assert_eq!(screen.lines().nth(4), Some("            @"), "{screen}");
    assert!(screen.contains("expected the last @ at row 5, column 13\n"), "{screen}");
}

#[test]
fn a_size_is_asked_for_before_it_is_put_back() {
    let screen = pasted("tmux", "XTWINOPS.8/takes-rows-and-then-columns").await_sane_end();
    assert!(screen.contains("got      ^[[24;80R\nexpected ^[[20;60R\n"), "{screen}");
}

#[test]
fn an_unsupported_function_shows_as_ignored() {
    let screen = pasted("tmux", "DECRQCRA/middle/usual").await_sane_end();
    assert!(screen.contains("got\nexpected ^[P"), "{screen}");
}

#[test]
fn a_fault_on_the_alternate_screen_is_shown_before_that_is_left() {
    let tmux = pasted(
        &faulty_adapter(r"(?<=below it\x1b\[6;13H)\x1b\[1S", r"\033[2S"),
        "SU/alternate/n=1",
    );
    tmux.await_screen("        on the alternate\n");
    tmux.await_sane_end();
}

#[test]
fn what_the_user_does_is_printed_and_mouse_reporting_ends() {
    let target = faulty_adapter(r"\x1b\[\?1000h", r"\033[?9h");
    let tmux = pasted(&target, "MOUSE.NORMAL/reports-a-press-and-a-release");
    while tmux.run(&["display-message", "-p", "#{mouse_any_flag}"]) != "1\n" {
        std::thread::sleep(Duration::from_millis(50));
    }
    tmux.run(&["send-keys", "Up"]);
    let screen = tmux.await_sane_end();
    assert!(screen.contains("got      ^[[A\nexpected ^[[M"), "{screen}");
}

#[test]
fn a_split_is_cut_where_it_was_found() {
    let (target, files) = (faulty_adapter(r"\A\[", "[>"), Files::new());
    let args =
        ["--oracle", "split", "--only", "CUF", "--seed", "1", "--runs", "30", "--format", "json"];
    let ran = run(
        &[&["fuzz", "--target", &target, "--output", &files.path("found")], &args[..]].concat()
    );
    let search: vtproof_reports::Search = serde_json::from_str(&ran.out).unwrap();
    let line = &search.findings[0].reproduce;
    assert!(line.contains(r"\033'; sleep 0.1; printf '["), "{line}");
    assert!(line.contains(r"printf '\033c'; sleep 0.1; "), "{line}");
    let tmux = Tmux::with_a_shell();
    tmux.paste(line);
    tmux.await_sane_end();
}
