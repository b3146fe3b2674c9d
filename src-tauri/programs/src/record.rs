//! What is remembered of a link, so that it can be followed, finished and taken back.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::program::Layout;

pub(crate) const FORMAT_VERSION: u32 = 1;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Record {
    pub version: u32,
    pub phase: Phase,
    /// The config folder whose theme the program follows.
    pub config_dir: PathBuf,
    pub layout: Layout,
    /// Nothing, if the config was left to the user or its history is unknown.
    pub edit: Option<ConfigEdit>,
    pub files: Vec<OwnFile>,
    /// The folders that were made for the link.
    pub folders: Vec<PathBuf>,
}

/// It is saved before the steps that it names.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Phase {
    /// If this is cut short, the next run undoes it.
    Linking,
    Linked,
    /// If this is cut short, the next run finishes it.
    Unlinking,
    /// Unlinked, but Redye's files stay until the user has removed the line that names them.
    Released,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct ConfigEdit {
    /// Where the config's path led at the time.
    pub real_path: PathBuf,
    /// Nothing, if there was no such file.
    pub before: Option<Content>,
    pub after: Content,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct OwnFile {
    pub path: PathBuf,
    /// What the user had there, to be given back.
    pub before: Option<Content>,
}

/// A file's bytes, as text where they are text, so that a person can rescue them from a record.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

impl Content {
    pub fn new(bytes: Vec<u8>) -> Content {
        match String::from_utf8(bytes) {
            Ok(text) => Content::Text(text),
            Err(error) => Content::Bytes(error.into_bytes()),
        }
    }

    pub fn bytes(&self) -> &[u8] {
        match self {
            Content::Text(text) => text.as_bytes(),
            Content::Bytes(bytes) => bytes,
        }
    }
}

impl Record {
    pub fn new(config_dir: &Path, layout: Layout) -> Record {
        Record {
            version: FORMAT_VERSION,
            phase: Phase::Linking,
            config_dir: config_dir.to_owned(),
            layout,
            edit: None,
            files: Vec::new(),
            folders: Vec::new(),
        }
    }

    pub fn is_unfinished(&self) -> bool {
        matches!(self.phase, Phase::Linking | Phase::Unlinking)
    }

    /// The config before linking, if it existed and is known.
    pub fn original(&self) -> Option<&[u8]> {
        Some(self.edit.as_ref()?.before.as_ref()?.bytes())
    }

    /// Whether unlinking leaves a file of the user's where the theme is.
    pub fn gives_back_theme_file(&self) -> bool {
        self.files.iter().any(|file| file.path == self.layout.theme_file && file.before.is_some())
    }
}
