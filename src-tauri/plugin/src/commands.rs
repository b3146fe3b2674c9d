//! What pages can ask for. No command takes a path: themes go by id, and files by their content.

use std::sync::Arc;

use redye_core::{
    Change, Code, CustomCss, Engine, Error, Mode, ModeChoice, Page, Progress, Query, Resolved, Status, ThemeChoice,
};
use serde::Serialize;
use tauri::{AppHandle, Manager, Runtime, Webview, command, ipc::Invoke};

use crate::{RedyeExt, plugin::Running};

type Reply<T = ()> = Result<T, Error>;

pub(crate) fn handle<R: Runtime>(invoke: Invoke<R>) -> bool {
    macro_rules! with_commands {
        ($($name:ident),* $(,)?) => { tauri::generate_handler![$($name),*] };
    }
    let handler: fn(Invoke<R>) -> bool = include!("command_list.in");
    handler(invoke)
}

/// Runs file work off the threads that draw and dispatch.
async fn with_engine<R: Runtime, T: Send + 'static>(
    app: AppHandle<R>,
    work: impl FnOnce(&Engine) -> Reply<T> + Send + 'static,
) -> Reply<T> {
    tauri::async_runtime::spawn_blocking(move || work(app.redye()))
        .await
        .map_err(|error| system("the command failed", error))?
}

fn system(what: &str, cause: impl std::fmt::Display) -> Error {
    Error::new(Code::System, format!("{what}: {cause}"))
}

#[command]
async fn current<R: Runtime>(app: AppHandle<R>) -> Reply<Arc<Status>> {
    with_engine(app, |engine| Ok(engine.status())).await
}

#[derive(Serialize)]
struct Listing {
    #[serde(flatten)]
    page: Page,
    progress: Option<Progress>,
}

#[command]
async fn list<R: Runtime>(app: AppHandle<R>, query: Option<Query>, partial: Option<bool>) -> Reply<Listing> {
    with_engine(app, move |engine| {
        let query = query.unwrap_or_default();
        let (page, progress) =
            if partial == Some(true) { engine.list_so_far(&query) } else { (engine.list(&query), None) };
        Ok(Listing { page, progress })
    })
    .await
}

#[command]
async fn resolve<R: Runtime>(app: AppHandle<R>, theme: String, mode: Option<Mode>) -> Reply<Resolved> {
    with_engine(app, move |engine| engine.resolve(&theme, mode)).await
}

#[command]
async fn custom_css<R: Runtime>(app: AppHandle<R>) -> Reply<CustomCss> {
    with_engine(app, |engine| Ok(engine.custom_css())).await
}

#[command]
async fn set_theme<R: Runtime>(app: AppHandle<R>, theme: Option<ThemeChoice>) -> Reply {
    let change = theme.map_or_else(|| Change::default().default_theme(), |theme| Change::default().theme(theme));
    with_engine(app, |engine| engine.update(change)).await
}

#[command]
async fn next_theme<R: Runtime>(app: AppHandle<R>) -> Reply {
    with_engine(app, Engine::next_theme).await
}

#[command]
async fn preview<R: Runtime>(webview: Webview<R>, theme: Option<String>) -> Reply {
    *webview.state::<Arc<Running<R>>>().previewer.lock() = theme.is_some().then(|| webview.label().into());
    with_engine(webview.app_handle().clone(), move |engine| engine.preview(theme.as_deref())).await
}

#[command]
async fn set_mode<R: Runtime>(app: AppHandle<R>, mode: ModeChoice) -> Reply {
    with_engine(app, move |engine| engine.update(Change::default().mode(mode))).await
}

#[command]
async fn set_accent<R: Runtime>(app: AppHandle<R>, accent: Option<String>) -> Reply {
    let accent = accent.map(|accent| accent.parse()).transpose()?;
    with_engine(app, move |engine| engine.update(Change::default().accent(accent))).await
}

#[command]
async fn set_custom_css<R: Runtime>(app: AppHandle<R>, text: String, revision: Option<String>) -> Reply<CustomCss> {
    with_engine(app, move |engine| engine.set_custom_css(&text, revision.as_deref())).await
}

#[command]
async fn enable_custom_css<R: Runtime>(app: AppHandle<R>, enabled: bool) -> Reply {
    with_engine(app, move |engine| engine.update(Change::default().custom_css(enabled))).await
}

#[command]
async fn reset<R: Runtime>(app: AppHandle<R>) -> Reply {
    with_engine(app, |engine| engine.update(Change::reset())).await
}

#[command]
async fn open_themes_folder<R: Runtime>(app: AppHandle<R>) -> Reply {
    with_engine(app, |engine| {
        let folder = engine.dir().themes();
        let opened = std::fs::create_dir_all(&folder).and_then(|()| open::that_detached(&folder));
        opened.map_err(|error| system(&format!("{} could not be opened", folder.display()), error))
    })
    .await
}
