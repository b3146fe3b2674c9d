//! The list of every theme, in the order of a picker.

use std::{
    collections::HashSet,
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, Ordering},
    },
};

use parking_lot::Mutex;

use super::{
    bases::{Effort, with_bases},
    bundled::DEFAULT_THEME,
    entry::{Entry, SearchableEntry},
    installed_list::InstalledList,
    lookup::Sources,
    matches::List,
};

/// Keeps the list until a file changes.
pub(super) struct Catalog {
    list: Mutex<Arc<List>>,
    is_stale: AtomicBool,
    pub installed: InstalledList,
    bundled_entries: OnceLock<Vec<SearchableEntry>>,
}

impl Catalog {
    pub fn new() -> Catalog {
        Catalog {
            list: Mutex::default(),
            is_stale: AtomicBool::new(true),
            installed: InstalledList::default(),
            bundled_entries: OnceLock::new(),
        }
    }

    pub fn mark_stale(&self) {
        self.is_stale.store(true, Ordering::Release);
    }

    /// Searches the other programs, unless that was done a moment ago.
    pub fn refresh_installed(&self, sources: &Sources) {
        let Some(installed) = sources.installed() else { return };
        if self.installed.is_due() {
            self.installed.refresh(installed, sources);
            self.mark_stale();
        }
    }

    pub fn list(&self, sources: &Sources) -> Arc<List> {
        let mut list = self.list.lock();
        if self.is_stale.swap(false, Ordering::AcqRel) {
            *list = Arc::new(List::new(self.collect_entries(sources)));
        }
        list.clone()
    }

    fn collect_entries(&self, sources: &Sources) -> Vec<SearchableEntry> {
        let mut entries = user_entries(sources);
        let user_ids: HashSet<String> = entries.iter().map(|own| own.entry.id.clone()).collect();
        for bundled in self.bundled_entries.get_or_init(|| bundled_entries(sources)) {
            if !user_ids.contains(&bundled.entry.id) {
                entries.push(bundled.clone());
            }
        }
        if sources.installed().is_some() {
            let installed = self.installed.entries().into_iter();
            entries.extend(installed.filter(|searchable| !user_ids.contains(&searchable.entry.id)));
        }
        entries.sort_by(|a, b| sort_key(a).cmp(&sort_key(b)));
        entries
    }
}

/// The themes of the first folder that have been scanned.
fn user_entries(sources: &Sources) -> Vec<SearchableEntry> {
    let Some(folder) = sources.folders.first() else { return Vec::new() };
    let mut entries = Vec::new();
    for (file, record) in &folder.index.read().records {
        let Some(summary) = &record.summary else { continue };
        let Some(file_status) = &record.status else { continue };
        for (name, status) in summary.names.iter().zip(&file_status.themes) {
            let entry = Entry {
                id: name.id(&record.id),
                name: name.display.clone(),
                modes: status.modes.clone(),
                format: summary.format,
                path: Some(folder.root.join(file)),
                ok: status.is_free_of_errors,
                program: None,
                group: None,
            };
            entries.push(SearchableEntry::new(entry, status.fingerprint.clone()));
        }
    }
    entries
}

fn bundled_entries(sources: &Sources) -> Vec<SearchableEntry> {
    let mut entries = Vec::new();
    for theme in sources.bundled.themes() {
        entries.push(with_bases(sources, theme, Effort::IdsOnly).entry());
    }
    entries
}

/// The parts of the list, in order. Collections come last, as they would bury the others.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Section {
    Default,
    OwnFiles,
    CurrentOfPrograms,
    Bundled,
    Installed,
    Collections,
}

fn sort_key(searchable: &SearchableEntry) -> (Section, &str, &str) {
    let entry = &searchable.entry;
    let section = if entry.id == DEFAULT_THEME {
        Section::Default
    } else if entry.path.is_none() {
        Section::Bundled
    } else if entry.is_current_of_program() {
        Section::CurrentOfPrograms
    } else if entry.program.is_some() {
        Section::Installed
    } else if entry.id.contains('/') {
        Section::Collections
    } else {
        Section::OwnFiles
    };
    (section, &searchable.name_key, &entry.id)
}
