//! Whole commands, timed from outside.

use std::io::{Read, Seek};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use vtproof::Report;

use super::{at_least, at_most};

/// Growth by this much more than in proportion is taken for noise.
const SLACK: f64 = 1.2;

struct Ran {
    seconds: f64,
    /// Its own peak, without its targets.
    megabytes: f64,
    printed: String,
}

fn run(arguments: &[&str]) -> Ran {
    let (mut out, start) = (tempfile::tempfile().unwrap(), Instant::now());
    let mut command = Command::new(env!("CARGO_BIN_EXE_vtproof"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::null())
        .stdout(out.try_clone().unwrap())
        .spawn()
        .unwrap();
    let mut megabytes = 0f64;
    while child.try_wait().unwrap().is_none() {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let peak =
            status.lines().find_map(|it| it.strip_prefix("VmHWM:")?.split_whitespace().next());
        megabytes =
            megabytes.max(peak.map_or(0.0, |kilobytes| kilobytes.parse::<f64>().unwrap() / 1024.0));
        std::thread::sleep(
            (start.elapsed() / 100).clamp(Duration::from_micros(300), Duration::from_millis(20)),
        );
    }
    let (seconds, mut printed) = (start.elapsed().as_secs_f64(), String::new());
    out.rewind().unwrap();
    out.read_to_string(&mut printed).unwrap();
    Ran { seconds, megabytes, printed }
}

fn median_seconds(times: usize, arguments: &[&str]) -> f64 {
    let mut seconds: Vec<_> = (0..times).map(|_| run(arguments).seconds).collect();
    seconds.sort_by(f64::total_cmp);
    seconds[times / 2]
}

fn write(directory: &Path, name: &str, content: impl AsRef<[u8]>) -> String {
    std::fs::write(directory.join(name), content).unwrap();
    directory.join(name).display().to_string()
}

pub fn start() {
    let directory = tempfile::tempdir().unwrap();
    let short = write(directory.path(), "short", "abcdef\x1b[1;3H\x1b[2@");
    at_most("render of a short input, ms", 1e3 * median_seconds(21, &["render", &short]), 30.0);
    for target in ["xterm", "kitty", "alacritty"] {
        let seconds = median_seconds(3, &["check", "--target", target, "--only", "ICH"]);
        at_most(&format!("check --only ICH on {target}, s"), seconds, 3.0);
    }
}

pub fn check() {
    let whole = |target| run(&["check", "--target", target, "--format", "json"]);
    at_most("lib:alacritty, the whole catalogue, s", whole("lib:alacritty").seconds, 2.0);
    for (target, goal) in [("xterm", 300.0), ("kitty", 50.0), ("alacritty", 50.0)] {
        let ran = whole(target);
        let report: Report = serde_json::from_str(&ran.printed).unwrap();
        let judged = report.cases.iter().filter(|case| case.verdict.is_judged()).count() as f64;
        at_least(&format!("{target}, judged cases a second"), judged / ran.seconds, goal);
        at_most(&format!("{target}, vtproof's memory, MB"), ran.megabytes, 200.0);
        if target != "xterm" {
            let bare: f64 = run(&["cycle", target]).printed.trim().parse().unwrap();
            at_most(
                &format!("{target}, ms a case against 3 bare cycles"),
                1e3 * ran.seconds / judged,
                3e3 * bare,
            );
        }
    }
}

fn tenfold(what: &str, measure: impl Fn(usize) -> Ran) {
    let (usual, tenfold) = (measure(1), measure(10));
    at_most(
        &format!("ten times the {what}, times as long"),
        tenfold.seconds / usual.seconds,
        10.0 * SLACK,
    );
    at_most(&format!("ten times the {what}, MB"), tenfold.megabytes, usual.megabytes * SLACK);
}

pub fn scale() {
    let directory = tempfile::tempdir().unwrap();
    let directory = directory.path();
    tenfold("input", |times| {
        run(&[
            "render",
            &write(directory, "long", "\x1b[1mtext\x1b[m and more\r\n".repeat(times * 500_000)),
        ])
    });
    tenfold("cases", |times| {
        let ich = run(&["spec", "show", "ICH"]).printed;
        let copies =
            (0..50 * times).map(|copy| ich.replacen("id: ICH", &format!("id: COPY.{copy}"), 1));
        let overlay = write(directory, "copies.yaml", String::from_iter(copies));
        run(&["check", "--target", "reference", "--only", "COPY.*", "--specs", &overlay])
    });
    tenfold("terminals", |times| {
        let output = directory.join("survey").display().to_string();
        let targets = ["--target", "lib:alacritty"].repeat(2 * times);
        run(&[&["survey", "--output", &output], &targets[..]].concat())
    });
}

/// At 6 MB and at 60.
pub fn recordings() {
    let directory = tempfile::tempdir().unwrap();
    let event = r#"[0.1,"o","\u001b[1mtext\u001b[m and more\r\n"]"#.to_string() + "\n";
    for command in
        [&["render"][..], &["explain"], &["needs"], &["diff", "--target", "lib:alacritty"]]
    {
        tenfold(&format!("asciicast for {}", command[0]), |times| {
            let events = event.repeat(times * 6_000_000 / event.len());
            let file = write(
                directory.path(),
                "long",
                "{\"version\":2,\"width\":80,\"height\":24}\n".to_string() + &events,
            );
            run(&[command, &[&file]].concat())
        });
    }
}
