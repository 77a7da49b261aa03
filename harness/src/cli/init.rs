//! `vtproof init`

use std::path::{Path, PathBuf};

use serde_json::Value;
use vtproof_reports::{Tally, Verdict};

use super::exit::{NOTHING_FOUND, take_charge_of_children};
use super::gate::Gate;
use super::io::{self, Output};
use crate::check::{Check, Run};
use crate::model::Error;
use crate::target::{Definition, Kind, Target};

const TARGET_FILE: &str = "vtproof.yaml";
const BASELINE: &str = "vtproof.baseline";
const WORKFLOWS: &str = ".github/workflows";
const WORKFLOW: &str = ".github/workflows/vtproof.yml";
const DISPLAY_PACKAGES: &str =
    "xvfb fonts-dejavu-core fonts-wqy-microhei libgl1-mesa-dri libegl1 libxkbcommon-x11-0";

/// Write a target file, a first baseline and a GitHub workflow for your terminal
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vtproof init --target 'x11:./myterm -e {}' --level modern
  vtproof init --target 'adapter:python3 mine.py'
  vtproof init --target tmux")]
pub struct Args {
    /// x11:, wayland:, pty: or adapter: with a command, or a named terminal to start from
    #[arg(long)]
    target: String,
    /// Gate only a level's cases, such as `modern`
    #[arg(long, value_name = "ID")]
    level: Option<String>,
}

impl Args {
    pub fn run(self, specs: Vec<PathBuf>) -> Result<u8, Error> {
        let is_there = |path: &&str| Path::new(path).symlink_metadata().is_ok();
        if let Some(path) = [TARGET_FILE, BASELINE, WORKFLOW].into_iter().find(is_there) {
            return Err(Error::file(path, "it exists already; move it away to start anew"));
        }
        let (definition, text) = target_file(&self.target)?;
        let flags = self.flags(&specs);
        let check = Check { specs, level: self.level, ..Check::new() };
        let program = check.program()?;
        let target = Target::parse(&self.target, &program)?;
        let gate = Gate::open(BASELINE.as_ref(), true, &program)?;

        // Nothing is written unless the terminal can be judged.
        take_charge_of_children();
        let Run { mut report, cut_short } =
            check.run_on(&program, target, &io::progress(&definition.name))?;
        cut_short.map_or(Ok(()), Err)?;
        if Tally::of(&report.cases).count_if(Verdict::is_judged) == 0 {
            return Err(Error::Target("nothing could be judged; `vtproof check` says why".into()));
        }
        report.target = definition.name;
        io::make_directory(WORKFLOWS.as_ref())?;
        Output::claim(TARGET_FILE.as_ref())?.write(text.as_bytes())?;
        Output::claim(WORKFLOW.as_ref())?.write(workflow(definition.kind, &flags).as_bytes())?;
        gate.close(&report)?;

        let command = format!("vtproof check --target {TARGET_FILE} --baseline {BASELINE} {flags}");
        io::print(&vtproof_reports::summary(&report))?;
        io::print(&format!(
            "\nWrote {TARGET_FILE}, {BASELINE} and {WORKFLOW}.\n\
             Next, put your build in the workflow, and commit all three. This is the gate:\n  {}\n",
            command.trim_end()
        ))?;
        Ok(NOTHING_FOUND)
    }

    /// Those that a later check needs, to run the same cases.
    fn flags(&self, specs: &[PathBuf]) -> String {
        let level = self.level.iter().map(|id| ["--level".into(), id.clone()]);
        let specs = specs.iter().map(|path| ["--specs".into(), path.display().to_string()]);
        shell_words::join(level.chain(specs).flatten())
    }
}

fn target_file(target: &str) -> Result<(Definition, String), Error> {
    if let Some((definition, text)) = Definition::built_in_with_text(target)? {
        return Ok((definition, text.into()));
    }
    let (word, command) = target.split_once(':').unwrap_or_default();
    let kind = Kind::named(word).filter(|it| *it != Kind::Tty).ok_or_else(|| {
        Error::Usage(
            "--target is x11:, wayland:, pty: or adapter: with a command, or a terminal that \
             `vtproof targets` names"
                .into(),
        )
    })?;
    let project = std::env::current_dir().unwrap_or_default();
    let name = project.file_name().map_or("mine".into(), |it| it.to_string_lossy());
    // A JSON string is a YAML string too.
    let [quoted_name, quoted_command] = [&*name, command].map(Value::from);
    let text = format!(
        "# How vtproof starts the terminal. `vtproof schema target` describes the fields.\n\
         format: 1\nname: {quoted_name}\nkind: {word}\ncommand: {quoted_command}\n"
    );
    Ok((Definition::ad_hoc(&name, kind, command)?, text))
}

fn workflow(kind: Kind, flags: &str) -> String {
    let action = env!("CARGO_PKG_REPOSITORY").trim_start_matches("https://github.com/");
    let packages = match kind {
        Kind::X11 => DISPLAY_PACKAGES.into(),
        Kind::Wayland => format!("{DISPLAY_PACKAGES} weston wl-clipboard"),
        _ => String::new(),
    };
    let inputs =
        [("target", TARGET_FILE), ("baseline", BASELINE), ("args", flags), ("packages", &packages)];
    let inputs = inputs.into_iter().filter(|(_, value)| !value.is_empty());
    let inputs = inputs.map(|(name, value)| format!("          {name}: {}\n", Value::from(value)));
    format!(
        "\
name: vtproof
on: [push, pull_request]
permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # Build or install your terminal here.
      - uses: {action}@v{}
        with:
{}",
        env!("CARGO_PKG_VERSION"),
        String::from_iter(inputs)
    )
}
