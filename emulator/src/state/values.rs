//! The contents of variables.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::Size;
use crate::parser::MAX_STRING;

const MAX_TABLE_BYTES: usize = 4 << 20;
/// What an item costs beyond its bytes, so that empty items count too.
const ITEM_OVERHEAD: usize = 64;

/// A built-in table with a number for each row or column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AxisTable {
    Tab,
    LineTab,
    LineSize,
    Wrapped,
}

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Number(usize),
    Text(usize),
    Table(usize),
    AxisTable(AxisTable),
}

/// Texts by key. Copies share their items until one is changed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Table {
    items: Arc<BTreeMap<Vec<u8>, Vec<u8>>>,
    bytes: usize,
}

impl Table {
    pub fn get(&self, key: &[u8]) -> &[u8] {
        self.items.get(key).map_or(&[], Vec::as_slice)
    }

    /// A full table takes no more.
    pub fn insert(&mut self, key: Vec<u8>, value: Vec<u8>) {
        let cost = |value: &[u8]| key.len() + value.len() + ITEM_OVERHEAD;
        let bytes = self.bytes + cost(&value) - self.items.get(&key).map_or(0, |old| cost(old));
        if bytes <= MAX_TABLE_BYTES {
            self.bytes = bytes;
            Arc::make_mut(&mut self.items).insert(key, value);
        }
    }
}

/// Tab stops along one axis, counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Stops([bool; Size::MAX + 1]);

impl Stops {
    pub const NONE: Self = Self([false; Size::MAX + 1]);

    pub fn every_eighth() -> Self {
        Self(std::array::from_fn(|place| place % 8 == 1))
    }

    pub fn get(&self, place: i32) -> bool {
        self.0.get(place as usize).is_some_and(|stop| *stop)
    }

    pub fn set(&mut self, place: i32, value: bool) {
        if let Some(stop) = self.0.get_mut(place as usize) {
            *stop = value;
        }
    }

    /// The nth stop among these places.
    pub fn nth(&self, places: impl Iterator<Item = i32>, n: i32) -> Option<i32> {
        places.filter(|place| self.get(*place)).nth(n.max(1) as usize - 1)
    }
}

/// Every variable, by slot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Values {
    pub numbers: Vec<i32>,
    pub texts: Vec<Vec<u8>>,
    pub tables: Vec<Table>,
    pub tabs: Stops,
    pub line_tabs: Stops,
}

impl Default for Values {
    fn default() -> Self {
        let (numbers, texts, tables) = Default::default();
        Self { numbers, texts, tables, tabs: Stops::every_eighth(), line_tabs: Stops::NONE }
    }
}

/// Appends as much as fits in [`MAX_STRING`].
pub(crate) fn append(text: &mut Vec<u8>, more: &[u8]) {
    text.extend(&more[..more.len().min(MAX_STRING.saturating_sub(text.len()))]);
}

impl Values {
    /// Takes one variable from `other`, and says whether it differed.
    pub fn copy(&mut self, place: Place, other: &Self) -> bool {
        fn assign<T: Clone + PartialEq>(to: &mut T, from: &T) -> bool {
            std::mem::replace(to, from.clone()) != *from
        }
        match place {
            Place::Number(slot) => assign(&mut self.numbers[slot], &other.numbers[slot]),
            Place::Text(slot) => assign(&mut self.texts[slot], &other.texts[slot]),
            Place::Table(slot) => assign(&mut self.tables[slot], &other.tables[slot]),
            Place::AxisTable(AxisTable::Tab) => assign(&mut self.tabs, &other.tabs),
            Place::AxisTable(AxisTable::LineTab) => assign(&mut self.line_tabs, &other.line_tabs),
            Place::AxisTable(_) => false,
        }
    }
}

pub(crate) fn to_char(code: i32) -> char {
    char::from_u32(code as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
}
