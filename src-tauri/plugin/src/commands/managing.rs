//! Commands on the files of the themes folder.

use redye_core::{Added, Code, Engine, Error};
use tauri::{AppHandle, Runtime, command};

use super::blocking::{Reply, system_error, with_engine};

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
    change_folder(app, move |engine| {
        let theme = engine.library().load(&theme)?;
        let Some(path) = theme.path() else {
            return Err(Error::new(Code::InvalidValue, format!("{} is bundled, and has no file", theme.name())));
        };
        trash::delete(path)
            .map_err(|error| system_error(&format!("{} could not be moved to the trash", path.display()), error))
    })
    .await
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
