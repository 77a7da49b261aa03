//! An entry: one documented function.

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::expr::{Expr, Template};
use crate::step::Step;
use crate::syntax::{Shape, Syntax};
use crate::{Citation, Example, Origin, Pattern, Variable};

pub(crate) const DEFAULT_PROFILE: &str = "xterm";

/// One function of a terminal: its bytes, its effect, and how to test it.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Entry {
    /// The standard mnemonic, or else FAMILY.n.
    #[schemars(pattern("^[A-Za-z0-9._-]+$"))]
    pub id: String,
    /// Its title.
    #[serde(default)]
    pub name: String,
    /// The bytes that invoke it, as `CSI {n} @`, or an event, as `KEY Up`.
    pub syntax: Syntax,
    /// Other spellings with the same parameters.
    #[serde(default)]
    pub also: Vec<Syntax>,
    /// Its numeric parameters, by their names in the syntax.
    #[serde(default)]
    pub params: IndexMap<String, Param>,
    /// Where it exists; profiles that extend these have it too. Default: `[xterm]`.
    #[serde(default = "default_profiles")]
    pub profiles: Vec<String>,
    /// The ids of the documents that describe it.
    #[serde(default)]
    pub sources: Vec<String>,
    /// What it must do. Findings quote this.
    #[serde(default)]
    pub rule: String,
    /// The passages that demand its behaviours, by key. Only these can fail a terminal.
    #[serde(default)]
    pub cites: IndexMap<String, Citation>,
    /// Doing nothing is its whole job, so a terminal that ignores it supports it.
    #[serde(default)]
    pub inert: bool,
    /// The grammar under which it applies. Default: ansi.
    #[serde(default)]
    pub dialect: Dialect,
    /// While this is false, the next entry that fits is tried.
    pub when: Option<Expr>,
    /// What it does. `[]` consumes the sequence without a trace.
    pub effect: Option<Vec<Step>>,
    /// Makes it a mode. Its syntax is then the set form.
    pub mode: Option<Mode>,
    /// Makes it a character set.
    pub charset: Option<Charset>,
    /// Terminal state, by name.
    #[serde(default)]
    pub variables: IndexMap<String, Variable>,
    /// A regular expression for the part of a reply that is the terminal's own.
    pub form: Option<Pattern>,
    /// Where the documents are silent or disagree, and the entry does what xterm does.
    #[serde(default)]
    pub de_facto: Vec<Caveat>,
    /// Where xterm contradicts a document, and the entry follows the document.
    #[serde(default)]
    pub deviations: Vec<Caveat>,
    /// Errors in the source documents that concern it.
    #[serde(default)]
    pub errata: Vec<String>,
    /// What it touches beyond the screen.
    #[serde(default)]
    pub reaches: Vec<Reach>,
    /// Takes back what would outlive a full reset.
    #[serde(default)]
    pub undo: Template,
    /// How its cases are generated.
    pub cases: Option<Cases>,
    /// Literal cases. The first is the entry's witness.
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

pub(crate) fn default_profiles() -> Vec<String> {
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

    /// Whether it is an overlay's entry that cites no passage. Its rule and its first source then
    /// stand for a citation of all its cases.
    pub fn rests_on_its_rule(&self) -> bool {
        self.origin.layer > 0
            && self.cites.is_empty()
            && self.examples.iter().all(|it| it.cite.is_empty())
    }

    /// All its spellings.
    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        std::iter::once(&self.syntax).chain(&self.also).flat_map(Syntax::shapes)
    }
}

/// A numeric parameter.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Param {
    /// Its value when absent. Without this, 0.
    pub default: Option<Expr>,
    /// 0 means the default too.
    zero: Option<Zero>,
    /// While this holds, 0 means zero in spite of `zero: default`.
    pub zero_counts: Option<Expr>,
    /// The largest value that still makes a difference.
    pub last: Option<Expr>,
    /// For a selector: the values to try.
    #[serde(default)]
    pub values: Vec<u16>,
    /// Its value while another is varied. Default: 2, or the first of `values`.
    pub usual: Option<Expr>,
}

impl Param {
    /// Whether 0 stands for the default.
    pub fn zero_is_default(&self) -> bool {
        self.zero.is_some()
    }
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[schemars(inline)]
enum Zero {
    Default,
}

/// The grammar under which an entry applies.
#[derive(Clone, Copy, Debug, Default, Deserialize, JsonSchema, PartialEq, Eq)]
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
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(extend("anyOf" = [{ "required": ["variable"] }, { "required": ["report"] }]))]
#[non_exhaustive]
pub struct Mode {
    /// Where it is stored. Declared here, unless it exists.
    pub variable: Option<String>,
    /// The variable's first value.
    pub initial: Option<i32>,
    /// The groups that reset and save it. Default: `[hard]`.
    pub groups: Option<Vec<String>>,
    /// Without a variable: its DECRPM value (1 set, 2 reset, 3 and 4 permanently so).
    pub report: Option<Expr>,
}

/// A character set, as the characters that it replaces.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Charset {
    /// The characters that it replaces, up to U+00FF.
    pub from: String,
    /// One character for each of them.
    pub to: String,
}

/// A condition under which the documents and xterm do not say the same, with the reason.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Caveat {
    /// The condition. Default: always.
    pub when: Option<Expr>,
    /// The reason.
    pub why: String,
}

/// Something beyond the screen that a function touches.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema, PartialEq, Eq, PartialOrd, Ord)]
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
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Cases {
    /// The contexts, or groups of them, to cross with the parameters' edges.
    pub contexts: Vec<String>,
    /// Sent after the context.
    #[serde(default)]
    pub given: Template,
    /// Sent after the function.
    #[serde(default)]
    pub then: Template,
    /// What is sent, or what the user does, by name. Without it, each key of an event's syntax is pressed.
    #[serde(default)]
    pub send: IndexMap<String, Template>,
    /// By name. Each goes before each of `send`, in the same write.
    #[serde(default)]
    pub starts: IndexMap<String, Template>,
    /// For an event: it is tried with every combination of these.
    #[serde(default)]
    pub modifiers: Vec<crate::Modifier>,
}
