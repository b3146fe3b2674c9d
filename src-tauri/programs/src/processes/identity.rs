//! Whether a process is an instance of a program, and reads the files that Redye writes.

use std::{
    ffi::{OsStr, OsString},
    os::unix::ffi::OsStrExt,
    path::{Path, PathBuf},
};

use redye_core::{Places, real_path};

use super::target::Target;

/// What the system says that a process would do with the signal.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(not(target_os = "linux"), allow(dead_code))]
pub(super) enum Reception {
    /// It has a handler, or waits for the signal.
    Handled,
    /// Only its version can tell.
    Unknown,
    /// It would die, or take no notice.
    Unhandled,
}

pub(super) fn is_executable_of(target: &Target, executable: &Path) -> bool {
    let Some(name) = executable.file_name().and_then(OsStr::to_str) else { return false };
    // Linux marks a file that an upgrade has replaced.
    let mut name = name.strip_suffix(" (deleted)").unwrap_or(name);
    // Nix puts a wrapper in place of `kitty`, and renames that `.kitty-wrapped`. It may do so more than once.
    while let Some(inner) = name.strip_prefix('.').and_then(|rest| rest.trim_end_matches('_').strip_suffix("-wrapped"))
    {
        name = inner;
    }
    target.names.contains(&name)
}

/// `command_line` starts with the program's name.
pub(super) fn is_instance(target: &Target, command_line: &[OsString]) -> bool {
    match command_line.split_first() {
        Some((_name, arguments)) => (target.accepts)(arguments),
        None => false,
    }
}

/// Whether a process with these `NAME=value` entries has the same home and config folders as `places`.
pub(super) fn shares_folders(places: &Places, environment: &[OsString]) -> bool {
    let Some(home) = folder_in(environment, "HOME=") else { return false };
    let config = folder_in(environment, "XDG_CONFIG_HOME=").unwrap_or_else(|| home.join(".config"));
    real_path(&home) == real_path(places.home()) && real_path(&config) == real_path(&places.config())
}

fn folder_in(environment: &[OsString], prefix: &str) -> Option<PathBuf> {
    let value = environment.iter().find_map(|entry| entry.as_bytes().strip_prefix(prefix.as_bytes()))?;
    let folder = PathBuf::from(OsStr::from_bytes(value));
    if folder.is_absolute() { Some(folder) } else { None }
}
