//! The two windows.

use std::sync::{Mutex, PoisonError};

use serde::{Deserialize, Serialize};
use tauri::{AppHandle, DragDropEvent, Emitter, Manager, WebviewUrl, WebviewWindowBuilder, Window, WindowEvent};

use crate::closing;

pub const MAIN: &str = "main";
pub const PREFERENCES: &str = "preferences";

#[derive(Clone, Copy, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum View {
    Themes,
    Programs,
}

/// The view that Preferences is to show. It waits here, as a page that is still loading would miss an event.
#[derive(Default)]
pub struct WantedView(Mutex<Option<View>>);

pub fn open_main(app: &AppHandle) -> tauri::Result<()> {
    open(app, MAIN, "index.html", "Redye", (1200.0, 800.0))
}

// Async, because on Windows a window that is built inside a synchronous command deadlocks.
#[tauri::command]
pub async fn open_preferences(app: AppHandle, view: Option<View>) -> tauri::Result<()> {
    if view.is_some() {
        *app.state::<WantedView>().0.lock().unwrap_or_else(PoisonError::into_inner) = view;
        app.emit_to(PREFERENCES, "view-wanted", ())?;
    }
    open(&app, PREFERENCES, "preferences.html", "Preferences", (1040.0, 720.0))
}

#[tauri::command]
pub async fn take_wanted_view(app: AppHandle) -> Option<View> {
    app.state::<WantedView>().0.lock().unwrap_or_else(PoisonError::into_inner).take()
}

fn open(app: &AppHandle, label: &str, page: &str, title: &str, (width, height): (f64, f64)) -> tauri::Result<()> {
    if let Some(window) = app.get_webview_window(label) {
        window.unminimize()?;
        return window.set_focus();
    }
    WebviewWindowBuilder::new(app, label, WebviewUrl::App(page.into()))
        .title(title)
        .inner_size(width, height)
        .min_inner_size(760.0, 480.0)
        .build()
        .map(drop)
}

pub fn on_event(window: &Window, event: &WindowEvent) {
    match event {
        WindowEvent::CloseRequested { api, .. } => {
            api.prevent_close();
            if window.label() == MAIN {
                closing::quit(window.app_handle().clone());
            } else {
                closing::close_preferences(window.clone());
            }
        }
        WindowEvent::Destroyed if window.label() == MAIN => window.app_handle().exit(0),
        WindowEvent::DragDrop(DragDropEvent::Drop { paths, .. }) if !paths.is_empty() => {
            crate::transfer::import(window.clone(), paths.clone())
        }
        _ => {}
    }
}
