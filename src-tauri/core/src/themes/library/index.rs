//! What is known about each file of a themes folder, and when to forget it.

use std::{
    collections::{HashMap, HashSet},
    fs,
    path::{Path, PathBuf},
    sync::Arc,
    time::SystemTime,
};

use super::{entry::SearchableEntry, file_theme::ThemeName, ids::assign_ids};

/// Enough of a file's metadata to tell that it changed, or that its link now leads to another file.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct FileVersion {
    modified: Option<SystemTime>,
    length: u64,
    inode_and_change_time: Option<(u64, i64, i64)>,
}

impl FileVersion {
    pub fn of(path: &Path) -> Option<FileVersion> {
        let metadata = fs::metadata(path).ok()?;
        Some(FileVersion {
            modified: metadata.modified().ok(),
            length: metadata.len(),
            inode_and_change_time: inode_and_change_time(&metadata),
        })
    }
}

#[cfg(unix)]
fn inode_and_change_time(file: &fs::Metadata) -> Option<(u64, i64, i64)> {
    use std::os::unix::fs::MetadataExt;
    Some((file.ino(), file.ctime(), file.ctime_nsec()))
}

#[cfg(not(unix))]
fn inode_and_change_time(_: &fs::Metadata) -> Option<(u64, i64, i64)> {
    None
}

/// What reading a file showed.
#[derive(Debug, Clone)]
pub(super) struct FileSummary {
    pub version: Option<FileVersion>,
    /// Empty for a file that is no theme.
    pub names: Box<[ThemeName]>,
}

/// What resolving a file's themes showed.
#[derive(Debug, Clone, Default)]
pub(super) struct FileStatus {
    /// The list shares them, so making it again after a change copies none.
    pub entries: Vec<Arc<SearchableEntry>>,
    /// The ids of the files that it builds on.
    pub bases: Vec<String>,
    /// Set if a base was found by name or not at all, or if a file is included.
    pub depends_on_any_file: bool,
    /// Set if a base is an installed theme, or is missing.
    pub may_use_installed: bool,
}

impl FileStatus {
    fn depends_on(&self, file_ids: &HashSet<Arc<str>>) -> bool {
        self.depends_on_any_file || self.bases.iter().any(|base| file_ids.contains(base.as_str()))
    }
}

/// Every file has one, read or not, so what reading gives is boxed.
#[derive(Debug, Default)]
pub(super) struct Record {
    pub id: Arc<str>,
    /// Goes up whenever what is known is dropped, so that a slow reader cannot store a stale result.
    generation: u64,
    pub summary: Option<Box<FileSummary>>,
    pub status: Option<Box<FileStatus>>,
}

/// A file whose record is being filled in.
pub(super) struct PendingFile {
    /// Its path below the root.
    pub file: Arc<Path>,
    pub id: Arc<str>,
    generation: u64,
}

#[derive(Debug, Default)]
pub(super) struct Index {
    /// By path below the root.
    pub records: HashMap<Arc<Path>, Record>,
    pub by_id: HashMap<Arc<str>, Arc<Path>>,
    /// Goes up whenever a theme's id or name may have changed.
    pub names_generation: u64,
    generation: u64,
}

impl Index {
    /// Takes in the files of a new walk, and says whether any came or went.
    pub fn set_files(&mut self, files: Vec<PathBuf>) -> bool {
        if files.len() == self.records.len() && files.iter().all(|file| self.records.contains_key(file.as_path())) {
            return false;
        }
        self.generation += 1;
        self.by_id = assign_ids(files);
        let mut old_records = std::mem::replace(&mut self.records, HashMap::with_capacity(self.by_id.len()));
        let mut changed_ids = HashSet::new();
        for (id, file) in &self.by_id {
            let record = match old_records.remove(file) {
                Some(record) if record.id == *id => record,
                old_record => {
                    if let Some(old_record) = old_record {
                        changed_ids.insert(old_record.id);
                    }
                    changed_ids.insert(id.clone());
                    Record { id: id.clone(), generation: self.generation, ..Record::default() }
                }
            };
            self.records.insert(file.clone(), record);
        }
        changed_ids.extend(old_records.into_values().map(|removed| removed.id));
        self.forget_dependents(&changed_ids);
        true
    }

    pub fn pending_files(&self, is_pending: impl Fn(&Record) -> bool) -> Vec<PendingFile> {
        let mut pending = Vec::new();
        for (file, record) in &self.records {
            if is_pending(record) {
                pending.push(PendingFile { file: file.clone(), id: record.id.clone(), generation: record.generation });
            }
        }
        pending
    }

    pub fn store_summary(&mut self, pending: &PendingFile, summary: FileSummary) {
        let Some(record) = self.unchanged_record(pending) else { return };
        let has_same_names = record.summary.as_ref().is_some_and(|old| old.names == summary.names);
        record.summary = Some(Box::new(summary));
        if !has_same_names {
            self.names_generation += 1;
        }
    }

    pub fn store_status(&mut self, pending: &PendingFile, status: FileStatus) {
        if let Some(record) = self.unchanged_record(pending) {
            record.status = Some(Box::new(status));
        }
    }

    /// The file's record, unless it was forgotten while the file was being read.
    fn unchanged_record(&mut self, pending: &PendingFile) -> Option<&mut Record> {
        self.records.get_mut(&pending.file).filter(|record| record.generation == pending.generation)
    }

    /// Drops what is known of these files, and of the themes that build on them.
    pub fn forget(&mut self, files: &[Arc<Path>]) {
        self.generation += 1;
        let mut changed_ids = HashSet::new();
        for file in files {
            if let Some(record) = self.records.get_mut(file) {
                record.summary = None;
                record.status = None;
                record.generation = self.generation;
                changed_ids.insert(record.id.clone());
            }
        }
        self.forget_dependents(&changed_ids);
    }

    /// Drops what is known of the themes that build on an installed one, or may.
    pub fn forget_users_of_installed(&mut self) {
        for record in self.records.values_mut() {
            if record.status.as_ref().is_some_and(|status| status.may_use_installed) {
                record.status = None;
            }
        }
    }

    fn forget_dependents(&mut self, changed_ids: &HashSet<Arc<str>>) {
        if changed_ids.is_empty() {
            return;
        }
        self.names_generation += 1;
        for record in self.records.values_mut() {
            let may_depend = match &record.status {
                Some(status) => status.depends_on(changed_ids),
                // It may be in the middle of being resolved, with the old content of a base.
                None => true,
            };
            if may_depend {
                record.status = None;
                record.generation = self.generation;
            }
        }
    }
}
