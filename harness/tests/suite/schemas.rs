//! The files in `harness/schemas` are generated from the types. After a change to one of those:
//!
//! ```sh
//! UPDATE_SCHEMAS=1 cargo test -p vtproof --test suite schemas::
//! ```

use std::path::Path;
use std::{env, fs};

use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema, generate::SchemaSettings};
use serde_json::Value;

/// Each file, and the text that its type gives.
fn schemas() -> Vec<(&'static str, String)> {
    vec![
        ("baseline.json", schema::<vtproof_reports::Baseline>()),
        ("entries.json", schema::<vtproof_specs::CatalogueFile>()),
        ("result.json", schema::<result::Output>()),
    ]
}

fn schema<T: JsonSchema>() -> String {
    let settings = SchemaSettings::draft2020_12().with_transform(RecursiveTransform(unwrap_lines));
    let schema = settings.into_generator().into_root_schema_for::<T>();
    serde_json::to_string_pretty(&schema).unwrap() + "\n"
}

/// Joins the lines of each paragraph of a doc comment.
fn unwrap_lines(schema: &mut Schema) {
    if let Some(Value::String(text)) = schema.get_mut("description") {
        let paragraphs: Vec<_> = text.split("\n\n").map(|it| it.replace('\n', " ")).collect();
        *text = paragraphs.join("\n\n");
    }
}

#[test]
fn each_file_is_what_its_type_gives() {
    let mut stale = Vec::new();
    for (name, text) in schemas() {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("schemas").join(name);
        if fs::read_to_string(&path).is_ok_and(|written| written == text) {
            continue;
        }
        match env::var_os("UPDATE_SCHEMAS") {
            Some(_) => fs::write(path, text).unwrap(),
            None => stale.push(name),
        }
    }
    assert!(stale.is_empty(), "{stale:?}: out of date; run this test with UPDATE_SCHEMAS=1");
}

mod result {
    use std::borrow::Cow;

    use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
    use serde_json::{Map, Value, json};
    use vtproof_reports::{Dossier, Finding, Report, Search};

    /// Any of the JSON files. One field tells each kind, so that an error names the field at fault.
    pub struct Output;

    /// What `vtproof diff` found.
    #[derive(JsonSchema)]
    #[schemars(rename = "diff", extend("required" = ["offset", "finding"]))]
    #[expect(dead_code, reason = "only its schema is used")]
    struct Diff {
        /// The byte at which the recording goes wrong, or null.
        offset: Option<usize>,
        /// The fault, or null.
        finding: Option<Finding>,
    }

    impl JsonSchema for Output {
        fn schema_name() -> Cow<'static, str> {
            "vtproof result".into()
        }

        fn json_schema(generator: &mut SchemaGenerator) -> Schema {
            let kinds = [
                ("cases", generator.subschema_for::<Report>()),
                ("findings", generator.subschema_for::<Search>()),
                ("input", generator.subschema_for::<Finding>()),
                ("results", generator.subschema_for::<Dossier>()),
                ("offset", generator.subschema_for::<Diff>()),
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
}
