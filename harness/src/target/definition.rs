//! A target as a few lines of YAML. The fields are described in the manual's page "Targets".

use std::collections::BTreeMap;
use std::path::{Component, Path};

use globset::Glob;
use include_dir::{Dir, include_dir};
use schemars::JsonSchema;
use serde::Deserialize;
use vtproof_specs::{Catalogue, TextFile};

use crate::model::Error;
use crate::platform::{OWN_TTY, process};

static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/targets");

const FORMAT: u32 = 1;
/// In seconds.
pub const TIMEOUTS: std::ops::RangeInclusive<f64> = 0.01..=1e7;
pub const HERE: &str = "here";
pub const NO_WINDOW: &str = "this kind of target has no window to take a screenshot of";
/// Stands for the program that the terminal is to run.
pub const PLACEHOLDER: &str = "{}";

/// How to start a terminal or a library, for `--target FILE.yaml`.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "vtproof target file")]
#[schemars(extend("if" = { "properties": { "kind": { "enum": ["x11", "wayland", "pty"] } } }))]
#[schemars(extend("then" = { "properties": { "command": { "pattern": r"\{\}" } } }))]
pub struct Definition {
    /// The version of the file's format.
    #[serde(rename = "format")]
    #[schemars(range(min = 1, max = FORMAT))]
    _format: Option<u32>,
    /// The target's name in results.
    pub name: String,
    /// How it is started and seen.
    pub kind: Kind,
    /// Run by sh; {} is the program that the terminal is to run. For `tty`, the device. For
    /// `adapter`, {}/ is the directory of the bundled adapters.
    #[schemars(pattern(r"\S"))]
    pub command: String,
    /// A command whose first line goes into the result.
    pub version: Option<String>,
    /// The programs that must be on the path.
    #[serde(default)]
    needs: Vec<String>,
    /// The command that installs them.
    pub install: Option<String>,
    /// A command that prints the rows, with SGR if it can.
    pub screen: Option<String>,
    /// A command that prints the history and then the screen, with wrapped lines joined.
    pub history: Option<String>,
    /// A command that writes a picture of the desktop as PNG: to {}, or else to standard output.
    pub screenshot: Option<String>,
    /// For built-in targets: the variable by which `here` knows to try `screen`.
    pub inside: Option<String>,
    /// The default of `--timeout`, in seconds.
    #[schemars(range(min = *TIMEOUTS.start(), max = *TIMEOUTS.end()))]
    pub timeout: Option<f64>,
    /// Contents by relative path, written into the scratch home before the command runs.
    #[serde(default)]
    #[schemars(extend("propertyNames" = { "not": { "pattern": r"^\.?/|(^|/)\.\.(/|$)" } }))]
    pub files: BTreeMap<String, String>,
    /// Reasons by glob of entry or case ids. Cases that use them are skipped.
    #[serde(default)]
    switched_off: BTreeMap<String, String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    X11,
    Wayland,
    Pty,
    Tty,
    #[default]
    Adapter,
}

impl Kind {
    pub fn has_window(self) -> bool {
        !matches!(self, Self::Pty | Self::Adapter)
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::deserialize(serde::de::value::StrDeserializer::<serde::de::value::Error>::new(name))
            .ok()
    }
}

impl Definition {
    pub fn built_in() -> Result<Vec<Self>, Error> {
        BUILT_IN.files().map(Self::embedded).collect()
    }

