//! What the page says without JavaScript: the ranking, and the targets that could not be run.

use std::fmt::{self, Write};

use crate::escape::inert;
use crate::outline::Outline;
use crate::words::plural;
use crate::{Mishap, Score, Search};

/// A result, with the name that links use.
type Row<'a> = (&'a str, &'a Outline);

pub(super) fn title(results: &[Outline], searches: &[Search]) -> String {
    match (results, searches) {
        ([result], _) => format!("Conformance of {}", result.target),
        ([], [search]) => format!("Fuzzing {}", search.target),
        ([], [_, ..]) => "Findings of the fuzzer".into(),
        _ => "Terminal conformance".into(),
    }
}

pub(super) fn write(
    out: &mut String,
    terminals: &[Row],
    searches: &[Search],
    mishaps: &[Mishap],
) -> fmt::Result {
    if !terminals.is_empty() {
        ranking(out, terminals)?;
    } else if searches.is_empty() {
        writeln!(out, "<p class=empty>This report has no results.</p>")?;
    }
    for search in searches {
        let (target, count) = (plain(&search.target), search.findings.len());
        writeln!(out, "<noscript><p>Findings of the fuzzer in {target}: {count}.</p></noscript>")?;
    }
    if !mishaps.is_empty() {
        writeln!(out, "<section id=mishaps><h2>Could not be run to the end</h2><dl class=facts>")?;
        for mishap in mishaps {
            writeln!(out, "<dt>{}<dd>{}", plain(&mishap.target), plain(&mishap.reason))?;
        }
        writeln!(out, "</dl></section>")?;
    }
    Ok(())
}

fn ranking(out: &mut String, terminals: &[Row]) -> fmt::Result {
    writeln!(out, "<section id=ranking><h2>What today's programs lean on</h2>")?;
    writeln!(
        out,
        "<p class=note>The level <b>modern</b> is the cases that recorded shells, editors and other programs meet. A \
         terminal would break a program if it fails or ignores one of its cases; it may lack an optional feature. The last \
         column is out of all that xterm has, most of which few programs use.</p>"
    )?;
    writeln!(
        out,
        "<div class=scroller tabindex=0 role=region aria-label=Ranking><table class=scores><thead><tr>"
    )?;
    writeln!(
        out,
        "<th>Terminal<th class=number>Modern cases passed<th class=chart><span class=unseen>Chart</span>"
    )?;
    writeln!(out, "<th>Would break<th class=number>All entries right<tbody>")?;
    let has_one_profile = terminals.windows(2).all(|it| it[0].1.profile == it[1].1.profile);
    for (name, Outline { version, date, profile, caveat, score, modern, .. }) in terminals {
        let profile = (!has_one_profile).then(|| format!("profile {profile}"));
        let notes = [version.clone(), date.clone(), profile, caveat.clone()];
        let notes = plain(&Vec::from_iter(notes.into_iter().flatten()).join(" · "));
        write!(out, "<tr><th scope=row><a>{}</a> <small>{notes}</small>", plain(name))?;
        match modern {
            Some(modern) => {
                let (right, all, programs) = (modern.right(), modern.total(), &modern.programs);
                write!(out, "<td class=number><b>{right}</b> of {all}<td class=chart>")?;
                let count = if programs.is_empty() {
                    "none seen".into()
                } else {
                    plural(programs.len(), "program", "programs")
                };
                write!(
                    out,
                    "<td class=broken><b>{count}</b> <small>{}</small>",
                    plain(&programs.join(", "))
                )?;
            }
            None => write!(out, "<td class=number>not run<td class=chart><td class=broken>")?,
        }
        let Score { judged, cases, .. } = score;
        write!(out, "<td class=number><b>{}</b> of {}", score.right(), score.total())?;
        writeln!(out, " <small>{judged} of {cases} cases judged</small>")?;
    }
    writeln!(out, "</table></div></section>")
}

/// Text that stays text in an element and in an attribute.
pub(super) fn plain(text: &str) -> String {
    quick_xml::escape::escape(inert(text)).into_owned()
}
