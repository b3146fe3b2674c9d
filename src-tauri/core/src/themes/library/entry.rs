//! The entries of the list of themes.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::{
    Mode,
    base::names,
    read::formats::NATIVE,
    themes::{
        installed::CURRENT,
        resolve::fingerprint::{Fingerprint, KeyColors},
    },
};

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
    /// In a grouped list, its group, if that has two or more matches.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub group: Option<Box<Group>>,
}

/// One theme from several sources.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "ThemeGroup"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Group {
    /// What `opened` calls it, whatever else the query asks for.
    pub id: String,
    /// How many of its themes match, with the one that stands for it.
    pub size: usize,
    /// Whether this entry follows the one that stands for the group, which is open.
    pub is_member: bool,
    /// On the entry that stands for the group, the ids of its other themes that match. Empty on those.
    pub members: Vec<String>,
}

/// Where a theme is kept.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ThemeSource {
    /// In the app.
    Bundled,
    /// In another program.
    Installed,
    /// In the themes folder.
    Folder,
}

impl Entry {
    pub(super) fn source(&self) -> ThemeSource {
        if self.program.is_some() {
            ThemeSource::Installed
        } else if self.path.is_some() {
            ThemeSource::Folder
        } else {
            ThemeSource::Bundled
        }
    }

    /// Whether it follows whichever theme another program has.
    pub(super) fn is_current_of_program(&self) -> bool {
        self.program.is_some() && names::last_segment(&self.id) == CURRENT
    }

    pub(super) fn is_own_native_file(&self) -> bool {
        self.source() == ThemeSource::Folder && self.format == NATIVE
    }
}

/// An entry with what a query compares.
#[derive(Debug)]
pub(super) struct SearchableEntry {
    pub entry: Entry,
    pub fingerprint: Fingerprint,
    pub name_key: String,
    id_key: String,
}

impl SearchableEntry {
    pub fn new(entry: Entry, fingerprint: Fingerprint) -> SearchableEntry {
        SearchableEntry { name_key: names::key(&entry.name), id_key: names::key(&entry.id), entry, fingerprint }
    }

    pub fn distance_from(&self, search: &str) -> Option<usize> {
        [&self.name_key, &self.id_key].into_iter().filter_map(|key| distance(search, key)).min()
    }

    /// Its colours in `mode` if it has that, or else in its first.
    pub fn colors_in(&self, mode: Option<Mode>) -> &KeyColors {
        let by_mode = &self.fingerprint.by_mode;
        by_mode.iter().find(|colors| Some(colors.mode) == mode).unwrap_or(&by_mode[0])
    }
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
