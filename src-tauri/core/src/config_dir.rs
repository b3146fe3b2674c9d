//! Where the user's files are.

use std::path::{Path, PathBuf};

use crate::{
    Library,
    diagnostic::{Code, Error, quote},
    names,
};

/// A config folder: `config.json`, `custom.css` and `themes/`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ConfigDir(PathBuf);

impl ConfigDir {
    /// The folder at `path`, which need not exist yet.
    pub fn new(path: impl AsRef<Path>) -> Self {
        ConfigDir(crate::files::absolute(path.as_ref()))
    }

    /// Redye's own folder: `$REDYE_CONFIG_DIR`, or else `redye` in the system's config folder.
    pub fn standard() -> Result<Self, Error> {
        let chosen = std::env::var_os("REDYE_CONFIG_DIR").filter(|path| !path.is_empty()).map(PathBuf::from);
        let path = chosen.or_else(|| Some(dirs::config_dir()?.join("redye")));
        path.map(ConfigDir::new)
            .ok_or_else(|| Error::new(Code::System, "the system names no config folder").help("set REDYE_CONFIG_DIR"))
    }

    /// The folder itself.
    pub fn path(&self) -> &Path {
        &self.0
    }

    /// `themes/`.
    pub fn themes(&self) -> PathBuf {
        self.0.join("themes")
    }

    /// `config.json`.
    pub fn settings(&self) -> PathBuf {
        self.0.join("config.json")
    }

    /// `custom.css`.
    pub fn custom_css(&self) -> PathBuf {
        self.0.join("custom.css")
    }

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
                && !Library::bundled().load_file(&self.0.join(name)).iter().any(|theme| theme.format() != "unknown")
        };
        let mut names: Vec<String> = std::fs::read_dir(&self.0)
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

    /// A file of Redye's own. Its folder keeps itself out of a dotfiles repository.
    pub(crate) fn state_file(&self, name: &str) -> PathBuf {
        self.0.join(".state").join(name)
    }

    pub(crate) fn create_state_folder(&self) -> std::io::Result<()> {
        let ignore = self.state_file(".gitignore");
        if !ignore.exists() {
            std::fs::create_dir_all(crate::files::real_path(&self.state_file("")))?;
            std::fs::write(ignore, "*\n")?;
        }
        Ok(())
    }
}
