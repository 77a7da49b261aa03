//! The tables that lead from a sequence to the entries that may handle it.

use foldhash::HashMap;
use vtproof_specs::syntax::{FieldValue, Introducer, Shape};

use super::code::Number;
use super::flat::Code;
use super::function::Function;
use crate::parser::{Key, Params};

/// Where a binding's value comes from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Source {
    Absent,
    Field(usize),
    /// This field, then each that follows.
    List(usize),
    Choice(u16),
}

/// One spelling of one function.
#[derive(Clone, Debug)]
pub(crate) struct Form {
    pub function: usize,
    /// How many parameters it takes from a list.
    pub span: usize,
    /// Its literal fields, each with its place. [`Candidates`] takes over a first one.
    literals: Vec<(usize, u16)>,
    /// A bit for each field that is a sub-parameter.
    subs: u64,
    /// A bit for each field, and for the parameter after them.
    extent: u64,
    /// One for each of the function's bindings.
    pub sources: Vec<Source>,
    pub list_from: Option<usize>,
    prefix: Vec<u8>,
    takes_text: bool,
    pub fixed_length: Option<usize>,
}

impl Form {
    pub fn new(index: usize, function: &Function, shape: &Shape) -> Self {
        let source = |name: &str| {
            let in_fields =
                shape.fields.iter().enumerate().find_map(|(at, field)| match &field.value {
                    FieldValue::Param(param) if param == name => Some(Source::Field(at)),
                    FieldValue::List(param) if param == name => Some(Source::List(at)),
                    _ => None,
                });
            let chosen = shape.choice.as_ref().filter(|(param, _)| param == name);
            in_fields.or(chosen.map(|(_, value)| Source::Choice(*value))).unwrap_or(Source::Absent)
        };
        let literal =
            |value: &FieldValue| if let FieldValue::Literal(n) = value { Some(*n) } else { None };
        let span = shape.fields.len().max(1);
        let payload = shape.payload.clone().unwrap_or_default();
        Self {
            function: index,
            span,
            literals: (0..)
                .zip(&shape.fields)
                .filter_map(|(at, it)| Some((at, literal(&it.value)?)))
                .collect(),
            subs: shape.fields.iter().rev().fold(0, |bits, field| bits << 1 | u64::from(field.sub)),
            extent: u64::MAX >> 63usize.saturating_sub(span) & !u64::from(shape.fields.is_empty()),
            sources: function.bindings.iter().map(|binding| source(&binding.name)).collect(),
            list_from: shape
                .fields
                .iter()
                .position(|field| matches!(field.value, FieldValue::List(_))),
            prefix: payload.prefix,
            takes_text: payload.param.is_some(),
            fixed_length: payload.length,
        }
    }

    /// Whether the parameters from `at` on have its literals, and `subs` its colons.
    #[inline]
    pub fn fits(&self, params: &Params, at: usize, subs: u64) -> bool {
        let has = |&(place, literal): &(usize, u16)| params.get(at + place).unwrap_or(0) == literal;
        subs & self.extent == self.subs && self.literals.iter().all(has)
    }

    /// The text parameter, if the string has its literal start.
    #[inline]
    pub fn text<'a>(&self, string: &'a [u8]) -> Option<&'a [u8]> {
        if string.is_empty() && self.prefix.is_empty() {
            return Some(string);
        }
        let without_separator = self.prefix.strip_suffix(b";").filter(|bare| *bare == string);
        let rest = string.strip_prefix(&*self.prefix).or(without_separator.map(|_| &[][..]));
        rest.filter(|rest| self.takes_text || rest.is_empty())
    }

    fn specificity(&self) -> (usize, u32, bool) {
        (self.literals.len() + self.prefix.len(), self.subs.count_ones(), !self.takes_text)
    }
}

const SMALL: u16 = 256;

/// The forms that share a key, the most specific first.
#[derive(Clone, Debug, Default)]
pub(crate) struct Candidates {
    /// Those that begin with a literal, by its value.
    by_literal: HashMap<u16, Vec<Form>>,
    /// The usual ones of those: the literal is below [`SMALL`], and there is no colon.
    by_small_literal: Vec<Vec<Form>>,
    general: Vec<Form>,
    /// Whether each parameter is a function of its own, as in SGR.
    pub is_list: bool,
}

