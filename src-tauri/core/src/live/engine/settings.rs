//! The settings in force: `config.json`, and the changes that are not in it yet.

use super::reload::{IfHalfWritten, Reload};
use crate::{Change, Code, ConfigDir, Diagnostic, Error, Settings, SettingsFile};

/// A change moves from `waiting` to `being_saved`, and from there to `saved` or `failed`. The fields are in the order
/// in which they apply.
pub(super) struct LiveSettings {
    /// The last settings that could be parsed.
    saved: Settings,
    failed: Option<FailedSave>,
    being_saved: Option<Change>,
    waiting: Option<Change>,
    diagnostics: Vec<Diagnostic>,
    text: String,
    /// How often the file has been edited in a way that changed no setting.
    other_edits: u64,
}

struct FailedSave {
    change: Change,
    error: Error,
}

impl LiveSettings {
    /// `last_good` applies if the file cannot be parsed.
    pub fn read(dir: &ConfigDir, last_good: Settings) -> LiveSettings {
        let file = SettingsFile::read(dir);
        LiveSettings {
            text: file.text().to_owned(),
            other_edits: 0,
            saved: file.settings.unwrap_or(last_good),
            failed: None,
            being_saved: None,
            waiting: None,
            diagnostics: file.diagnostics,
        }
    }

    pub fn saved(&self) -> &Settings {
        &self.saved
    }

    pub fn other_edits(&self) -> u64 {
        self.other_edits
    }

    pub fn in_force(&self) -> Settings {
        let failed = self.failed.as_ref().map(|failed| &failed.change);
        let mut settings = self.saved.clone();
        for change in [failed, self.being_saved.as_ref(), self.waiting.as_ref()].into_iter().flatten() {
            settings = settings.with(change);
        }
        settings
    }

    pub fn reload(&mut self, dir: &ConfigDir, if_half_written: IfHalfWritten) -> Reload {
        let file = SettingsFile::read(dir);
        let has_new_settings = file.settings.as_ref().is_some_and(|settings| *settings != self.saved);
        let has_changed = has_new_settings || file.diagnostics != self.diagnostics;
        let looks_half_written = file.is_blank || file.settings.is_none();
        if has_changed && looks_half_written && if_half_written == IfHalfWritten::Postpone {
            return Reload::Postponed;
        }
        if file.text() != self.text && !looks_half_written {
            self.text = file.text().to_owned();
            if !has_changed {
                self.other_edits += 1;
            }
        }
        self.diagnostics = file.diagnostics;
        if let Some(settings) = file.settings {
            self.replace_saved(settings);
        }
        Reload::Done
    }

    /// A hand edit made after a failed save wins. A change that has yet to be written wins over the edit instead, as
    /// it will on disk.
    fn replace_saved(&mut self, settings: Settings) {
        if let Some(failed) = self.failed.take() {
            let change = failed.change.overtaken(&self.saved, &settings);
            let still_has_effect = settings.with(&change) != settings;
            if still_has_effect {
                self.failed = Some(FailedSave { change, error: failed.error });
            }
        }
        self.saved = settings;
    }

    /// Applies a change, and queues it for saving along with whatever failed to be saved before.
    pub fn add_change(&mut self, change: Change) {
        let earlier = self.take_unsaved().unwrap_or_default();
        self.waiting = Some(earlier.then(change));
    }

    /// Returns what there is to write. The caller reports back to [`LiveSettings::finish_save`].
    pub fn begin_save(&mut self) -> Option<Change> {
        self.being_saved = self.take_unsaved();
        self.being_saved.clone()
    }

    pub fn finish_save(&mut self, dir: &ConfigDir, result: &Result<(), Error>) {
        if let Some(change) = self.being_saved.take()
            && let Err(error) = result
        {
            self.failed = Some(FailedSave { change, error: error.clone() });
        }
        self.reload(dir, IfHalfWritten::Accept);
    }

    fn take_unsaved(&mut self) -> Option<Change> {
        let waiting = self.waiting.take();
        match self.failed.take() {
            Some(failed) => Some(failed.change.then(waiting.unwrap_or_default())),
            None => waiting,
        }
    }

    pub fn file_problem(&self) -> Option<Error> {
        if self.diagnostics.is_empty() {
            return None;
        }
        let problem = if self.diagnostics.iter().any(Diagnostic::is_error) {
            Error::new(Code::BrokenSettings, "config.json has an error")
        } else {
            Error::new(Code::Repaired, "config.json has a slip, and was read as meant")
        };
        Some(problem.because(self.diagnostics.clone()))
    }

    pub fn save_error(&self) -> Option<&Error> {
        self.failed.as_ref().map(|failed| &failed.error)
    }
}
