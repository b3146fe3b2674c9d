//! Keeps a test's program from seeing the themes that are installed on this machine.

use std::{path::Path, process::Command};

const PLACES: &[&str] = &[
    "XDG_CONFIG_HOME",
    "XDG_DATA_HOME",
    "XDG_STATE_HOME",
    "XDG_CACHE_HOME",
    "APPDATA",
    "LOCALAPPDATA",
    "PROGRAMFILES",
    "GHOSTTY_RESOURCES_DIR",
    "HELIX_RUNTIME",
    "KITTY_CONFIG_DIRECTORY",
    "OMARCHY_PATH",
    "PYWAL_CACHE_DIR",
    "VSCODE_EXTENSIONS",
    "WEZTERM_CONFIG_FILE",
];

pub fn confine(command: &mut Command, home: &Path) {
    command.env("HOME", home).env("USERPROFILE", home);
    command.env("XDG_DATA_DIRS", home.join("system/usr/share")).env("XDG_CONFIG_DIRS", home.join("system/etc/xdg"));
    for name in PLACES {
        command.env_remove(name);
    }
}
