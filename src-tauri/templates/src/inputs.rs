//! The files that a rendering reads, which no output may replace.

use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, PoisonError},
};

use redye_core::real_path;

/// Clones share one list, as a template reads files from several threads.
#[derive(Clone, Default)]
pub(crate) struct Inputs(Arc<Mutex<BTreeSet<PathBuf>>>);

impl Inputs {
    pub fn add(&self, path: &Path) {
        // A pipe cannot be replaced, and opening it again would wait for a writer.
        if path.is_file() {
            self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(path.to_owned());
        }
    }

    /// Whether this is one of the files, under any name.
    pub fn contains(&self, path: &Path) -> bool {
        let target = real_path(path);
        if !target.is_file() {
            return false;
        }
        let inputs = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        inputs.iter().any(|input| same_file::is_same_file(input, &target).unwrap_or(false))
    }
}
