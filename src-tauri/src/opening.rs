//! What the main window needs in order to open where it was left, in one reply.

use std::{
    collections::HashMap,
    fs,
    path::{Path, PathBuf},
};

use serde::Serialize;
use tauri::{AppHandle, Manager, command};
use tauri_plugin_redye::{Query, RedyeExt, ThemeSource, write_atomic};
use tauri_plugin_store::{JsonValue, StoreExt};

use crate::explorer;

#[derive(Serialize)]
pub struct Opening {
    config: String,
    /// What `view.json` holds.
    stored: HashMap<String, JsonValue>,
    /// The opened folder that the explorer was left in. It can be read again.
    folder: Option<String>,
}

/// The record grants access, so it is kept out of `view.json`, which pages can write.
fn record_file(app: &AppHandle) -> Option<PathBuf> {
    Some(app.path().app_data_dir().ok()?.join("opened-folder"))
}

/// Call it only with a folder that the user picked in the system's dialog.
pub fn record_opened_folder(app: &AppHandle, folder: &Path) {
    if let Some(file) = record_file(app) {
        // Without the record, the next launch opens in the config folder.
        let _ = write_atomic(&file, folder.to_string_lossy().as_bytes());
    }
}

fn reopen_folder(app: &AppHandle, stored: &HashMap<String, JsonValue>) -> Option<String> {
    let left_in = stored.get("explorer")?.get("root")?.as_str()?;
    let recorded = fs::read_to_string(record_file(app)?).ok()?;
    if recorded != left_in || !Path::new(&recorded).is_dir() {
        return None;
    }
    explorer::allow(app, Path::new(&recorded)).ok()?;
    Some(recorded)
}

/// Home's first frame waits for the bundled themes, so they are read while the webview starts.
pub fn read_bundled_themes_ahead(app: &AppHandle) {
    let app = app.clone();
    tauri::async_runtime::spawn_blocking(move || {
        let mut bundled = Query::default();
        bundled.source = Some(ThemeSource::Bundled);
        app.redye().library().list(&bundled);
    });
}

#[command]
pub async fn read_opening(app: AppHandle) -> Opening {
    let stored = match app.get_store("view.json") {
        Some(store) => store.entries().into_iter().collect(),
        None => HashMap::new(),
    };
    let folder = reopen_folder(&app, &stored);
    Opening { config: explorer::allow_config_folder(&app), stored, folder }
}
