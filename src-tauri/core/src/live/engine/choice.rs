//! A theme that the settings ask for, and what is shown for it.

use crate::{Diagnostic, Error, Loaded};

/// The result of looking for a theme.
pub(super) enum Lookup {
    Usable {
        theme: Loaded,
        warnings: Vec<Diagnostic>,
    },
    Broken {
        theme: Loaded,
        error: Error,
    },
    Missing {
        error: Error,
    },
    /// Only a search of the whole folder can tell. If the theme is known, it is one of its bases that is not.
    NeedsSearch {
        theme: Option<Loaded>,
    },
}

impl Lookup {
    pub fn of_theme(theme: Loaded) -> Lookup {
        match theme.checked() {
            Ok(warnings) => Lookup::Usable { theme, warnings },
            Err(error) => Lookup::Broken { theme, error },
        }
    }

    /// The theme, whether it is usable or not.
    pub fn theme(&self) -> Option<&Loaded> {
        match self {
            Lookup::Usable { theme, .. } | Lookup::Broken { theme, .. } => Some(theme),
            Lookup::NeedsSearch { theme } => theme.as_ref(),
            Lookup::Missing { .. } => None,
        }
    }

    pub fn warnings(&self) -> &[Diagnostic] {
        match self {
            Lookup::Usable { warnings, .. } => warnings,
            _ => &[],
        }
    }

    pub fn error(&self) -> Option<&Error> {
        match self {
            Lookup::Broken { error, .. } | Lookup::Missing { error } => Some(error),
            _ => None,
        }
    }

    /// Whether the theme has only just broken or gone, or now fails in another way.
    pub fn is_new_failure_since(&self, earlier: &Lookup) -> bool {
        if matches!(earlier, Lookup::NeedsSearch { .. }) {
            return false;
        }
        self.error().is_some() && self.error() != earlier.error()
    }
}

pub(super) struct Choice {
    /// The id or name that was asked for.
    pub query: String,
    pub lookup: Lookup,
    /// The theme itself if it is usable, and otherwise its stand-in.
    pub shown: Loaded,
    /// Whether the stand-in is a default, and not the theme's last good version.
    pub shows_default: bool,
    /// Why a stand-in is shown.
    pub problem: Option<Error>,
}

impl Choice {
    /// The theme's id, or what was asked for if there is no such theme.
    pub fn id(&self) -> &str {
        match self.lookup.theme() {
            Some(theme) => theme.id(),
            None => &self.query,
        }
    }
}
