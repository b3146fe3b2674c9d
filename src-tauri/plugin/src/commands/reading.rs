//! Commands that change nothing.

use std::{path::PathBuf, sync::Arc};

use redye_core::{
    CustomCss, Diagnostic, Engine, Entry, Error, ExportFormat, Mode, Page, Progress, Query, Resolved, Status, Variable,
};
use serde::{Deserialize, Serialize};
use tauri::{AppHandle, Runtime, command};

use super::blocking::{Reply, with_engine};

#[command]
pub(super) async fn current<R: Runtime>(app: AppHandle<R>) -> Reply<Arc<Status>> {
    with_engine(app, |engine| Ok(engine.status())).await
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct ListOptions {
    partial: bool,
    vars: Option<Vec<String>>,
}

#[derive(Serialize)]
pub(super) struct Listing {
    #[serde(flatten)]
    page: Page,
    progress: Option<Progress>,
    samples: Vec<Sample>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Sample {
    Colors(Resolved),
    Broken(Error),
}

fn sample(engine: &Engine, theme: &Entry, mode: Option<Mode>, names: &[String]) -> Sample {
    match engine.resolve(&theme.id, mode) {
        Ok(mut resolved) => {
            resolved.vars.retain(|name, _| names.contains(name));
            Sample::Colors(resolved)
        }
        Err(error) => Sample::Broken(error),
    }
}

#[command]
pub(super) async fn list<R: Runtime>(
    app: AppHandle<R>,
    query: Option<Query>,
    options: Option<ListOptions>,
) -> Reply<Listing> {
    let query = query.unwrap_or_default();
    let options = options.unwrap_or_default();
    with_engine(app, move |engine| {
        let (page, progress) = if !query.needs_folder() {
            (engine.library().list(&query), None)
        } else if options.partial {
            engine.list_so_far(&query)
        } else {
            (engine.list(&query), None)
        };
        let samples = match &options.vars {
            Some(names) => page.themes.iter().map(|theme| sample(engine, theme, query.mode, names)).collect(),
            None => Vec::new(),
        };
        Ok(Listing { page, progress, samples })
    })
    .await
}

#[command]
pub(super) async fn resolve<R: Runtime>(app: AppHandle<R>, theme: String, mode: Option<Mode>) -> Reply<Resolved> {
    with_engine(app, move |engine| engine.resolve(&theme, mode)).await
}

#[command]
pub(super) async fn inspect<R: Runtime>(app: AppHandle<R>) -> Reply<Vec<Variable>> {
    with_engine(app, |engine| Ok(engine.paint().theme.variables())).await
}

#[derive(Serialize)]
pub(super) struct Source {
    id: String,
    name: String,
    author: Option<String>,
    format: &'static str,
    path: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    program: Option<&'static str>,
    text: String,
    diagnostics: Vec<Diagnostic>,
}

#[command]
pub(super) async fn source<R: Runtime>(app: AppHandle<R>, theme: String) -> Reply<Source> {
    with_engine(app, move |engine| {
        let theme = engine.library().load(&theme)?;
        Ok(Source {
            id: theme.id().into(),
            name: theme.name().into(),
            author: theme.author().map(String::from),
            format: theme.format(),
            path: theme.path().map(|path| path.to_string_lossy().into()),
            program: theme.program(),
            text: theme.text().into(),
            diagnostics: theme.diagnostics(),
        })
    })
    .await
}

#[command]
pub(super) async fn check<R: Runtime>(app: AppHandle<R>, name: String, content: Vec<u8>) -> Reply<Vec<Diagnostic>> {
    with_engine(app, move |engine| Ok(engine.library().check_bytes(&name, &content))).await
}

#[command]
pub(super) async fn check_file<R: Runtime>(app: AppHandle<R>, file: PathBuf) -> Reply<Vec<Diagnostic>> {
    with_engine(app, move |engine| engine.library().check_file(engine.dir(), &file)).await
}

#[command]
pub(super) async fn export_theme<R: Runtime>(app: AppHandle<R>, theme: String, format: ExportFormat) -> Reply<String> {
    with_engine(app, move |engine| {
        let theme = engine.library().load(&theme)?;
        theme.checked()?;
        Ok(theme.export(format))
    })
    .await
}

#[command]
pub(super) async fn custom_css<R: Runtime>(app: AppHandle<R>) -> Reply<CustomCss> {
    with_engine(app, |engine| Ok(engine.custom_css())).await
}
