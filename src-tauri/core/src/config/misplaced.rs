//! Files at the top of a config folder that were probably meant to have an effect, and have none.

use std::{fs, path::Path};

use crate::{
    ConfigDir, Library,
    base::{
        diagnostic::{Code, Error, quote},
        names,
    },
};

/// How many misplaced files are reported.
const MOST_REPORTED: usize = 5;

impl ConfigDir {
    /// Says what to do with a file of this name at the top of the folder, if it is one that has no effect there.
    pub(crate) fn advice_on(name: &str) -> Option<String> {
        if name.starts_with('.') {
            return None;
        }
        if let Some(meant) = name_that_was_meant(name) {
            let is_editors_copy = name.starts_with('#') || name.ends_with('~');
            if name == meant || is_editors_copy {
                return None;
            }
            return Some(format!("the file that is read is `{meant}`"));
        }
        if is_yaml(name) {
            return Some("if it is a theme, move it into `themes`".into());
        }
        None
    }

    /// The files that were probably meant to have an effect, and have none. Past the first few, they are only counted.
    pub fn misplaced_files(&self) -> Vec<Error> {
        let mut misplaced = Vec::new();
        for name in sorted_names(self.path()) {
            let Some(advice) = ConfigDir::advice_on(&name) else { continue };
            if self.is_read_anyway(&name) || self.is_data_of_the_app(&name) {
                continue;
            }
            let message = format!("{} in the config folder has no effect", quote(&name));
            misplaced.push(Error::new(Code::Misplaced, message).help(advice));
        }
        if misplaced.len() > MOST_REPORTED {
            let message = match misplaced.len() - MOST_REPORTED {
                1 => "1 more file in the config folder has no effect".to_owned(),
                more => format!("{more} more files in the config folder have no effect"),
            };
            misplaced.truncate(MOST_REPORTED);
            misplaced.push(Error::new(Code::Misplaced, message).help("move or rename these to see the rest"));
        }
        misplaced
    }

    /// Some file systems ignore case, and open `Config.json` when asked for `config.json`.
    fn is_read_anyway(&self, name: &str) -> bool {
        let has_this_name = |path: &Path| path.file_name().is_some_and(|own| own.eq_ignore_ascii_case(name));
        [self.settings(), self.custom_css()].iter().any(|own| has_this_name(own) && own.exists())
    }

    /// An app may keep YAML files of its own in the folder.
    fn is_data_of_the_app(&self, name: &str) -> bool {
        if !is_yaml(name) {
            return false;
        }
        let themes = Library::bundled().load_file(&self.path().join(name));
        themes.iter().all(|theme| theme.format() == "unknown")
    }
}

fn name_that_was_meant(name: &str) -> Option<&'static str> {
    let without_txt = name.strip_suffix(".txt").unwrap_or(name);
    match names::key(without_txt).as_str() {
        "configjson" | "configjsonc" | "configjsonjson" => Some("config.json"),
        "customcss" | "customcsscss" => Some("custom.css"),
        _ => None,
    }
}

fn is_yaml(name: &str) -> bool {
    name.ends_with(".yaml") || name.ends_with(".yml")
}

fn sorted_names(folder: &Path) -> Vec<String> {
    let Ok(entries) = fs::read_dir(folder) else { return Vec::new() };
    let mut names: Vec<String> = entries.flatten().map(|entry| entry.file_name().to_string_lossy().into()).collect();
    names.sort();
    names
}
