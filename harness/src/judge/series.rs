//! How often a plan is run, and what its attempts add up to. Further runs decide whether a fault is
//! steady or intermittent; they never take it back.

use vtproof_emulator::{Aspects, Cell};

use super::plan::Plan;
use super::runs::Runs;
use super::verdict::Support;
use crate::input::FENCE_LETTER;
use crate::model::{Attempt, Failure, Incident, Observation, Outcome, Start};

/// Runs that are all wrong, each in its own way, end here.
const RUNS_TO_AGREE: usize = 4;
const LOOKS_IF_ILLEGIBLE: usize = 4;
/// Enough to say roughly how often a fault shows.
const RUNS_TO_COUNT: usize = 5;
/// A cell that is left stale may show in most runs, and would then pass for a steady fault.
const RUNS_IF_STALE: usize = 14;

pub enum Conclusion {
    Met(Observation),
    /// Every run that could tell departed from the reference.
    Departed(Observation),
    /// Every run ended in a crash or a hang.
    Stopped(Failure),
    /// With what the other runs showed.
    Intermittent(Box<Incident>, Option<Observation>),
    /// No two runs agreed, and each may have lost an event.
    Inconclusive,
}

/// What is known of the entry, which decides how hard a fault is checked.
#[derive(Clone, Copy, Default)]
pub struct Rules {
    /// If the function is present, ignoring it is a finding. If it is absent, its first case was
    /// ignored in two runs, and one more that is ignored needs no second.
    pub support: Support,
    /// A finding must also show where no other case has been.
    pub needs_new_instance: bool,
    /// Other cases have had intermittent faults, so two runs that agree prove little.
    pub is_erratic: bool,
    /// Other cases have hung in every run, and each run costs a time-out.
    pub trusts_hang: bool,
    /// It is a shorter form of a steady finding, so one run that ends in the same way will do.
    pub known: Option<Known>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Known {
    Departure,
    Stop,
}

pub struct Series<'a> {
    plan: &'a Plan<'a>,
    rules: Rules,
    reads_pixels: bool,
    is_library: bool,
    lacks_full_reset: bool,
}

/// Runs a plan until its outcome is known.
pub fn run(runs: &mut dyn Runs, plan: &Plan, rules: Rules) -> Outcome<Conclusion> {
    let series = Series {
        plan,
        rules,
        reads_pixels: runs.is_read_through_pixels(),
        is_library: runs.is_library(),
        lacks_full_reset: runs.lacks_full_reset(),
    };
    let attempts = runs.repeat(&plan.trial, &mut |attempts| series.next_start(attempts))?;
    Ok(series.conclude(&attempts))
}

