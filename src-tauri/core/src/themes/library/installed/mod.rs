//! The themes of other programs, as a source of the library. They are read where they are, and never written.

mod private;
pub(super) mod reading;

use std::{
    collections::HashMap,
    path::PathBuf,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
};

use parking_lot::Mutex;

use super::file_theme::FileTheme;
use crate::{
    base::{
        diagnostic::{Code, Error, quote},
        names,
    },
    model::app_variables::Variables,
    themes::installed::{CURRENT, Found, PROGRAMS, Places, Program, split_id},
};

pub(super) struct Installed {
    places: Places,
    variables: Arc<Variables>,
    is_on: AtomicBool,
    /// What the last search of each program found, by the program's id.
    searches: Mutex<HashMap<&'static str, Arc<Vec<Found>>>>,
}

impl Installed {
    pub fn new(places: Places, variables: Arc<Variables>) -> Installed {
        let is_on = AtomicBool::new(true);
        Installed { places, variables, is_on, searches: Mutex::default() }
    }

    pub fn is_on(&self) -> bool {
        self.is_on.load(Ordering::Relaxed)
    }

    /// Says whether that is a change.
    pub fn switch(&self, is_on: bool) -> bool {
        self.is_on.swap(is_on, Ordering::Relaxed) != is_on
    }

    pub fn forget_searches(&self) {
        self.searches.lock().clear();
    }

    fn themes_of(&self, program: &Program) -> Arc<Vec<Found>> {
        if let Some(themes) = self.searches.lock().get(program.id) {
            return themes.clone();
        }
        self.search(program)
    }

    pub fn search(&self, program: &Program) -> Arc<Vec<Found>> {
        let themes = Arc::new(program.search(&self.places));
        self.searches.lock().insert(program.id, themes.clone());
        themes
    }

    /// Searches again if the last search lacks the theme, or an update has moved its file.
    fn locate(&self, program: &Program, is_wanted: impl Fn(&Found) -> bool) -> Option<Found> {
        let earlier = self.searches.lock().get(program.id).cloned().unwrap_or_default();
        if let Some(found) = earlier.iter().find(|found| is_wanted(found))
            && found.file.path.is_file()
        {
            return Some(found.clone());
        }
        self.search(program).iter().find(|found| is_wanted(found)).cloned()
    }

    /// Only the program that the id names is searched.
    pub fn find_by_id(&self, id: &str) -> Option<FileTheme> {
        let (program, name) = split_id(id)?;
        if name == CURRENT {
            return self.current(program);
        }
        let found = self.locate(program, |found| found.name == name)?;
        reading::theme(program, &found, &reading::document(&found.file, &self.variables))
    }

    pub fn current(&self, program: &'static Program) -> Option<FileTheme> {
        let find = |setting: &str| Some(self.locate(program, |found| found.setting == setting)?.file);
        reading::current(program, &(program.current)(&self.places, &find)?, &self.variables)
    }

    /// Takes the last segment of an id, or the name that a program gives its theme.
    pub fn find_by_name(&self, query: &str) -> Result<Option<FileTheme>, Error> {
        let key = names::key(query);
        let mut ids = Vec::new();
        for program in PROGRAMS {
            for found in self.themes_of(program).iter() {
                if names::key(&found.name) == key || names::key(&found.setting) == key {
                    ids.push(program.id_of(&found.name));
                }
            }
        }
        match ids.as_slice() {
            [] => Ok(None),
            [id] => Ok(self.find_by_id(id)),
            _ => {
                let message = format!("{} installed themes go by {}", ids.len(), quote(query));
                Err(Error::new(Code::AmbiguousTheme, message).help(format!("use an id: `{}`", ids.join("`, `"))))
            }
        }
    }

    /// The files of the program that this id names, whose change can alter what the id leads to.
    pub fn watched_for(&self, id: &str) -> Vec<PathBuf> {
        match split_id(id) {
            Some((program, _)) => (program.watched)(&self.places),
            None => Vec::new(),
        }
    }
}

/// Whether finding this id takes a search that the first frame must not wait for.
pub(super) fn is_slow_to_find(id: &str) -> bool {
    split_id(id).is_some_and(|(program, _)| program.is_slow_to_search)
}
