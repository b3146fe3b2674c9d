//! Loads a theme without reading the rest of the folder.

use std::path::Path;

use super::{Library, Loaded, load::Effort};
use crate::base::names;

impl Library {
    /// The theme with this id. Only its own files and those of its bases are read.
    pub(crate) fn load_by_id(&self, id: &str) -> Option<Loaded> {
        let id = names::id_of(Path::new(id));
        let found = self.find_by_id(&id, None).or_else(|| self.find_unlisted(&id))?;
        Some(self.with_bases(found, Effort::IdsOnly))
    }
}

impl Loaded {
    /// Whether a base is not named by its id, so that [`Library::load_by_id`] cannot find it.
    pub(crate) fn has_base_without_id(&self) -> bool {
        self.needed_search
    }
}