impl Series<'_> {
    fn next_start(&self, attempts: &[Attempt]) -> Option<Start> {
        let (Some(last), count) = (attempts.last(), attempts.len()) else {
            return Some(Start::Reset);
        };
        let wrong = self.wrong(attempts);
        let has_had_new = attempts.iter().any(|it| it.is_on_new_instance);
        let new_unless_tried = if has_had_new { Start::Reset } else { Start::NewInstance };
        if wrong.is_empty() {
            // Where a case allows silence, that must not be an event that was lost. And a picture that
            // cannot be read may hold what an earlier case left, or have been taken in mid-blink.
            let is_illegible =
                last.result.as_ref().is_ok_and(|it| it.illegible) && !self.plan.trial.disturbs;
            let wanted = if is_illegible {
                LOOKS_IF_ILLEGIBLE
            } else {
                1 + usize::from(self.is_silent(last))
            };
            return (count < wanted).then_some(Start::NewInstance);
        }
        if self.contradiction(attempts).is_some() {
            let is_evidence = wrong.iter().any(|it| !self.is_doubtful(it));
            return (is_evidence && count < RUNS_TO_COUNT).then_some(new_unless_tried);
        }
        let ended_in = if last.result.is_ok() { Known::Departure } else { Known::Stop };
        let is_trusted_hang =
            self.rules.trusts_hang && matches!(last.result, Err(Failure::Hang(_)));
        let is_foreseen = || self.rules.known == Some(ended_in) || self.is_ignored_again(last);
        if is_trusted_hang || (count == 1 && is_foreseen()) {
            return None;
        }
        let Some(agreed) = self.repeated(&wrong) else {
            // Two runs that disagree may have met what an earlier case left behind.
            let start = if count == 2 || self.feels_earlier_cases() {
                Start::NewInstance
            } else {
                Start::Reset
            };
            return (count < RUNS_TO_AGREE).then_some(start);
        };
        let is_in_doubt = self.rules.needs_new_instance || self.shows_unsent_text(agreed);
        if is_in_doubt && !has_had_new && self.is_finding(agreed) {
            return Some(Start::NewInstance);
        }
        let is_stale =
            self.reads_pixels && agreed.result.as_ref().is_ok_and(|it| self.may_be_stale(it));
        let wanted = if is_stale {
            RUNS_IF_STALE
        } else if self.rules.is_erratic {
            RUNS_TO_COUNT
        } else {
            0
        };
        (count < wanted).then_some(new_unless_tried)
    }

    fn conclude(&self, attempts: &[Attempt]) -> Conclusion {
        let wrong = self.wrong(attempts);
        let evidence: Vec<_> = wrong.iter().copied().filter(|it| !self.is_doubtful(it)).collect();
        let stops: Vec<_> = wrong.iter().copied().filter(|it| it.result.is_err()).collect();
        let intermittent = |shown: &[&Attempt]| {
            let (bytes, attempt) = (self.plan.trial.bytes.clone(), shown[0].clone());
            let is_other = |it: &&Attempt| !shown.iter().any(|shown| std::ptr::eq(*it, *shown));
            let usual =
                attempts.iter().rev().filter(is_other).find_map(|it| it.result.clone().ok());
            Conclusion::Intermittent(
                Box::new(Incident { bytes, attempt, seen: shown.len(), runs: attempts.len() }),
                usual,
            )
        };
        let steady = |attempt: &Attempt| match attempt.result.clone() {
            Ok(observation) if self.plan.is_met_by(&observation) => Conclusion::Met(observation),
            Ok(observation) => Conclusion::Departed(observation),
            Err(failure) => Conclusion::Stopped(failure),
        };
        if !stops.is_empty() && stops.len() < attempts.len() {
            return intermittent(&stops);
        }
        if let Some(met) = self.contradiction(attempts) {
            return if evidence.is_empty() { steady(met) } else { intermittent(&evidence) };
        }
        match (self.repeated(&wrong), &evidence[..]) {
            (Some(agreed), _) => steady(agreed),
            (None, [_]) if attempts.len() > 1 => intermittent(&evidence),
            (None, [.., last]) => steady(last),
            (None, []) => attempts
                .last()
                .filter(|_| wrong.is_empty())
                .map_or(Conclusion::Inconclusive, steady),
        }
    }

    fn wrong<'t>(&self, attempts: &'t [Attempt]) -> Vec<&'t Attempt> {
        let is_met = |it: &Attempt| it.result.as_ref().is_ok_and(|it| self.plan.is_met_by(it));
        attempts.iter().filter(|it| !is_met(it)).collect()
    }

    /// A run that was right where another was wrong. It must have seen what was wrong in the other.
    fn contradiction<'t>(&self, attempts: &'t [Attempt]) -> Option<&'t Attempt> {
        let wrong = self.wrong(attempts);
        let saw_as_much = |right: &Observation| {
            let mut seen = wrong.iter().filter_map(|it| it.result.as_ref().ok());
            seen.all(|it| {
                right
                    .seen
                    .contains(self.plan.trial.expected.screen.differences(&it.screen, it.seen))
                    && (!right.illegible || it.illegible)
                    && right.states.len() >= it.states.len()
            })
        };
        let is_right = |it: &&Attempt| {
            it.result.as_ref().is_ok_and(|it| self.plan.is_met_by(it) && saw_as_much(it))
        };
        let is_surely_right =
            |it: &&Attempt| is_right(it) && (!self.is_silent(it) || it.is_on_new_instance);
        attempts.iter().find(is_surely_right)
    }

    /// The last of the wrong runs that shows the same as an earlier one.
    fn repeated<'t>(&self, wrong: &[&'t Attempt]) -> Option<&'t Attempt> {
        let repeats = |at: &usize| {
            wrong[..*at].iter().any(|earlier| self.plan.shows_same(earlier, wrong[*at]))
        };
        (0..wrong.len()).rev().find(repeats).map(|at| wrong[at])
    }

    /// Whether a run shows just what a target that lacks the entry would. An event may have been lost.
    fn is_ignored_again(&self, attempt: &Attempt) -> bool {
        let is_ignored = |it: &Observation| {
            !it.illegible && self.plan.looks_ignored(it) && !self.plan.drops_cited_text(it)
        };
        self.rules.support == Support::Absent
            && !self.rules.is_erratic
            && !self.plan.trial.has_events()
            && !self.is_doubtful(attempt)
            && attempt.result.as_ref().is_ok_and(is_ignored)
    }

    /// A key that sends nothing is a shortcut or is missing, and neither is a finding.
    fn is_finding(&self, attempt: &Attempt) -> bool {
        let is_ignored = attempt.result.as_ref().is_ok_and(|it| self.plan.looks_ignored(it));
        !self.is_silent(attempt) && (self.rules.support == Support::Present || !is_ignored)
    }

    /// Whether the harness may be to blame for a departure: an event may have been lost on its way,
    /// a key may have repeated, or the display may still be acting on an earlier case.
    fn is_doubtful(&self, attempt: &Attempt) -> bool {
        let Ok(observation) = &attempt.result else { return false };
        observation.intercepted
            || self.has_repeated_key(observation)
            || self.is_silent(attempt)
            || (self.feels_earlier_cases() && !attempt.is_on_new_instance)
    }

    /// A key repeats if its release comes late, as it may on a busy machine. That goes for the
    /// letter that fences events too.
    fn has_repeated_key(&self, observation: &Observation) -> bool {
        let (expected, sent) = (&self.plan.trial.expected.replies, &observation.replies);
        let letters = |bytes| memchr::memmem::find_iter(bytes, FENCE_LETTER).count();
        let is_repeated = !expected.is_empty()
            && sent.len() > expected.len()
            && sent.chunks(expected.len()).all(|it| it == expected);
        self.plan.trial.has_input() && (is_repeated || letters(sent) > letters(expected))
    }

    fn is_silent(&self, attempt: &Attempt) -> bool {
        let trial = &self.plan.trial;
        trial.has_input()
            && !trial.expected.replies.is_empty()
            && attempt.result.as_ref().is_ok_and(|it| it.replies.is_empty())
    }

    /// No reset makes a terminal forget the last click or where it last saw the pointer, and the
    /// display's answer to an earlier change of size may come late and undo this one. Without RIS, any
    /// mode may be left over.
    fn feels_earlier_cases(&self) -> bool {
        let trial = &self.plan.trial;
        self.lacks_full_reset
            || (!self.is_library && trial.points())
            || (self.rules.support == Support::Present
                && trial.expected.screen.size() != trial.size)
    }

    /// Such text is an earlier case's. Vim may lose track of a cell, and show it from then on.
    fn shows_unsent_text(&self, attempt: &Attempt) -> bool {
        let (trial, Ok(Observation { screen, seen, .. })) = (&self.plan.trial, &attempt.result)
        else {
            return false;
        };
        let is_unsent = |c: char| c.is_ascii_graphic() && !trial.bytes.contains(&(c as u8));
        let expected = &trial.expected.screen;
        expected
            .differing_cells(screen, *seen)
            .any(|(at, _)| expected[at].is_blank() && screen[at].base().is_some_and(is_unsent))
    }

    /// Whether only a font is wrong, or only blanks where half of a wide character may have been. A
    /// terminal may keep such a picture if it happens to paint in the middle of the case.
    fn may_be_stale(&self, observation: &Observation) -> bool {
        let expected = &self.plan.trial.expected.screen;
        let aspects = expected.differences(&observation.screen, observation.seen);
        let mut cells = expected.differing_cells(&observation.screen, observation.seen);
        let is_leftover = !self.plan.trial.bytes.is_ascii()
            && !aspects.contains(Aspects::CURSOR)
            && cells.all(|(at, _)| expected.get(at).is_some_and(Cell::is_blank))
            && !self.plan.looks_ignored(observation);
        !aspects.is_empty() && (is_leftover || (Aspects::BOLD | Aspects::ITALIC).contains(aspects))
    }
}

