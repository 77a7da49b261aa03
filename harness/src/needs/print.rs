//! What a program needs, for people: as text, and as Markdown.

use std::collections::BTreeSet;

use vtproof_reports::visible;

use super::outlook::Outlook;
use super::result::{Needs, Used};

const WIDTH: usize = 80;

fn safe(text: &str) -> String {
    visible(text.as_bytes())
}

fn list(ids: &BTreeSet<String>) -> String {
    Vec::from_iter(ids.iter().map(String::as_str)).join(", ")
}

fn paragraph(lead: &str, text: &str) -> String {
    let indent = " ".repeat(lead.len());
    let options = textwrap::Options::new(WIDTH).initial_indent(lead).subsequent_indent(&indent);
    textwrap::fill(text, options.word_splitter(textwrap::WordSplitter::NoHyphenation)) + "\n"
}

impl Outlook {
    fn title(&self) -> String {
        safe(
            &self
                .version
                .as_ref()
                .map_or(self.target.clone(), |it| format!("{} ({it})", self.target)),
        )
    }
}

impl Needs {
    fn name_of(&self, id: &str) -> String {
        self.entries.iter().find(|it| it.id == id).map_or(String::new(), |it| safe(&it.name))
    }

    pub fn text(&self) -> String {
        let mut out = String::new();
        for (heading, shows) in [("What it shows depends on", true), ("It also sends", false)] {
            let counted = self
                .entries
                .iter()
                .filter(|it| it.shows == shows)
                .map(|it| format!("{}\u{a0}{}", it.id, it.count));
            if let all @ [_, ..] = &Vec::from_iter(counted)[..] {
                out += &format!(
                    "{heading}\n{}\n",
                    paragraph("  ", &all.join(", ")).replace('\u{a0}', " ")
                );
            }
        }
        if self.unknown > 0 {
            out += &format!(
                "Sequences that no entry knows: {}; `vtproof explain` shows them.\n\n",
                self.unknown
            );
        }
        if !self.disputed.is_empty() {
            out += "Warning: terminals dispute the width of\n";
            out.extend(
                self.disputed
                    .iter()
                    .map(|it| format!("  {} ({} times): {}\n", it.codes, it.count, it.why)),
            );
            out += "\n";
        }
        let (broken, sound): (Vec<_>, Vec<_>) =
            self.terminals.iter().partition(|it| !it.breaks.is_empty());
        for terminal in &broken {
            out += &format!("Breaks on {}\n", terminal.title());
            out.extend(
                terminal.breaks.iter().map(|id| format!("  {id:16} {}\n", self.name_of(id))),
            );
            out += &format!(
                "  see: vtproof check --target {} --only '{}'\n",
                safe(&terminal.target),
                terminal.cases.first().map_or("", |it| it)
            );
        }
        out += if broken.is_empty() || sound.is_empty() { "" } else { "\n" };
        for terminal in sound {
            out += &format!("Nothing breaks on {}\n", terminal.title());
            out.extend(
                (!terminal.unjudged.is_empty())
                    .then(|| paragraph("  not judged: ", &list(&terminal.unjudged))),
            );
        }
        let names = Vec::from_iter(broken.iter().map(|it| safe(&it.target))).join(", ");
        let count = format!("It breaks on {} of {} terminals", broken.len(), self.terminals.len());
        out + "\n"
            + &paragraph(
                "",
                &if names.is_empty() { count + "." } else { format!("{count}: {names}.") },
            )
    }

    pub fn markdown(&self) -> String {
        let cell = |text: String| text.replace(|c| "|<>&`*_[]".contains(c), " ");
        let mut out = String::from(
            "| Terminal | Breaks | Wrong, but not on the screen | Not judged |\n| --- | --- | --- | --- |\n",
        );
        for it in &self.terminals {
            let breaks = if it.breaks.is_empty() {
                "nothing".into()
            } else {
                format!("**{}**", list(&it.breaks))
            };
            out += &format!(
                "| {} | {breaks} | {} | {} |\n",
                cell(it.title()),
                list(&it.faults),
                list(&it.unjudged)
            );
        }
        out.extend(
            self.disputed.iter().map(|it| {
                format!("\nWarning: the width of {} is disputed: {}.\n", it.codes, it.why)
            }),
        );
        out += "\n| Function | Name | Count | Changes the screen |\n| --- | --- | ---: | --- |\n";
        for Used { id, name, count, shows } in &self.entries {
            out += &format!(
                "| {id} | {} | {count} | {} |\n",
                cell(safe(name)),
                if *shows { "yes" } else { "no" }
            );
        }
        out
    }
}
