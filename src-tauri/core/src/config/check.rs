//! The problems of any file that Redye reads.

use std::path::{Component, Path};

use crate::{
    Code, ConfigDir, CustomCss, Diagnostic, Error, Library, Loaded, SettingsFile,
    base::{diagnostic::quote, file_name},
};

impl Library {
    /// The problems of a file, given by its path below a config folder. None, if Redye does not read it.
    pub fn check_file(&self, dir: &ConfigDir, file: &Path) -> Result<Vec<Diagnostic>, Error> {
        if !file.components().all(|part| matches!(part, Component::Normal(_))) {
            let message = format!("{} is not a path below the config folder", quote(&file.to_string_lossy()));
            return Err(Error::new(Code::InvalidValue, message));
        }
        Ok(match dir.path().join(file) {
            path if path == dir.settings() => SettingsFile::read_path(&path).diagnostics,
            path if path == dir.custom_css() => CustomCss::read(&path).diagnostics,
            path if path.starts_with(dir.themes()) && may_be_theme(&path) => if_theme(&self.load_file(&path)),
            _ => Vec::new(),
        })
    }

    /// The problems of content that stands for a file called `name`. None, if it was not meant as a theme.
    pub fn check_bytes(&self, name: &str, content: &[u8]) -> Vec<Diagnostic> {
        if may_be_theme(name.as_ref()) { if_theme(&self.load_bytes(name, content)) } else { Vec::new() }
    }
}

fn may_be_theme(path: &Path) -> bool {
    path.file_name().is_some_and(|name| file_name::may_be_theme(&name.to_string_lossy()))
}

fn if_theme(themes: &[Loaded]) -> Vec<Diagnostic> {
    if themes.iter().any(Loaded::is_theme) { Loaded::diagnostics_of(themes) } else { Vec::new() }
}
