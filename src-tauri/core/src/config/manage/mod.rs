//! Adds files to the themes folder. Nothing here replaces a file.

mod duplicate;
mod import;
mod import_file;
mod import_folder;
mod starter;

use std::path::{Path, PathBuf};

use serde::Serialize;

pub use self::{
    duplicate::duplicate_theme,
    import::{import_bytes, import_paths},
    starter::create_theme,
};
use crate::{
    Code, ConfigDir, Diagnostic, Error, ExportFormat, Library, Loaded,
    base::{file_name, files, limits, names},
};

/// How many numbers are tried for a name that is taken.
const MOST_NAMESAKES: usize = 1000;

/// A file in the themes folder that was just made, or that held the same content already.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Added {
    /// The id of the file, which stands for its first theme.
    pub id: String,
    /// The file.
    #[serde(serialize_with = "lossy")]
    pub path: PathBuf,
    /// Unset if the file was there already.
    pub is_new: bool,
    /// The file's warnings.
    pub warnings: Vec<Diagnostic>,
}

/// What became of one file.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Imported {
    /// Where it came from.
    pub source: PathBuf,
    /// Where it is now, or why it is not.
    pub outcome: Result<Added, Error>,
}

fn lossy<S: serde::Serializer>(path: &Path, to: S) -> Result<S::Ok, S::Error> {
    path.to_string_lossy().serialize(to)
}

/// Writes `file`, a path below the themes folder, or adds a number to its name where its id is taken.
fn add(dir: &ConfigDir, library: &Library, file: &Path, content: &[u8]) -> Result<Added, Error> {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    let (stem, extension) = name.split_at(file_name::strip_extension(&name).len());
    for number in 1..=MOST_NAMESAKES {
        let file = if number == 1 { file.into() } else { file.with_file_name(format!("{stem}-{number}{extension}")) };
        let id = names::id_of(&file);
        let path = library.file_with_id(&id).unwrap_or_else(|| dir.themes().join(&file));
        let is_new = path.symlink_metadata().is_err();
        if is_new {
            files::write_new(&path, content)?;
        }
        if is_new || holds(&path, content) {
            return Ok(Added { id, path, is_new, warnings: Vec::new() });
        }
    }
    Err(Error::new(Code::Conflict, format!("{MOST_NAMESAKES} files are called {name}")).help("choose another name"))
}

fn holds(path: &Path, content: &[u8]) -> bool {
    files::read(path, limits::FILE_BYTES).is_ok_and(|found| found.as_deref() == Some(content))
}

/// A theme's file with another base. If that one value cannot be swapped, the result is a file that needs no base.
fn with_base(theme: &Loaded, base: &str) -> Vec<u8> {
    theme.text_with_base(base).unwrap_or_else(|| theme.export(ExportFormat::Json)).into_bytes()
}

/// The warnings of a file's themes, or an error that holds every diagnostic.
fn checked(themes: &[Loaded], name: &Path) -> Result<Vec<Diagnostic>, Error> {
    let diagnostics = Loaded::diagnostics_of(themes);
    if diagnostics.iter().any(Diagnostic::is_error) {
        let message = format!("{} was not imported, because it has an error", name.display());
        return Err(Error::new(Code::BrokenTheme, message).because(diagnostics));
    }
    Ok(diagnostics)
}
