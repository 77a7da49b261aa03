//! The verdicts that follow from one observation, with no further run.

use vtproof_emulator::Aspects;
use vtproof_reports::{CaseResult, Verdict};
use vtproof_specs::{Action, Event};

use super::plan::Plan;
use crate::model::{Observation, Silence};
use crate::target::Target;

/// What an entry's witness, or else its earlier cases, show of its function.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Support {
    #[default]
    Unknown,
    /// The target acts on it, rightly or not.
    Present,
    Absent,
    /// No channel sees its effect.
    Unseen,
    /// It crashes or hangs the target.
    Fatal,
}

impl Support {
    pub fn shown_by(witness: &CaseResult) -> Self {
        match witness.verdict {
            _ if witness.intermittent.is_some() => Self::Present,
            Verdict::Pass | Verdict::Fail | Verdict::Differs => Self::Present,
            Verdict::Unsupported => Self::Absent,
            Verdict::Unobservable => Self::Unseen,
            Verdict::Crash | Verdict::Hang => Self::Fatal,
            _ => Self::Unknown,
        }
    }
}

pub fn unsupported(plan: &Plan) -> CaseResult {
    let mut result = plan.result(Verdict::Unsupported, "it is ignored, as if it had not been sent");
    result.deviation = plan.deviation();
    result
}

/// For an observation that shows nothing wrong; nothing, if it does not show enough.
pub fn of_match(plan: &Plan, observation: &Observation, support: Support) -> Option<CaseResult> {
    let is_seen = plan.unseen(observation).is_empty();
    // Doing nothing where nothing is to be done does not show that the function is there.
    match support {
        Support::Absent
            if (is_seen || !plan.is_telling || plan.trial.has_pictures())
                && plan.looks_ignored(observation) =>
        {
            Some(unsupported(plan))
        }
        Support::Unseen if plan.looks_ignored(observation) => Some(plan.result(
            Verdict::Unobservable,
            "ignoring it would look the same, and its first case cannot be seen",
        )),
        _ => is_seen.then(|| {
            let mut result = CaseResult::new(&plan.case.id, &plan.case.entry, Verdict::Pass);
            result.idle = plan.passes_idly(observation);
            if let Some(Silence::Busy(time)) = observation.silence {
                result.reason =
                    Some(format!("it was busy for {} s before it answered", time.as_secs()));
            }
            result
        }),
    }
}

/// Says what was not seen, and what would see it.
pub fn of_unseen(plan: &Plan, observation: &Observation, target: &Target) -> CaseResult {
    let is_state = (plan.trial.about - observation.seen).is_empty();
    let remedy = match (target.is_library(), is_state) {
        (true, _) => "the library's adapter would have to report that",
        (false, true) if plan.trial.has_pictures() => {
            "that needs a window whose pixels can be read"
        }
        (false, true) => "the terminal would have to report that when asked",
        (false, false) if !observation.seen.contains(Aspects::TEXT) && target.is_borrowed() => {
            "give `--screenshot`, or let vtproof start the terminal with `--target 'x11:TERMINAL -e {}'`"
        }
        (false, false) => {
            "the terminal would have to draw or report that in a way that can be told apart"
        }
    };
    let unseen = plan.unseen(observation).join(", ");
    plan.result(Verdict::Unobservable, format!("vtproof cannot see its {unseen}; {remedy}"))
}

/// For a departure in a case with events: the result, if the terminal kept the event for itself or
/// sends nothing for it.
pub fn of_silence(
    plan: &Plan,
    observation: &Observation,
    support: Support,
    has_shortcuts: bool,
) -> Option<CaseResult> {
    let events: Vec<_> = Event::among(&plan.script.send).collect();
    let is_silent = observation.replies.is_empty() && !plan.trial.expected.replies.is_empty();
    let is_combination = events.iter().any(|event| !event.held.is_empty());
    let has_key = events.iter().any(|event| matches!(event.action, Action::Key(_)));
    let may_be_present = support != Support::Absent;
    // What a shortcut opens may be too late to take the keys that follow, so that decides nothing.
    let (verdict, reason) = if observation.lacks_events {
        (Verdict::Unobservable, "its events did not reach the target, nor a new instance of it")
    } else if observation.intercepted && (may_be_present || !has_key) {
        (
            Verdict::Skipped,
            "the terminal keeps it for a shortcut, and then takes the keys that follow",
        )
    } else if (is_silent || observation.intercepted) && has_key {
        (Verdict::Unsupported, "nothing is sent for the key")
    } else if is_silent && is_combination && may_be_present && has_shortcuts {
        (
            Verdict::Skipped,
            "nothing is sent: with this modifier the terminal keeps the mouse for itself",
        )
    } else {
        return None;
    };
    Some(plan.result(verdict, reason))
}

