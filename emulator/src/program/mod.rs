//! The catalogue, compiled for one profile.

pub(crate) mod code;
mod compiler;
pub(crate) mod dispatch;
mod error;
mod expression;
pub(crate) mod flat;
pub(crate) mod function;
pub(crate) mod symbols;
mod table;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use code::{Number, Text};
use compiler::Compiler;
use dispatch::{Dispatch, Form};
use expression::Scope;
use foldhash::HashMap;
use function::Function;
use symbols::Symbols;
use vtproof_specs::syntax::{FieldValue, Introducer};
use vtproof_specs::{Catalogue, Charset, Dialect, Entry, Error, Origin};

use crate::parser::flaw::Flaw;
use crate::state::print::CharsetTable;
use crate::state::slots::{CELL_HEIGHT, CELL_WIDTH};

/// The reference terminal's program: dispatch tables and operations for one profile.
#[derive(Debug)]
pub struct Program {
    catalogue: Arc<Catalogue>,
    profile: String,
    /// The options that it was set to, by the ids of their choices.
    chosen: BTreeMap<String, String>,
    cell_size: Option<[usize; 2]>,
    pub(crate) symbols: Symbols,
    pub(crate) functions: Vec<Function>,
    /// For the ANSI, the VT52 and the Tektronix grammar.
    pub(crate) dialects: [Dispatch; 3],
    /// Each mode's function, by whether the mode is private and by its number.
    pub(crate) modes: HashMap<(bool, i32), usize>,
    pub(crate) text_functions: Vec<usize>,
    /// The functions that draw graphic characters in the Tektronix dialect.
    pub(crate) plot_functions: Vec<usize>,
    pub(crate) readings: HashMap<String, Text>,
    /// The contexts that can be recognised, by their place in the catalogue, and their conditions.
    pub(crate) contexts: Vec<(usize, Number)>,
    /// Replacements for the codes up to 0xFF; set 0 has none.
    pub(crate) charsets: Vec<CharsetTable>,
    pub(crate) wrap: flat::Code,
    /// Set in a mutant of the parser.
    #[doc(hidden)]
    pub flaw: OnceLock<Flaw>,
}

impl Program {
    /// Compiles the entries of one profile.
    pub fn compile(catalogue: Arc<Catalogue>, profile: &str) -> Result<Arc<Self>, Error> {
        let fixed = catalogue
            .choices_in(profile)
            .filter_map(|choice| Some((choice.id.clone(), choice.fixed_in(profile)?.0.clone())));
        Self::compile_choosing(catalogue.clone(), profile, fixed.collect(), None)
    }

    /// The same program, with these options by the ids of their choices.
    pub fn choosing(
        &self,
        options: impl IntoIterator<Item = (String, String)>,
    ) -> Result<Arc<Self>, Error> {
        let chosen = self.chosen.clone().into_iter().chain(options).collect();
        Self::compile_choosing(self.catalogue.clone(), &self.profile, chosen, self.cell_size)
    }

    /// The same program, for cells of this width and height in pixels.
    pub fn with_cell_size(&self, size: [usize; 2]) -> Result<Arc<Self>, Error> {
        Self::compile_choosing(
            self.catalogue.clone(),
            &self.profile,
            self.chosen.clone(),
            Some(size),
        )
    }

    /// The id of the option that it takes in a choice.
    pub fn option(&self, choice: &str) -> Option<&str> {
        let first = || self.catalogue.choices.get(choice)?.options.keys().next();
        self.chosen.get(choice).or_else(first).map(String::as_str)
    }

    fn compile_choosing(
        catalogue: Arc<Catalogue>,
        profile: &str,
        chosen: BTreeMap<String, String>,
        cell_size: Option<[usize; 2]>,
    ) -> Result<Arc<Self>, Error> {
        if !catalogue.profiles.contains_key(profile) {
            let known: Vec<_> = catalogue.profiles.keys().map(String::as_str).collect();
            let cause = format!("there is no profile `{profile}`; there are {}", known.join(", "));
            return Err(Error::new("the catalogue", cause));
        }
        let mut symbols = Symbols::declare(&catalogue, profile)?;
        chosen
            .iter()
            .try_for_each(|(choice, option)| symbols.choose(&catalogue, choice, option))?;
        for (slot, side) in
            [CELL_WIDTH, CELL_HEIGHT].into_iter().zip(cell_size.into_iter().flatten())
        {
            symbols.initial.numbers[slot] = side as i32;
        }
        let mut compiler = Compiler::new(&catalogue, profile, symbols);
        let functions = (by_precedence(&catalogue, profile).into_iter())
            .map(|(index, entry)| {
                compiler.function(index, entry).map_err(|it| it.locate(&entry.origin))
            })
            .collect::<Result<_, _>>()?;
        let wrap = compiler.routine("wrap").map_err(|it| it.locate(&Origin::default()))?.body;
        let wrap = compiler.flatten(&wrap);
        let readings = compile_templates(&compiler.scope_without_locals())?;
        let contexts = compile_contexts(&compiler.scope_without_locals())?;
        let charsets = catalogue.entries.values().filter_map(|entry| entry.charset.as_ref());
        let mut program = Self {
            profile: profile.into(),
            chosen,
            cell_size,
            symbols: compiler.symbols,
            functions,
            dialects: Default::default(),
            modes: HashMap::default(),
            text_functions: Vec::new(),
            plot_functions: Vec::new(),
            readings,
            contexts,
            charsets: std::iter::once([None; 256]).chain(charsets.map(charset_table)).collect(),
            wrap,
            flaw: OnceLock::new(),
            catalogue: catalogue.clone(),
        };
        for index in 0..program.functions.len() {
            program.register(index, &catalogue.entries[program.functions[index].entry]);
        }
        Ok(Arc::new(program))
    }

