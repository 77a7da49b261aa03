//! The page's styles and scripts, each joined into one.

use sha2::{Digest, Sha256};

use crate::Base64;

macro_rules! assets {
    ($($name:literal),* $(,)?) => { [$(include_str!(concat!("../../assets/", $name))),*] };
}

pub(super) fn style() -> String {
    let sheets = assets![
        "page.css",
        "support.css",
        "matrix.css",
        "features.css",
        "lists.css",
        "detail.css",
        "screen.css"
    ];
    joined(sheets.iter().flat_map(|sheet| sheet.lines()))
}

/// The modules become one, so each comes after those that it imports, and no two share a
/// top-level name.
pub(super) fn script() -> String {
    let modules = assets![
        "data.js",
        "dom.js",
        "links.js",
        "place.js",
        "support.js",
        "search.js",
        "screen.js",
        "finding.js",
        "sheet.js",
        "cases.js",
        "entry.js",
        "filters.js",
        "features.js",
        "fuzz.js",
        "changes.js",
        "claims.js",
        "levels.js",
        "coverage.js",
        "causes.js",
        "terminal.js",
        "overview.js",
        "arrows.js",
        "matrix.js",
        "theme.js",
        "main.js",
    ];
    let mut is_in_import = false;
    joined(modules.iter().flat_map(|module| module.lines()).filter(|line| {
        let is_import = is_in_import || line.starts_with("import ");
        is_in_import = is_import && !line.ends_with(';');
        !is_import
    }))
}

/// By line feeds, whatever the checkout has: a browser hashes the text after it has dropped CRs.
fn joined<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    lines.flat_map(|line| [line, "\n"]).collect()
}

/// How a content security policy names this text.
pub(super) fn hash(text: &str) -> String {
    format!("sha256-{}", Base64(Sha256::digest(text).to_vec()))
}
