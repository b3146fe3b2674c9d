//! What an app's author has asked for through the builder.

use redye_core::{ConfigDir, Host};

#[derive(Debug, Clone, Default)]
pub(crate) struct Options {
    pub dir: Option<ConfigDir>,
    pub default_theme: Option<String>,
    pub shortcut: Option<String>,
    pub safe_mode: bool,
    pub installed_themes: bool,
    pub host: Host,
    pub stylesheet: Option<String>,
    pub mapping: Vec<(String, String)>,
}
