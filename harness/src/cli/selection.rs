//! The flags of the commands that run a target.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use vtproof_emulator::Program;

use vtproof_specs::Reach;

use crate::check::Check;
use crate::model::Error;
use crate::observe::ChannelKind;
use crate::target::{TIMEOUTS, Target};

#[derive(clap::Args)]
pub struct Selection {
    /// The terminal to test; see `vtproof targets`
    #[arg(long, default_value = "here")]
    pub target: String,
    #[command(flatten)]
    pub options: TargetOptions,
}

#[derive(clap::Args)]
pub struct TargetOptions {
    /// The dialect to hold it to [default: xterm]
    #[arg(long)]
    pub profile: Option<String>,
    /// Use only these channels beside the queries
    #[arg(long, value_enum)]
    channel: Vec<ChannelKind>,
    /// Read the cells from screenshots: a command that writes a PNG to {}, or else to standard output
    #[arg(long, value_name = "COMMAND")]
    screenshot: Option<String>,
    /// Let cases touch this on your own terminal, where they are otherwise skipped
    #[arg(long, value_name = "EFFECT", value_delimiter = ',', value_parser = effect_names())]
    allow: Vec<String>,
    /// How many instances of the target to run at once [default: three a core; two if read through pixels; of a library, one]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// How long the target may be silent before it is taken to hang [default: 3; 1 for lib:]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
}

fn effect_names() -> impl TypedValueParser<Value = String> {
    PossibleValuesParser::new(
        Reach::ALL.iter().map(|reach| reach.name()).chain(["fuzz".into(), "all".into()]),
    )
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let number = text.parse().ok().filter(|seconds| TIMEOUTS.contains(seconds));
    number.map(Duration::from_secs_f64).ok_or("expected a number of seconds, from 0.01".into())
}

impl Selection {
    pub fn resolve(
        &self,
        specs: Vec<PathBuf>,
        only: Vec<String>,
    ) -> Result<(Check, Arc<Program>, Target), Error> {
        self.options.resolve(&self.target, specs, only)
    }
}

impl TargetOptions {
    pub fn resolve(
        &self,
        target: &str,
        specs: Vec<PathBuf>,
        only: Vec<String>,
    ) -> Result<(Check, Arc<Program>, Target), Error> {
        let (profile, channels, jobs) =
            (self.profile.clone(), self.channel.clone(), self.jobs.map(usize::from));
        let mut check = Check { specs, profile, only, channels, jobs, ..Check::new() };
        let program = check.program()?;
        let mut target = Target::parse(target, &program)?;
        target.timeout = self.timeout.unwrap_or(target.timeout);
        self.screenshot.iter().try_for_each(|line| target.use_screenshots(line))?;
        if target.is_borrowed() {
            check.barred =
                Reach::ALL.iter().copied().filter(|reach| !self.allows(&reach.name())).collect();
        }
        Ok((check, program, target))
    }

    pub fn allows(&self, effect: &str) -> bool {
        self.allow.iter().any(|it| it == effect || it == "all")
    }
}
