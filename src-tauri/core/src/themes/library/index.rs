//! What is known about each file of a themes folder, and when to forget it.

use std::{
    collections::{HashMap, HashSet},
    fs,
    path::{Path, PathBuf},
    time::SystemTime,
};

use crate::{
    Mode,
    base::{file_name, names},
};

/// Enough of a file's metadata to tell that it changed, or that its link now leads to another.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Stamp(Option<(Option<SystemTime>, u64, [i64; 3])>);

impl Stamp {
    pub fn of(path: &Path) -> Stamp {
        Stamp(fs::metadata(path).ok().map(|file| (file.modified().ok(), file.len(), identity(&file))))
    }
}

#[cfg(unix)]
fn identity(file: &fs::Metadata) -> [i64; 3] {
    use std::os::unix::fs::MetadataExt;
    [file.ino() as i64, file.ctime(), file.ctime_nsec()]
}

#[cfg(not(unix))]
fn identity(_: &fs::Metadata) -> [i64; 3] {
    [0; 3]
}

/// What a theme is called.
#[derive(Debug, Clone)]
pub(super) struct Head {
    /// The last segment of its id, in a file of several themes.
    pub variant: Option<String>,
    pub name: String,
    /// The look-up keys of its name and of its id's last segment.
    pub keys: [String; 2],
}

impl Head {
    pub fn id(&self, file_id: &str) -> String {
        self.variant.as_ref().map_or_else(|| file_id.into(), |variant| format!("{file_id}/{variant}"))
    }
}

/// What reading a file showed.
#[derive(Debug, Clone)]
pub(super) struct Summary {
    pub stamp: Stamp,
    pub format: &'static str,
    /// Empty for a file that is no theme.
    pub heads: Vec<Head>,
}

/// What resolving its themes showed.
#[derive(Debug, Clone, Default)]
pub(super) struct Health {
    /// Each theme's modes, and whether it is free of errors.
    pub themes: Vec<(Vec<Mode>, bool)>,
    /// The ids of the files that it builds on.
    pub bases: Vec<String>,
    /// Whether a base was found by name or not at all, or a file is included, so that any file's change may matter.
    pub is_fragile: bool,
}

#[derive(Debug, Default)]
pub(super) struct Record {
    pub id: String,
    /// Goes up whenever what is known is dropped, so that a slow reader cannot store a stale result.
    pub generation: u64,
    pub summary: Option<Summary>,
    pub health: Option<Health>,
}

#[derive(Debug, Default)]
pub(super) struct Index {
    /// By path below the root.
    pub records: HashMap<PathBuf, Record>,
    pub by_id: HashMap<String, PathBuf>,
    generation: u64,
}

impl Index {
    /// Takes in a new walk, and says whether any file came or went.
    pub fn set_files(&mut self, files: Vec<PathBuf>) -> bool {
        if files.len() == self.records.len() && files.iter().all(|file| self.records.contains_key(file)) {
            return false;
        }
        let mut before = std::mem::take(&mut self.records);
        let mut changed_ids = HashSet::new();
        self.by_id = assign_ids(files);
        self.generation += 1;
        for (id, file) in &self.by_id {
            let kept = before.get(file).is_some_and(|record| record.id == *id).then(|| before.remove(file)).flatten();
            let record = kept.unwrap_or_else(|| {
                changed_ids.insert(id.clone());
                Record { id: id.clone(), generation: self.generation, ..Record::default() }
            });
            self.records.insert(file.clone(), record);
        }
        changed_ids.extend(before.into_values().map(|record| record.id));
        self.forget_dependents(&changed_ids);
        true
    }

    /// Drops what is known of these files, and of the themes that build on them.
    pub fn forget(&mut self, files: &[PathBuf]) {
        self.generation += 1;
        let mut changed_ids = HashSet::new();
        for file in files {
            if let Some(record) = self.records.get_mut(file) {
                (record.summary, record.health, record.generation) = (None, None, self.generation);
                changed_ids.insert(record.id.clone());
            }
        }
        self.forget_dependents(&changed_ids);
    }

    fn forget_dependents(&mut self, changed_ids: &HashSet<String>) {
        if changed_ids.is_empty() {
            return;
        }
        let depends = |health: &Health| health.is_fragile || health.bases.iter().any(|base| changed_ids.contains(base));
        for record in self.records.values_mut().filter(|record| record.health.as_ref().is_none_or(depends)) {
            (record.health, record.generation) = (None, self.generation);
        }
    }
}

/// Where files would share an id, one keeps it and the others add their extension, so that none is hidden.
fn assign_ids(files: Vec<PathBuf>) -> HashMap<String, PathBuf> {
    let extension = |file: &Path| file.extension().map(|extension| names::slug(&extension.to_string_lossy()));
    let rank = |file: &Path| {
        let preference = file_name::extension_rank(&file.to_string_lossy());
        (preference.unwrap_or(usize::MAX), file.to_owned())
    };
    let mut by_id: HashMap<String, PathBuf> = HashMap::with_capacity(files.len());
    let mut displaced = Vec::new();
    for mut file in files {
        let id = names::id_of(&file);
        match by_id.get_mut(&id) {
            Some(owner) => {
                if rank(&file) < rank(owner) {
                    std::mem::swap(owner, &mut file);
                }
                displaced.push((id, file));
            }
            None => drop(by_id.insert(id, file)),
        }
    }
    displaced.sort();
    let mut counts: HashMap<String, usize> = HashMap::new();
    for (id, file) in displaced {
        let stem = extension(&file).map_or(id.clone(), |extension| format!("{id}-{extension}"));
        let (mut id, count) = (stem.clone(), counts.entry(stem.clone()).or_insert(1));
        while by_id.contains_key(&id) {
            *count += 1;
            id = format!("{stem}-{count}");
        }
        by_id.insert(id, file);
    }
    by_id
}
