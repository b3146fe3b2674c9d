//! The installed themes' part of the list. Their folders are not watched, so it is made again when it is asked for.

use std::{
    collections::HashMap,
    path::PathBuf,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::{Duration, Instant},
};

use parking_lot::Mutex;

use super::{
    bases::{Effort, with_bases},
    entry::SearchableEntry,
    file_theme::FileTheme,
    index::FileVersion,
    installed::{Installed, reading},
    lookup::Sources,
    parallel,
};
use crate::themes::installed::{Found, PROGRAMS, Program};

/// Paging through the list must not search again for each page.
const FRESH_FOR: Duration = Duration::from_secs(3);

#[derive(Default)]
pub(super) struct InstalledList {
    by_id: Mutex<HashMap<String, Listed>>,
    made_at: Mutex<Option<Instant>>,
    /// Set until a scan has looked again at the files that build on installed themes.
    is_new_to_scan: AtomicBool,
}

#[derive(Clone)]
struct Listed {
    searchable: Arc<SearchableEntry>,
    /// The files that it was read from, as they were.
    versions: Vec<(PathBuf, Option<FileVersion>)>,
}

impl Listed {
    fn new(theme: FileTheme, sources: &Sources) -> Listed {
        let loaded = with_bases(sources, theme, Effort::Search);
        let files = loaded.files().chain(loaded.included_places().map(PathBuf::as_path));
        let versions = files.map(|file| (file.to_owned(), FileVersion::of(file))).collect();
        Listed { searchable: loaded.entry(), versions }
    }

    fn still_describes(&self, found: &Found) -> bool {
        self.searchable.entry.path.as_ref() == Some(&found.file.path)
            && self.versions.iter().all(|(file, version)| FileVersion::of(file) == *version)
    }
}

impl InstalledList {
    pub fn entries(&self) -> Vec<Arc<SearchableEntry>> {
        self.by_id.lock().values().map(|listed| listed.searchable.clone()).collect()
    }

    pub fn is_due(&self) -> bool {
        self.made_at.lock().is_none_or(|made_at| made_at.elapsed() > FRESH_FOR)
    }

    pub fn is_new_to_scan(&self) -> bool {
        self.is_new_to_scan.load(Ordering::Acquire)
    }

    pub fn take_is_new_to_scan(&self) -> bool {
        self.is_new_to_scan.swap(false, Ordering::AcqRel)
    }

    pub fn mark_due(&self) {
        *self.made_at.lock() = None;
    }

    /// Searches every program, and reads the files that are new or changed.
    pub fn refresh(&self, installed: &Installed, sources: &Sources) {
        let earlier = self.by_id.lock().clone();
        let mut listed = Vec::new();
        for program in PROGRAMS {
            let mut unread = Vec::new();
            let themes = installed.search(program);
            for found in themes.iter() {
                match earlier.get(&program.id_of(&found.name)) {
                    Some(known) if known.still_describes(found) => listed.push(known.clone()),
                    _ => unread.push(found),
                }
            }
            listed.extend(read_all(program, &unread, sources));
            if let Some(current) = installed.current(program) {
                listed.push(Listed::new(current, sources));
            }
        }
        *self.by_id.lock() = listed.into_iter().map(|listed| (listed.searchable.entry.id.clone(), listed)).collect();
        *self.made_at.lock() = Some(Instant::now());
        self.is_new_to_scan.store(true, Ordering::Release);
    }
}

/// A file of several themes is read once.
fn read_all(program: &Program, themes: &[&Found], sources: &Sources) -> Vec<Listed> {
    let by_file: Vec<&[&Found]> = themes.chunk_by(|a, b| a.file.path == b.file.path).collect();
    let listed = Mutex::new(Vec::new());
    parallel::for_each(&by_file, |same_file| {
        let document = reading::document(&same_file[0].file, &sources.variables);
        for theme in same_file.iter().filter_map(|found| reading::theme(program, found, &document)) {
            let one = Listed::new(theme, sources);
            listed.lock().push(one);
        }
    });
    listed.into_inner()
}