    fn register(&mut self, index: usize, entry: &Entry) {
        for shape in entry.shapes() {
            match (shape.introducer, shape.fields.first().map(|field| &field.value)) {
                (Introducer::Text, _) if entry.dialect == Dialect::Tek => {
                    self.plot_functions.push(index);
                }
                (Introducer::Text, _) => self.text_functions.push(index),
                (_, Some(FieldValue::Literal(number))) if entry.mode.is_some() => {
                    self.modes.entry((shape.marker.is_some(), (*number).into())).or_insert(index);
                }
                _ if entry.effect.is_some() => {
                    let form = Form::new(index, &self.functions[index], shape);
                    for (dispatch, dialect) in
                        self.dialects.iter_mut().zip([Dialect::Ansi, Dialect::Vt52, Dialect::Tek])
                    {
                        if [dialect, Dialect::Any].contains(&entry.dialect) {
                            dispatch.add(shape, form.clone(), &self.functions);
                        }
                    }
                }
                _ => {}
            }
        }
    }

    /// The catalogue that it was compiled from.
    pub fn catalogue(&self) -> &Arc<Catalogue> {
        &self.catalogue
    }

    /// Its profile's id.
    pub fn profile(&self) -> &str {
        &self.profile
    }

    /// The entries of its profile, in the catalogue's order.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.catalogue
            .entries
            .values()
            .filter(|entry| self.catalogue.distance(entry, &self.profile).is_some())
    }

    pub(crate) fn entry_of(&self, function: &Function) -> &Entry {
        &self.catalogue.entries[function.entry]
    }

    pub(crate) fn scope(&self) -> Scope<'_> {
        Scope {
            catalogue: &self.catalogue,
            profile: &self.profile,
            symbols: &self.symbols,
            locals: &[],
        }
    }
}

/// A profile's entries in order of precedence: the first wins where two have the same bytes.
fn by_precedence<'a>(catalogue: &'a Catalogue, profile: &str) -> Vec<(usize, &'a Entry)> {
    let mut entries: Vec<_> = catalogue.entries.values().enumerate().collect();
    entries.retain(|(_, entry)| catalogue.distance(entry, profile).is_some());
    entries.sort_by_cached_key(|(_, entry)| {
        (Reverse(entry.rank), catalogue.distance(entry, profile), entry.when.is_none())
    });
    entries
}

/// Compiles the readings, and checks the templates that are only evaluated later.
fn compile_templates(scope: &Scope) -> Result<HashMap<String, Text>, Error> {
    let compile = |template, origin| scope.template(template).map_err(|error| error.locate(origin));
    let catalogue = scope.catalogue;
    let contexts = catalogue.contexts.values().map(|it| (&it.given, &it.then, &it.origin));
    let cases = (catalogue.entries.values())
        .filter_map(|entry| entry.cases.as_ref().map(|it| (&it.given, &it.then, &entry.origin)));
    for entry in catalogue.entries.values() {
        compile(&entry.undo, &entry.origin)?;
        for send in entry.cases.iter().flat_map(|it| it.starts.values().chain(it.send.values())) {
            compile(send, &entry.origin)?;
        }
    }
    for (given, then, origin) in contexts.chain(cases) {
        compile(given, origin).and(compile(then, origin))?;
    }
    catalogue
        .readings
        .iter()
        .map(|(name, it)| Ok((name.clone(), compile(&it.value, &it.origin)?)))
        .collect()
}

fn compile_contexts(scope: &Scope) -> Result<Vec<(usize, Number)>, Error> {
    (scope.catalogue.contexts.values().enumerate())
        .filter_map(|(index, context)| {
            let holds = scope.number(context.holds.as_ref()?);
            Some(holds.map(|holds| (index, holds)).map_err(|error| error.locate(&context.origin)))
        })
        .collect()
}

fn charset_table(charset: &Charset) -> CharsetTable {
    let mut table = [None; 256];
    for (from, to) in charset.from.chars().zip(charset.to.chars()) {
        table[from as usize & 0xff] = Some(to);
    }
    table
}
