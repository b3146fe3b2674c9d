//! Importing and exporting. Paths come from the system's dialogs and drops, never from a page.

use std::{
    path::PathBuf,
    time::{Duration, Instant},
};

use redye_programs::fit_export;
use serde::Serialize;
use tauri::{Emitter, Window, command};
use tauri_plugin_dialog::DialogExt;
use tauri_plugin_redye::{Added, Error, ExportFormat, Mode, Progress, RedyeExt, import_paths, write_atomic};

#[derive(Clone, Default, Serialize)]
struct Report {
    added: Vec<Added>,
    failures: Vec<Error>,
}

/// Works in the background, and tells the window with `import-progress` and `imported`.
pub fn import(window: Window, paths: Vec<PathBuf>) {
    const BETWEEN_PROGRESS: Duration = Duration::from_millis(200);
    tauri::async_runtime::spawn_blocking(move || {
        let (engine, mut last_told) = (window.redye(), Instant::now());
        let files = import_paths(engine.dir(), engine.library(), &paths, |done, total| {
            if last_told.elapsed() > BETWEEN_PROGRESS {
                last_told = Instant::now();
                // Sending fails only if the window has closed.
                let _ = window.emit_to(window.label(), "import-progress", Progress { done, total });
            }
        });
        engine.rescan();
        let mut report = Report::default();
        for file in files {
            file.outcome.map_or_else(|error| report.failures.push(error), |added| report.added.push(added));
        }
        window.emit_to(window.label(), "imported", report)
    });
}

#[command]
pub async fn import_files(window: Window) {
    if let Some(files) = window.dialog().file().set_parent(&window).set_title("Import themes").blocking_pick_files() {
        import(window, files.into_iter().filter_map(|file| file.into_path().ok()).collect());
    }
}

/// Gives the file that was written, or nothing if the user thought better of it. With a `mode`, the file has
/// only that one of a theme's two.
#[command]
pub async fn export_to_file(
    window: Window,
    theme: String,
    format: ExportFormat,
    mode: Option<Mode>,
) -> Result<Option<String>, Error> {
    let theme = window.redye().library().load(&theme)?;
    theme.checked()?;
    let name = format!("{}.{}", theme.id().rsplit('/').next().unwrap_or_default(), format.extension());
    let dialog = window.dialog().file().set_parent(&window).set_title("Export the theme").set_file_name(name);
    let Some(path) = dialog.blocking_save_file().and_then(|file| file.into_path().ok()) else { return Ok(None) };
    write_atomic(&path, fit_export(format, theme.export_in(format, mode)).as_bytes())?;
    Ok(Some(path.to_string_lossy().into()))
}
