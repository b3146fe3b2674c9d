//! The folder and the manifest of Redye's extension.

use std::path::{Path, PathBuf};

use redye_core::{Error, read_file, write_atomic};
use serde_json::{Value, json};

use crate::program::Layout;

pub(super) const THEME_NAME: &str = "Redye";
pub(super) const ID: &str = "redye.linked-theme";
pub(super) const VERSION: &str = "1.0.0";
pub(super) const FOLDER_NAME: &str = "redye.linked-theme-1.0.0";
const THEME_FILE: &str = "redye.json";

pub(super) struct Extension {
    pub folder: PathBuf,
}

impl Extension {
    pub fn below(extensions_folder: &Path) -> Extension {
        Extension { folder: extensions_folder.join(FOLDER_NAME) }
    }

    pub fn of(layout: &Layout) -> Extension {
        Extension { folder: layout.theme_file.parent().unwrap_or(Path::new("")).to_owned() }
    }

    pub fn theme_file(&self) -> PathBuf {
        self.folder.join(THEME_FILE)
    }

    pub fn manifest_file(&self) -> PathBuf {
        self.folder.join("package.json")
    }

    /// VS Code ignores the `type` in a theme's file, and takes the mode from `uiTheme`. So that follows the file.
    pub fn manifest(&self) -> String {
        let base = if self.has_light_theme() { "vs" } else { "vs-dark" };
        let theme = json!({
            "id": THEME_NAME,
            "label": THEME_NAME,
            "uiTheme": base,
            "path": format!("./{THEME_FILE}"),
            "_watch": true,
        });
        let manifest = json!({
            "publisher": "redye",
            "name": "linked-theme",
            "version": VERSION,
            "displayName": "Redye",
            "description": "The theme that is chosen in Redye. `redye unlink vscode` removes it.",
            "engines": { "vscode": "^1.70.0" },
            "categories": ["Themes"],
            "contributes": { "themes": [theme] },
        });
        format!("{manifest:#}\n")
    }

    /// Whether it had to be written.
    pub fn update_manifest(&self) -> Result<bool, Error> {
        let manifest = self.manifest();
        if read_file(&self.manifest_file()).is_ok_and(|bytes| bytes == manifest.as_bytes()) {
            return Ok(false);
        }
        write_atomic(&self.manifest_file(), manifest.as_bytes())?;
        Ok(true)
    }

    fn has_light_theme(&self) -> bool {
        let bytes = read_file(&self.theme_file()).unwrap_or_default();
        serde_json::from_slice::<Value>(&bytes).is_ok_and(|theme| theme["type"] == "light")
    }
}
