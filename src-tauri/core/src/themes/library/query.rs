//! What can be asked of the list of themes, and the answer.

use serde::{Deserialize, Serialize};

use super::entry::{Entry, ThemeSource};
use crate::Mode;

/// Which themes to list. The default is all of them.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
#[serde(default, rename_all = "camelCase")]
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
    /// Only themes that are kept there.
    pub source: Option<ThemeSource>,
    /// The id of a theme. The nearest to it in colour come first, and its own copies and broken themes are left out.
    pub similar_to: Option<String>,
    /// One entry for a theme that several sources have, from the richest of those that match.
    #[cfg_attr(test, ts(as = "Option<bool>"))]
    pub grouped: bool,
    /// The ids of the groups whose other members follow their entry.
    #[cfg_attr(test, ts(as = "Option<Vec<String>>"))]
    pub opened: Vec<String>,
    /// The id of a theme whose place among the matches is wanted. In a closed group it has the group's place.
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

impl Query {
    /// Whether the answer depends on a scan of the themes folder. If not, [`Library::list`](crate::Library::list)
    /// gives all of it at once.
    pub fn needs_folder(&self) -> bool {
        self.source.is_none_or(|source| source == ThemeSource::Folder)
    }

    pub(super) fn accepts(&self, entry: &Entry) -> bool {
        let has_mode = self.mode.is_none_or(|mode| entry.modes.contains(&mode));
        let has_format = self.format.as_ref().is_none_or(|format| format == entry.format);
        let has_source = self.source.is_none_or(|source| source == entry.source());
        has_mode && has_format && has_source
    }
}
