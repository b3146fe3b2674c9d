//! The problems of any file that Redye reads.

use std::path::{Component, Path};

use crate::{
    Code, ConfigDir, CustomCss, Diagnostic, Error, Library, Loaded, SettingsFile,
    base::{diagnostic::quote, file_name},
};

impl Library {
    /// The problems of a file, given by its path below a config folder. A file that Redye does not read has none.
    pub fn check_file(&self, dir: &ConfigDir, file: &Path) -> Result<Vec<Diagnostic>, Error> {
        if !file.components().all(|part| matches!(part, Component::Normal(_))) {
            let message = format!("{} is not a path below the config folder", quote(&file.to_string_lossy()));
            return Err(Error::new(Code::InvalidValue, message));
        }
        let path = dir.path().join(file);
        if path == dir.settings() {
            return Ok(SettingsFile::read_path(&path).all_diagnostics());
        }
        if path == dir.custom_css() {
            return Ok(CustomCss::read(&path).diagnostics);
        }
        if path.starts_with(dir.themes()) && may_be_theme(&path) {
            return Ok(diagnostics_if_theme(&self.load_file(&path)));
        }
        Ok(Vec::new())
    }

    /// The problems of content that stands for a file called `name`. It has none unless it was meant as a theme.
    pub fn check_bytes(&self, name: &str, content: &[u8]) -> Vec<Diagnostic> {
        if !may_be_theme(Path::new(name)) {
            return Vec::new();
        }
        diagnostics_if_theme(&self.load_bytes(name, content))
    }
}

fn may_be_theme(path: &Path) -> bool {
    path.file_name().is_some_and(|name| file_name::may_be_theme(&name.to_string_lossy()))
}

fn diagnostics_if_theme(themes: &[Loaded]) -> Vec<Diagnostic> {
    if themes.iter().any(Loaded::is_theme) { Loaded::diagnostics_of(themes) } else { Vec::new() }
}
