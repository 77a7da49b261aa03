//! Finds the first place in a stream at which a target is not as it should be.

use vtproof_corpus::Stream;
use vtproof_specs::Event;

use crate::fuzz::{Examiner, Oracle, Sighting, Symptom, Triage};
use crate::model::{Outcome, Prediction, Start, Trial};

/// A stream, and the places at which it can be cut.
pub struct Window {
    pub stream: Stream,
    /// The target is known to be right at the first.
    pub cuts: Vec<usize>,
    /// Those of them, by their places, at which the program waits.
    pub waits: Vec<usize>,
}

impl Window {
    pub fn up_to(&self, cut: usize) -> Stream {
        Stream { size: self.stream.size, bytes: self.stream.bytes[..self.cuts[cut]].into() }
    }

    /// So many cuts at even distances, with the last, and as many of the waits.
    fn looks(&self, most: usize) -> Vec<usize> {
        let last = self.cuts.len() - 1;
        let even = (1..=most).map(|look| (look * last).div_ceil(most));
        let waits = self.waits.iter().copied().step_by(self.waits.len().div_ceil(most).max(1));
        let mut looks = Vec::from_iter(even.chain(waits).filter(|it| (1..=last).contains(it)));
        looks.sort_unstable();
        looks.dedup();
        looks
    }

    /// It looks in about so many places, and then between the last that is right and the first that is not.
    pub fn first_departure(
        &self,
        triage: &mut Triage,
        oracle: Oracle,
        looks: usize,
    ) -> Outcome<Option<usize>> {
        let departs = |triage: &mut Triage, cut: usize| -> Outcome<bool> {
            let prefix = self.up_to(cut);
            Ok(triage.ask(oracle, &prefix, Start::Reset)?.is_some()
                && triage.ask(oracle, &prefix, Start::Reset)?.is_some())
        };
        let (mut looks, mut sound, mut faulty) = (self.looks(looks), 0, None);
        if oracle == Oracle::Screen && self.can_be_followed(triage) {
            (sound, faulty) = self.follow(triage, &looks)?;
            // Some faults show only when the bytes come in one write.
            looks = Vec::from_iter(faulty.is_none().then_some(self.cuts.len() - 1));
            sound = if faulty.is_none() { 0 } else { sound };
        }
        for cut in looks {
            if departs(triage, cut)? {
                faulty = Some(cut);
                break;
            }
            sound = cut;
        }
        let Some(mut faulty @ 1..) = faulty else { return Ok(None) };
        while sound + 1 < faulty {
            let middle = (sound + faulty) / 2;
            if departs(triage, middle)? { faulty = middle } else { sound = middle }
        }
        Ok(Some(faulty))
    }

    /// A library can be read without a reset.
    pub fn can_be_followed(&self, triage: &mut Triage) -> bool {
        triage.judge.runner().is_library() && Event::among(&self.stream.bytes).next().is_none()
    }

    /// Gives the last look at which it is right, and the first at which it is not.
    fn follow(&self, triage: &mut Triage, looks: &[usize]) -> Outcome<(usize, Option<usize>)> {
        let mut examiner =
            Examiner::new(triage.stage.program(), triage.judge.runner(), Start::Reset);
        let mut trial = examiner.trial(&Stream { size: self.stream.size, bytes: Vec::new() }, b"");
        let (mut sound, mut sent) = (0, 0);
        for &cut in looks {
            match follows(&mut examiner, &mut trial, &self.stream.bytes[sent..self.cuts[cut]]) {
                Ok(true) => (sound, sent) = (cut, self.cuts[cut]),
                Err(fatal) if fatal.is_fatal() => return Err(fatal),
                outcome => {
                    triage.first_stop = outcome.err().map(|it| {
                        Sighting::new(Oracle::Screen, &self.up_to(cut), Symptom::of_stop(&it))
                    });
                    return Ok((sound, Some(cut)));
                }
            }
        }
        Ok((sound, None))
    }
}

/// Gives a library the next bytes with no reset in between, and says whether it is still right.
fn follows(examiner: &mut Examiner, trial: &mut Trial, bytes: &[u8]) -> Outcome<bool> {
    trial.continues = !trial.bytes.is_empty();
    trial.bytes = bytes.into();
    trial.expected.terminal.feed(bytes);
    trial.expected = Prediction::new(trial.expected.terminal.clone());
    let (expected, shown) = (&trial.expected, examiner.observe(trial)?);
    Ok(!expected.terminal.is_idle()
        || expected.screen.differences(&shown.screen, shown.seen).is_empty())
}
