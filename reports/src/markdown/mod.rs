//! Results as Markdown: a support page for each terminal, or a summary for a CI job's page.

mod page;
mod summary;

use std::fmt::{self, Write};

use crate::escape::inert;
use crate::text::written;
use crate::{Dossier, Intermittent, Report, Score, Support};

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

/// Text that stays text in a paragraph, a heading and a table.
fn plain(text: &str) -> String {
    let mut escaped = String::new();
    for c in inert(text).chars() {
        match c {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '|' => escaped.push_str("&#124;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '#' | '~' | '$' | '!' | '@' => {
                escaped.extend(['\\', c])
            }
            _ => escaped.push(c),
        }
    }
    escaped
}

fn code(text: &str) -> String {
    match text.is_empty() || text.contains(['`', '|', '<']) {
        true => format!("<code>{}</code>", plain(text)),
        false => format!("`{}`", inert(text)),
    }
}

/// A line of shell. It is indented, since no text can end such a block.
fn command(out: &mut String, line: &str) -> fmt::Result {
    writeln!(out, "    {}\n", inert(line))
}

/// The heading of a finding, and what is known of it if it is intermittent.
fn finding(
    out: &mut String,
    heading: &str,
    reason: &str,
    intermittent: &Option<Intermittent>,
) -> fmt::Result {
    let Some(intermittent) = intermittent else {
        return writeln!(out, "{heading}: {}\n", plain(reason));
    };
    writeln!(out, "{heading} (intermittent): {}\n", plain(reason))?;
    // Not a list, which would take in the indented command that follows.
    let facts = intermittent.facts().into_iter();
    let lines = facts.map(|(label, text)| format!("*{label}:* {}", plain(&text)));
    writeln!(out, "{}\n", Vec::from_iter(lines).join("\\\n"))
}

fn titled(target: &str, version: &Option<String>) -> String {
    plain(&version.as_ref().map_or(target.into(), |version| format!("{target} ({version})")))
}

fn name(report: &Report) -> String {
    titled(&report.target, &report.version)
}

fn scores(out: &mut String, what: &str, rows: &[(String, Score)]) -> fmt::Result {
    let kinds = Support::ALL.map(Support::name).join(" | ");
    writeln!(out, "| {what} | Entries | {kinds} | Cases judged |")?;
    writeln!(out, "| --- |{}", " ---: |".repeat(Support::ALL.len() + 2))?;
    for (name, score) in rows {
        let counts = Support::ALL.map(|support| score.count(support).to_string()).join(" | ");
        let Score { judged, cases, .. } = score;
        writeln!(out, "| {name} | {} | {counts} | {judged} of {cases} |", score.total())?;
    }
    writeln!(out)
}
