//! Commands that change the settings or what is on screen.

use std::sync::Arc;

use redye_core::{Change, CustomCss, Engine, ModeChoice, ThemeChoice};
use tauri::{AppHandle, Manager, Runtime, Webview, command};

use super::{
    blocking::{Reply, shared, with_engine},
    css_edits::{CssEdits, Edit},
};
use crate::running::Running;

#[command]
pub(super) async fn set_theme<R: Runtime>(app: AppHandle<R>, theme: Option<ThemeChoice>) -> Reply {
    let change = match theme {
        Some(theme) => Change::default().theme(theme),
        None => Change::default().default_theme(),
    };
    with_engine(app, |engine| engine.update(change)).await
}

#[command]
pub(super) async fn next_theme<R: Runtime>(app: AppHandle<R>) -> Reply {
    with_engine(app, Engine::next_theme).await
}

/// The reply can overtake the paint. `with_revision` asks for the revision from which on a page is up to date.
#[command]
pub(super) async fn preview<R: Runtime>(
    webview: Webview<R>,
    theme: Option<String>,
    with_revision: Option<bool>,
) -> Reply<Option<u64>> {
    let running = webview.state::<Arc<Running<R>>>().inner().clone();
    let Some(page) = running.previews.page_asking_in(webview.label()) else { return Ok(None) };
    with_engine(webview.app_handle().clone(), move |engine| {
        match theme {
            Some(theme) => running.previews.start(engine, &page, &theme)?,
            None => running.previews.end(engine, &page),
        }
        if with_revision == Some(true) { Ok(Some(engine.paint().revision)) } else { Ok(None) }
    })
    .await
}

#[command]
pub(super) async fn set_mode<R: Runtime>(app: AppHandle<R>, mode: ModeChoice) -> Reply {
    with_engine(app, move |engine| engine.update(Change::default().mode(mode))).await
}

#[command]
pub(super) async fn set_accent<R: Runtime>(app: AppHandle<R>, accent: Option<String>) -> Reply {
    let accent = match accent {
        Some(text) => Some(text.parse()?),
        None => None,
    };
    with_engine(app, move |engine| engine.update(Change::default().accent(accent))).await
}

#[command]
pub(super) async fn set_custom_css<R: Runtime>(
    app: AppHandle<R>,
    text: String,
    revision: Option<String>,
    edit: Option<Edit>,
) -> Reply<CustomCss> {
    let edits: Arc<CssEdits> = shared(&app);
    with_engine(app, move |engine| match edit {
        Some(edit) => edits.save(engine, &text, revision.as_deref(), edit),
        None => engine.set_custom_css(&text, revision.as_deref()),
    })
    .await
}

#[command]
pub(super) async fn enable_custom_css<R: Runtime>(app: AppHandle<R>, enabled: bool) -> Reply {
    with_engine(app, move |engine| engine.update(Change::default().custom_css(enabled))).await
}

#[command]
pub(super) async fn set_favorite<R: Runtime>(app: AppHandle<R>, theme: String, favorite: bool) -> Reply {
    let change = Change::default();
    let change = if favorite { change.add_favorite(&theme) } else { change.remove_favorite(&theme) };
    with_engine(app, |engine| engine.update(change)).await
}

#[command]
pub(super) async fn reset<R: Runtime>(app: AppHandle<R>) -> Reply {
    with_engine(app, |engine| engine.update(Change::reset())).await
}
