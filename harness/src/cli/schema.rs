//! `vtproof schema`

use std::borrow::Cow;
use std::collections::BTreeMap;

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde_json::{Map, Value, json};
use vtproof_reports::{Baseline, Dossier, Finding, Report, Search};
use vtproof_specs::CatalogueFile;

use crate::claims::ClaimsFile;
use crate::diff::Divergence;
use crate::needs::Needs;
use crate::target::Definition;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Kind {
    /// A file of the catalogue or of an overlay
    Entries,
    /// A target file
    Target,
    /// A claims file
    Claims,
    /// All that vtproof writes as JSON
    Result,
    /// A baseline
    Baseline,
}

impl Kind {
    pub fn schema(self) -> String {
        let settings =
            SchemaSettings::draft2020_12().with_transform(RecursiveTransform(unwrap_lines));
        let generator = settings.into_generator();
        let schema = match self {
            Self::Entries => generator.into_root_schema_for::<CatalogueFile>(),
            Self::Target => generator.into_root_schema_for::<Definition>(),
            Self::Claims => generator.into_root_schema_for::<ClaimsFile>(),
            Self::Result => generator.into_root_schema_for::<Output>(),
            Self::Baseline => generator.into_root_schema_for::<Baseline>(),
        };
        serde_json::to_string_pretty(&schema).unwrap_or_default() + "\n"
    }
}

/// Joins the lines of each paragraph of a doc comment.
fn unwrap_lines(schema: &mut Schema) {
    if let Some(Value::String(text)) = schema.get_mut("description") {
        let paragraphs: Vec<_> = text.split("\n\n").map(|it| it.replace('\n', " ")).collect();
        *text = paragraphs.join("\n\n");
    }
}

/// Any of the JSON files. One field tells each kind, so that an error names the field at fault.
struct Output;

/// What `vtproof diff` found.
#[derive(JsonSchema)]
#[schemars(rename = "diff", extend("required" = ["offset", "finding"]))]
#[expect(dead_code, reason = "only its schema is used")]
struct Diff {
    /// The byte at which the recording goes wrong most gravely, or null.
    offset: Option<usize>,
    /// The fault, or null.
    finding: Option<Finding>,
    /// Each way in which it goes wrong, the gravest first.
    #[serde(default)]
    findings: Vec<Divergence>,
    /// By target, what was not compared.
    #[serde(default)]
    left_out: BTreeMap<String, Vec<String>>,
}

impl JsonSchema for Output {
    fn schema_name() -> Cow<'static, str> {
        "vtproof result".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let kinds = [
            ("cases", generator.subschema_for::<Report>()),
            ("runs", generator.subschema_for::<Search>()),
            ("input", generator.subschema_for::<Finding>()),
            ("results", generator.subschema_for::<Dossier>()),
            ("offset", generator.subschema_for::<Diff>()),
            ("terminals", generator.subschema_for::<Needs>()),
        ];
        json_schema!({
            "description":
                "What vtproof writes as JSON. Later releases add fields, so no object is closed.",
            "type": "object",
            "anyOf": Value::from_iter(kinds.iter().map(|(field, _)| json!({ "required": [field] }))),
            "dependentSchemas": Map::from_iter(kinds.map(|(field, it)| (field.into(), it.into()))),
        })
    }
}
