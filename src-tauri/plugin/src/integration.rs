//! The two ways to add the plugin.

use redye_core::{DEFAULT_THEME, Resolved};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Integration {
    /// `init()`: the pages are written with Redye's tokens.
    Tokens,
    /// `auto()`: the app has its own colours, which a theme dyes.
    Auto,
}

impl Integration {
    /// Whether the app's own colours are dyed while this theme is on screen.
    pub fn dyes(self, theme: &Resolved) -> bool {
        self == Integration::Auto && !self.leaves_untouched(theme)
    }

    /// Whether the app keeps its own look while this theme is on screen.
    pub fn leaves_untouched(self, theme: &Resolved) -> bool {
        self == Integration::Auto && theme.id == DEFAULT_THEME
    }
}
