//! Whole commands, timed from outside.

use std::io::{Read, Seek};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use vtproof::Report;

use super::{at_least, at_most};

/// Growth by this much more than in proportion is taken for noise.
const SLACK: f64 = 1.2;
const TARGET_ALONE: &str = "  by the terminal's and Xvfb's processor time alone";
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
    /// The processor time of its targets and their X servers, shared among the cores. No tuning of
    /// vtproof's own code makes it quicker than this.
    targets_seconds: f64,
    /// Its own peak, without its targets.
    megabytes: f64,
    printed: String,
}

/// The processor time of a process, and that of its children that have ended.
fn processor_seconds(process: &str) -> Option<[f64; 2]> {
    let stat = std::fs::read_to_string(format!("/proc/{process}/stat")).ok()?;
    let fields = stat.rsplit(')').next()?.split_whitespace().skip(11).take(4);
    let ticks: Vec<f64> = fields.map(|it| it.parse().unwrap()).collect();
    Some([ticks[0] + ticks[1], ticks[2] + ticks[3]].map(|it| it / 100.0))
}

fn peak_megabytes(process: &str) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let peak = status.lines().find_map(|it| it.strip_prefix("VmHWM:")?.split_whitespace().next());
    Some(peak?.parse::<f64>().unwrap() / 1024.0)
}

fn vtproof(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_vtproof"));
    command.args(arguments).stdin(Stdio::null());
    command
}

fn run(arguments: &[&str]) -> Ran {
    let of_children = || processor_seconds("self").unwrap_or_default()[1];
    let (mut out, before, start) = (tempfile::tempfile().unwrap(), of_children(), Instant::now());
    let mut child = vtproof(arguments).stdout(out.try_clone().unwrap()).spawn().unwrap();
    let (id, mut megabytes, mut own) = (child.id().to_string(), 0.0, 0.0);
    while child.try_wait().unwrap().is_none() {
        megabytes = peak_megabytes(&id).unwrap_or(megabytes);
        own = processor_seconds(&id).map_or(own, |it| it[0]);
        std::thread::sleep(
            (start.elapsed() / 100).clamp(Duration::from_micros(300), Duration::from_millis(20)),
        );
    }
    let (seconds, mut printed) = (start.elapsed().as_secs_f64(), String::new());
    out.rewind().unwrap();
    out.read_to_string(&mut printed).unwrap();
    let cores = std::thread::available_parallelism().unwrap().get() as f64;
    Ran { seconds, targets_seconds: (of_children() - before - own) / cores, megabytes, printed }
}

/// Without the polling of [`run`], which would be felt in so short a time.
fn milliseconds(arguments: &[&str]) -> f64 {
    let start = Instant::now();
    assert!(vtproof(arguments).output().unwrap().status.success());
    1e3 * start.elapsed().as_secs_f64()
}

fn median<T>(times: usize, measure: impl Fn() -> T, key: fn(&T) -> f64) -> T {
    let mut all = Vec::from_iter((0..times).map(|_| measure()));
    all.sort_by(|a, b| key(a).total_cmp(&key(b)));
    all.swap_remove(times / 2)
}

fn write(directory: &Path, name: &str, content: impl AsRef<[u8]>) -> String {
    std::fs::write(directory.join(name), content).unwrap();
    directory.join(name).display().to_string()
}

pub fn start() {
    let directory = tempfile::tempdir().unwrap();
    let short = write(directory.path(), "short", "abcdef\x1b[1;3H\x1b[2@");
    let render = median(101, || milliseconds(&["render", &short]), |it| *it);
    at_most("render of a short input, ms", render, 15.0);
    for target in ["xterm", "kitty", "alacritty"] {
        let ran =
            median(3, || run(&["check", "--target", target, "--only", "ICH"]), |it| it.seconds);
        at_most(&format!("check --only ICH on {target}, s"), ran.seconds, 3.0);
        at_most(TARGET_ALONE, ran.targets_seconds, 3.0);
    }
}

pub fn check() {
    let per_case = |target| {
        let ran = run(&["check", "--target", target, "--format", "json"]);
        let report: Report = serde_json::from_str(&ran.printed).unwrap();
        at_most(&format!("{target}, vtproof's memory, MB"), ran.megabytes, 200.0);
        let judged = report.cases.iter().filter(|case| case.verdict.is_judged()).count();
        [ran.seconds, ran.targets_seconds].map(|it| it / judged as f64)
    };
    let [case, alone] = per_case("xterm");
    at_least("xterm, judged cases a second", 1.0 / case, 650.0);
    at_least(TARGET_ALONE, 1.0 / alone, 650.0);
    for (target, limit) in [("alacritty", 0.5), ("kitty", 1.2)] {
        let cycle = median(3, || run(&["cycle", target]).printed.trim().parse().unwrap(), |it| *it);
        let [case, alone] = per_case(target);
        let (case_ms, cycle_ms) = (1e3 * case, 1e3 * cycle);
        let what = format!("{target}: {case_ms:.1} ms a case over {cycle_ms:.1} a bare cycle");
        at_most(&what, case / cycle, limit);
        at_most(TARGET_ALONE, alone / cycle, limit);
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
