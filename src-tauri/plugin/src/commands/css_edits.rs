//! Saves custom CSS as it is typed.
//!
//! An editor sends each keystroke's text without waiting for the reply to the one before, so that nothing is left in
//! its page when the window closes. The texts can arrive in any order, and the newest wins.

use std::{collections::HashMap, sync::Arc, time::Duration};

use parking_lot::{Mutex, RwLock};
use redye_core::{Code, CustomCss, Engine};
use serde::Deserialize;
use tauri::{AppHandle, Manager, Runtime};

use super::blocking::Reply;

/// One text in a series of edits that all started from the same revision of the file.
#[derive(Deserialize)]
pub(super) struct Edit {
    series: String,
    number: u64,
}

#[derive(Default)]
pub(super) struct CssEdits {
    /// The highest number that has arrived in each series.
    newest: Mutex<HashMap<String, u64>>,
    /// The revision that each series saved last. It is locked for the whole of a save.
    revisions: Mutex<HashMap<String, String>>,
    /// Every save that is running or waiting for its turn holds this for reading.
    unfinished: RwLock<()>,
}

impl CssEdits {
    pub fn save(&self, engine: &Engine, text: &str, first_revision: Option<&str>, edit: Edit) -> Reply<CustomCss> {
        let _unfinished = self.unfinished.read_recursive();
        self.note_arrival(&edit);

        let mut revisions = self.revisions.lock();
        let is_outdated = self.newest.lock().get(&edit.series) != Some(&edit.number);
        if is_outdated {
            return Ok(engine.custom_css());
        }
        let edited_revision = revisions.get(&edit.series).map(String::as_str).or(first_revision);
        let result = engine.set_custom_css(text, edited_revision);
        let revision = match &result {
            Ok(css) => css.revision.clone(),
            // The text is in force all the same.
            Err(error) if error.code == Code::NotSaved => engine.custom_css().revision,
            Err(_) => return result,
        };
        revisions.insert(edit.series, revision);
        result
    }

    fn note_arrival(&self, edit: &Edit) {
        let mut newest = self.newest.lock();
        let number = newest.entry(edit.series.clone()).or_default();
        *number = edit.number.max(*number);
    }
}

/// Call it before the process exits.
pub(crate) fn finish_css_edits<R: Runtime>(app: &AppHandle<R>) {
    const LONGEST_WAIT: Duration = Duration::from_secs(3);
    let Some(edits) = app.try_state::<Arc<CssEdits>>() else { return };
    if edits.unfinished.try_write_for(LONGEST_WAIT).is_none() {
        log::warn!("the last edit of custom.css was still being saved at exit");
    }
}
