//! Files at the top of a config folder that were probably meant to have an effect, and have none.

use crate::{
    ConfigDir, Library,
    base::{
        diagnostic::{Code, Error, quote},
        names,
    },
};

impl ConfigDir {
    /// Says what to do with a file of this name at the top of the folder, if it is one that has no effect there.
    pub(crate) fn advice_on(name: &str) -> Option<String> {
        let key = names::key(name.strip_suffix(".txt").unwrap_or(name));
        let meant = match key.as_str() {
            "configjson" | "configjsonc" | "configjsonjson" => "config.json",
            "customcss" | "customcsscss" => "custom.css",
            _ if !name.starts_with('.') && (name.ends_with(".yaml") || name.ends_with(".yml")) => {
                return Some("if it is a theme, move it into `themes`".into());
            }
            _ => return None,
        };
        (name != meant && !name.starts_with(['.', '#']) && !name.ends_with('~'))
            .then(|| format!("the file that is read is `{meant}`"))
    }

    /// The files that were probably meant to have an effect, and have none.
    pub fn misplaced_files(&self) -> Vec<Error> {
        let is_read_anyway = |name: &str| {
            [self.settings(), self.custom_css()]
                .iter()
                .any(|own| own.exists() && own.file_name().is_some_and(|own| own.eq_ignore_ascii_case(name)))
        };
        let is_host_data = |name: &str| {
            name.ends_with("ml")
                && !Library::bundled()
                    .load_file(&self.path().join(name))
                    .iter()
                    .any(|theme| theme.format() != "unknown")
        };
        let mut names: Vec<String> = std::fs::read_dir(self.path())
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.file_name().to_string_lossy().into())
            .collect();
        names.sort();
        let advised = names
            .iter()
            .filter_map(|name| Some((name, ConfigDir::advice_on(name)?)))
            .filter(|(name, _)| !is_read_anyway(name) && !is_host_data(name));
        advised
            .take(5)
            .map(|(name, advice)| {
                Error::new(Code::Misplaced, format!("{} in the config folder has no effect", quote(name))).help(advice)
            })
            .collect()
    }
}
