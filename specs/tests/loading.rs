//! What the loader says of files that are wrong, and of files as people save them.

use vtproof_specs::{Catalogue, TextFile};

const ENTRY: &str = "- id: MINE\n  syntax: \"CSI = {n} y\"\n  effect: []\n";

fn load(bytes: &[u8]) -> Result<Catalogue, String> {
    let file = TextFile::decode("mine.yaml".into(), bytes).map_err(|error| error.to_string())?;
    Catalogue::with_overlays(vec![vec![file]]).map_err(|error| error.to_string())
}

#[test]
fn each_mistake_is_named_with_its_file_and_line() {
    for (text, start, cause) in [
        (format!("{ENTRY}  efect: []\n"), "mine.yaml:4:", "unknown field `efect`"),
        (format!("{ENTRY}  sources: [nowhere]\n"), "mine.yaml:4:", "there is no source `nowhere`"),
        (format!("{ENTRY}  params: {{ m: {{}} }}\n"), "mine.yaml:4:", "no parameter `m`"),
        (format!("{ENTRY}  when: 1 +\n"), "mine.yaml:4:", "when"),
        (ENTRY.replace("{n}", "{n"), "mine.yaml:2:", "syntax"),
        (ENTRY.repeat(2), "mine.yaml:1:", "defined twice"),
        ("format: 2\n".into(), "mine.yaml:1:", "this vtproof reads format 1"),
    ] {
        let message = load(text.as_bytes()).unwrap_err();
        assert!(message.starts_with(start) && message.contains(cause), "{message}");
    }
}

#[test]
fn marks_line_ends_and_utf16_are_read() {
    let windows = format!("\u{feff}{}", ENTRY.replace('\n', "\r\n"));
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [windows.as_bytes(), &utf16] {
        assert!(load(bytes).unwrap().entries.contains_key("MINE"));
    }
    assert!(load(b"# caf\xe9\n").unwrap_err().contains("save the file as UTF-8"));
}
