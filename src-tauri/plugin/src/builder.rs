//! The plugin's options.

use std::path::Path;

use redye_core::ConfigDir;
use tauri::Runtime;

use crate::{integration::Integration, options::Options, plugin::Redye};

/// Sets the plugin up. A mistake in the mapping, the shortcut or a theme given here stops the app at its start, and says why.
///
/// ```no_run
/// # fn example<R: tauri::Runtime>(app: tauri::Builder<R>) -> tauri::Builder<R> {
/// let themes = tauri_plugin_redye::Builder::new()
///     .stylesheet(":root { --color-bg-body: #101418 } [data-theme=light] { --color-bg-body: #fafafa }")
///     .map([("--color-bg-body", "var(--bg-primary)")])
///     .theme("midnight", "base: dark\ncolors:\n  --bg-primary: '#0b1026'")
///     .default_theme("midnight");
/// app.plugin(themes.build())
/// # }
/// ```
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Builder {
    options: Options,
}

impl Builder {
    /// The default options.
    pub fn new() -> Builder {
        Builder::default()
    }

    /// The folder of `config.json`, `custom.css` and `themes/`. The default is the app's own config folder.
    pub fn config_dir(mut self, path: impl AsRef<Path>) -> Builder {
        self.options.dir = Some(ConfigDir::new(path));
        self
    }

    /// The theme to show until the user chooses one.
    pub fn default_theme(mut self, id: impl Into<String>) -> Builder {
        self.options.default_theme = Some(id.into());
        self
    }

    /// The app's own stylesheet of custom properties, which becomes the `default`, `dark` and `light` themes. Its
    /// variables are then inherited, checked and suggested like tokens. It has no effect with [`Builder::auto`].
    pub fn stylesheet(mut self, css: impl Into<String>) -> Builder {
        self.options.stylesheet = Some(css.into());
        self
    }

    /// Gives the app's variables values in terms of tokens, so that every theme fits it. With
    /// [`Builder::auto`] this pins the variables whose role is guessed wrong, and the rest are still dyed.
    pub fn map<N: Into<String>, V: Into<String>>(mut self, table: impl IntoIterator<Item = (N, V)>) -> Builder {
        for (name, value) in table {
            self.options.mapping.push((name.into(), value.into()));
        }
        self
    }

    /// Adds a theme of the app's own, as the text of a file in any format.
    pub fn theme(mut self, id: &str, text: impl Into<String>) -> Builder {
        self.options.host = self.options.host.theme(id, text);
        self
    }

    /// The keys that open and close a theme picker over the page, written as for a menu: `CmdOrCtrl+Shift+T`.
    ///
    /// This also gives the app's own pages the `redye:picker` permissions, so no capability is needed. An app that has
    /// turned off Tauri's default feature `dynamic-acl`, or uses `removeUnusedCommands`, must list them in one itself.
    /// As with any permission, the plugin must be a direct dependency of the crate that runs `tauri_build`.
    pub fn shortcut(mut self, keys: impl Into<String>) -> Builder {
        self.options.shortcut = Some(keys.into());
        self
    }

    /// Also offers the themes that editors and terminals have on this machine, as `installed/PROGRAM/NAME`. They are
    /// read in place and never changed. Users can turn this off with `"installed": false` in `config.json`.
    pub fn installed_themes(mut self, is_on: bool) -> Builder {
        self.options.installed_themes = is_on;
        self
    }

    /// Starts with custom CSS off, without changing the settings. Users can do that with `REDYE_SAFE_MODE=1`.
    pub fn safe_mode(mut self, safe_mode: bool) -> Builder {
        self.options.safe_mode = safe_mode;
        self
    }

    /// The plugin, for [`tauri::Builder::plugin`].
    pub fn build<R: Runtime>(self) -> Redye<R> {
        Redye::new(self.options, Integration::Tokens)
    }

    /// The plugin for an app that has its own colours, in place of [`Builder::build`].
    ///
    /// The app stays exactly as it is until the user chooses a theme, and is then dyed in it. Tokens are named
    /// `--redye-accent` and so on, and the root element gets `data-redye-theme` and `data-redye-mode`. The user's files
    /// are in `redye/` inside the app's config folder, unless [`Builder::config_dir`] names another.
    pub fn auto<R: Runtime>(self) -> Redye<R> {
        Redye::new(self.options, Integration::Auto)
    }
}
