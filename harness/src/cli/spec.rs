//! `vtproof spec`

use std::path::PathBuf;
use std::sync::Arc;

use vtproof_reports::{Findable, Guide, Query, visible};
use vtproof_specs::{Catalogue, Entry};

use super::exit::NOTHING_FOUND;
use super::io;
use crate::check;
use crate::model::Error;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print each entry's id, syntax and name
    List {
        /// List only what goes by these words or bytes, as in `undercurl`, `Smulx` or `38;2`
        words: Vec<String>,
        /// List only the entries of this profile
        #[arg(long)]
        profile: Option<String>,
    },
    /// Print an entry, or those of a feature such as `truecolor`, as YAML that --specs accepts
    Show { id: String },
    /// Check the catalogue, with an overlay: its schema, its names and every example
    Lint { dir: Option<PathBuf> },
}

impl Command {
    pub fn run(self, mut specs: Vec<PathBuf>) -> Result<u8, Error> {
        io::print(&match self {
            Self::List { words, profile } => {
                let (program, query) =
                    (check::program(&specs, profile.as_deref())?, Query::new(&words.join(" ")));
                let mut entries: Vec<_> = match profile {
                    Some(_) => program.entries().collect(),
                    None => program.catalogue().entries.values().collect(),
                };
                entries.retain(|it| words.is_empty() || query.finds(&findable(it)));
                if entries.is_empty() {
                    return Err(unknown(&words.join(" ")));
                }
                entries.into_iter().map(line).collect()
            }
            Self::Show { id } => {
                let catalogue = Catalogue::load(&specs)?;
                let shown = named(&catalogue, &id).into_iter().map(|it| catalogue.to_yaml(it));
                Some(shown.collect::<Result<String, _>>()?)
                    .filter(|it| !it.is_empty())
                    .ok_or_else(|| unknown(&id))?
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

fn line(entry: &Entry) -> String {
    format!("{:20} {:34} {}\n", entry.id, entry.syntax.to_string(), visible(entry.name.as_bytes()))
}

fn findable(entry: &Entry) -> Findable {
    Guide::built_in().entry(&entry.id, &entry.name, &entry.syntax.to_string())
}

/// The entry with this id; or else those that have this name; or else all that it finds.
fn named<'a>(catalogue: &'a Catalogue, name: &str) -> Vec<&'a Entry> {
    let alike = || catalogue.entries.values().find(|entry| entry.id.eq_ignore_ascii_case(name));
    if let Some(entry) = catalogue.entries.get(name).or_else(alike) {
        return vec![entry];
    }
    let query = Query::new(name);
    let found = catalogue
        .entries
        .values()
        .filter(|it| !name.trim().is_empty() && query.finds(&findable(it)));
    let (exact, loose): (Vec<_>, _) = found.partition(|it| query.names(&findable(it)));
    if exact.is_empty() { loose } else { exact }
}

fn unknown(name: &str) -> Error {
    Error::Usage(format!(
        "there is no entry `{}`; see `vtproof spec list`",
        visible(name.as_bytes())
    ))
}
