//! `vtproof needs`

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use vtproof_corpus::Stage;
use vtproof_emulator::{Size, Terminal};
use vtproof_reports::{Baseline, Stored, visible};
use vtproof_specs::Catalogue;

use super::exit::{FOUND, NOTHING_FOUND, take_charge_of_children};
use super::host::User;
use super::io;
use super::recording::Input;
use crate::check;
use crate::model::Error;
use crate::needs::{Measured, Watcher};

/// A program that waits for keys would never end.
const USUAL_LIMIT: Duration = Duration::from_secs(15);

/// Say what a program uses, and which terminals break it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vtproof needs demo.cast
  vtproof needs --keys '<key Tab><key Ctrl+q>' -- python3 app.py
  vtproof needs demo.cast --target kitty --target tmux   exits with 1 if either breaks it

A command is ended after 15 seconds, unless --time says otherwise.")]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Only these terminals; the exit status is 1 if one of them breaks it
    #[arg(long, value_delimiter = ',')]
    target: Vec<String>,
    /// Use the results or baselines in this directory [default: those that come with vtproof]
    #[arg(long, value_name = "DIR")]
    results: Option<PathBuf>,
    /// Columns by rows [default: a recording's own, or 80x24]
    #[arg(long)]
    size: Option<Size>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    user: User,
    /// A program to run, in place of a recording
    #[arg(last = true, conflicts_with_all = ["file", "kind"])]
    command: Vec<OsString>,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Markdown,
}

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let (terminals, program) = (self.terminals()?, check::program(specs, None)?);
        let reader = self.command.is_empty().then(|| self.input.open()).transpose()?;
        let size = self.size.or(reader.as_ref().and_then(|it| it.size)).unwrap_or(Size::DEFAULT);
        let mut terminal = Terminal::new(program.clone(), size);
        let mut watcher = Watcher::new(terminal.clone());
        match reader {
            Some(reader) => {
                reader.parts(true).try_for_each(|part| part.map(|it| watcher.take(&it)))?
            }
            None => self.host(&mut terminal, &mut watcher)?,
        }
        let needs = watcher.finish(&Stage::new(program, Size::DEFAULT), &terminals)?;
        io::print(&match self.format {
            Format::Text => needs.text(),
            Format::Json => io::json(&needs)?,
            Format::Markdown => needs.markdown(),
        })?;
        let is_broken =
            !self.target.is_empty() && needs.terminals.iter().any(|it| !it.breaks.is_empty());
        Ok(if is_broken { FOUND } else { NOTHING_FOUND })
    }

    fn host(&self, terminal: &mut Terminal, watcher: &mut Watcher) -> Result<(), Error> {
        take_charge_of_children();
        let mut session = self.user.session(&self.command);
        session.limit.get_or_insert(USUAL_LIMIT);
        let status =
            session.run(terminal, |part| watcher.take(part)).map_err(|it| it.of("the command"))?;
        if !status.success() {
            io::complain(&format!(
                "the command ended with {status}; this is what it used until then"
            ));
        }
        Ok(())
    }

    fn terminals(&self) -> Result<Vec<Measured>, Error> {
        let mut all = match &self.results {
            Some(directory) => measured_in(directory)?,
            None => Baseline::shipped()?.into_iter().map(Measured::from).collect(),
        };
        let names = Vec::from_iter(all.iter().map(|it| it.baseline.target()));
        if let Some(unknown) = self.target.iter().find(|it| !names.contains(&it.as_str())) {
            let message = format!(
                "--target: there is no result for {unknown}; there are for {}",
                names.join(", ")
            );
            return Err(Error::Usage(visible(message.as_bytes())));
        }
        all.retain(|it| {
            self.target.is_empty() || self.target.iter().any(|name| name == it.baseline.target())
        });
        Ok(all)
    }
}

fn measured_in(directory: &Path) -> Result<Vec<Measured>, Error> {
    let listed =
        std::fs::read_dir(directory).and_then(|all| all.map(|it| Ok(it?.path())).collect());
    let mut paths: Vec<PathBuf> = listed.map_err(|it| Error::file(directory.display(), it))?;
    paths.sort();
    let mut all = Vec::new();
    for path in paths {
        let (name, read) = (path.display().to_string(), || io::slurp(Some(&path)));
        match path.extension().and_then(|it| it.to_str()) {
            Some("yaml" | "yml" | "baseline") => {
                all.push(Baseline::decode(&name, &read()?)?.into())
            }
            Some("json") => match Stored::decode(&name, &read()?)? {
                Stored::Check(report) => all.push(Measured::from(&*report)),
                Stored::Dossier(dossier) => all.extend(dossier.results.iter().map(Measured::from)),
                _ => {}
            },
            _ => {}
        }
    }
    all.retain(|it| it.baseline.profile() == Catalogue::DEFAULT_PROFILE);
    match all.is_empty() {
        true => Err(Error::file(
            directory.display(),
            "it has no result or baseline of the profile xterm",
        )),
        false => Ok(all),
    }
}
