//! The list of every theme, and searches in it.

use std::{
    collections::{BTreeSet, HashSet},
    path::PathBuf,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
};

use serde::{Deserialize, Serialize};

use super::{Library, folder::Job, index::Health, load::Effort, lookup::Found, parallel};
use crate::{Mode, base::names};

/// One theme in the list.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "ThemeEntry"))]
#[non_exhaustive]
pub struct Entry {
    /// What settings and `base` call it.
    pub id: String,
    /// Its display name.
    pub name: String,
    /// One mode or both.
    pub modes: Vec<Mode>,
    /// The format of its file, such as `redye`.
    pub format: &'static str,
    /// Its file, unless it is bundled.
    #[serde(serialize_with = "crate::base::diagnostic::lossy_path")]
    pub path: Option<PathBuf>,
    /// Whether it is free of errors.
    pub ok: bool,
}

/// Which themes to list. The default is all of them.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
#[serde(default)]
#[non_exhaustive]
pub struct Query {
    /// Letters that appear in this order in the name or the id. The best matches come first.
    pub search: Option<String>,
    /// Only themes that have this mode.
    pub mode: Option<Mode>,
    /// Only themes of this format.
    pub format: Option<String>,
    /// Only these themes, in this order.
    pub ids: Option<Vec<String>>,
    /// The id of a theme whose place among the matches is wanted.
    pub locate: Option<String>,
    /// How many matches to skip.
    pub offset: Option<usize>,
    /// How many to return at most.
    pub limit: Option<usize>,
}

/// A part of the list.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Page {
    /// The matches from `offset` on.
    pub themes: Vec<Entry>,
    /// How many themes match.
    pub total: usize,
    /// The place of the theme to `locate`, from 0, if it matches.
    pub position: Option<usize>,
    /// The formats of all themes, matching or not.
    pub formats: Vec<&'static str>,
}

/// Entries in the order of a picker, each with its search keys.
pub(super) type Listing = Vec<(Entry, [String; 2])>;

impl Library {
    /// Reads every file that is new or changed. `progress` gets the number done and the number to do, and returns
    /// whether to go on.
    pub fn scan(&self, progress: impl Fn(usize, usize) -> bool + Sync) {
        let Some(folder) = self.folders.first() else { return };
        // A search reads all files, so those that need one wait until the rest have been read.
        for effort in [Effort::IdsOnly, Effort::Search] {
            let mut jobs = folder.jobs(|record| record.health.is_none());
            jobs.sort_unstable_by(|a, b| a.id.cmp(&b.id));
            let (done, stopped) = (AtomicUsize::new(0), std::sync::atomic::AtomicBool::new(false));
            parallel::for_each(&jobs, |job| {
                if !stopped.load(Ordering::Relaxed) {
                    self.examine(job, effort);
                    stopped
                        .fetch_or(!progress(done.fetch_add(1, Ordering::Relaxed) + 1, jobs.len()), Ordering::Relaxed);
                }
            });
            if stopped.into_inner() {
                return;
            }
        }
    }

    fn examine(&self, job: &Job, effort: Effort) {
        let folder = &self.folders[0];
        let document = folder.summarise(job, &self.variables);
        let mut health = Health::default();
        for found in if document.is_theme { Found::all(document, &job.id) } else { Vec::new() } {
            let loaded = self.with_bases(found, effort);
            if loaded.needed_search && effort == Effort::IdsOnly {
                return;
            }
            health.themes.push(loaded.health());
            health.is_fragile |= loaded.needed_search || loaded.has_includes();
            // The last segment too, since a new file of that id would take the place of a base found beside this one.
            let bases = loaded.chain[1..].iter().flat_map(|base| [&base.file_id, names::last_segment(&base.file_id)]);
            health.bases.extend(bases.map(String::from));
        }
        health.bases.sort_unstable();
        health.bases.dedup();
        folder.store(job, |record| record.health = Some(health));
        self.list_changed();
    }

    pub(super) fn list_changed(&self) {
        self.listing_is_stale.store(true, Ordering::Release);
    }

