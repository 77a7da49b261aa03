//! What is too large for a cell. Each value is kept once for the whole process, so that a cell stays
//! small and `Copy`, and equal values have equal numbers.

use std::hash::Hash;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use foldhash::HashMap;

/// A store never shrinks, so it takes no more than these.
const MAX_VALUES: usize = 1 << 16;
const MAX_BYTES: usize = 16 << 20;

pub(super) struct Store<T: 'static>(LazyLock<Mutex<Values<T>>>);

struct Values<T: 'static> {
    by_number: Vec<&'static T>,
    numbers: HashMap<&'static T, u32>,
    bytes: usize,
}

impl<T: Eq + Hash> Store<T> {
    pub const fn new() -> Self {
        Self(LazyLock::new(|| {
            Mutex::new(Values { by_number: Vec::new(), numbers: HashMap::default(), bytes: 0 })
        }))
    }

    /// The number of a value of so many bytes. Nothing, if it is new and the store is full.
    pub fn number(&self, value: T, bytes: usize) -> Option<u32> {
        let mut values = self.lock();
        let (known, number) = (values.numbers.get(&value).copied(), values.by_number.len() as u32);
        if known.is_some() || number as usize == MAX_VALUES || values.bytes + bytes > MAX_BYTES {
            return known;
        }
        let value = &*Box::leak(Box::new(value));
        values.by_number.push(value);
        values.numbers.insert(value, number);
        values.bytes += bytes;
        Some(number)
    }

    pub fn get(&self, number: u32) -> Option<&'static T> {
        self.lock().by_number.get(number as usize).copied()
    }

    fn lock(&self) -> MutexGuard<'_, Values<T>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
