//! Whether a departure breaks a passage of a document, or only what xterm does.

use std::str::Utf8Chunk;

use vtproof_emulator::{Aspects, HistoryState, Screen};
use vtproof_reports::Citation;
use vtproof_specs::syntax::Introducer;
use vtproof_specs::{self as specs, Catalogue, Choice, Subject};

use super::misreading::Misreading;
use super::plan::{AFTERWARDS, Plan, REPLY};
use crate::model::{Observation, Prediction};

/// The keys of the shared citations that the judge cites of its own accord.
pub const SURVIVES: &str = "survives";
const NO_LEAK: &str = "no-leak";
const NO_LOST_TEXT: &str = "no-lost-text";
const AFTER_BAD_UTF8: &str = "after-bad-utf8";
const INTERMEDIATES: &str = "intermediates";
const PARTS: &str = "parts-of-a-parameter";

pub enum Authority {
    /// The passage that is broken, and then those that bear on it.
    Cited(Vec<Citation>),
    /// Why none is.
    DeFacto(String),
}

impl Plan<'_> {
    pub(super) fn authority(
        &self,
        observation: &Observation,
        misreading: Option<Misreading>,
    ) -> Authority {
        let in_any_case = match misreading {
            Some(Misreading::Leak { .. }) => Some(NO_LEAK),
            Some(Misreading::NoIntermediates) => Some(INTERMEDIATES),
            _ if self.eats_a_letter(observation) => Some(AFTER_BAD_UTF8),
            _ => self.loses_or_doubles_text(observation).then_some(NO_LOST_TEXT),
        };
        let shared = |key| Authority::Cited(Vec::from_iter(self.shared_citation(key)));
        match (in_any_case, self.exemption(observation)) {
            (Some(key), _) => shared(key),
            (None, Some(why)) => Authority::DeFacto(why.into()),
            _ if matches!(misreading, Some(Misreading::ColonAsSemicolon | Misreading::NoColon)) => {
                shared(PARTS)
            }
            _ if observation.swallowed && self.subjects(observation).contains(&Subject::Text) => {
                shared(NO_LOST_TEXT)
            }
            _ => self.cited(observation).map_or_else(Authority::DeFacto, Authority::Cited),
        }
    }

    pub(super) fn shared_citation(&self, key: &str) -> Option<Citation> {
        self.catalogue().citations.get(key).map(|it| reported(self.catalogue(), it))
    }

    /// Whether a terminal that has the function may still leave out this form of it.
    pub(super) fn is_optional(&self) -> bool {
        self.case.citations(self.catalogue(), &self.pieces).iter().any(|it| it.optional)
    }

    fn catalogue(&self) -> &Catalogue {
        self.stage.program().catalogue()
    }

    /// A reason why no passage is held against it, whatever is cited.
    fn exemption(&self, observation: &Observation) -> Option<&str> {
        let is_aside = !self.case.stated.is_empty()
            && !self.trial.about.contains(Aspects::CURSOR)
            && self.subjects(observation) == [Subject::Cursor];
        let is_declined =
            self.resizes() && !self.obeys_resizes && observation.screen.size() == self.trial.size;
        (self.case.exemption(&self.pieces))
            .or(is_aside.then_some("The example does not say where the cursor is left."))
            .or(is_declined.then_some("A terminal may decline to change the size of its window."))
    }

    /// The case's citations that bind the target and speak of what differs; or why there is none.
    fn cited(&self, observation: &Observation) -> Result<Vec<Citation>, String> {
        let (catalogue, subjects) = (self.catalogue(), self.subjects(observation));
        if subjects.is_empty() {
            return Err("No document says how soon a terminal answers.".into());
        }
        if let Some(entry) =
            catalogue.entries.get(&self.case.entry).filter(|it| it.rests_on_its_rule())
        {
            let title =
                entry.sources.first().map_or("Its entry", |it| &catalogue.sources[it].title);
            return Ok(vec![Citation::new(title, &entry.id, &entry.rule)]);
        }
        let mut own = self.case.citations(catalogue, &self.pieces);
        // Text that is wrong has not always leaked.
        let no_leak =
            catalogue.citations.get(NO_LEAK).filter(|_| !self.has_extra_text(observation));
        own.retain(|it| {
            it.is_about(&subjects) && no_leak.is_none_or(|unfit| !std::ptr::eq(*it, unfit))
        });
        let of_later_model = own.iter().find_map(|it| self.later_model(it));
        own.retain(|it| self.later_model(it).is_none());
        if own.is_empty() {
            return Err(match of_later_model {
                Some(model) => format!(
                    "That was added with the {}, and the terminal announces an earlier model.",
                    model.to_uppercase()
                ),
                None => "No passage that is cited for the case speaks of what differs.".into(),
            });
        }
        own.sort_by_key(|it| it.when.is_none());
        own.extend(self.case.supporting_citations(catalogue));
        Ok(own.into_iter().map(|it| reported(catalogue, it)).collect())
    }

    /// The model that a citation needs, if the target announces an earlier one.
    fn later_model<'c>(&self, citation: &'c specs::Citation) -> Option<&'c str> {
        let needed = citation.model.as_deref()?;
        let models = &self.catalogue().choices.get(Choice::MODEL)?.options;
        let announced = self.stage.program().option(Choice::MODEL)?;
        (models.get(announced)?.value < models.get(needed)?.value).then_some(needed)
    }

    /// Whether the screen and the history together have other letters than before a function that
    /// only moves them. Scrolling may push them off, but a resize may not.
    fn loses_or_doubles_text(&self, observation: &Observation) -> bool {
        let name = HistoryState::Text.name();
        let (Some(history), Some(before)) = (observation.states.get(name), &self.trial.ignored)
        else {
            return false;
        };
        let count = |screen: &Screen, history: &str| {
            let text = (0..screen.size().rows())
                .fold(history.to_string(), |all, row| all + &screen.row_text(row));
            text.bytes().filter(u8::is_ascii_alphanumeric).count()
        };
        let predicted =
            |it: &Prediction| count(&it.screen, &it.terminal.state(name).unwrap_or_default());
        let (kept, found) = (predicted(before), count(&observation.screen, history));
        let only_moves = self.script.then.is_empty() && predicted(&self.trial.expected) == kept;
        only_moves
            && observation.seen.contains(Aspects::TEXT)
            && (found > kept || (found < kept && self.trial.has_resizes()))
    }

    /// Whether the function is text that a passage says is shown, and its cells were seen to lack it.
    pub(super) fn drops_cited_text(&self, observation: &Observation) -> bool {
        let entry = self.catalogue().entries.get(&self.case.entry);
        let missing = self.trial.expected.screen.differences(&observation.screen, observation.seen);
        entry.is_some_and(|it| it.shape().introducer == Introducer::Text)
            && missing.intersects(Aspects::TEXT | Aspects::UNICODE | Aspects::COMBINING)
            && self.exemption(observation).is_none()
    }

    /// Whether a letter that cuts a character of UTF-8 short is missing. What stands for the character is open.
    fn eats_a_letter(&self, observation: &Observation) -> bool {
        let chunks = Vec::from_iter(self.script.send.utf8_chunks());
        let is_cut_short = |chunk: &Utf8Chunk| matches!(chunk.invalid(), [0xc2..=0xf4, ..]);
        let mut letters = chunks
            .windows(2)
            .filter(|it| is_cut_short(&it[0]))
            .filter_map(|it| it[1].valid().chars().next());
        let count = |screen: &Screen, letter| -> usize {
            (0..screen.size().rows()).map(|row| screen.row_text(row).matches(letter).count()).sum()
        };
        let expected = &self.trial.expected;
        expected.is("utf8")
            && observation.seen.contains(Aspects::TEXT)
            && letters.any(|it| {
                it.is_ascii_alphanumeric()
                    && count(&observation.screen, it) < count(&expected.screen, it)
            })
    }

    pub(super) fn has_extra_text(&self, observation: &Observation) -> bool {
        let count = |screen: &Screen| screen.rows().flatten().filter(|it| !it.is_blank()).count();
        count(&observation.screen) > count(&self.trial.expected.screen)
    }

    /// What differs.
    fn subjects(&self, observation: &Observation) -> Vec<Subject> {
        let expected = &self.trial.expected;
        let aspects = expected.screen.differences(&observation.screen, observation.seen);
        let on_screen = [
            (Subject::Text, Aspects::TEXT),
            (Subject::Styles, Aspects::STYLES | Aspects::LINE_SIZE),
            (Subject::Cursor, Aspects::CURSOR),
            (Subject::Size, Aspects::SIZE),
        ];
        let on_screen = on_screen.into_iter().filter(|it| aspects.intersects(it.1)).map(|it| it.0);
        let values =
            self.values(expected, observation).into_iter().filter(|it| it.what != AFTERWARDS);
        on_screen
            .chain(values.map(|it| if it.what == REPLY { Subject::Reply } else { Subject::State }))
            .collect()
    }
}

fn reported(catalogue: &Catalogue, citation: &specs::Citation) -> Citation {
    Citation::new(&catalogue.sources[&citation.source].title, &citation.section, &citation.demands)
}
