//! The custom CSS in force: `custom.css`, or a text that is not in it yet.

use super::reload::{IfHalfWritten, Reload};
use crate::{
    Code, ConfigDir, CustomCss, Error,
    base::{diagnostic::Problem, files, limits},
};

pub(super) struct LiveCss {
    /// The file as it was last read, so that the same content is not parsed twice.
    bytes: Result<Vec<u8>, Problem>,
    saved: CustomCss,
    unsaved: Option<Unsaved>,
}

enum Unsaved {
    BeingSaved(CustomCss),
    Failed(CustomCss, Error),
}

impl LiveCss {
    pub fn read(dir: &ConfigDir) -> LiveCss {
        let bytes = read_bytes(dir);
        let saved = CustomCss::from_bytes(&dir.custom_css(), bytes.clone());
        LiveCss { bytes, saved, unsaved: None }
    }

    pub fn in_force(&self) -> &CustomCss {
        match &self.unsaved {
            Some(Unsaved::BeingSaved(css) | Unsaved::Failed(css, _)) => css,
            None => &self.saved,
        }
    }

    pub fn reload(&mut self, dir: &ConfigDir, if_half_written: IfHalfWritten) -> Reload {
        let bytes = read_bytes(dir);
        if bytes == self.bytes {
            return Reload::Done;
        }
        let looks_half_written = bytes.as_ref().is_ok_and(Vec::is_empty);
        if looks_half_written && if_half_written == IfHalfWritten::Postpone {
            return Reload::Postponed;
        }
        self.saved = CustomCss::from_bytes(&dir.custom_css(), bytes.clone());
        self.bytes = bytes;
        // A hand edit made after a failed save wins.
        if matches!(self.unsaved, Some(Unsaved::Failed(..))) {
            self.unsaved = None;
        }
        Reload::Done
    }

    /// Applies `css`, unless it must not replace the file. The caller writes it, and reports back to
    /// [`LiveCss::finish_save`].
    pub fn begin_save(&mut self, css: &CustomCss, edited_revision: Option<&str>) -> Result<(), Error> {
        let current = self.in_force();
        if self.saved.rules.is_none() {
            let error = Error::new(Code::Unreadable, "custom.css cannot be read, so it was not replaced");
            return Err(error.because(current.diagnostics.clone()));
        }
        if css.rules.is_none() {
            return Err(Error::new(Code::InvalidValue, "the custom CSS is not text").because(css.diagnostics.clone()));
        }
        let was_changed_meanwhile = edited_revision.is_some_and(|revision| revision != current.revision);
        if was_changed_meanwhile && css.revision != current.revision {
            let error = Error::new(Code::Conflict, "custom.css was changed by another program");
            return Err(error.help("choose which version to keep"));
        }
        self.unsaved = Some(Unsaved::BeingSaved(css.clone()));
        Ok(())
    }

    pub fn finish_save(&mut self, dir: &ConfigDir, result: &Result<(), Error>) {
        if let Some(Unsaved::BeingSaved(css)) = self.unsaved.take()
            && let Err(error) = result
        {
            self.unsaved = Some(Unsaved::Failed(css, error.clone()));
        }
        self.reload(dir, IfHalfWritten::Accept);
    }

    pub fn file_problem(&self) -> Option<Error> {
        if self.saved.rules.is_some() {
            return None;
        }
        Some(Error::new(Code::Unreadable, "custom.css cannot be used").because(self.saved.diagnostics.clone()))
    }

    pub fn save_error(&self) -> Option<&Error> {
        match &self.unsaved {
            Some(Unsaved::Failed(_, error)) => Some(error),
            _ => None,
        }
    }
}

/// A missing file counts as an empty one.
fn read_bytes(dir: &ConfigDir) -> Result<Vec<u8>, Problem> {
    let bytes = files::read(&dir.custom_css(), limits::CUSTOM_CSS_BYTES)?;
    Ok(bytes.unwrap_or_default())
}