    pub fn built_in_with_text(name: &str) -> Result<Option<(Self, &'static str)>, Error> {
        let with_text = |file: &'static include_dir::File| {
            Ok((Self::embedded(file)?, file.contents_utf8().unwrap_or_default()))
        };
        BUILT_IN.get_file(format!("{name}.yaml")).map(with_text).transpose()
    }

    fn embedded(file: &include_dir::File) -> Result<Self, Error> {
        Self::parse(&TextFile::decode(file.path().display().to_string(), file.contents())?)
    }

    pub fn read(path: &Path, catalogue: &Catalogue) -> Result<Self, Error> {
        let file = TextFile::read(path)?;
        let definition = Self::parse(&file)?;
        // A case's id is its entry's, a slash and more.
        let is_idle = |glob: &&String| {
            let of_entry = glob.split('/').next().unwrap_or(glob);
            Glob::new(of_entry)
                .map(|it| it.compile_matcher())
                .is_ok_and(|matcher| !catalogue.entries.keys().any(|id| matcher.is_match(id)))
        };
        match definition.switched_off.keys().find(is_idle) {
            Some(glob) => {
                let cause = format!("`{glob}` matches no entry; see `vtproof spec list`");
                Err(file.error_at(glob, cause).into())
            }
            None => Ok(definition),
        }
    }

    /// The terminal that vtproof runs in, with the command that prints the screen of whichever
    /// built-in target its environment points to. Calibration shows whether that is this screen.
    pub fn here() -> Result<Self, Error> {
        let is_around =
            |it: &Self| it.inside.as_ref().is_some_and(|name| std::env::var_os(name).is_some());
        let around: Vec<_> = Self::built_in()?.into_iter().filter(is_around).collect();
        // A multiplexer inherits the variables of the terminal that it runs in.
        let nearest = around.into_iter().max_by_key(|it| it.kind == Kind::Pty).unwrap_or_default();
        let own = Self::ad_hoc(HERE, Kind::Tty, OWN_TTY)?;
        Ok(Self {
            screen: nearest.screen,
            history: nearest.history,
            version: nearest.version,
            ..own
        })
    }

    /// From `KIND:COMMAND`.
    pub fn ad_hoc(name: &str, kind: Kind, command: &str) -> Result<Self, Error> {
        let definition =
            Self { name: name.into(), kind, command: command.into(), ..Self::default() };
        definition.flaw().map_or(Ok(definition), |(_, cause)| Err(Error::file(name, cause)))
    }

    fn parse(file: &TextFile) -> Result<Self, Error> {
        file.expect_format(FORMAT)?;
        let definition: Self = file.parse()?;
        definition
            .flaw()
            .map_or(Ok(definition), |(field, cause)| Err(file.error_at(field, cause).into()))
    }

    /// A field that cannot be right, and why.
    fn flaw(&self) -> Option<(&'static str, String)> {
        let leaves_home = |name: &&String| {
            Path::new(name).components().any(|it| !matches!(it, Component::Normal(_)))
        };
        if self.command.trim().is_empty() {
            Some(("command", "the command is empty".into()))
        } else if !matches!(self.kind, Kind::Adapter | Kind::Tty)
            && !self.command.contains(PLACEHOLDER)
        {
            Some((
                "command",
                "the command needs `{}` in place of the program that the terminal is to run".into(),
            ))
        } else if self.screenshot.is_some() && !self.kind.has_window() {
            Some(("screenshot", NO_WINDOW.into()))
        } else if self.timeout.is_some_and(|it| !TIMEOUTS.contains(&it)) {
            Some(("timeout", "expected a number of seconds, from 0.01".into()))
        } else if let Some(name) = self.files.keys().find(leaves_home) {
            Some(("files", format!("`{name}` is not a path within the target's home")))
        } else {
            let bad_glob = self.switched_off.keys().find_map(|glob| Glob::new(glob).err())?;
            Some(("switched_off", bad_glob.to_string()))
        }
    }

    /// Why it cannot run on this machine.
    pub fn missing_program(&self) -> Option<String> {
        let missing = self.needs.iter().find(|program| !process::is_installed(program))?;
        Some(self.with_remedy(&format!("{missing} is not installed")))
    }

    pub fn with_remedy(&self, cause: &str) -> String {
        self.install
            .as_ref()
            .map_or(cause.into(), |command| format!("{cause}; get it with: {command}"))
    }

    /// Why its settings keep an entry or a case from working.
    pub fn switches_off(&self, id: &str) -> Option<&str> {
        let matches = |glob: &str| wildmatch(glob, id);
        self.switched_off.iter().find(|(glob, _)| matches(glob)).map(|(_, why)| why.as_str())
    }
}

/// Most patterns are plain ids, which need no automaton.
fn wildmatch(glob: &str, id: &str) -> bool {
    match glob.find(['*', '?', '[', '{']) {
        None => glob == id,
        Some(at) => {
            id.starts_with(&glob[..at])
                && Glob::new(glob).is_ok_and(|it| it.compile_matcher().is_match(id))
        }
    }
}
