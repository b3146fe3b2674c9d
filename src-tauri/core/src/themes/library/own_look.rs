//! What a page needs in order to let the app's own dark switch work.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{bundled::DEFAULT_THEME, loaded::Loaded};
use crate::{Color, Mode};

/// The app's own look in one mode, without the variables that the page has from the app's stylesheet.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct OwnLook {
    /// The mode that these values are for.
    pub mode: Mode,
    /// The tokens that the stylesheet lacks, and whatever the user's accent changes.
    pub vars: BTreeMap<String, String>,
}

impl Loaded {
    /// One look for each mode, starting with that of a bare `:root`. Only the app's stylesheet, as `default`, has any.
    pub(crate) fn own_looks(&self, accent: Option<Color>) -> Vec<OwnLook> {
        if self.id() != DEFAULT_THEME || self.path().is_some() || self.variables.in_stylesheet.is_empty() {
            return Vec::new();
        }
        self.modes().into_iter().map(|mode| self.own_look(mode, accent)).collect()
    }

    fn own_look(&self, mode: Mode, accent: Option<Color>) -> OwnLook {
        let plain = self.resolve(Some(mode), None).vars;
        let mut vars = self.resolve(Some(mode), accent).vars;
        vars.retain(|name, value| !self.variables.in_stylesheet.contains(name) || plain.get(name) != Some(value));
        OwnLook { mode, vars }
    }
}
