//! Lets Preferences save the last keystrokes before it closes, or the app quits.

use std::{
    sync::{Condvar, Mutex, PoisonError},
    time::Duration,
};

use redye_core::{CustomCss, write_new};
use tauri::{AppHandle, Emitter, Manager, Window, command};
use tauri_plugin_redye::{Code, Error, RedyeExt};

use crate::{
    placement,
    windows::{MAIN, PREFERENCES},
};

/// A page that hangs must not keep its window open.
const LONGEST_WAIT: Duration = Duration::from_secs(3);
const MOST_COPIES: usize = 1000;

#[derive(Clone, Copy, Default, PartialEq)]
enum Saving {
    #[default]
    Done,
    Pending,
    /// Closing would lose what was typed.
    Failed,
}

#[derive(Default)]
pub struct Closing {
    saving: Mutex<Saving>,
    answered: Condvar,
}

pub fn quit(app: AppHandle) {
    tauri::async_runtime::spawn_blocking(move || {
        if wait_for_preferences(&app) != Saving::Failed {
            app.exit(0);
        }
    });
}

pub fn close_preferences(window: Window) {
    tauri::async_runtime::spawn_blocking(move || {
        if wait_for_preferences(window.app_handle()) != Saving::Failed {
            // This fails only if it has closed already.
            let _ = window.destroy();
        }
    });
}

fn wait_for_preferences(app: &AppHandle) -> Saving {
    let Some(window) = app.get_webview_window(PREFERENCES) else { return Saving::Done };
    let closing = app.state::<Closing>();
    let mut saving = closing.saving.lock().unwrap_or_else(PoisonError::into_inner);
    *saving = Saving::Pending;
    if app.emit_to(PREFERENCES, "closing", ()).is_err() {
        return Saving::Done;
    }
    let waited = closing.answered.wait_timeout_while(saving, LONGEST_WAIT, |saving| *saving == Saving::Pending);
    let outcome = *waited.unwrap_or_else(PoisonError::into_inner).0;
    if outcome == Saving::Failed {
        // That is where the reason shows.
        let _ = placement::bring_forward(&window, None);
    }
    outcome
}

/// The page's answer to `closing`, with the custom CSS in its editor unless that is blank.
#[command]
pub async fn ready_to_close(app: AppHandle, typed_css: Option<String>) -> Result<(), Error> {
    let result = match typed_css {
        Some(text) => keep_if_unsaved(&app, &text),
        None => Ok(()),
    };
    let closing = app.state::<Closing>();
    let outcome = if result.is_ok() { Saving::Done } else { Saving::Failed };
    *closing.saving.lock().unwrap_or_else(PoisonError::into_inner) = outcome;
    closing.answered.notify_all();
    result.map_err(|error| error.help("to close this window, copy your custom CSS elsewhere and empty the field"))
}

/// The file is asked and not the engine, where a text that could not be saved is in force all the same.
fn keep_if_unsaved(app: &AppHandle, text: &str) -> Result<(), Error> {
    let engine = app.redye();
    if *CustomCss::read(&engine.dir().custom_css()).text == *text {
        return Ok(());
    }
    let kept = keep_beside_custom_css(app, text);
    // Both windows say that such a text is not saved, and a read-only config folder must not hold them open.
    let is_in_force = *engine.custom_css().text == *text;
    if is_in_force { Ok(()) } else { kept }
}

fn keep_beside_custom_css(app: &AppHandle, text: &str) -> Result<(), Error> {
    for number in 1..=MOST_COPIES {
        let name = if number == 1 { "custom.unsaved.css".into() } else { format!("custom.unsaved-{number}.css") };
        let path = app.redye().dir().path().join(&name);
        if path.symlink_metadata().is_err() {
            write_new(&path, text.as_bytes())?;
        } else if !redye_core::read_file(&path).is_ok_and(|content| content == text.as_bytes()) {
            continue;
        }
        let notice = Error::new(Code::Conflict, "what you typed is not in `custom.css`")
            .help(format!("it is kept beside it, as `{name}`"));
        // Sending fails only while the app is closing.
        let _ = app.emit_to(MAIN, "css-kept", notice);
        return Ok(());
    }
    Err(Error::new(Code::NotSaved, format!("the config folder has {MOST_COPIES} unsaved stylesheets already")))
}
