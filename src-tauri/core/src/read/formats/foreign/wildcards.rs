//! Finds the files that a pattern such as `conf.d/**/*.conf` stands for.

use std::path::{Path, PathBuf};

use glob::Pattern;

use super::config_file::ConfigFile;
use crate::{
    base::diagnostic::{Code, Problem},
    read::formats::include::Includes,
};

/// The matches, sorted, of a pattern that `file` has.
pub(super) fn matches(pattern: &str, file: &ConfigFile, includes: &Includes<'_>) -> Result<Vec<PathBuf>, Problem> {
    let Some(first_wildcard) = pattern.find(['*', '?', '[']) else { return Ok(vec![file.path_to(pattern)]) };
    let (folder, rest) = pattern.split_at(pattern[..first_wildcard].rfind('/').map_or(0, |slash| slash + 1));
    let mut paths = vec![file.path_to(folder)];
    for part in rest.split('/').filter(|part| !matches!(*part, "" | ".")) {
        let mut found = Vec::new();
        for folder in &paths {
            // The reach is checked first, so that the answer does not tell whether an outside folder exists.
            includes.check_reach(folder)?;
            if part == "**" {
                found.extend(folders_from(folder, includes)?);
            } else if !folder.is_file() {
                found.extend(entries_matching(part, folder, includes)?);
            }
        }
        paths = found;
    }
    paths.retain(|path| path.is_file());
    paths.sort();
    paths.dedup();
    Ok(paths)
}

fn entries_matching(part: &str, folder: &Path, includes: &Includes<'_>) -> Result<Vec<PathBuf>, Problem> {
    let pattern = Pattern::new(part).map_err(|error| Problem::error(Code::InvalidValue, error.msg))?;
    let mut entries = includes.list(folder)?;
    entries.retain(|path| pattern.matches(&path.file_name().unwrap_or_default().to_string_lossy()));
    Ok(entries)
}

/// A folder and all below it. Links are not followed.
fn folders_from(top: &Path, includes: &Includes<'_>) -> Result<Vec<PathBuf>, Problem> {
    let mut folders = Vec::new();
    let mut waiting = vec![top.to_owned()];
    while let Some(folder) = waiting.pop() {
        waiting.extend(includes.list(&folder)?.into_iter().filter(|path| path.is_dir() && !path.is_symlink()));
        folders.push(folder);
    }
    Ok(folders)
}
