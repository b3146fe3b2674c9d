//! Brings a new theme to a linked program.

use redye_core::{Code, Error};

use super::Link;
use crate::{
    current::Current,
    disk,
    program::Layout,
    record::Phase,
    report::{Update, problem_text},
    store::{Failure, Locked, Stored},
};

impl Link<'_> {
    /// Nothing, if the program turns out not to follow this config folder.
    pub fn update(&self, theme: &Current) -> Result<Option<Update>, Error> {
        let locked = self.slot.lock()?;
        self.recover_with(&locked)?;
        let layout = match self.slot.record() {
            Stored::Record(record) if record.phase == Phase::Linked && self.follows_this_folder(&record) => {
                record.layout
            }
            Stored::Damaged(reason) => return Err(Error::new(Code::Unreadable, format!("{reason}; link it again"))),
            _ => return Ok(None),
        };
        self.program.check_can_follow()?;
        let mut update = Update { name: self.name(), changed: false, problem: None };
        if theme.is_fallback || theme.is_read_from(&layout.theme_file) {
            return Ok(Some(update));
        }
        match check_is_still_there(&layout).and_then(|()| self.write_theme(&locked, &layout, theme)) {
            Ok(true) => {
                update.changed = true;
                update.problem = self.reload(&locked, &layout);
            }
            Ok(false) => {
                if matches!(self.slot.failure(), Some(Failure::Writing(_))) {
                    locked.set_failure(None);
                }
            }
            Err(error) => {
                locked.set_failure(Some(&Failure::Writing(problem_text(&error))));
                return Err(error);
            }
        }
        Ok(Some(update))
    }

    /// Says whether the file had another text.
    pub(super) fn write_theme(&self, locked: &Locked<'_>, layout: &Layout, theme: &Current) -> Result<bool, Error> {
        let text = self.program.theme_text(layout, &theme.resolved);
        if disk::read(&layout.theme_file)?.as_deref() == Some(text.as_bytes()) {
            return Ok(false);
        }
        locked.writer.write_quickly(&layout.theme_file, text.as_bytes())?;
        Ok(true)
    }

    /// Returns what went wrong, and keeps it for the list.
    pub(super) fn reload(&self, locked: &Locked<'_>, layout: &Layout) -> Option<String> {
        let problem = self.program.reload(self.machine, layout).err().as_ref().map(problem_text);
        // The list looks at the running processes itself, so that this goes away with the restart.
        let lasting = problem.clone().filter(|_| self.program.needs_restart(self.machine).is_none());
        locked.set_failure(lasting.map(Failure::Reloading).as_ref());
        problem
    }
}

/// The folder of a program that the user has removed must not come back with the next theme.
fn check_is_still_there(layout: &Layout) -> Result<(), Error> {
    if layout.config.exists() || disk::missing_folders(&layout.theme_file).is_empty() {
        return Ok(());
    }
    let message = format!("the folder of {} is gone; link it again, or unlink it", layout.theme_file.display());
    Err(Error::new(Code::NotSaved, message))
}
