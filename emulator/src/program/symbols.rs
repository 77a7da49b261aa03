//! Gives each variable its slot, its initial value and its groups.

use foldhash::HashMap;
use vtproof_specs::{Catalogue, Error, Initial};

use super::error::CompileError;
use crate::state::saved::Group;
use crate::state::slots;
use crate::state::values::{AxisTable, Place, Values};

#[derive(Debug, Default)]
pub(crate) struct Symbols {
    pub places: HashMap<String, Place>,
    pub groups: Vec<Group>,
    pub initial: Values,
}

impl Symbols {
    pub fn declare(catalogue: &Catalogue, profile: &str) -> Result<Self, Error> {
        let mut symbols = Self::default();
        for name in slots::NAMES {
            let slot = symbols.new_number();
            symbols.places.insert(name.to_lowercase(), Place::Number(slot));
        }
        for (name, axis_table) in [
            ("tab", AxisTable::Tab),
            ("line_tab", AxisTable::LineTab),
            ("line_size", AxisTable::LineSize),
            ("line_wrapped", AxisTable::Wrapped),
        ] {
            symbols.places.insert(name.into(), Place::AxisTable(axis_table));
        }
        for (name, variable) in &catalogue.variables {
            let place = match (symbols.places.get(name), &variable.initial) {
                (Some(place), _) => *place,
                (None, Initial::Number(_)) => Place::Number(symbols.new_number()),
                (None, Initial::Text(_)) => Place::Text(symbols.new_text()),
                (None, Initial::Table(_)) => {
                    symbols.initial.tables.push(Default::default());
                    Place::Table(symbols.initial.tables.len() - 1)
                }
            };
            symbols.places.insert(name.clone(), place);
            let of_profile = catalogue.lineage(profile).find_map(|it| it.initial.get(name));
            let charset = match (place, of_profile) {
                (Place::Number(_), Some(Initial::Text(id))) => {
                    catalogue.charset_number(id).map(Initial::Number)
                }
                _ => None,
            };
            (symbols
                .initialise(place, charset.as_ref().or(of_profile).unwrap_or(&variable.initial)))
            .map_err(|cause| variable.origin.error(cause))?;
            variable.groups.iter().for_each(|group| symbols.join(group, place));
        }
        Ok(symbols)
    }

    /// Makes an option's value the first of its choice's variable.
    pub fn choose(&mut self, catalogue: &Catalogue, id: &str, option: &str) -> Result<(), Error> {
        let found = catalogue.choices.get(id).and_then(|it| Some((it, it.options.get(option)?)));
        let (choice, option) = found.ok_or_else(|| {
            Error::new(
                "the catalogue",
                format!("there is no choice `{id}` with the option `{option}`"),
            )
        })?;
        self.initialise(self.places[&choice.variable], &Initial::Number(option.value))
            .map_err(|cause| choice.origin.error(cause))
    }

    fn initialise(&mut self, place: Place, initial: &Initial) -> Result<(), &'static str> {
        match (place, initial) {
            (Place::Number(slot), _) if slots::READ_ONLY.contains(&slot) => {
                return Err("it is read only");
            }
            (Place::Number(slot), Initial::Number(value)) => self.initial.numbers[slot] = *value,
            (Place::Text(slot), Initial::Text(text)) => {
                self.initial.texts[slot] = text.clone().into()
            }
            (Place::Table(slot), Initial::Table(table)) => {
                for (key, value) in table {
                    self.initial.tables[slot].insert(key.clone().into(), value.clone().into());
                }
            }
            (Place::AxisTable(_), Initial::Number(0)) => {}
            _ => return Err("its initial value has the wrong type"),
        }
        Ok(())
    }

    fn join(&mut self, name: &str, place: Place) {
        let index = self.group(name).unwrap_or_else(|_| {
            self.groups.push(Group { name: name.into(), ..Group::default() });
            self.groups.len() - 1
        });
        let group = &mut self.groups[index];
        match place {
            Place::Number(slot) => {
                group.numbers.push(slot);
                group.has_geometry |= slots::GEOMETRY.contains(&slot);
            }
            other => group.others.push(other),
        }
    }

    pub fn group(&self, name: &str) -> Result<usize, CompileError> {
        let found = self.groups.iter().position(|group| group.name == name);
        found.ok_or_else(|| CompileError::unknown("group", name))
    }

    pub fn new_number(&mut self) -> usize {
        self.initial.numbers.push(0);
        self.initial.numbers.len() - 1
    }

    pub fn new_text(&mut self) -> usize {
        self.initial.texts.push(Vec::new());
        self.initial.texts.len() - 1
    }
}
