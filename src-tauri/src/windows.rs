//! The two windows.

use std::sync::{Mutex, PoisonError};

use serde::{Deserialize, Serialize};
use tauri::{AppHandle, DragDropEvent, Emitter, Manager, WebviewUrl, WebviewWindowBuilder, Window, WindowEvent};

use crate::{
    closing,
    placement::{self, Size},
};

pub const MAIN: &str = "main";
pub const PREFERENCES: &str = "preferences";

const FIRST_MAIN_SIZE: Size = Size { width: 1200.0, height: 800.0 };
const FIRST_PREFERENCES_SIZE: Size = Size { width: 1040.0, height: 720.0 };

#[derive(Clone, Copy, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum View {
    Themes,
    Programs,
}

/// What Preferences is to show.
#[derive(Serialize)]
pub struct Wanted {
    view: View,
    /// Preferences shows the change that would link this program. Nothing is linked by asking for that.
    program: Option<String>,
}

/// It waits here, as a page that is still loading would miss an event.
#[derive(Default)]
pub struct WantedView(Mutex<Option<Wanted>>);

pub fn open_main(app: &AppHandle) -> tauri::Result<()> {
    let builder = WebviewWindowBuilder::new(app, MAIN, WebviewUrl::App("index.html".into())).title("Redye");
    placement::open(app, builder, MAIN, FIRST_MAIN_SIZE)
}

pub fn bring_main_forward(app: &AppHandle, activation_token: Option<String>) -> tauri::Result<()> {
    let main = app.get_webview_window(MAIN).ok_or(tauri::Error::WindowNotFound)?;
    placement::bring_forward(&main, activation_token)
}

// Async, because on Windows a window that is built inside a synchronous command deadlocks.
#[tauri::command]
pub async fn open_preferences(app: AppHandle, view: Option<View>, program: Option<String>) -> tauri::Result<()> {
    if let Some(view) = view {
        *app.state::<WantedView>().0.lock().unwrap_or_else(PoisonError::into_inner) = Some(Wanted { view, program });
        app.emit_to(PREFERENCES, "view-wanted", ())?;
    }
    if let Some(window) = app.get_webview_window(PREFERENCES) {
        return placement::bring_forward(&window, None);
    }
    let main = app.get_webview_window(MAIN).ok_or(tauri::Error::WindowNotFound)?;
    let builder =
        WebviewWindowBuilder::new(&app, PREFERENCES, WebviewUrl::App("preferences.html".into())).title("Preferences");
    placement::open_over(&main, builder, PREFERENCES, FIRST_PREFERENCES_SIZE)
}

#[tauri::command]
pub async fn take_wanted_view(app: AppHandle) -> Option<Wanted> {
    app.state::<WantedView>().0.lock().unwrap_or_else(PoisonError::into_inner).take()
}

/// Does what the title bar's button does.
#[tauri::command]
pub async fn close_window(window: Window) -> tauri::Result<()> {
    window.close()
}

pub fn on_event(window: &Window, event: &WindowEvent) {
    match event {
        WindowEvent::CloseRequested { api, .. } => {
            api.prevent_close();
            placement::remember_all(window.app_handle());
            if window.label() == MAIN {
                closing::quit(window.app_handle().clone());
            } else {
                closing::close_preferences(window.clone());
            }
        }
        WindowEvent::Moved(_) | WindowEvent::Resized(_) => placement::note_change(window.app_handle()),
        WindowEvent::Focused(true) => {
            if let Some(window) = window.get_webview_window(window.label()) {
                placement::note_focus(&window);
            }
        }
        WindowEvent::Destroyed if window.label() == MAIN => window.app_handle().exit(0),
        WindowEvent::DragDrop(DragDropEvent::Drop { paths, .. }) if !paths.is_empty() => {
            crate::transfer::import(window.clone(), paths.clone())
        }
        _ => {}
    }
}
