//! What a program must do to meet what a case tests.

use std::mem::take;

use vtproof_emulator::{Aspects, Pictures, Piece, Terminal};
use vtproof_specs::Event;

use super::manner::Manner;
use super::{Programs, Walker};
use crate::{Case, Script, Stage};

/// Each function of a case as it is used there, but for those that only set the scene or read it.
pub struct Demands {
    pub(super) uses: Vec<(String, Manner)>,
    /// The entries that its function invokes.
    pub sent: Vec<String>,
    /// Whether it is about the cells or the cursor, and not about a reply or a setting.
    pub is_about_the_screen: bool,
}

impl Demands {
    /// A witness stands for any use of its entry with the same selectors.
    pub fn of(stage: &Stage, case: &Case, is_witness: bool) -> Self {
        let Script { backdrop, given, send, then } = &case.script;
        let start = stage.play(&Script { backdrop: backdrop.clone(), ..Script::default() });
        let (mut walker, mut uses, mut sent) =
            (Walker::new(start), Vec::<(String, Manner)>::new(), Vec::new());
        let (programs, mut is_known, mut asks) = (Programs::built_in(), true, false);
        // The uses of its function since the cursor was addressed.
        let mut recent = 0..0;
        for (bytes, is_function) in [(given, false), (send, true), (then, false)] {
            let is_before = sent.is_empty() && !is_function;
            walker.take(bytes, |piece, bytes, before| {
                let is_query = is_query(piece, bytes, before);
                asks |= is_query && is_function;
                is_known &= !piece.ids.is_empty() || (piece.is_event && !is_function);
                if piece.is_text || piece.ids.iter().any(|id| programs.addresses(id)) {
                    rely_on_the_cursor(&mut uses[take(&mut recent)], piece.is_text);
                }
                let manner = match Manner::of(piece, bytes, before) {
                    manner if is_witness => manner.plainest(),
                    manner if is_before => manner.in_any_state(),
                    manner if is_function && !backdrop.is_empty() => manner,
                    manner => manner.away_from_the_top_left(),
                };
                let is_scenery = |id| programs.is_scenery(id) && !manner.has_special_text();
                let is_aside = |id| id != case.entry && (is_witness || is_query || is_scenery(id));
                let (first, ids) = (
                    uses.len(),
                    piece.ids.iter().filter(|id| is_function || !is_aside(id.as_str())),
                );
                uses.extend(ids.map(|id| (id.clone(), manner.clone())));
                if is_function {
                    sent.extend(piece.ids.iter().cloned());
                    recent = first..if is_witness || piece.is_text { first } else { uses.len() };
                }
            });
        }
        rely_on_the_cursor(&mut uses[recent], case.stated == Aspects::CURSOR);
        // No program is known to send what no entry knows, or to leave a sequence unfinished.
        uses.retain(|_| is_known && !sent.is_empty());
        let is_shown = match asks {
            true => case.stated.contains(Aspects::TEXT),
            false => !(case.stated - Aspects::REPLIES).is_empty() || !backdrop.is_empty(),
        };
        let has_pictures = case.states.iter().any(|it| it == Pictures::STATE);
        let has_input = Event::among(&case.script.joined()).any(|it| !it.is_resize());
        let is_about_the_screen =
            has_pictures || (is_shown && !has_input && case.states.is_empty());
        Self { uses, sent, is_about_the_screen }
    }
}

fn is_query(piece: &Piece, bytes: &[u8], before: &Terminal) -> bool {
    !piece.is_text && !piece.is_event && {
        let mut after = before.clone();
        after.take_replies();
        after.play(bytes);
        !after.take_replies().is_empty()
    }
}

fn rely_on_the_cursor(uses: &mut [(String, Manner)], does: bool) {
    uses.iter_mut().filter(|_| does).for_each(|it| it.1 = take(&mut it.1).relying_on_the_cursor());
}
