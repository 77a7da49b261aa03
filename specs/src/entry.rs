//! An entry: one documented function.

use indexmap::IndexMap;
use serde::Deserialize;

use crate::expr::{Expr, Template};
use crate::step::Step;
use crate::syntax::{Shape, Syntax};
use crate::{Example, Origin, Pattern, Variable};

pub(crate) const DEFAULT_PROFILE: &str = "xterm";

/// One function of a terminal: its bytes, its effect, and how to test it.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Entry {
    pub id: String,
    #[serde(default)]
    pub name: String,
    pub syntax: Syntax,
    #[serde(default)]
    pub also: Vec<Syntax>,
    #[serde(default)]
    pub params: IndexMap<String, Param>,
    #[serde(default = "default_profiles")]
    pub profiles: Vec<String>,
    #[serde(default)]
    pub sources: Vec<String>,
    #[serde(default)]
    pub rule: String,
    #[serde(default)]
    pub dialect: Dialect,
    pub when: Option<Expr>,
    pub effect: Option<Vec<Step>>,
    pub mode: Option<Mode>,
    pub charset: Option<Charset>,
    #[serde(default)]
    pub variables: IndexMap<String, Variable>,
    pub form: Option<Pattern>,
    #[serde(default)]
    pub de_facto: Vec<Caveat>,
    #[serde(default)]
    pub deviations: Vec<Caveat>,
    #[serde(default)]
    pub errata: Vec<String>,
    #[serde(default)]
    pub reaches: Vec<Reach>,
    #[serde(default)]
    pub undo: Template,
    pub cases: Option<Cases>,
    #[serde(default)]
    pub examples: Vec<Example>,
    /// The name of its file, less the extension.
    #[serde(skip)]
    pub family: String,
    /// The layer that first defined this id with this syntax. Where two entries have the same
    /// bytes, the higher rank wins.
    #[serde(skip)]
    pub rank: usize,
    #[serde(skip)]
    pub origin: Origin,
}

fn default_profiles() -> Vec<String> {
    vec![DEFAULT_PROFILE.into()]
}

impl Entry {
    /// Its main spelling.
    pub fn shape(&self) -> &Shape {
        &self.syntax.shapes()[0]
    }

    /// Whether the user invokes it, and not the host.
    pub fn is_event(&self) -> bool {
        self.shape().introducer.is_event()
    }

    /// All its spellings.
    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        std::iter::once(&self.syntax).chain(&self.also).flat_map(Syntax::shapes)
    }
}

/// A numeric parameter.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Param {
    pub default: Option<Expr>,
    zero: Option<Zero>,
    pub last: Option<Expr>,
    #[serde(default)]
    pub values: Vec<u16>,
    pub usual: Option<Expr>,
}

impl Param {
    /// Whether 0 stands for the default.
    pub fn zero_is_default(&self) -> bool {
        self.zero.is_some()
    }
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Zero {
    Default,
}

/// The grammar under which an entry applies.
#[derive(Clone, Copy, Debug, Default, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Dialect {
    #[default]
    Ansi,
    Vt52,
    Tek,
    Any,
}

/// How a mode is stored and reported.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Mode {
    pub variable: Option<String>,
    pub initial: Option<i32>,
    pub groups: Option<Vec<String>>,
    pub report: Option<Expr>,
}

/// A character set, as the characters that it replaces.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Charset {
    pub from: String,
    pub to: String,
}

/// A condition under which the documents and xterm do not say the same, with the reason.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Caveat {
    pub when: Option<Expr>,
    pub why: String,
}

/// Something beyond the screen that a function touches.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Reach {
    Clipboard,
    Printer,
    Log,
    Window,
    Font,
    Palette,
    Title,
    Keyboard,
}

impl Reach {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::Clipboard,
        Self::Printer,
        Self::Log,
        Self::Window,
        Self::Font,
        Self::Palette,
        Self::Title,
        Self::Keyboard,
    ];

    /// Its name in YAML and on the command line.
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

/// How an entry's cases are generated.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Cases {
    pub contexts: Vec<String>,
    #[serde(default)]
    pub given: Template,
    #[serde(default)]
    pub then: Template,
    /// For an event: what the user does, by name. Without it, each key of the syntax is pressed.
    #[serde(default)]
    pub send: IndexMap<String, Template>,
    /// For an event: it is tried with every combination of these.
    #[serde(default)]
    pub modifiers: Vec<crate::Modifier>,
}
