//! What the engine tells its listeners.

use std::{path::PathBuf, sync::Arc};

use serde::Serialize;

use crate::{Color, Diagnostic, Error, Loaded, Mode, OwnLook, Resolved, Settings};

/// All that a page needs in order to show the current theme.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Paint {
    /// Goes up by one with each change.
    pub revision: u64,
    /// The theme on screen.
    pub theme: Resolved,
    /// The custom CSS; empty while it is off.
    pub css: Arc<str>,
    /// While the theme is the app's own stylesheet: what to show in each mode once the app's own switch is used.
    pub own_looks: Vec<OwnLook>,
}

/// Everything about the current theme except its variables.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Status {
    /// The id of the theme on screen, which may be a preview or a fallback.
    pub id: String,
    /// Its display name.
    pub name: String,
    /// The mode on screen.
    pub mode: Mode,
    /// The id of the theme that the settings ask for, even if it is broken or missing.
    pub chosen: String,
    /// That theme's file, unless it is bundled or missing.
    #[serde(serialize_with = "crate::base::diagnostic::lossy_path")]
    pub path: Option<PathBuf>,
    /// That theme's warnings.
    pub warnings: Vec<Diagnostic>,
    /// The settings in force, saved or not.
    pub settings: Settings,
    /// The system's mode.
    pub system_mode: Mode,
    /// Whether the theme on screen is a preview.
    pub previewing: bool,
    /// Whether custom CSS is held off until it is turned on again.
    pub safe_mode: bool,
    /// What the user should be told, until it is mended.
    pub problems: Vec<Error>,
}

/// The theme in effect. Unlike a [`Paint`], it is never a preview.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Chosen {
    /// The theme that the settings ask for, or what stands in for it.
    pub theme: Loaded,
    /// The mode that is asked for.
    pub mode: Mode,
    /// The accent of the settings.
    pub accent: Option<Color>,
    /// Whether `theme` is only a default, because the choice is broken or missing and has no last good version.
    pub is_fallback: bool,
}

/// How far the reading of the themes folder has come.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[allow(missing_docs)]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}

/// Something changed. Events arrive in order, on one thread.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Event {
    /// What is on screen.
    Paint(Arc<Paint>),
    /// The settings or the problems.
    Status(Arc<Status>),
    /// The files in the themes folder, or how many of them have been read.
    Themes,
    /// The text of the custom CSS.
    CustomCss,
    /// Something that no window shows: the chosen theme behind a preview, or a part of `config.json` that is no setting.
    OffScreen,
}
