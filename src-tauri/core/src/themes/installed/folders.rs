//! Looks into a program's folders. One that is missing or unreadable counts as empty.

use std::{
    fs,
    path::{Path, PathBuf},
};

use super::program::{Found, ThemeFile};
use crate::base::{file_name, limits};

/// What a folder holds, sorted, without hidden and backup files.
pub(super) fn children(folder: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(folder) else { return Vec::new() };
    let mut paths = Vec::new();
    for entry in entries.flatten().take(limits::FILES) {
        let name = entry.file_name().to_string_lossy().into_owned();
        if !name.starts_with(['.', '#']) && !name.ends_with('~') {
            paths.push(entry.path());
        }
    }
    paths.sort();
    paths
}

pub(super) fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

pub(super) fn first_file(paths: Vec<PathBuf>) -> Option<PathBuf> {
    paths.into_iter().find(|path| path.is_file())
}

/// A theme that goes by its file's name.
pub(super) fn theme_at(path: PathBuf) -> Found {
    Found::new(file_name::strip_extension(&name_of(&path)), ThemeFile::theme(path))
}

/// The files of these folders whose names have one of these endings.
pub(super) fn themes_in(folders: &[PathBuf], endings: &[&str]) -> Vec<Found> {
    let mut themes = Vec::new();
    for path in folders.iter().flat_map(|folder| children(folder)) {
        let name = name_of(&path);
        if endings.iter().any(|ending| name.ends_with(ending)) && path.is_file() {
            themes.push(theme_at(path));
        }
    }
    themes
}

/// A folder and those below it, two levels deep, which is where a cloned collection has its themes.
pub(super) fn with_subfolders(folder: PathBuf) -> Vec<PathBuf> {
    let subfolders = |folder: &PathBuf| children(folder).into_iter().filter(|path| path.is_dir());
    let first_level: Vec<PathBuf> = subfolders(&folder).collect();
    let second_level: Vec<PathBuf> = first_level.iter().flat_map(subfolders).collect();
    [vec![folder], first_level, second_level].concat()
}
