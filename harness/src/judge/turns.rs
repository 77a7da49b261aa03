//! Keeps two workers from running the same case at once.

use std::collections::HashMap;
use std::sync::{Condvar, Mutex, PoisonError};
use std::thread::{self, ThreadId};

use crate::platform::lock;

#[derive(Default)]
pub struct Turns {
    workers: Mutex<Workers>,
    ended: Condvar,
}

#[derive(Default)]
struct Workers {
    running: HashMap<String, ThreadId>,
    awaiting: HashMap<ThreadId, String>,
}

/// Other workers wait for its case until it is dropped.
pub struct Turn<'a> {
    turns: &'a Turns,
    case: &'a str,
}

impl Turns {
    /// Waits until no other worker runs a case. Nothing, if the one that does is waiting for this one.
    pub fn take<'a>(&'a self, case: &'a str) -> Option<Turn<'a>> {
        let (mut workers, own) = (lock(&self.workers), thread::current().id());
        while workers.running.contains_key(case) {
            if workers.ahead_of(case).any(|it| it == own) {
                return None;
            }
            workers.awaiting.insert(own, case.into());
            workers = self.ended.wait(workers).unwrap_or_else(PoisonError::into_inner);
            workers.awaiting.remove(&own);
        }
        workers.running.insert(case.into(), own);
        Some(Turn { turns: self, case })
    }
}

impl Workers {
    /// The one that runs a case, the one that this waits for, and so on.
    fn ahead_of(&self, case: &str) -> impl Iterator<Item = ThreadId> {
        let next = |worker: &ThreadId| self.running.get(self.awaiting.get(worker)?).copied();
        std::iter::successors(self.running.get(case).copied(), next)
    }
}

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        lock(&self.turns.workers).running.remove(self.case);
        self.turns.ended.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn of_two_workers_that_need_each_others_case_one_waits_and_one_goes_ahead() {
        let (turns, both_run) = (Turns::default(), Barrier::new(2));
        let has_waited = |own, other| {
            let _turn = turns.take(own);
            both_run.wait();
            turns.take(other).is_some()
        };
        thread::scope(|scope| {
            let first = scope.spawn(|| has_waited("a", "b"));
            assert_ne!(has_waited("b", "a"), first.join().unwrap());
        });
    }
}
