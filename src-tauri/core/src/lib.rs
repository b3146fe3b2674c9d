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

// The layers, from the bottom up. Each imports only from those before it.
mod base;

mod model;

mod read;

mod themes;

mod output;

mod config;

mod live;

#[cfg(test)]
mod generated;

pub use crate::{base::limits, output::dye};
pub use crate::{
    base::{
        config_dir::ConfigDir,
        diagnostic::{Code, Diagnostic, Error, Severity},
        files::{read_file, real_path, replace_with_draft, write_atomic, write_new},
        mode::Mode,
        names::slug,
        printable::printable,
    },
    config::{
        custom_css::CustomCss,
        manage::{Added, Imported, create_theme, duplicate_theme, import_bytes, import_paths},
        settings::{Change, ModeChoice, Settings, SettingsFile, TemplateSetting, ThemeChoice, save as save_settings},
    },
    live::engine::{Chosen, Engine, Event, Options, Paint, Progress, Status, Subscription},
    model::{
        color::{Color, Oklch, READABLE},
        tokens::{TOKENS, Token},
    },
    output::{
        dye::{Dye, Pins},
        export::ExportFormat,
    },
    themes::{
        host::Host,
        installed::{OperatingSystem, Places},
        library::{DEFAULT_THEME, Entry, Group, Library, Loaded, OwnLook, Page, Query, ThemeSource},
        resolve::{Adjustment, Contrast, Origin, Resolved, Variable},
    },
};
