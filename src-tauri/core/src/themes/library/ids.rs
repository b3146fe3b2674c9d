//! Gives each file of a folder an id of its own.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
    sync::Arc,
};

use crate::base::{file_name, names};

/// Where files would share an id, one keeps it and the others add their extension, so that none is hidden.
pub(super) fn assign_ids(files: Vec<PathBuf>) -> HashMap<Arc<str>, Arc<Path>> {
    let mut by_id = HashMap::with_capacity(files.len());
    // Settings hold ids, so a file that version 0.1.0 passed over must not take one that it gave.
    let (added, original) = files.into_iter().partition(|file| file_name::has_added_extension(&file.to_string_lossy()));
    assign_free_ids(original, &mut by_id);
    assign_free_ids(added, &mut by_id);
    by_id
}

fn assign_free_ids(files: Vec<PathBuf>, by_id: &mut HashMap<Arc<str>, Arc<Path>>) {
    let mut displaced = Vec::new();
    for file in files.into_iter().map(Arc::<Path>::from) {
        let id = names::id_of(&file);
        match by_id.get_mut(id.as_str()) {
            Some(owner) if precedence(&file) < precedence(owner) => {
                let former_owner = std::mem::replace(owner, file);
                displaced.push((id, former_owner));
            }
            Some(_) => displaced.push((id, file)),
            None => {
                by_id.insert(id.into(), file);
            }
        }
    }

    displaced.sort();
    let mut last_numbers: HashMap<String, usize> = HashMap::new();
    for (shared_id, file) in displaced {
        let stem = match file.extension() {
            Some(extension) => format!("{shared_id}-{}", names::slug(&extension.to_string_lossy())),
            None => shared_id,
        };
        let number = last_numbers.entry(stem.clone()).or_insert(1);
        let mut id = stem.clone();
        while by_id.contains_key(id.as_str()) {
            *number += 1;
            id = format!("{stem}-{number}");
        }
        by_id.insert(id.into(), file);
    }
}

/// The file with the lowest value keeps a shared id.
fn precedence(file: &Path) -> (usize, &Path) {
    let extension_rank = file_name::extension_rank(&file.to_string_lossy());
    (extension_rank.unwrap_or(usize::MAX), file)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_with_an_added_extension_takes_no_id_of_another() {
        let by_id = assign_ids(["nord-toml.ini", "nord.toml", "nord.yaml"].map(PathBuf::from).into());
        let files = ["nord", "nord-toml", "nord-toml-ini"].map(|id| by_id[id].to_str().unwrap());
        assert_eq!(files, ["nord.yaml", "nord.toml", "nord-toml.ini"]);
    }
}
