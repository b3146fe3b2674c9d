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
    entry::SearchableEntry,
    installed_list::InstalledList,
    lookup::Sources,
    matches::List,
};

/// Keeps the list until a file changes.
pub(super) struct Catalog {
    list: Mutex<Arc<List>>,
    is_stale: AtomicBool,
    pub installed: InstalledList,
    bundled_entries: OnceLock<Vec<Arc<SearchableEntry>>>,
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

    fn collect_entries(&self, sources: &Sources) -> Vec<Arc<SearchableEntry>> {
        let mut entries = user_entries(sources);
        let mut others = self.bundled_entries.get_or_init(|| bundled_entries(sources)).clone();
        if sources.installed().is_some() {
            others.extend(self.installed.entries());
        }
        let user_ids: HashSet<&str> = entries.iter().map(|own| own.entry.id.as_str()).collect();
        others.retain(|other| !user_ids.contains(other.entry.id.as_str()));
        entries.extend(others);
        entries.sort_by(|a, b| sort_key(a).cmp(&sort_key(b)));
        entries
    }
}

/// The themes of the first folder that have been scanned.
fn user_entries(sources: &Sources) -> Vec<Arc<SearchableEntry>> {
    let Some(folder) = sources.folders.first() else { return Vec::new() };
    let index = folder.index.read();
    let statuses = index.records.values().filter_map(|record| record.status.as_deref());
    statuses.flat_map(|status| status.entries.iter().cloned()).collect()
}

fn bundled_entries(sources: &Sources) -> Vec<Arc<SearchableEntry>> {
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
