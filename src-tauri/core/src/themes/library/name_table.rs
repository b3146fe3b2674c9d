//! The themes of one folder, or the bundled ones, by the keys that people may type for them.

use std::{
    collections::{BTreeMap, HashMap},
    sync::OnceLock,
};

use super::{file_theme::ThemeName, spelling::Dictionary};
use crate::base::names;

/// Theme ids, each with the ids of the files that have such a theme.
pub(super) type Matches = BTreeMap<String, Vec<String>>;

/// What a key is compared with.
#[derive(Clone, Copy)]
pub(super) enum MatchBy {
    WholeId,
    /// The display name, or the last segment of the id.
    Name,
}

#[derive(Default)]
pub(super) struct NameTable {
    by_whole_id: HashMap<String, Matches>,
    by_name: HashMap<String, Matches>,
    /// The keys of `by_name`. It is made for the first suggestion.
    dictionary: OnceLock<Dictionary>,
}

impl NameTable {
    pub fn add(&mut self, file_id: &str, name: &ThemeName) {
        let id = name.id(file_id);
        let add_to = |table: &mut HashMap<String, Matches>, text: &str| {
            let matches = table.entry(names::key(text)).or_default();
            matches.entry(id.clone()).or_default().push(file_id.to_owned());
        };
        add_to(&mut self.by_whole_id, &id);
        add_to(&mut self.by_name, &name.display);
        add_to(&mut self.by_name, names::last_segment(&id));
    }

    pub fn matches(&self, key: &str, by: MatchBy) -> Option<&Matches> {
        match by {
            MatchBy::WholeId => self.by_whole_id.get(key),
            MatchBy::Name => self.by_name.get(key),
        }
    }

    /// The key that `typed` is most likely a misspelling of, and the first id that has it.
    pub fn closest(&self, typed: &str) -> Option<(String, &str)> {
        let dictionary = self.dictionary.get_or_init(|| Dictionary::new(self.by_name.keys().map(String::as_str)));
        let key = dictionary.closest(typed)?;
        let id = self.by_name.get(&key)?.keys().next()?;
        Some((key, id))
    }
}
