//! Whole commands, timed from outside.

use std::io::{Read, Seek};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use vtproof::Report;

use super::{at_least, at_most};

/// Growth by this much more than in proportion is taken for noise.
const SLACK: f64 = 1.2;
const GRAPHICAL: [&str; 11] = [
    "xterm",
    "st",
    "urxvt",
    "mlterm",
    "pterm",
    "kitty",
    "alacritty",
    "zutty",
    "vte",
    "konsole",
    "foot",
];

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
    at_most("render of a short input, ms", 1e3 * median_seconds(21, &["render", &short]), 15.0);
    for target in ["xterm", "kitty", "alacritty"] {
        let seconds = median_seconds(3, &["check", "--target", target, "--only", "ICH"]);
        at_most(&format!("check --only ICH on {target}, s"), seconds, 3.0);
    }
}

pub fn check() {
    let whole = |target| {
        let ran = run(&["check", "--target", target, "--format", "json"]);
        let report: Report = serde_json::from_str(&ran.printed).unwrap();
        at_most(&format!("{target}, vtproof's memory, MB"), ran.megabytes, 200.0);
        ran.seconds / report.cases.iter().filter(|case| case.verdict.is_judged()).count() as f64
    };
    at_least("xterm, judged cases a second", 1.0 / whole("xterm"), 650.0);
    for (target, limit) in [("alacritty", 0.5), ("kitty", 1.2)] {
        let cycle: f64 = run(&["cycle", target]).printed.trim().parse().unwrap();
        let case = whole(target);
        let (case_ms, cycle_ms) = (1e3 * case, 1e3 * cycle);
        let what = format!("{target}: {case_ms:.1} ms a case over {cycle_ms:.1} a bare cycle");
        at_most(&what, case / cycle, limit);
    }
}

pub fn modern() {
    for target in GRAPHICAL {
        let ran = run(&["check", "--target", target, "--level", "modern", "--format", "json"]);
        match ran.printed.is_empty() {
            true => println!("{target} did not run"),
            false => at_most(&format!("check --level modern on {target}, s"), ran.seconds, 45.0),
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
    let what =
        format!("ten times the {what}: {:.0} MB over {:.0}", tenfold.megabytes, usual.megabytes);
    at_most(&what, tenfold.megabytes / usual.megabytes, 1.5);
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
