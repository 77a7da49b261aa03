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
    vec![("entries.json", schema::<vtproof_specs::CatalogueFile>())]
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