#[cfg(test)]
mod tests {
    use super::super::scripted::*;
    use super::*;

    #[test]
    fn a_match_passes_unless_it_may_come_of_doing_nothing() {
        let context = context();
        for (id, support, expected) in [
            ("ICH/middle/usual", Support::Present, (Verdict::Pass, false)),
            ("ICH/middle/usual", Support::Absent, (Verdict::Pass, false)),
            ("ICH/does-nothing-left-of-the-left-margin", Support::Present, (Verdict::Pass, true)),
            (
                "ICH/does-nothing-left-of-the-left-margin",
                Support::Absent,
                (Verdict::Unsupported, false),
            ),
            (
                "ICH/does-nothing-left-of-the-left-margin",
                Support::Unseen,
                (Verdict::Unobservable, false),
            ),
        ] {
            let case = case(&context, id);
            let plan = context.plan(&case);
            let result = of_match(&plan, &rewritten(&plan.trial, &[]), support).unwrap();
            assert_eq!((result.verdict, result.idle), expected, "{id}");
        }
    }

    #[test]
    fn what_was_not_seen_is_named_with_what_would_see_it() {
        let context = context();
        for (id, target, words) in [
            ("ICH/middle/usual", "reference", "vtproof cannot see its text; the library's adapter"),
            (
                "ICH/middle/usual",
                "tty:/dev/null",
                "vtproof cannot see its text; give `--screenshot`",
            ),
            (
                "OSC.2/sets-the-title",
                "xterm",
                "vtproof cannot see its title; the terminal would have to report",
            ),
        ] {
            let target = Target::parse(target, context.stage.program()).unwrap();
            let case = case(&context, id);
            let plan = context.plan(&case);
            let mut observation = rewritten(&plan.trial, &[]);
            observation.seen -= Aspects::TEXT;
            observation.states.clear();
            assert!(of_match(&plan, &observation, Support::Present).is_none());
            let reason = of_unseen(&plan, &observation, &target).reason.unwrap();
            assert!(reason.starts_with(words), "{reason}");
        }
    }

    #[test]
    fn a_key_that_sends_nothing_is_a_shortcut_or_is_missing() {
        use Support::*;
        use Verdict::*;
        let (context, plain, held) =
            (context(), "KEY.UP/sends-csi-a", "KEY.UP/puts-the-modifiers-second");
        for (id, intercepted, support, has_shortcuts, expected) in [
            (plain, false, Present, true, Some(Unsupported)),
            (plain, true, Present, true, Some(Skipped)),
            (plain, true, Absent, true, Some(Unsupported)),
            (held, false, Present, true, Some(Unsupported)),
            (held, true, Present, true, Some(Skipped)),
            (held, false, Absent, true, Some(Unsupported)),
            (held, false, Present, false, Some(Unsupported)),
            ("MOUSE.NORMAL/reports-a-press-and-a-release", false, Present, true, None),
        ] {
            let case = case(&context, id);
            let plan = context.plan(&case);
            let observation =
                Observation { replies: Vec::new(), intercepted, ..rewritten(&plan.trial, &[]) };
            let verdict =
                of_silence(&plan, &observation, support, has_shortcuts).map(|it| it.verdict);
            assert_eq!(verdict, expected, "{id} {intercepted} {has_shortcuts}");
            let unreached = Observation { lacks_events: true, ..observation };
            assert_eq!(
                of_silence(&plan, &unreached, support, has_shortcuts).unwrap().verdict,
                Unobservable
            );
        }
    }
}
