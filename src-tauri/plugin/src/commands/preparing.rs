//! Gives a page themes ahead of time, so that it can show a preview without waiting for Rust.

use std::sync::Arc;

use redye_core::{Chosen, DEFAULT_THEME, Dye, Engine, Resolved};
use serde::Serialize;
use tauri::{AppHandle, Manager, Runtime, command};

use super::blocking::{Reply, with_engine};
use crate::running::Running;

/// `PreparedPreview` in guest-js/src/bridge.ts.
#[derive(Serialize)]
pub(super) struct PreparedPreview {
    theme: Resolved,
    dye: Option<Dye>,
}

#[command]
pub(super) async fn prepare_previews<R: Runtime>(
    app: AppHandle<R>,
    themes: Vec<String>,
) -> Reply<Vec<Option<PreparedPreview>>> {
    let running = app.state::<Arc<Running<R>>>().inner().clone();
    with_engine(app, move |engine| {
        let chosen = engine.chosen();
        let prepare = |query: &String| {
            let theme = as_previewed(engine, query, &chosen)?;
            Some(PreparedPreview { dye: running.dye_for(&theme), theme })
        };
        Ok(themes.iter().map(prepare).collect())
    })
    .await
}

fn as_previewed(engine: &Engine, query: &str, chosen: &Chosen) -> Option<Resolved> {
    let theme = engine.library().load(query).ok()?;
    theme.checked().ok()?;
    // It may be the app's own stylesheet, whose looks only a paint carries.
    if theme.id() == DEFAULT_THEME {
        return None;
    }
    Some(theme.resolve(Some(chosen.mode), chosen.accent))
}
