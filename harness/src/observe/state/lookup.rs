//! Finds the readers of a state.

use vtproof_emulator::Terminal;

use super::reader::StateReader;
use super::reported;

/// Those that leave the screen alone, with the one that asks first. `answers` says whether the
/// target can be asked at all.
pub fn readers<'a>(
    name: &str,
    reference: &'a Terminal,
    answers: bool,
) -> Vec<Box<dyn StateReader + 'a>> {
    let by_query =
        answers.then(|| reported::reader(reference.program().catalogue(), name)).flatten();
    let readers = by_query.into_iter();
    #[cfg(feature = "x11")]
    let readers = readers.chain(super::desktop::reader(name));
    readers.collect()
}