#[cfg(test)]
mod tests {
    use super::super::scripted::*;
    use super::*;

    const ICH: &str = "ICH/pushes-the-rest-of-the-line-right";
    const KEY: &str = "KEY.UP/sends-csi-a";
    const CLICK: &str = "MOUSE.NORMAL/reports-a-press-and-a-release";
    const FINDING: Rules = Rules {
        known: None,
        support: Support::Present,
        needs_new_instance: true,
        is_erratic: false,
        trusts_hang: false,
    };

    /// Each letter of the script is one run, and the last is repeated. Gives the conclusion, and
    /// for each run `n` if it was on a new instance.
    fn series(id: &str, rules: Rules, script: &'static str) -> (String, String) {
        let mut letters = script.chars().chain(std::iter::repeat(script.chars().last().unwrap()));
        let mut runs = Scripted::new(move |trial, _| {
            let mut shown = rewritten(trial, &[]);
            match letters.next().unwrap() {
                'r' => {}
                'c' => return crash(),
                'h' => return hang(),
                'i' => shown = rewritten(trial, &[(r"\x1b\[2@", "")]),
                'b' => shown = rewritten(trial, &[("^", "\x1b[1m")]),
                'l' => shown = rewritten(trial, &[("^", "\x1b[6;80HZ\x1b[H")]),
                's' => shown.replies.clear(),
                'p' => shown.seen = Aspects::TEXT,
                'f' => shown.replies = [FENCE_LETTER.as_bytes(), &shown.replies].concat(),
                '2' => shown.replies = shown.replies.repeat(2),
                'u' => (shown.seen, shown.illegible) = (Aspects::CURSOR, true),
                other => {
                    shown = rewritten(trial, &[("a", &other.to_string())]);
                    shown.replies.push(other as u8);
                }
            }
            Ok(shown)
        });
        runs.reads_pixels = true;
        let context = context();
        let conclusion = match run(&mut runs, &context.plan(&case(&context, id)), rules).unwrap() {
            Conclusion::Met(_) => "met".into(),
            Conclusion::Departed(_) => "departed".into(),
            Conclusion::Stopped(_) => "stopped".into(),
            Conclusion::Inconclusive => "inconclusive".into(),
            Conclusion::Intermittent(incident, _) => {
                let Incident { attempt, seen, runs, .. } = *incident;
                format!(
                    "{} in {seen} of {runs}",
                    if attempt.result.is_ok() { "departed" } else { "stopped" }
                )
            }
        };
        (conclusion, runs.new_instances.iter().map(|new| if *new { 'n' } else { '-' }).collect())
    }

