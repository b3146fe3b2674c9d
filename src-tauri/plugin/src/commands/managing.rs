//! Commands on the files of the themes folder.

use std::sync::Arc;

use redye_core::{Added, Engine};
use tauri::{AppHandle, Runtime, command};

use super::{
    blocking::{Reply, shared, system_error, with_engine},
    deleted::DeletedThemes,
};

/// Rescans before it replies, so that a page that lists the themes next sees the change.
async fn change_folder<R: Runtime, T: Send + 'static>(
    app: AppHandle<R>,
    work: impl FnOnce(&Engine) -> Reply<T> + Send + 'static,
) -> Reply<T> {
    with_engine(app, |engine| {
        let result = work(engine)?;
        engine.rescan();
        Ok(result)
    })
    .await
}

#[command]
pub(super) async fn create_theme<R: Runtime>(app: AppHandle<R>, name: String, base: String) -> Reply<Added> {
    change_folder(app, move |engine| redye_core::create_theme(engine.dir(), engine.library(), &name, &base, None)).await
}

#[command]
pub(super) async fn import_theme<R: Runtime>(app: AppHandle<R>, name: String, content: Vec<u8>) -> Reply<Added> {
    change_folder(app, move |engine| redye_core::import_bytes(engine.dir(), engine.library(), &name, &content)).await
}

#[command]
pub(super) async fn duplicate_theme<R: Runtime>(app: AppHandle<R>, theme: String) -> Reply<Added> {
    change_folder(app, move |engine| redye_core::duplicate_theme(engine.dir(), engine.library(), &theme)).await
}

#[command]
pub(super) async fn delete_theme<R: Runtime>(app: AppHandle<R>, theme: String) -> Reply {
    let deleted: Arc<DeletedThemes> = shared(&app);
    change_folder(app, move |engine| deleted.delete(engine, &theme)).await
}

#[command]
pub(super) async fn restore_theme<R: Runtime>(app: AppHandle<R>, theme: String) -> Reply {
    let deleted: Arc<DeletedThemes> = shared(&app);
    change_folder(app, move |_| deleted.restore(&theme)).await
}

#[command]
pub(super) async fn open_themes_folder<R: Runtime>(app: AppHandle<R>) -> Reply {
    with_engine(app, |engine| {
        let folder = engine.dir().themes();
        let opened = std::fs::create_dir_all(&folder).and_then(|()| open::that_detached(&folder));
        opened.map_err(|error| system_error(&format!("{} could not be opened", folder.display()), error))
    })
    .await
}
