//! Runs the binary.

use std::io::Write;
use std::process::{Command, Stdio};

use vtproof::{CaseResult, Report, Verdict};

pub const VTPROOF: &str = env!("CARGO_BIN_EXE_vtproof");
pub const TESTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests");

pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn run(args: &[&str]) -> Ran {
    run_with(args, b"")
}

pub fn run_with(args: &[&str], input: &[u8]) -> Ran {
    let mut command = Command::new(VTPROOF);
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.env_remove("CLICOLOR_FORCE").spawn().unwrap();
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap().into()
}

impl From<std::process::Output> for Ran {
    fn from(output: std::process::Output) -> Self {
        let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Self { status: output.status.code().unwrap(), out, err }
    }
}

pub fn sample(name: &str) -> String {
    format!("{TESTS}/samples/{name}")
}

pub struct Checked {
    pub status: i32,
    pub report: Report,
}

pub fn check(target: &str, only: &[&str], more: &[&str]) -> Checked {
    let mut args = [&["check", "--format", "json", "--target", target], more].concat();
    args.extend(only.iter().flat_map(|glob| ["--only", glob]));
    let ran = run(&args);
    let report = serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{target}: {}", ran.err));
    Checked { status: ran.status, report }
}

impl Checked {
    pub fn with(&self, verdict: Verdict) -> Vec<&CaseResult> {
        self.report.cases.iter().filter(|case| case.verdict == verdict).collect()
    }

    /// The entries that have a case with this verdict.
    pub fn entries(&self, verdict: Verdict) -> Vec<&str> {
        let mut entries: Vec<_> =
            self.with(verdict).iter().map(|case| case.entry.as_str()).collect();
        entries.dedup();
        entries
    }

    pub fn case(&self, id: &str) -> &CaseResult {
        self.report
            .cases
            .iter()
            .find(|case| case.id == id)
            .unwrap_or_else(|| panic!("no case {id}"))
    }
}

/// The reference behind an adapter, with what it is sent rewritten.
pub fn faulty_adapter(pattern: &str, replacement: &str) -> String {
    let reference = format!("{VTPROOF} adapter --target reference");
    format!("adapter:python3 {TESTS}/plant.py adapter '{pattern}' '{replacement}' {reference}")
}

/// A real terminal, with what it is sent rewritten.
pub fn faulty_terminal(terminal: &str, pattern: &str, replacement: &str) -> String {
    format!("{terminal} python3 {TESTS}/plant.py tty '{pattern}' '{replacement}' {{}}")
}

pub const XTERM: &str =
    "x11:xterm -xrm 'xterm*decTerminalID: 420' -xrm 'xterm*disallowedWindowOps:' -e";

#[track_caller]
pub fn refused(args: &[&str], status: i32, cause: &str) {
    let ran = run(args);
    assert!(ran.err.contains(cause), "{}", ran.err);
    assert_eq!((ran.status, ran.out.as_str()), (status, ""));
}

/// A directory that goes with the test.
pub struct Files(tempfile::TempDir);

impl Files {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> String {
        self.0.path().join(name).display().to_string()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        std::fs::write(self.path(name), content).unwrap();
        self.path(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }
}
