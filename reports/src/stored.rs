//! Opens the files that vtproof wrote.

use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use vtproof_specs::{Error, TextFile};

use crate::words::newer_format;
use crate::{Baseline, Dossier, Finding, Report, Search};

/// What a JSON file holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Stored {
    Check(Box<Report>),
    Search(Box<Search>),
    Finding(Box<Finding>),
    Dossier(Box<Dossier>),
}

/// The fields by which the kinds are told apart.
#[derive(Deserialize)]
struct Marks {
    format: Option<serde_json::Value>,
    cases: Option<IgnoredAny>,
    findings: Option<IgnoredAny>,
    input: Option<IgnoredAny>,
    results: Option<IgnoredAny>,
}

impl Stored {
    /// Whether these bytes are meant as a saved finding.
    pub fn is_finding(content: &[u8]) -> bool {
        let text = TextFile::decode(String::new(), content).unwrap_or_default().text;
        text.trim_start().starts_with('{')
            && ["\"format\"", "\"input\""].iter().all(|key| text.contains(key))
    }

    /// Whether these bytes are meant as JSON.
    pub fn is_json(content: &[u8]) -> bool {
        TextFile::decode(String::new(), content)
            .is_ok_and(|it| it.text.trim_start().starts_with('{'))
    }

    /// Reads any of them. `name` is what errors blame.
    pub fn decode(name: &str, content: &[u8]) -> Result<Self, Error> {
        let file = TextFile::decode(name.into(), content)?;
        let foreign = || Error::new(name, "this is not a file that vtproof wrote");
        if !file.text.trim_start().starts_with('{') {
            return Err(if file.text.trim().is_empty() {
                Error::new(name, "the file is empty")
            } else if file.text.starts_with("# Written by `vtproof") {
                Error::new(name, "this is a check's baseline, and JSON is wanted here")
            } else {
                foreign()
            });
        }
        let marks: Marks = parse(&file)?;
        match (
            marks.format.and_then(|format| format.as_u64()),
            marks.cases,
            marks.findings,
            marks.input,
        ) {
            (Some(format), ..) if format > Report::FORMAT.into() => {
                Err(newer_format(name, format, Report::FORMAT))
            }
            (Some(1..), Some(_), ..) => parse(&file).map(Self::Check),
            (Some(1..), _, Some(_), _) => parse(&file).map(Self::Search),
            (Some(1..), _, _, Some(_)) => parse(&file).map(Self::Finding),
            (Some(1..), ..) if marks.results.is_some() => parse(&file).map(Self::Dossier),
            _ => Err(foreign()),
        }
    }
}

impl Baseline {
    /// Reads a baseline, or a JSON result as one. `name` is what errors blame.
    pub fn decode(name: &str, content: &[u8]) -> Result<Self, Error> {
        let file = TextFile::decode(name.into(), content)?;
        if Stored::is_json(content) || file.text.trim().is_empty() {
            return match Stored::decode(name, content)? {
                Stored::Check(report) => Ok(Self::of(&report)),
                _ => {
                    Err(Error::new(name, "this is neither a baseline nor the result of one check"))
                }
            };
        }
        Self::from_yaml(&file)
    }
}

fn parse<T: DeserializeOwned>(file: &TextFile) -> Result<T, Error> {
    serde_json::from_str(&file.text).map_err(|cause| {
        let words = match cause.is_eof() {
            true => "the file is cut short".into(),
            false => cause
                .to_string()
                .replace(&format!(" at line {} column", cause.line()), ", at column"),
        };
        Error::new(&file.name, words).on_line(cause.line())
    })
}
