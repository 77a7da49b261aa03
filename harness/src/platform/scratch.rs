//! The home of a launched terminal, cut off from the user's display, bus, sockets and settings.

use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use super::process;
use crate::model::Outcome;

/// The starts of the names of variables that lead to the user's session.
const USERS_OWN: &[&str] = &[
    "DISPLAY",
    "WAYLAND_",
    "XAUTHORITY",
    "XENVIRONMENT",
    "XAPPLRESDIR",
    "XUSERFILESEARCHPATH",
    "XMODIFIERS",
    "DBUS_",
    "SESSION_MANAGER",
    "XDG_CONFIG_HOME",
    "XDG_DATA_HOME",
    "XDG_CACHE_HOME",
    "XDG_STATE_HOME",
    "XDG_SESSION_",
    "XDG_CURRENT_DESKTOP",
    "TMUX",
    "STY",
    "SCREENRC",
    "TERMCAP",
    "KITTY_",
    "LC_",
    "LANGUAGE",
    "GDK_",
    "QT_QPA_PLATFORM",
    "QT_SCALE_",
    "NO_COLOR",
];

pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Outcome<Self> {
        let private = PermissionsExt::from_mode(0o700);
        Ok(Self(tempfile::Builder::new().prefix("vtproof-").permissions(private).tempdir()?))
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> Outcome<PathBuf> {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap_or(self.path()))?;
        std::fs::write(&path, content)?;
        Ok(path)
    }

    /// A shell command that runs here.
    pub fn shell(&self, line: &str) -> Command {
        let mut command = process::shell(line);
        for (name, _) in std::env::vars_os() {
            if USERS_OWN.iter().any(|start| name.to_string_lossy().starts_with(start)) {
                command.env_remove(name);
            }
        }
        for name in ["HOME", "XDG_RUNTIME_DIR", "TMPDIR", "TMUX_TMPDIR"] {
            command.env(name, self.path());
        }
        command.env("SCREENDIR", self.path().join("screens")).current_dir(self.path());
        command.envs([("LANG", "C.UTF-8"), ("SHELL", "/bin/sh"), ("LIBGL_ALWAYS_SOFTWARE", "1")]);
        // Instances already run side by side, so threads for rendering only get in each other's way.
        command.env("LP_NUM_THREADS", "0");
        command
    }
}
