//! The theme that other programs are to show.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use redye_core::{Color, Engine, Loaded, Mode, Resolved, real_path};

/// The theme in effect, with its mode and accent. It is never a preview.
#[derive(Debug, Clone)]
pub struct Current {
    pub(crate) loaded: Arc<Loaded>,
    pub(crate) resolved: Arc<Resolved>,
    pub(crate) accent: Option<Color>,
    /// Whether it is only the default, in the place of a broken or missing choice.
    pub(crate) is_fallback: bool,
    /// The real paths of the files that it is read from.
    sources: Vec<PathBuf>,
}

impl Current {
    /// A theme in `mode`, or in its only mode.
    pub fn new(theme: &Loaded, mode: Mode, accent: Option<Color>) -> Current {
        Current {
            loaded: Arc::new(theme.clone()),
            resolved: Arc::new(theme.resolve(Some(mode), accent)),
            accent,
            is_fallback: false,
            sources: theme.files().map(real_path).collect(),
        }
    }

    /// An engine's chosen theme. While that is broken or missing, programs keep the last good one.
    pub fn of_engine(engine: &Engine) -> Current {
        let chosen = engine.chosen();
        let mut current = Current::new(&chosen.theme, chosen.mode, chosen.accent);
        current.is_fallback = chosen.is_fallback;
        current
    }

    /// Its variables, with the mode and the accent applied.
    pub fn theme(&self) -> &Resolved {
        &self.resolved
    }

    /// Writing such a file would change the theme, which would write the file again.
    pub(crate) fn is_read_from(&self, path: &Path) -> bool {
        self.sources.contains(&real_path(path))
    }

    pub(crate) fn has_same_effect_as(&self, other: &Current) -> bool {
        self.resolved == other.resolved && self.is_fallback == other.is_fallback && self.sources == other.sources
    }
}
