//! Results as Markdown: a support page for each terminal, or a summary for a CI job's page.

mod page;
mod parts;
mod summary;

use std::fmt::Write;

use self::parts::name;
use crate::Dossier;
use crate::words::written;

/// Renders the summary, then each terminal's support sequence by sequence.
pub fn markdown(dossier: &Dossier) -> String {
    written(|out| {
        let title = match &dossier.results[..] {
            [report] => format!("Control sequences in {}", name(report)),
            _ => "Terminal conformance".into(),
        };
        writeln!(out, "# {title}\n")?;
        summary::write(out, dossier, usize::MAX)?;
        dossier
            .results
            .iter()
            .try_for_each(|report| page::write(out, report, dossier.results.len() == 1))
    })
}

/// Renders the scores, what has changed and the first few findings.
pub fn markdown_summary(dossier: &Dossier) -> String {
    written(|out| {
        writeln!(out, "## vtproof\n")?;
        summary::write(out, dossier, 15)
    })
}
