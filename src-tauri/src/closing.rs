//! Lets Preferences save the last keystrokes before it closes, or the app quits.

use std::{
    sync::{Condvar, Mutex, PoisonError},
    time::Duration,
};

use tauri::{AppHandle, Emitter, Manager, Window, command};

use crate::windows::PREFERENCES;

/// A page that hangs must not keep its window open.
const LONGEST_WAIT: Duration = Duration::from_secs(3);

#[derive(Default)]
pub struct Closing {
    is_saving: Mutex<bool>,
    saved: Condvar,
}

pub fn quit(app: AppHandle) {
    tauri::async_runtime::spawn_blocking(move || {
        wait_for_preferences(&app);
        app.exit(0);
    });
}

pub fn close_preferences(window: Window) {
    tauri::async_runtime::spawn_blocking(move || {
        wait_for_preferences(window.app_handle());
        window.destroy()
    });
}

fn wait_for_preferences(app: &AppHandle) {
    if app.get_webview_window(PREFERENCES).is_none() {
        return;
    }
    let closing = app.state::<Closing>();
    let mut is_saving = closing.is_saving.lock().unwrap_or_else(PoisonError::into_inner);
    *is_saving = true;
    if app.emit_to(PREFERENCES, "closing", ()).is_ok() {
        drop(closing.saved.wait_timeout_while(is_saving, LONGEST_WAIT, |is_saving| *is_saving));
    }
}

/// The page's answer to `closing`.
#[command]
pub async fn ready_to_close(app: AppHandle) {
    let closing = app.state::<Closing>();
    *closing.is_saving.lock().unwrap_or_else(PoisonError::into_inner) = false;
    closing.saved.notify_all();
}
