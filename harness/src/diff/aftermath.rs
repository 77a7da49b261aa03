//! What becomes of a difference. Two references go on from it, one with the target's screen.

use vtproof_emulator::{Aspects, Terminal};
use vtproof_reports::Evidence;

use super::segment::Segment;

#[derive(Default)]
pub struct Aftermath {
    /// The right one and the wrong one, for as long as they differ.
    both: Option<Box<[Terminal; 2]>>,
    /// The target stopped, or lost what no screen holds.
    is_final: bool,
    /// It was there while the program waited.
    pub stays: bool,
}

impl Aftermath {
    /// `right` is the reference after the step that goes wrong.
    pub fn of(right: &Terminal, evidence: Option<&Evidence>) -> Self {
        let Some(Evidence { expected, actual, seen, .. }) = evidence else {
            return Self { is_final: true, ..Self::default() };
        };
        // Only what this step has made wrong.
        let (mut wrong, mut shown) = (right.clone(), right.screen());
        for (at, _) in expected.differing_cells(actual, *seen) {
            if shown.get(at).is_some() {
                shown[at] = actual[at];
            }
        }
        shown.cursor = actual.cursor;
        wrong.imitate(&shown, *seen);
        let is_final = expected.differences(actual, *seen).contains(Aspects::SIZE)
            || (differ(right, &wrong).is_empty()
                && evidence.is_some_and(|it| it.values.iter().any(|it| it.what != "reply")));
        Self { both: Some([right.clone(), wrong].into()), is_final, stays: false }
    }

    /// Whether it is still there.
    pub fn lasts(&self) -> bool {
        self.is_final || self.both.is_some()
    }

    /// Goes through a segment from the step after `last`, or from its start.
    pub fn follow(&mut self, segment: &Segment, last: Option<usize>) {
        let mut from = last.map_or(0, |it| it + 1);
        let steps = segment.steps.iter().enumerate().skip(last.unwrap_or(0));
        let waits = steps.filter(|it| it.1.waits).map(|it| (it.0 + 1, true));
        for (end, waits) in waits.chain([(segment.steps.len(), false)]) {
            let Some(both) = &mut self.both else { return };
            for terminal in both.iter_mut() {
                terminal.play(segment.bytes_of(from..end));
                terminal.take_replies();
            }
            match differ(&both[0], &both[1]).is_empty() {
                true => self.both = None,
                false => self.stays |= waits,
            }
            from = end;
        }
    }
}

fn differ(a: &Terminal, b: &Terminal) -> Aspects {
    a.screen().differences(&b.screen(), Aspects::all())
}
