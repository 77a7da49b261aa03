//! `vtproof spec`

use std::path::PathBuf;
use std::sync::Arc;

use vtproof_reports::visible;
use vtproof_specs::{Catalogue, Entry};

use super::exit::NOTHING_FOUND;
use super::io;
use crate::check;
use crate::model::Error;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print each entry's id, syntax and name
    List {
        /// List only the entries of this profile
        #[arg(long)]
        profile: Option<String>,
    },
    /// Print an entry as YAML that --specs accepts
    Show { id: String },
    /// Check the catalogue, with an overlay: its schema, its names and every example
    Lint { dir: Option<PathBuf> },
}

impl Command {
    pub fn run(self, mut specs: Vec<PathBuf>) -> Result<u8, Error> {
        io::print(&match self {
            Self::List { profile } => {
                let program = check::program(&specs, profile.as_deref())?;
                let line = |entry: &Entry| {
                    format!(
                        "{:20} {:34} {}\n",
                        entry.id,
                        entry.syntax.to_string(),
                        visible(entry.name.as_bytes())
                    )
                };
                match profile {
                    Some(_) => program.entries().map(line).collect(),
                    None => program.catalogue().entries.values().map(line).collect(),
                }
            }
            Self::Show { id } => {
                let catalogue = Catalogue::load(&specs)?;
                let alike =
                    || catalogue.entries.values().find(|entry| entry.id.eq_ignore_ascii_case(&id));
                let unknown =
                    || Error::Usage(format!("there is no entry `{id}`; see `vtproof spec list`"));
                catalogue.to_yaml(catalogue.entries.get(&id).or_else(alike).ok_or_else(unknown)?)?
            }
            Self::Lint { dir } => {
                specs.extend(dir);
                let catalogue = Arc::new(Catalogue::load(&specs)?);
                let faults: Vec<_> =
                    vtproof_corpus::lint(&catalogue).iter().map(ToString::to_string).collect();
                if !faults.is_empty() {
                    return Err(Error::Usage(faults.join("\n")));
                }
                let examples: usize =
                    catalogue.entries.values().map(|entry| entry.examples.len()).sum();
                format!(
                    "{} entries are sound, and their {examples} examples hold.\n",
                    catalogue.entries.len()
                )
            }
        })?;
        Ok(NOTHING_FOUND)
    }
}
