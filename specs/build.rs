//! Packs the built-in catalogue, which is then read without a YAML parser. See `src/packed.rs`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use serde_yaml_ng::Value;

/// The sections of a file, and the fields of an entry, that the reference does not run.
const FOR_JUDGING: &[&str] = &[
    "citations",
    "contexts",
    "levels",
    "readings",
    "name",
    "rule",
    "sources",
    "cites",
    "errata",
    "form",
    "cases",
    "examples",
    "de_facto",
    "deviations",
    "reaches",
    "undo",
];

/// How the syntax of the user's input begins.
const INPUT: [&str; 4] = ["KEY", "MOUSE", "PASTE", "FOCUS"];

fn keep_what_renders(file: &mut Value) {
    let is_run =
        |key: &Value, _: &mut Value| !key.as_str().is_some_and(|it| FOR_JUDGING.contains(&it));
    file.as_mapping_mut().into_iter().for_each(|sections| sections.retain(is_run));
    let Some(entries) = file.get_mut("entries").and_then(Value::as_sequence_mut) else { return };
    let introducer = |entry: &Value| Some(entry["syntax"].as_str()?.split(' ').next()?.to_owned());
    entries.retain(|entry| !introducer(entry).is_some_and(|it| INPUT.contains(&&*it)));
    entries.iter_mut().filter_map(Value::as_mapping_mut).for_each(|entry| entry.retain(is_run));
}

fn pack(value: &Value, out: &mut String) {
    let mut put = |tag: char, length: usize, text: &str| {
        let length = char::from_u32(length as u32).expect("no text or list is that long");
        out.extend([tag, length].into_iter().chain(text.chars()));
    };
    let mut scalar = |tag, text: &str| put(tag, text.len(), text);
    match value {
        Value::Null => scalar('~', ""),
        Value::Bool(truth) => scalar('b', &truth.to_string()),
        Value::Number(number) => scalar('n', &number.to_string()),
        Value::String(text) => scalar('s', text),
        Value::Tagged(_) => scalar('!', ""),
        Value::Sequence(items) => {
            put('[', items.len(), "");
            items.iter().for_each(|item| pack(item, out));
        }
        Value::Mapping(pairs) => {
            put('{', pairs.len(), "");
            pairs.iter().flat_map(|(key, value)| [key, value]).for_each(|item| pack(item, out));
        }
    }
}

fn find_yaml(folder: &Path, found: &mut Vec<PathBuf>) -> io::Result<()> {
    for item in fs::read_dir(folder)? {
        let path = item?.path();
        if path.is_dir() {
            find_yaml(&path, found)?;
        } else if path.extension().is_some_and(|it| it == "yaml") {
            found.push(path);
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=catalogue");
    let out = Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).to_owned();
    let mut paths = Vec::new();
    find_yaml(&Path::new("catalogue").canonicalize()?, &mut paths)?;
    // The folder is no part of a file's place in the order, nor of its family.
    paths.sort_by(|a, b| a.file_name().cmp(&b.file_name()));
    let mut list = String::from("&[");
    for path in paths {
        let (name, mut whole, mut effects) =
            (path.file_name().unwrap_or_default(), String::new(), String::new());
        // A mistake is left for the loader, which names its line.
        if let Ok(mut value) = serde_yaml_ng::from_slice(&fs::read(&path)?) {
            pack(&value, &mut whole);
            keep_what_renders(&mut value);
            pack(&value, &mut effects);
        }
        list += &format!("BuiltIn {{ name: {name:?}, text: include_str!({path:?}),");
        for (field, packed) in [("whole", whole), ("effects", effects)] {
            let packed_path = out.join(name).with_extension(field);
            fs::write(&packed_path, packed)?;
            list += &format!("{field}: include_str!({packed_path:?}),");
        }
        list += "},";
    }
    fs::write(out.join("catalogue.rs"), list + "]")
}
