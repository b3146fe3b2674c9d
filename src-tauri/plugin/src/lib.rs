//! User-definable, live-reloading themes for Tauri apps.
//!
//! ```no_run
//! fn add_themes<R: tauri::Runtime>(app: tauri::Builder<R>) -> tauri::Builder<R> {
//!     app.plugin(tauri_plugin_redye::init())
//! }
//! ```
//!
//! Every webview then has the current theme's CSS variables on `document.documentElement` before its first script
//! runs, and follows the files in the app's config folder. [`Builder`] sets the options, and [`RedyeExt`] gives Rust
//! code the [`Engine`].

#![warn(missing_docs)]

mod builder;
mod commands;
mod integration;
mod native;
mod pages;
mod plugin;
mod soon;
mod system_mode;
mod windows;

use std::sync::Arc;

pub use redye_core::{
    Added, Change, Code, Color, ConfigDir, Contrast, CustomCss, Diagnostic, Engine, Entry, Error, Event, ExportFormat,
    Host, Imported, Library, Loaded, Mode, ModeChoice, Origin, Page, Paint, Progress, Query, Resolved, Settings,
    Severity, Status, Subscription, ThemeChoice, Variable, create_theme, duplicate_theme, import_bytes, import_paths,
    write_atomic,
};
use tauri::{Manager, Runtime};

pub use crate::{builder::Builder, plugin::Redye};

/// The plugin with its default options.
pub fn init<R: Runtime>() -> Redye<R> {
    Builder::new().build()
}

/// The plugin for an app that has its own colours, with its default options. See [`Builder::auto`].
pub fn auto<R: Runtime>() -> Redye<R> {
    Builder::new().auto()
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
        &self.state::<Arc<plugin::Running<R>>>().inner().engine
    }
}
