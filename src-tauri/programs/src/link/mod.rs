//! One program's link: making it, keeping it up to date, explaining it and taking it back.

mod linking;
mod state;
#[cfg(test)]
mod tests;
mod unlinking;
mod updating;

use std::path::{Path, PathBuf};

use redye_core::{Code, ConfigDir, DEFAULT_THEME, Error, Library, real_path};

use crate::{
    config_text::ConfigText,
    disk,
    machine::Machine,
    program::{Layout, Program, Refusal},
    record::Record,
    report::Plan,
    store::{Slot, Store},
};

pub(crate) struct Link<'a> {
    program: &'a dyn Program,
    machine: &'a Machine,
    dir: &'a ConfigDir,
    store: &'a Store,
    slot: Slot,
}

/// A change to the user's config, where `None` is no file.
struct Edit {
    old: Option<Vec<u8>>,
    new: Option<Vec<u8>>,
}

impl<'a> Link<'a> {
    pub fn new(program: &'a dyn Program, machine: &'a Machine, dir: &'a ConfigDir, store: &'a Store) -> Link<'a> {
        Link { program, machine, dir, store, slot: store.slot(program.name()) }
    }

    fn name(&self) -> String {
        self.program.name().to_owned()
    }

    fn follows_this_folder(&self, record: &Record) -> bool {
        belongs_to(record, self.dir)
    }

    /// The program's layout, with the theme in Redye's own folder if it cannot go in the program's.
    fn fresh_layout(&self) -> Result<Layout, Error> {
        let layout = self.program.layout(self.machine)?;
        if disk::why_not_writable(&layout.theme_file).is_none() {
            return Ok(layout);
        }
        let file_name = layout.theme_file.file_name().unwrap_or_default();
        let theme_file = self.store.spare_folder(self.program.name()).join(file_name);
        let moved = Layout { theme_file, ..layout.clone() };
        let new_config = |layout: &Layout| self.program.select(self.machine, layout, None);
        let config_names_the_path = new_config(&moved).is_ok_and(|config| Ok(config) != new_config(&layout));
        Ok(if config_names_the_path { moved } else { layout })
    }

    /// Each of Redye's files, with a sample of its text. The theme is the last.
    fn own_files(&self, layout: &Layout) -> Result<Vec<(PathBuf, String)>, Error> {
        let any_theme = Library::bundled().load(DEFAULT_THEME)?.resolve(None, None);
        let mut files = self.program.fixed_files(layout);
        files.push((layout.theme_file.clone(), self.program.theme_text(layout, &any_theme)));
        Ok(files)
    }

    /// The config without Redye's part.
    fn deselect(&self, record: &Record, config: &[u8]) -> Result<Vec<u8>, Refusal> {
        let config = ConfigText::decode(config)?;
        let original = record.original().and_then(|bytes| ConfigText::decode(bytes).ok());
        let original = original.as_ref().map(|original| original.text.as_str());
        Ok(config.encode(&self.program.deselect(self.machine, &record.layout, &config.text, original)?))
    }
}

pub(crate) fn belongs_to(record: &Record, dir: &ConfigDir) -> bool {
    is_same_file(&record.config_dir, dir.path())
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    one == other || real_path(one) == real_path(other)
}

fn check_is_as_shown(shown: &Plan, now: &Plan) -> Result<(), Error> {
    if shown == now {
        return Ok(());
    }
    let message = format!("the files of {} have changed since the change was shown", now.name);
    Err(Error::new(Code::Conflict, message).help("try again, to see the change as it is now"))
}
