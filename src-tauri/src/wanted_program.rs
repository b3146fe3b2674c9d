//! Lets the main window have Preferences show the change that would link a program. It links nothing.

use std::sync::{Mutex, PoisonError};

use tauri::{AppHandle, Manager, command};

use crate::windows::{self, View};

/// The program's name waits here, as a page that is still loading would miss an event.
#[derive(Default)]
pub struct WantedProgram(Mutex<Option<String>>);

#[command]
pub async fn offer_to_link(app: AppHandle, name: String) -> tauri::Result<()> {
    *app.state::<WantedProgram>().0.lock().unwrap_or_else(PoisonError::into_inner) = Some(name);
    windows::open_preferences(app, Some(View::Programs)).await
}

#[command]
pub async fn take_wanted_program(app: AppHandle) -> Option<String> {
    app.state::<WantedProgram>().0.lock().unwrap_or_else(PoisonError::into_inner).take()
}