    #[test]
    fn without_a_full_reset_what_an_earlier_case_left_is_not_held_against_a_case() {
        let mut runs = Scripted::new(|trial, before| {
            Ok(rewritten(trial, if before.is_empty() { &[] } else { &[(r"\x1b\[2@", "")] }))
        });
        runs.lacks_full_reset = true;
        let context = context();
        let conclusion = run(&mut runs, &context.plan(&case(&context, ICH)), Rules::default());
        assert!(matches!(conclusion, Ok(Conclusion::Met(_))));
    }

    #[track_caller]
    fn expect(id: &str, rules: Rules, rows: &[(&'static str, &str, &str)]) {
        for (script, conclusion, instances) in rows {
            assert_eq!(
                series(id, rules, script),
                (conclusion.to_string(), instances.to_string()),
                "{script}"
            );
        }
    }

    #[test]
    fn a_steady_outcome_takes_one_run_if_right_and_two_if_not() {
        let rows = [
            ("r", "met", "-"),
            ("X", "departed", "--"),
            ("c", "stopped", "-n"),
            ("h", "stopped", "-n"),
        ];
        expect(ICH, Rules::default(), &rows);
    }

    #[test]
    fn a_fault_that_does_not_repeat_is_kept_and_counted() {
        expect(
            ICH,
            Rules::default(),
            &[
                ("cr", "stopped in 1 of 5", "-n---"),
                ("hrhr", "stopped in 2 of 5", "-n-n-"),
                ("Xr", "departed in 1 of 5", "--n--"),
                ("ir", "departed in 1 of 5", "--n--"),
                ("cX", "stopped in 1 of 3", "-nn"),
            ],
        );
    }

    #[test]
    fn a_finding_must_show_on_a_new_instance_and_a_missing_function_need_not() {
        expect(
            ICH,
            FINDING,
            &[
                ("X", "departed", "--n"),
                ("XXr", "departed in 2 of 5", "--n--"),
                ("i", "departed", "--n"),
            ],
        );
        expect(KEY, FINDING, &[("s", "departed", "--")]);
        expect(ICH, Rules { support: Support::Unknown, ..FINDING }, &[("i", "departed", "--")]);
    }

    #[test]
    fn once_a_function_is_known_to_be_missing_only_a_run_that_ignores_it_goes_unrepeated() {
        let lacking = Rules { support: Support::Absent, ..Rules::default() };
        expect(ICH, lacking, &[("i", "departed", "-"), ("W", "departed", "--")]);
        expect(KEY, lacking, &[("s", "departed", "--")]);
    }

    #[test]
    fn text_that_was_never_sent_must_show_on_a_new_instance() {
        expect(
            ICH,
            Rules::default(),
            &[("llr", "departed in 2 of 5", "--n--"), ("l", "departed", "--n")],
        );
    }

    #[test]
    fn wrong_in_a_new_way_each_time_is_wrong() {
        expect(ICH, Rules::default(), &[("WXYZ", "departed", "--n-")]);
    }

    #[test]
    fn a_picture_that_cannot_be_read_does_not_take_a_departure_back() {
        expect(
            ICH,
            Rules::default(),
            &[
                ("XuX", "departed", "--n"),
                ("Xu", "departed in 1 of 4", "--n-"),
                ("XpX", "departed in 4 of 5", "--n--"),
            ],
        );
    }

    #[test]
    fn a_picture_that_cannot_be_read_is_taken_again_on_a_new_instance() {
        expect(
            ICH,
            Rules::default(),
            &[("u", "met", "-nnn"), ("uur", "met", "-nn"), ("uX", "departed", "-nn")],
        );
    }

    #[test]
    fn what_is_known_of_the_entry_changes_the_number_of_runs() {
        expect(
            ICH,
            Rules { is_erratic: true, ..FINDING },
            &[("XXXXr", "departed in 4 of 5", "--n--")],
        );
        expect(
            ICH,
            Rules { trusts_hang: true, ..FINDING },
            &[("h", "stopped", "-"), ("c", "stopped", "-n")],
        );
    }

    #[test]
    fn a_stale_font_is_not_called_steady_after_a_few_runs() {
        assert_eq!(series(ICH, FINDING, "bbbbbbbbr").0, "departed in 8 of 9");
        assert_eq!(series(ICH, FINDING, "b").0, "departed");
    }

    #[test]
    fn a_lost_or_repeated_key_is_no_evidence_and_a_wrong_report_is() {
        expect(
            KEY,
            Rules::default(),
            &[
                ("sr", "met", "--"),
                ("fr", "met", "--"),
                ("2r", "met", "--"),
                ("2", "departed", "--"),
                ("sf2", "departed", "--n-"),
                ("s", "departed", "--"),
                ("Xr", "departed in 1 of 5", "--n--"),
            ],
        );
    }

    #[test]
    fn a_click_counts_against_a_terminal_only_on_a_new_instance() {
        expect(
            CLICK,
            Rules::default(),
            &[("Xr", "met", "-n"), ("X", "departed", "-n"), ("XYr", "departed in 1 of 5", "-nn--")],
        );
    }
}
