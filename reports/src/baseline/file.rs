//! A baseline as YAML.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use vtproof_specs::{Error, TextFile};

use super::damage::{END, damage, end};
use super::records::{Baseline, Record};
use crate::Verdict;
use crate::defaults::is_default;
use crate::globs::Globs;
use crate::words::newer_format;

/// Format 2 added `revision`, `intermittent` and `remeasured`.
const FORMAT: u32 = 2;
const HEAD: &str = "\
# Written by `vtproof check --update-baseline`. A case with a finding is named; any other is
# four characters made from its name.
";
const EVERY_CASE: &str = "*";

/// The cases of each entry, as words, grouped by a `Key`.
type Words<Key> = BTreeMap<String, BTreeMap<Key, String>>;

/// The verdicts of an earlier check, for `vtproof check --baseline`.
#[derive(Serialize, Deserialize, JsonSchema)]
#[schemars(title = "vtproof baseline")]
#[serde(deny_unknown_fields)]
struct File {
    /// The version of the format.
    #[schemars(range(min = 1, max = FORMAT))]
    format: u32,
    /// The oldest revision that any of its cases was measured at.
    #[serde(default, skip_serializing_if = "is_default")]
    revision: u32,
    /// The target, as it was named.
    target: String,
    /// What the target says of its version.
    version: Option<String>,
    /// The dialect that it was held to.
    profile: String,
    /// For each verdict, globs of the entries and cases in which an intermittent finding is accepted.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    #[schemars(extend("propertyNames" = { "enum": ["fail", "differs", "crash", "hang"] }))]
    intermittent: BTreeMap<Verdict, BTreeSet<String>>,
    /// By entry and revision, the cases that a partial update has measured at a later revision.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    remeasured: Words<u32>,
    /// By entry and verdict, the names or marks of the cases, with spaces between them.
    #[schemars(extend("additionalProperties" = {
        "type": "object",
        "propertyNames": { "enum": Verdict::ALL },
        "additionalProperties": { "type": "string" },
    }))]
    entries: Words<Verdict>,
}

/// A mistake in the `intermittent` section, which people edit.
struct Mistake {
    word: String,
    cause: String,
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "intermittent: {}", self.cause)
    }
}

impl Baseline {
    pub(crate) fn from_yaml(file: &TextFile) -> Result<Self, Error> {
        #[derive(Deserialize)]
        #[serde(expecting = "the fields of a baseline")]
        struct Header {
            format: u32,
            #[serde(rename = "target")]
            _target: de::IgnoredAny,
        }
        let header = file.parse::<Header>();
        if let Ok(Header { format, .. }) = header
            && format > FORMAT
        {
            return Err(newer_format(&file.name, format.into(), FORMAT));
        }
        if header.is_err() && !file.text.starts_with(&HEAD[..12]) && end(&file.text).is_none() {
            return Err(Error::new(&file.name, "this is not a baseline that vtproof wrote"));
        }
        if let Some((line, cause)) = damage(&file.text) {
            return Err(Error::new(&file.name, cause).on_line(line));
        }
        if header?.format == 0 {
            return Err(file.error_at("format", format!("expected a format from 1 to {FORMAT}")));
        }
        Self::from_file(file.parse()?).map_err(|it| file.error_at(&it.word, &it))
    }

    /// The text of its file.
    pub fn encode(&self) -> Result<String, Error> {
        let yaml = serde_yaml_ng::to_string(self).map_err(|cause| Error::new("baseline", cause))?;
        Ok(format!("{HEAD}{yaml}{END}\n"))
    }
}

impl Serialize for Baseline {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        File::from(self.clone()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Baseline {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_file(File::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

impl JsonSchema for Baseline {
    fn schema_name() -> Cow<'static, str> {
        "baseline".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        File::json_schema(generator)
    }
}

impl Baseline {
    fn from_file(file: File) -> Result<Self, Mistake> {
        let File { revision, target, version, profile, intermittent, remeasured, .. } = file;
        for (verdict, patterns) in &intermittent {
            if !verdict.is_finding() {
                let cause = format!("expected fail, differs, crash or hang, not {verdict}");
                return Err(Mistake { word: verdict.to_string(), cause });
            }
            Globs::new(patterns).map_err(|cause| Mistake {
                word: cause.glob().unwrap_or("intermittent").into(),
                cause: cause.to_string(),
            })?;
        }
        let mut entries = BTreeMap::new();
        for (entry, lists) in file.entries {
            let mut records = BTreeMap::new();
            for (verdict, list) in lists {
                for word in list.split_whitespace() {
                    records.entry(word.to_string()).or_insert(Record { verdict, revision });
                }
            }
            for (later, list) in remeasured.get(&entry).into_iter().flatten() {
                let words = BTreeSet::from_iter(list.split_whitespace());
                let listed = records.iter_mut();
                listed
                    .filter(|(word, _)| list == EVERY_CASE || words.contains(word.as_str()))
                    .for_each(|(_, record)| record.revision = *later);
            }
            entries.insert(entry, records);
        }
        Ok(Self { target, version, profile, intermittent, entries })
    }
}

impl From<Baseline> for File {
    fn from(baseline: Baseline) -> Self {
        let Baseline { target, version, profile, intermittent, entries: all } = baseline;
        let revision = all.values().flatten().map(|(_, it)| it.revision).min().unwrap_or(0);
        let (mut entries, mut remeasured) = (Words::new(), Words::new());
        for (entry, records) in all {
            let mut later = grouped(&records, |it| it.revision);
            if later.len() == 1 {
                later.values_mut().for_each(|list| *list = EVERY_CASE.into());
            }
            later.remove(&revision);
            remeasured.extend((!later.is_empty()).then(|| (entry.clone(), later)));
            entries.insert(entry, grouped(&records, |it| it.verdict));
        }
        let fits_format_1 = revision == 0 && intermittent.is_empty() && remeasured.is_empty();
        let format = if fits_format_1 { 1 } else { FORMAT };
        Self { format, revision, target, version, profile, intermittent, remeasured, entries }
    }
}

fn grouped<Key: Ord>(
    records: &BTreeMap<String, Record>,
    key: impl Fn(&Record) -> Key,
) -> BTreeMap<Key, String> {
    let mut groups = BTreeMap::<Key, Vec<&str>>::new();
    records.iter().for_each(|(word, record)| groups.entry(key(record)).or_default().push(word));
    groups.into_iter().map(|(key, words)| (key, words.join(" "))).collect()
}
