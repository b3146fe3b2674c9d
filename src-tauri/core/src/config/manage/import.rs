//! Copies theme files in, once they are known to be valid.

use std::path::{Path, PathBuf};

use super::{Added, add, checked};
use crate::{
    Code, ConfigDir, Error, ExportFormat, Library, Loaded,
    base::{file_name, files, names},
    themes::library::walk,
};

/// What became of one file.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Imported {
    /// Where it came from.
    pub source: PathBuf,
    /// Where it is now, or why it is not.
    pub outcome: Result<Added, Error>,
}

/// Imports content that stands for a file called `name`. Any folders in the name are ignored.
pub fn import_bytes(dir: &ConfigDir, library: &Library, name: &str, content: &[u8]) -> Result<Added, Error> {
    let name = listed_name(name.rsplit(['/', '\\']).next().unwrap_or(name));
    let warnings = checked(&library.load_bytes(&name, content), name.as_ref())?;
    Ok(Added { warnings, ..add(dir, library, name.as_ref(), content)? })
}

/// Imports files, and the themes in folders. `progress` gets the number of files done and the number to do.
pub fn import_paths(
    dir: &ConfigDir,
    library: &Library,
    paths: &[PathBuf],
    mut progress: impl FnMut(usize, usize),
) -> Vec<Imported> {
    let (folders, mut waiting): (Vec<&PathBuf>, Vec<&PathBuf>) = paths.iter().partition(|path| path.is_dir());
    let mut imported: Vec<Imported> =
        folders.iter().flat_map(|folder| import_folder(dir, library, folder, &mut progress)).collect();
    let total = waiting.len();
    // A file may build on a later one, so those that fail get another try after any that did not.
    while !waiting.is_empty() {
        library.rescan();
        let (before, mut failed) = (imported.len(), Vec::new());
        let mut left = waiting.len();
        waiting.retain(|source| {
            let outcome = import_file(dir, library, source);
            let is_failure = outcome.is_err();
            left -= usize::from(!is_failure);
            progress(total - left, total);
            (if is_failure { &mut failed } else { &mut imported }).push(Imported { source: source.into(), outcome });
            is_failure
        });
        if imported.len() == before {
            imported.append(&mut failed);
            break;
        }
    }
    library.rescan();
    imported
}

fn import_file(dir: &ConfigDir, library: &Library, source: &Path) -> Result<Added, Error> {
    let themes = library.load_file(source);
    let warnings = checked(&themes, source)?;
    let name = listed_name(&source.file_name().unwrap_or_default().to_string_lossy());
    // A copy would have lost what it includes.
    let merged = themes.first().filter(|theme| theme.has_includes() && !theme.is_native());
    let content =
        merged.map_or_else(|| files::read_file(source), |theme| Ok(theme.export(ExportFormat::Json).into()))?;
    Ok(Added { warnings, ..add(dir, library, name.as_ref(), &content)? })
}

/// The folder keeps its shape, as its themes may build on each other.
fn import_folder(
    dir: &ConfigDir,
    library: &Library,
    folder: &Path,
    progress: &mut impl FnMut(usize, usize),
) -> Vec<Imported> {
    let root = files::real_path(folder);
    let name =
        names::file_stem(&root.file_name().unwrap_or_default().to_string_lossy()).unwrap_or_else(|| "imported".into());
    let around = library.reopened().extended_by_tree(&root);
    let sources = around.files();
    let mut imported = Vec::new();
    for (done, source) in sources.iter().enumerate() {
        let themes = around.load_file(source);
        if themes.iter().any(Loaded::is_theme) {
            let file = Path::new(&name).join(source.strip_prefix(&root).unwrap_or(source));
            let copy = |warnings| Ok(Added { warnings, ..add(dir, library, &file, &files::read_file(source)?)? });
            imported.push(Imported { source: source.clone(), outcome: checked(&themes, source).and_then(copy) });
        }
        progress(done + 1, sources.len());
    }
    let empty = || Error::new(Code::NotATheme, format!("{} has no theme files", folder.display()));
    let problems = around.problems().into_iter().chain(imported.is_empty().then(empty));
    imported.extend(problems.map(|problem| Imported { source: folder.into(), outcome: Err(problem) }));
    imported
}

/// The name itself if every system allows it and the scan would list it, and otherwise a plain one like it.
fn listed_name(name: &str) -> String {
    let stem = file_name::strip_extension(name);
    let plain = names::file_stem(stem).unwrap_or_else(|| "theme".into());
    let is_portable = plain == names::slug(stem)
        && name.len() < 200
        && !name.contains(|c: char| c.is_control() || "<>:\"/\\|?*".contains(c));
    if is_portable && walk::may_be_theme(name.as_ref()) && !name.ends_with([' ', '.']) {
        return name.into();
    }
    let extension = name[stem.len()..].trim();
    format!("{plain}{}", if extension.is_empty() { ".conf" } else { extension })
}
