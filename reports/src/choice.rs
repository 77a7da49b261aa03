//! The behaviours that a terminal has chosen, where the documents allow several.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The option that a terminal was held to.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "choice")]
#[non_exhaustive]
pub struct Choice {
    /// The choice's id in the catalogue.
    pub id: String,
    /// Its title.
    pub name: String,
    /// The option's id.
    pub option: String,
    /// The option's behaviour, in words.
    pub means: String,
    /// The title of a document that describes it.
    pub source: String,
    /// Where in the document.
    pub section: String,
    /// How the option was arrived at.
    pub by: Basis,
    /// Whether it is the reference's own option, which is that of xterm 379.
    pub usual: bool,
}

/// How an option was arrived at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[schemars(inline)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Basis {
    /// The terminal showed it.
    Probe,
    /// Its terminfo entry says so.
    Terminfo,
    /// The profile fixes it.
    Profile,
    /// The probe fitted no option, or could not be seen.
    #[default]
    Default,
    /// The probe crashed or hung the terminal, so the reference's own option stands.
    Stopped,
}

impl Choice {
    /// The option in words, with how it was arrived at unless a probe showed it.
    pub(crate) fn outcome(&self) -> String {
        let remark = match self.by {
            Basis::Probe => "",
            Basis::Terminfo => " (by its terminfo entry)",
            Basis::Profile => " (by the profile)",
            Basis::Default => " (assumed: the probe showed no option)",
            Basis::Stopped => " (assumed: the probe stops the terminal)",
        };
        format!("{}{remark}", self.means)
    }
}
