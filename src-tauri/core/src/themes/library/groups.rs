//! Finds the entries that are one theme from several sources.

use std::{cmp::Reverse, collections::HashMap, sync::Arc};

use super::{
    bundled::DEFAULT_THEME,
    entry::SearchableEntry,
    likeness::{self, SAME_BACKGROUND, SAME_PALETTE},
};

/// Words that collections add to a theme's name.
const PREFIXES: [&str; 4] = ["base16", "base24", "builtin", "iterm2"];
const SUFFIXES: [&str; 2] = ["colortheme", "theme"];

/// Names that unrelated themes share.
const COMMON_NAMES: [&str; 8] = ["default", "dark", "light", "theme", "colors", "config", "custom", "untitled"];

/// Keeps thousands of different themes of one name from each being compared with all the others.
const MOST_COMPARED: usize = 100;

/// The group of each entry. An entry is known by its place in the list, and a group by the place of its best entry.
pub(super) struct Groups {
    leaders: Vec<usize>,
}

impl Groups {
    /// An entry is compared only with the best of each group, so a row of small differences cannot join distant themes.
    pub fn of(entries: &[Arc<SearchableEntry>]) -> Groups {
        let mut best_first: Vec<usize> = (0..entries.len()).collect();
        best_first.sort_by_cached_key(|&place| rank(entries, place));

        let mut leaders: Vec<usize> = (0..entries.len()).collect();
        let mut leaders_by_name: HashMap<&str, Vec<usize>> = HashMap::new();
        for place in best_first {
            let searchable = &entries[place];
            if searchable.entry.is_current_of_program() {
                continue;
            }
            let namesakes = leaders_by_name.entry(bare_name(&searchable.name_key)).or_default();
            let mut candidates = namesakes.iter().take(MOST_COMPARED);
            match candidates.find(|&&leader| belongs_under(searchable, &entries[leader])) {
                Some(&leader) => leaders[place] = leader,
                None => namesakes.push(place),
            }
        }
        Groups { leaders }
    }

    pub fn leader_of(&self, place: usize) -> usize {
        self.leaders[place]
    }
}

/// Sorts the entry that should stand for a group first.
pub(super) fn rank(entries: &[Arc<SearchableEntry>], place: usize) -> impl Ord + use<> {
    let searchable = &entries[place];
    let works = searchable.entry.ok;
    (Reverse(works), Reverse(is_never_hidden(searchable)), Reverse(searchable.fingerprint.stated_tokens), place)
}

fn is_never_hidden(searchable: &SearchableEntry) -> bool {
    searchable.entry.is_own_native_file() || searchable.entry.id == DEFAULT_THEME
}

/// A theme of two modes is compared in its first, so that a dark and a light namesake cannot meet under it.
fn belongs_under(searchable: &SearchableEntry, leader: &SearchableEntry) -> bool {
    if is_never_hidden(searchable) {
        return false;
    }
    let colors = searchable.colors_in(None);
    let leaders_colors = leader.colors_in(None);
    if likeness::is_within(colors, leaders_colors, &SAME_PALETTE) {
        return true;
    }
    let has_telling_name = !COMMON_NAMES.contains(&bare_name(&searchable.name_key));
    has_telling_name && likeness::is_within(colors, leaders_colors, &SAME_BACKGROUND)
}

fn bare_name(name_key: &str) -> &str {
    let name = PREFIXES.iter().find_map(|prefix| name_key.strip_prefix(prefix)).unwrap_or(name_key);
    let name = SUFFIXES.iter().find_map(|suffix| name.strip_suffix(suffix)).unwrap_or(name);
    if name.is_empty() { name_key } else { name }
}