    fn listing(&self) -> Arc<Listing> {
        let mut listing = self.listing.lock();
        if self.listing_is_stale.swap(false, Ordering::AcqRel) {
            let mut entries = self.user_entries();
            let shadowed: HashSet<String> = entries.iter().map(|(entry, _)| entry.id.clone()).collect();
            entries.extend(self.bundled_entries().iter().filter(|(entry, _)| !shadowed.contains(&entry.id)).cloned());
            entries.sort_by(|(a, a_keys), (b, b_keys)| (rank(a), &a_keys[0], &a.id).cmp(&(rank(b), &b_keys[0], &b.id)));
            *listing = Arc::new(entries);
        }
        listing.clone()
    }

    fn user_entries(&self) -> Listing {
        let Some(folder) = self.folders.first() else { return Vec::new() };
        let mut entries = Vec::new();
        for (file, record) in &folder.index.read().records {
            let (Some(summary), Some(health)) = (&record.summary, &record.health) else { continue };
            for (head, (modes, ok)) in summary.heads.iter().zip(&health.themes) {
                let (id, name, path) = (head.id(&record.id), head.name.clone(), Some(folder.root.join(file)));
                entries.push(keyed(Entry { id, name, modes: modes.clone(), format: summary.format, path, ok: *ok }));
            }
        }
        entries
    }

    fn bundled_entries(&self) -> &Listing {
        self.bundled_listing.get_or_init(|| {
            let themes = self.bundled.themes();
            let entries = themes.map(|found| self.with_bases(found, Effort::IdsOnly)).map(|loaded| {
                let (modes, ok) = loaded.health();
                keyed(Entry {
                    id: loaded.id().into(),
                    name: loaded.name().into(),
                    modes,
                    format: loaded.format(),
                    path: None,
                    ok,
                })
            });
            entries.collect()
        })
    }

    /// The themes that match, among the bundled ones and those that [`Library::scan`] has read.
    pub fn list(&self, query: &Query) -> Page {
        let listing = self.listing();
        let search = names::key(query.search.as_deref().unwrap_or_default());
        let place = |entry: &Entry, keys: &[String; 2]| {
            let position = query.ids.as_ref().map_or(Some(0), |ids| ids.iter().position(|id| *id == entry.id))?;
            let fits = query.mode.is_none_or(|mode| entry.modes.contains(&mode))
                && query.format.as_ref().is_none_or(|format| format == entry.format);
            fits.then(|| Some((position, keys.iter().filter_map(|key| looseness(&search, key)).min()?))).flatten()
        };
        let mut matches: Vec<_> =
            listing.iter().filter_map(|(entry, keys)| Some((place(entry, keys)?, entry))).collect();
        matches.sort_by_key(|(place, _)| *place);
        let shown = matches.iter().skip(query.offset.unwrap_or(0)).take(query.limit.unwrap_or(usize::MAX));
        let formats: BTreeSet<&str> = listing.iter().map(|(entry, _)| entry.format).collect();
        Page {
            themes: shown.map(|(_, entry)| (*entry).clone()).collect(),
            total: matches.len(),
            position: query.locate.as_ref().and_then(|id| matches.iter().position(|(_, entry)| entry.id == *id)),
            formats: formats.into_iter().collect(),
        }
    }
}

fn keyed(entry: Entry) -> (Entry, [String; 2]) {
    let keys = [names::key(&entry.name), names::key(&entry.id)];
    (entry, keys)
}

/// The default, the user's own files, the bundled themes, then collections, which would bury the others.
fn rank(entry: &Entry) -> u8 {
    match entry.path {
        _ if entry.id == super::DEFAULT_THEME => 0,
        Some(_) if !entry.id.contains('/') => 1,
        None => 2,
        Some(_) => 3,
    }
}

/// How far `key` is from `search`: equal, begun by it, holding it, or holding its letters with gaps.
fn looseness(search: &str, key: &str) -> Option<usize> {
    match key.find(search) {
        Some(_) if search.is_empty() || search == key => Some(0),
        Some(start) => Some(1 + start.min(1)),
        None => {
            let mut letters = key.char_indices();
            let places: Vec<usize> =
                search.chars().map(|wanted| Some(letters.find(|(_, c)| *c == wanted)?.0)).collect::<Option<_>>()?;
            Some(3 + places.last()? - places.first()?)
        }
    }
}
