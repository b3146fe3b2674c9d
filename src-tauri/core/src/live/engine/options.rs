//! How to start an engine.

use crate::{ConfigDir, Host, Mode, Places};

/// How to start an [`Engine`](crate::Engine).
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// The config folder. It is created if it is missing.
    pub dir: ConfigDir,
    /// The theme to use when neither the settings nor `$REDYE_THEME` name one.
    pub default_theme: Option<String>,
    /// The system's mode. If it is not known yet, the last known one is used.
    pub system_mode: Option<Mode>,
    /// Starts with custom CSS off, without changing the settings.
    pub safe_mode: bool,
    /// The app's own variables and themes.
    pub host: Host,
    /// Where to look for the themes of other programs. By default they are left alone.
    pub installed: Option<Places>,
}

impl Options {
    /// The defaults, for this folder.
    pub fn new(dir: ConfigDir) -> Options {
        Options {
            dir,
            default_theme: None,
            system_mode: None,
            safe_mode: false,
            host: Host::default(),
            installed: None,
        }
    }
}
