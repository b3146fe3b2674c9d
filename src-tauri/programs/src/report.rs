//! What the user is told about a program.

use std::path::PathBuf;

use redye_core::Error;
use serde::Serialize;

/// When a program shows a new theme.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Reload {
    /// At once.
    Live,
    /// The next time that it starts.
    Restart,
}

/// What sort of thing follows the theme.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// A program that Redye knows.
    Program,
    /// A Tauri app with the plugin.
    App,
    /// A template in the user's `config.json`.
    Template,
}

/// A program that can follow the theme.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ProgramState {
    /// What the commands call it.
    pub name: String,
    /// What people call it.
    pub title: String,
    /// What sort of thing it is.
    pub kind: Kind,
    /// Whether its binary or its config is there.
    pub found: bool,
    /// Whether the user has linked it.
    pub linked: bool,
    /// When it shows a new theme.
    pub reload: Reload,
    /// Why it would not follow, although it is linked.
    pub problem: Option<String>,
}

/// What linking or unlinking a program would do.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Plan {
    /// The program's name.
    pub name: String,
    /// Empty if there is nothing to do.
    pub changes: Vec<FileChange>,
    /// What the user has to do themselves, such as adding a line to a read-only config, and why.
    pub by_hand: Option<String>,
}

/// One file of a [`Plan`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum FileChange {
    /// A file of Redye's own is written.
    Write { path: PathBuf },
    /// A file that Redye made is removed.
    Remove { path: PathBuf },
    /// The user's config is edited or started. `diff` has the hunks of a unified diff.
    Edit { path: PathBuf, diff: String },
}

/// How a new theme reached one program.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Update {
    /// The program's name.
    pub name: String,
    /// False if it had this theme already.
    pub changed: bool,
    /// What went wrong.
    pub problem: Option<String>,
}

/// An error as the text of a `problem`, with its fix.
pub(crate) fn problem_text(error: &Error) -> String {
    match &error.help {
        Some(help) => format!("{error}; {help}"),
        None => error.to_string(),
    }
}
