//! User-definable, live-reloading themes for Tauri apps.
//!
//! ```no_run
//! fn add_themes<R: tauri::Runtime>(app: tauri::Builder<R>) -> tauri::Builder<R> {
//!     app.plugin(tauri_plugin_redye::auto())
//! }
//! ```
//!
//! With [`auto`], the app keeps its own look until the user chooses a theme, and is then dyed in it. [`init`] is for
//! pages that are written with Redye's tokens: it puts them on `document.documentElement` before the first script runs.
//! Both follow the user's files as they change. [`Builder`] sets the options, and [`RedyeExt`] gives Rust code the
//! [`Engine`].
//!
//! Only the app's own pages get the theme, the custom CSS and `__REDYE__`, and remote ones that a capability names.
//!
//! If custom CSS makes a page unusable, Ctrl+Shift+X (Cmd+Shift+X on macOS) turns it off, and `REDYE_SAFE_MODE=1` in
//! the environment starts the app without it.

#![warn(missing_docs)]

mod builder;
mod commands;
mod debouncer;
mod integration;
mod native;
mod options;
mod origins;
mod outside_hooks;
mod picker;
mod plugin;
mod previews;
mod running;
mod scripts;
mod shortcut;
mod startup;
mod system_mode;
mod windows;

use std::sync::Arc;

pub use redye_core::{
    Added, Adjustment, Change, Code, Color, ConfigDir, Contrast, CustomCss, Diagnostic, Engine, Entry, Error, Event,
    ExportFormat, Group, Host, Imported, Library, Loaded, Mode, ModeChoice, Origin, Page, Paint, Progress, Query,
    Resolved, Settings, Severity, Status, Subscription, ThemeChoice, ThemeSource, Variable, create_theme,
    duplicate_theme, import_bytes, import_paths, write_atomic,
};
use tauri::{Manager, Runtime};

use crate::running::Running;
pub use crate::{builder::Builder, plugin::Redye};

/// The plugin with its default options.
pub fn init<R: Runtime>() -> Redye<R> {
    Builder::new().build()
}

/// The plugin for an app that has its own colours, with its default options. See [`Builder::auto`].
pub fn auto<R: Runtime>() -> Redye<R> {
    Builder::new().auto()
}

/// Opens the theme picker over the page in the focused window, or else in a visible one, preferring `main`.
///
/// Like [`Builder::shortcut`], it gives the app's own pages the `redye:picker` permissions. It fails if the plugin has
/// not been added, or no window shows a page that gets the theme.
///
/// ```no_run
/// fn on_menu_event(app: &tauri::AppHandle<impl tauri::Runtime>, event: tauri::menu::MenuEvent) {
///     if event.id() == "themes"
///         && let Err(error) = tauri_plugin_redye::open_picker(app)
///     {
///         eprintln!("{error}");
///     }
/// }
/// ```
pub fn open_picker<R: Runtime>(app: &impl Manager<R>) -> Result<(), Error> {
    match app.try_state::<Arc<Running<R>>>() {
        Some(running) => running.open_picker(),
        None => Err(Error::new(Code::System, "the Redye plugin is not running")
            .help("add `.plugin(tauri_plugin_redye::auto())` to the Tauri builder")),
    }
}

/// Gives an app, a window or a webview the theme engine.
///
/// ```no_run
/// use tauri_plugin_redye::{Change, Error, Event, RedyeExt};
///
/// fn go_nord(app: &tauri::AppHandle<impl tauri::Runtime>) -> Result<(), Error> {
///     println!("the accent was {}", app.redye().paint().theme.vars["--accent"]);
///     let subscription = app.redye().subscribe(|event| {
///         if let Event::Paint(paint) = event {
///             println!("now showing {}", paint.theme.name);
///         }
///     });
///     app.redye().update(Change::default().theme("nord"))?;
///     subscription.unsubscribe();
///     Ok(())
/// }
/// ```
pub trait RedyeExt<R: Runtime> {
    /// The running engine.
    ///
    /// # Panics
    ///
    /// If the plugin has not been added to the app.
    fn redye(&self) -> &Engine;
}

impl<R: Runtime, M: Manager<R>> RedyeExt<R> for M {
    fn redye(&self) -> &Engine {
        &self.state::<Arc<Running<R>>>().inner().engine
    }
}
