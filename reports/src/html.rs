//! The report as one HTML file.

/// Renders a report.
pub fn html(dossier: &crate::Dossier) -> String {
    format!("<!doctype html><pre>{}</pre>", quick_xml::escape::escape(crate::markdown(dossier)))
}
