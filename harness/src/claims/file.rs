//! A list of the entries that a terminal is said to have.

use std::collections::{HashMap, HashSet};

use globset::GlobBuilder;
use schemars::JsonSchema;
use serde::Deserialize;
use vtproof_reports::{Claim, ClaimOutcome, Report};
use vtproof_specs::{Catalogue, Error, TextFile};

const FORMAT: u32 = 1;

/// The entries that a terminal is said to have, for `vtproof check --claims`.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "vtproof claims file")]
pub struct ClaimsFile {
    /// The version of the file's format.
    #[serde(rename = "format")]
    #[schemars(range(min = 1, max = FORMAT))]
    _format: Option<u32>,
    /// Who makes the claims. Default: the file's name.
    name: Option<String>,
    /// Ids of entries, or globs, in any case. Each must match an entry.
    supported: Vec<String>,
    /// Ids or globs that are taken out of `supported`.
    #[serde(default)]
    unsupported: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Statement {
    pub by: String,
    /// Each entry, with the words or the reply that claim it.
    pub supported: HashMap<String, String>,
    /// The other entries that it speaks of; all, if there is no such set.
    pub denied: Option<HashSet<String>>,
}

impl Statement {
    pub fn parse(file: &TextFile, catalogue: &Catalogue) -> Result<Self, Error> {
        file.expect_format(FORMAT)?;
        let ClaimsFile { name, supported, unsupported, .. } = file.parse()?;
        let expand = |patterns: &[String]| {
            let mut ids = HashSet::new();
            for pattern in patterns {
                let blame = |cause| file.error_at(pattern, cause);
                let glob = GlobBuilder::new(pattern.trim()).case_insensitive(true).build();
                let glob = glob.map_err(|cause| blame(cause.to_string()))?.compile_matcher();
                let mut found = catalogue.entries.keys().filter(|id| glob.is_match(id)).peekable();
                if found.peek().is_none() {
                    return Err(blame(format!(
                        "`{pattern}` matches no entry; see `vtproof spec list`"
                    )));
                }
                ids.extend(found.cloned());
            }
            Ok(ids)
        };
        let supported = &expand(&supported)? - &expand(&unsupported)?;
        let by = name.unwrap_or(file.name.clone());
        let supported =
            supported.into_iter().map(|id| (id, format!("{by} lists it as supported."))).collect();
        Ok(Self { by, supported, denied: None })
    }

    pub fn weigh(&self, report: &Report) -> Vec<Claim> {
        let weigh = |(entry, cases): (&vtproof_reports::EntryInfo, _)| {
            let is_claimed = self.supported.contains_key(&entry.id);
            let is_meant =
                is_claimed || self.denied.as_ref().is_none_or(|it| it.contains(&entry.id));
            let mut claim = Claim::about(&self.by, is_claimed, cases).filter(|_| is_meant)?;
            claim.statement = self
                .supported
                .get(&entry.id)
                .filter(|_| claim.outcome == ClaimOutcome::Broken)
                .cloned();
            Some(claim)
        };
        report.by_entry().filter_map(weigh).collect()
    }
}

pub fn bundled(name: &str, text: &str) -> TextFile {
    TextFile { name: name.into(), text: text.into() }
}