impl Candidates {
    #[inline]
    pub fn for_first(&self, first: Option<u16>, has_colons: bool) -> [&[Form]; 2] {
        let literal = match first.unwrap_or(0) {
            small @ ..SMALL if !has_colons => self.by_small_literal.get(usize::from(small)),
            other => self.for_rare(other),
        };
        [literal.map_or(&[], Vec::as_slice), &self.general]
    }

    #[cold]
    fn for_rare(&self, literal: u16) -> Option<&Vec<Form>> {
        self.by_literal.get(&literal)
    }

    fn add(&mut self, mut form: Form) {
        self.is_list |= form.list_from == Some(0);
        let first = form.literals.extract_if(.., |it| it.0 == 0).next();
        let insert = |forms: &mut Vec<Form>| {
            let place = forms.partition_point(|it| it.specificity() >= form.specificity());
            forms.insert(place, form.clone());
        };
        let Some((_, literal)) = first else { return insert(&mut self.general) };
        insert(self.by_literal.entry(literal).or_default());
        if literal < SMALL && form.subs == 0 {
            let (table, place) = (&mut self.by_small_literal, usize::from(literal));
            table.resize(table.len().max(place + 1), Vec::new());
            insert(&mut table[place]);
        }
    }
}

/// What a control without parameters usually does.
#[derive(Debug)]
pub(crate) struct PlainControl {
    /// The variables that give it to another entry, as autoprint mode does with LF.
    pub unless: Vec<usize>,
    pub code: Code,
}

impl PlainControl {
    fn of(forms: &[Form], functions: &[Function]) -> Option<Self> {
        let mut unless = Vec::new();
        for form in forms.iter().take_while(|it| it.sources.is_empty()) {
            let Function { guard, code, .. } = &functions[form.function];
            match guard {
                None => return Some(Self { unless, code: code.clone() }),
                Some(Number::Variable(slot)) => unless.push(*slot),
                Some(_) => break,
            }
        }
        None
    }
}

/// Controls, escape sequences, control sequences with each marker, and escape sequences with each intermediate.
const COMMON_ROWS: usize = 7 + 16;

/// All the forms of one dialect.
#[derive(Debug)]
pub(crate) struct Dispatch {
    /// The usual sequences without a string, found by arithmetic.
    common: Vec<Option<Box<Candidates>>>,
    rare: HashMap<Key, Candidates>,
    /// For each C0 control that has such a thing.
    pub plain_controls: [Option<PlainControl>; 32],
    /// The functions that answer events, in the order in which they are tried.
    pub events: Vec<(usize, Shape)>,
}

impl Default for Dispatch {
    fn default() -> Self {
        let common = vec![None; COMMON_ROWS * 128];
        Self {
            common,
            rare: HashMap::default(),
            plain_controls: Default::default(),
            events: Vec::new(),
        }
    }
}

#[inline(always)]
fn common_index(key: Key) -> Option<usize> {
    let row = match (key.introducer, key.marker, key.intermediates) {
        (Introducer::Control, _, 0) => 0,
        (Introducer::Esc, _, 0) => 1,
        (Introducer::Csi, 0, 0) => 2,
        (Introducer::Csi, marker, 0) => 3 + usize::from(marker & 3),
        (Introducer::Esc, _, only @ ..0x100) => 7 + (only & 15) as usize,
        _ => return None,
    };
    Some(row * 128 + usize::from(key.final_byte & 0x7f))
}

impl Dispatch {
    /// Among equally specific forms, the one added first is tried first.
    pub fn add(&mut self, shape: &Shape, form: Form, functions: &[Function]) {
        let key = Key::of(shape);
        match common_index(key) {
            _ if shape.introducer.is_event() => self.events.push((form.function, shape.clone())),
            Some(index) => {
                let candidates = self.common[index].get_or_insert_default();
                candidates.add(form);
                if let Some(plain) = self.plain_controls.get_mut(index) {
                    *plain = PlainControl::of(&candidates.general, functions);
                }
            }
            None => self.rare.entry(key).or_default().add(form),
        }
    }

    #[inline(always)]
    pub fn get(&self, key: Key) -> Option<&Candidates> {
        common_index(key).map_or_else(|| self.rare.get(&key), |index| self.common[index].as_deref())
    }
}
