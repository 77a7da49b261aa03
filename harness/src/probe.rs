//! Asks whether a target has a profile at all. One that lacks it would print every case as text.

use vtproof_emulator::Program;
use vtproof_specs::Reach;

use crate::model::Error;
use crate::runner::Runner;

/// Fails if the profile has a probe that goes unanswered.
pub fn confirm(
    program: &Program,
    runner: &mut Runner,
    target: &str,
    barred: &[Reach],
) -> Result<(), Error> {
    let profile = &program.catalogue().profiles[program.profile()];
    let Some(probe) = &profile.probe else { return Ok(()) };
    let lacks = |why: &str| Err(Error::Target(format!("{target} {why}, so nothing can be judged")));
    if barred.contains(&Reach::Window) {
        return lacks(&format!("may open a window as a {} only with --allow window", profile.name));
    }
    match runner.ask(&probe.query) {
        Ok(replies) if probe.answer.is_match(&replies) => Ok(()),
        Err(failure) if failure.is_fatal() => Err(failure.of(target)),
        _ => lacks(&format!("does not answer as a {} does", profile.name)),
    }
}
