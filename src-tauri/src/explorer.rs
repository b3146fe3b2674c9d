//! What the main window's file explorer may read: the config folder, and the folders that the user has opened.

use std::{
    collections::HashSet,
    path::{Component, Path, PathBuf},
    sync::{
        Mutex,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use notify::{Config, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher};
use tauri::{AppHandle, Emitter, Manager, Window, command};
use tauri_plugin_dialog::DialogExt;
use tauri_plugin_fs::FsExt;
use tauri_plugin_redye::{Code, Error, RedyeExt};

use crate::{editor, failed, windows::MAIN};

/// Watches the folders that are on show.
#[derive(Default)]
pub struct Watch {
    watcher: Mutex<Option<RecommendedWatcher>>,
    is_news_due: AtomicBool,
}

/// Waits a little, so that a burst is one event, and so that a saved theme is painted before its text is read again.
fn announce_soon(app: &AppHandle) {
    const DELAY: Duration = Duration::from_millis(120);
    if !app.state::<Watch>().is_news_due.swap(true, Ordering::AcqRel) {
        let app = app.clone();
        tauri::async_runtime::spawn_blocking(move || {
            std::thread::sleep(DELAY);
            app.state::<Watch>().is_news_due.store(false, Ordering::Release);
            app.emit_to(MAIN, "files-changed", ())
        });
    }
}

/// The scope compares real paths. Give it no others: it looks for a relative link's target in the working folder.
pub fn allow(app: &AppHandle, path: &Path) -> Result<(), Error> {
    let real = dunce::canonicalize(path).map_err(|error| failed(path, "opened", error))?;
    let allowed =
        if real.is_dir() { app.fs_scope().allow_directory(real, true) } else { app.fs_scope().allow_file(real) };
    allowed.map_err(|error| failed(path, "opened", error))
}

fn refused(path: &Path) -> Error {
    Error::new(Code::Unreadable, format!("{} leads outside the folders that are open", path.display()))
        .help("open the folder that holds it")
}

/// Lets the explorer read the config folder, and gives its path.
pub fn allow_config_folder(app: &AppHandle) -> String {
    let folder = app.redye().dir().path();
    // If it cannot be made, listing it says why.
    let _ = allow(app, folder);
    folder.to_string_lossy().into()
}

#[command]
pub async fn open_folder(window: Window, near: Option<PathBuf>) -> Result<Option<String>, Error> {
    let near = near.or_else(|| window.path().home_dir().ok());
    let dialog = window.dialog().file().set_parent(&window).set_title("Open a folder");
    let picked = near.into_iter().fold(dialog, |dialog, near| dialog.set_directory(near)).blocking_pick_folder();
    let Some(folder) = picked.and_then(|folder| folder.into_path().ok()) else { return Ok(None) };
    allow(window.app_handle(), &folder)?;
    crate::opening::record_opened_folder(window.app_handle(), &folder);
    Ok(Some(folder.to_string_lossy().into()))
}

/// People link their config from a dotfiles repository, so what the config folder links to counts as part of it.
#[command]
pub async fn follow_link(app: AppHandle, path: PathBuf) -> Result<(), Error> {
    let below = path.strip_prefix(app.redye().dir().path());
    if below.is_ok_and(|below| below.components().all(|part| matches!(part, Component::Normal(_)))) {
        allow(&app, &path)
    } else {
        Err(refused(&path))
    }
}

/// From now on, sends `files-changed` for changes in these folders, and beside these files.
#[command]
pub async fn watch(app: AppHandle, paths: Vec<PathBuf>) {
    let sender = app.clone();
    let changed = move |_| announce_soon(&sender);
    // Without a watch the page still looks again when its window gains focus.
    let Ok(mut watcher) = RecommendedWatcher::new(changed, Config::default().with_event_kinds(EventKindMask::CORE))
    else {
        return;
    };
    let real =
        paths.iter().filter_map(|path| dunce::canonicalize(path).ok()).filter(|path| app.fs_scope().is_allowed(path));
    let folders: HashSet<PathBuf> =
        real.filter_map(|path| if path.is_dir() { Some(path) } else { path.parent().map(Path::to_owned) }).collect();
    for folder in folders {
        let _ = watcher.watch(&folder, RecursiveMode::NonRecursive);
    }
    if let Ok(mut current) = app.state::<Watch>().watcher.lock() {
        *current = Some(watcher);
    }
}

#[command]
pub async fn open_in_editor(app: AppHandle, path: PathBuf) -> Result<(), Error> {
    let real = dunce::canonicalize(&path).map_err(|error| failed(&path, "opened", error))?;
    if !app.fs_scope().is_allowed(&real) {
        return Err(refused(&path));
    }
    editor::open(&real).map_err(|error| failed(&path, "opened", error))
}

/// Shows a theme's file in the main window.
#[command]
pub async fn reveal(app: AppHandle, theme: String) -> tauri::Result<()> {
    app.emit_to(MAIN, "reveal", theme)?;
    crate::windows::bring_main_forward(&app, None)
}
