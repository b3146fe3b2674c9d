//! Reads, resolves and watches Redye themes. It has no dependency on Tauri.
//!
//! A [`Library`] finds themes and resolves them to CSS variables. An [`Engine`] keeps the current theme of a config
//! folder up to date.
//!
//! ```
//! use redye_core::Library;
//!
//! let file = "name: Harbour\ncolors:\n  --bg-primary: '#12202b'\n  --accent: hsl(196 65% 58%)\n";
//! let theme = Library::bundled().load_bytes("harbour.yaml", file.as_bytes()).remove(0);
//! let warnings = theme.checked()?;
//! assert!(warnings.is_empty());
//! assert_eq!(theme.resolve(None, None).vars["--accent"], "#4eb4da");
//! # Ok::<(), redye_core::Error>(())
//! ```

#![warn(missing_docs)]

mod check;
mod color;
mod config_dir;
mod css;
mod custom_css;
mod diagnostic;
pub mod dye;
mod engine;
mod export;
mod files;
mod formats;
#[cfg(test)]
mod generated;
mod host;
mod keys;
mod library;
pub mod limits;
mod manage;
mod names;
mod resolve;
mod schema;
mod settings;
mod syntax;
mod text;
mod theme;
mod tokens;
mod watch;

pub use crate::{
    color::{Color, Oklch, READABLE},
    config_dir::ConfigDir,
    custom_css::CustomCss,
    diagnostic::{Code, Diagnostic, Error, Severity},
    dye::{Dye, Pins},
    engine::{Engine, Event, Options, Paint, Progress, Status, Subscription},
    export::ExportFormat,
    files::{read_file, real_path, write_atomic, write_new},
    host::Host,
    library::{DEFAULT_THEME, Entry, Library, Loaded, OwnLook, Page, Query},
    manage::{Added, Imported, create_theme, duplicate_theme, import_bytes, import_paths},
    names::slug,
    resolve::{Contrast, Origin, Resolved, Variable},
    settings::{Change, ModeChoice, Settings, SettingsFile, ThemeChoice, save as save_settings},
    theme::Mode,
    tokens::{TOKENS, Token},
};
