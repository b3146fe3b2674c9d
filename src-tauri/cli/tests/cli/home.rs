//! Keeps a test's program from seeing the themes, the programs and the desktop of this machine.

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
    command.env("DBUS_SESSION_BUS_ADDRESS", "disabled:").env_remove("GTK_THEME");
    command.env("XDG_RUNTIME_DIR", home).env("TMUX_TMPDIR", home).env_remove("TMUX");
    for name in PLACES {
        command.env_remove(name);
    }
}
