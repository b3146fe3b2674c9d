//! What the terminals share in finding, reading and naming config files.

use std::{
    path::{Path, PathBuf},
    sync::LazyLock,
};

use redye_core::{Code, Error, ExportFormat, Library, OperatingSystem, Places, Resolved, printable, read_file};

use crate::program::{Layout, Refusal};

/// How many files deep includes are followed in search of an override.
pub(super) const INCLUDE_DEPTH: usize = 4;

pub(super) fn first_file(paths: impl IntoIterator<Item = PathBuf>) -> Option<PathBuf> {
    paths.into_iter().find(|path| path.is_file())
}

/// Empty if the file cannot be read.
pub(super) fn text_of(path: &Path) -> String {
    let bytes = read_file(path).unwrap_or_default();
    String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').to_owned()
}

pub(super) fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

/// The path from `~/` where it can be, so that the config also works on the user's other computers. It is not quoted.
pub(super) fn portable(places: &Places, path: &Path) -> Result<String, Refusal> {
    match path.strip_prefix(places.home()) {
        Ok(below_home) => Ok(format!("~/{}", as_text(below_home)?)),
        Err(_) => as_text(path),
    }
}

/// With forward slashes, which Windows takes too.
pub(super) fn as_text(path: &Path) -> Result<String, Refusal> {
    match path.to_str() {
        Some(text) if !text.contains(char::is_control) => Ok(text.replace(std::path::MAIN_SEPARATOR, "/")),
        _ => Err(unwritable(path)),
    }
}

pub(super) fn unwritable(path: &Path) -> Refusal {
    Refusal(format!("the path {} has a character that this config cannot hold", printable(&path.to_string_lossy())))
}

/// What to tell the user when not even they can name Redye's file in the config.
pub(super) fn move_the_folder(refusal: &Refusal) -> String {
    format!("Move the config to a folder with a plainer name and link again: {}.", refusal.0)
}

pub(super) fn refuse_windows(places: &Places, title: &str) -> Result<(), Error> {
    if places.system() == OperatingSystem::Windows {
        return Err(Error::new(Code::InvalidValue, format!("{title} does not run on Windows")));
    }
    Ok(())
}

/// An export of no theme in particular. It tells which settings Redye's file has.
pub(super) fn sample(format: ExportFormat) -> String {
    static THEME: LazyLock<Resolved> = LazyLock::new(|| {
        let file = b"name: Sample\ncolors:\n  --bg-primary: '#12202b'\n";
        Library::bundled().load_bytes("sample.yaml", file).remove(0).resolve(None, None)
    });
    THEME.export(format)
}

pub(super) fn add_at_end(layout: &Layout, lines: Result<String, Refusal>) -> String {
    match lines {
        Ok(lines) => format!("Add this at the end of {}:\n{lines}", layout.config.display()),
        Err(refusal) => move_the_folder(&refusal),
    }
}

pub(super) fn line_is_gone(line: Result<String, Refusal>) -> String {
    match line {
        Ok(line) => format!("the line `{line}` is not in its config"),
        Err(refusal) => refusal.0,
    }
}

pub(super) fn overridden_at(line_number: usize, line: &str) -> String {
    format!("line {line_number} of its config overrides the theme: `{}`", printable(line.trim()))
}
