//! Copies of groups of variables: numbered slots, and a stack.

use std::sync::Arc;

use super::values::{AxisTable, Place, Stops, Table, Values};

const SLOTS: usize = 16;
const MAX_DEPTH: usize = 64;

/// Variables that are reset, saved and restored together.
#[derive(Debug, Default)]
pub(crate) struct Group {
    pub name: String,
    pub numbers: Vec<usize>,
    pub others: Vec<Place>,
    pub has_geometry: bool,
}

/// A copy of a variable that is not a number.
#[derive(Clone, Debug, PartialEq, Eq)]
enum SavedValue {
    Text(usize, Vec<u8>),
    Table(usize, Table),
    Tabs(Box<Stops>),
    LineTabs(Box<Stops>),
}

impl SavedValue {
    fn take(place: Place, values: &Values) -> Option<Self> {
        match place {
            Place::Text(slot) => Some(Self::Text(slot, values.texts[slot].clone())),
            Place::Table(slot) => Some(Self::Table(slot, values.tables[slot].clone())),
            Place::AxisTable(AxisTable::Tab) => Some(Self::Tabs(values.tabs.clone().into())),
            Place::AxisTable(AxisTable::LineTab) => {
                Some(Self::LineTabs(values.line_tabs.clone().into()))
            }
            Place::Number(_) | Place::AxisTable(AxisTable::LineSize | AxisTable::Wrapped) => None,
        }
    }

    fn put(self, values: &mut Values) {
        match self {
            Self::Text(slot, text) => values.texts[slot] = text,
            Self::Table(slot, table) => values.tables[slot] = table,
            Self::Tabs(stops) => values.tabs = *stops,
            Self::LineTabs(stops) => values.line_tabs = *stops,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Record {
    numbers: Vec<i32>,
    others: Vec<SavedValue>,
}

impl Record {
    /// Reuses its buffers, so that saving the cursor again does not allocate.
    fn take(&mut self, group: &Group, values: &Values) {
        self.numbers.clear();
        self.numbers.extend(group.numbers.iter().map(|&slot| values.numbers[slot]));
        self.others.clear();
        self.others
            .extend(group.others.iter().filter_map(|place| SavedValue::take(*place, values)));
    }

    fn put(&self, group: &Group, values: &mut Values) {
        group
            .numbers
            .iter()
            .zip(&self.numbers)
            .for_each(|(&slot, value)| values.numbers[slot] = *value);
        self.others.iter().for_each(|value| value.clone().put(values));
    }
}

/// Gives a group its initial values.
#[inline]
pub(crate) fn reset(group: &Group, initial: &Values, values: &mut Values) {
    group.numbers.iter().for_each(|&slot| values.numbers[slot] = initial.numbers[slot]);
    group
        .others
        .iter()
        .filter_map(|place| SavedValue::take(*place, initial))
        .for_each(|value| value.put(values));
}

/// What has been saved of one group.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Saved {
    slots: Vec<Option<Record>>,
    /// Shared, so that a deep stack of long texts is quick to copy and to compare.
    stack: Vec<Arc<Record>>,
}

impl Saved {
    pub fn save(&mut self, at: i32, group: &Group, values: &Values) {
        if let Ok(at @ ..SLOTS) = usize::try_from(at) {
            self.slots.resize(self.slots.len().max(at + 1), None);
            self.slots[at].get_or_insert_default().take(group, values);
        }
    }

    pub fn restore(&self, at: i32, group: &Group, initial: &Values, values: &mut Values) {
        match self.slots.get(at as usize) {
            Some(Some(record)) => record.put(group, values),
            _ => reset(group, initial, values),
        }
    }

    /// The copies of some variables in a slot, if it is filled and the group has them all.
    pub fn numbers<const N: usize>(
        &mut self,
        at: usize,
        group: &Group,
        variables: [usize; N],
    ) -> Option<[&mut i32; N]> {
        let place =
            |variable| group.numbers.iter().position(|it| *it == variable).unwrap_or(usize::MAX);
        self.slots.get_mut(at)?.as_mut()?.numbers.get_disjoint_mut(variables.map(place)).ok()
    }

    pub fn push(&mut self, group: &Group, values: &Values) {
        if self.stack.len() < MAX_DEPTH {
            let mut record = Record::default();
            record.take(group, values);
            self.stack.push(record.into());
        }
    }

    pub fn pop(&mut self, group: &Group, values: &mut Values) {
        if let Some(record) = self.stack.pop() {
            record.put(group, values);
        }
    }

    pub fn depth(&self) -> usize {
        self.stack.len()
    }
}
