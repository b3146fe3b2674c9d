//! The entries of the list of themes, and searches among them.

use std::{
    collections::{BTreeSet, HashMap},
    path::PathBuf,
};

use serde::{Deserialize, Serialize};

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
    /// The name of the program that it is installed in, such as `VS Code`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub program: Option<&'static str>,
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

/// An entry with the keys that a search is compared with.
#[derive(Clone)]
pub(super) struct SearchableEntry {
    pub entry: Entry,
    pub name_key: String,
    id_key: String,
}

impl SearchableEntry {
    pub fn new(entry: Entry) -> SearchableEntry {
        SearchableEntry { name_key: names::key(&entry.name), id_key: names::key(&entry.id), entry }
    }

    fn distance_from(&self, search: &str) -> Option<usize> {
        [&self.name_key, &self.id_key].into_iter().filter_map(|key| distance(search, key)).min()
    }
}

impl Query {
    pub(super) fn run(&self, entries: &[SearchableEntry]) -> Page {
        let matches = self.matches(entries);
        let shown = matches.iter().skip(self.offset.unwrap_or(0)).take(self.limit.unwrap_or(usize::MAX));
        let formats: BTreeSet<&str> = entries.iter().map(|searchable| searchable.entry.format).collect();
        Page {
            themes: shown.map(|&entry| entry.clone()).collect(),
            total: matches.len(),
            position: self.locate.as_ref().and_then(|id| matches.iter().position(|entry| entry.id == *id)),
            formats: formats.into_iter().collect(),
        }
    }

    /// The matching entries in the order of `ids`, or else with the closest first.
    fn matches<'a>(&self, entries: &'a [SearchableEntry]) -> Vec<&'a Entry> {
        let search = names::key(self.search.as_deref().unwrap_or_default());
        let wanted_places = self.ids.as_deref().map(first_places);
        let mut matches = Vec::new();
        for searchable in entries {
            let entry = &searchable.entry;
            if !self.accepts_mode_and_format(entry) {
                continue;
            }
            let place = match &wanted_places {
                Some(places) => places.get(entry.id.as_str()).copied(),
                None => Some(0),
            };
            let Some(place) = place else { continue };
            let Some(distance) = searchable.distance_from(&search) else { continue };
            matches.push((place, distance, entry));
        }
        matches.sort_by_key(|&(place, distance, _)| (place, distance));
        matches.into_iter().map(|(_, _, entry)| entry).collect()
    }

    fn accepts_mode_and_format(&self, entry: &Entry) -> bool {
        let has_mode = self.mode.is_none_or(|mode| entry.modes.contains(&mode));
        let has_format = self.format.as_ref().is_none_or(|format| format == entry.format);
        has_mode && has_format
    }
}

/// Where each id first appears.
fn first_places(ids: &[String]) -> HashMap<&str, usize> {
    let mut places = HashMap::new();
    for (place, id) in ids.iter().enumerate() {
        places.entry(id.as_str()).or_insert(place);
    }
    places
}

/// How poorly `key` matches `search`, from 0. Gives nothing if it lacks the letters in that order.
fn distance(search: &str, key: &str) -> Option<usize> {
    if search.is_empty() || search == key {
        return Some(0);
    }
    if key.starts_with(search) {
        return Some(1);
    }
    if key.contains(search) {
        return Some(2);
    }
    // The further apart the letters are, the poorer the match.
    let mut letters = key.char_indices();
    let mut places = Vec::new();
    for wanted in search.chars() {
        let (place, _) = letters.find(|&(_, letter)| letter == wanted)?;
        places.push(place);
    }
    Some(3 + places.last()? - places.first()?)
}
