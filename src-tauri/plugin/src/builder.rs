//! The plugin's options.

use std::path::Path;

use redye_core::ConfigDir;
use tauri::Runtime;

use crate::Redye;

/// Sets the plugin up.
///
/// ```no_run
/// # fn example<R: tauri::Runtime>(app: tauri::Builder<R>) -> tauri::Builder<R> {
/// app.plugin(tauri_plugin_redye::Builder::new().default_theme("nord").build())
/// # }
/// ```
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Builder {
    pub(crate) dir: Option<ConfigDir>,
    pub(crate) default_theme: Option<String>,
    pub(crate) safe_mode: bool,
}

impl Builder {
    /// The default options.
    pub fn new() -> Builder {
        Builder::default()
    }

    /// The folder of `config.json`, `custom.css` and `themes/`. The default is the app's own config folder.
    pub fn config_dir(self, path: impl AsRef<Path>) -> Builder {
        Builder { dir: Some(ConfigDir::new(path)), ..self }
    }

    /// The theme to show until the user chooses one.
    pub fn default_theme(self, id: impl Into<String>) -> Builder {
        Builder { default_theme: Some(id.into()), ..self }
    }

    /// Starts with custom CSS off, without changing the settings.
    pub fn safe_mode(self, safe_mode: bool) -> Builder {
        Builder { safe_mode, ..self }
    }

    /// The plugin, for [`tauri::Builder::plugin`].
    pub fn build<R: Runtime>(self) -> Redye<R> {
        Redye::new(self)
    }
}
