//! Where the user's files are.

use std::path::{Path, PathBuf};

use crate::base::diagnostic::{Code, Error};

/// A config folder: `config.json`, `custom.css` and `themes/`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ConfigDir(PathBuf);

impl ConfigDir {
    /// The folder at `path`, which need not exist yet.
    pub fn new(path: impl AsRef<Path>) -> Self {
        ConfigDir(crate::base::files::absolute(path.as_ref()))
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

    /// A file of Redye's own. Its folder keeps itself out of a dotfiles repository.
    pub(crate) fn state_file(&self, name: &str) -> PathBuf {
        self.0.join(".state").join(name)
    }

    pub(crate) fn create_state_folder(&self) -> std::io::Result<()> {
        let ignore = self.state_file(".gitignore");
        if !ignore.exists() {
            std::fs::create_dir_all(crate::base::files::real_path(&self.state_file("")))?;
            std::fs::write(ignore, "*\n")?;
        }
        Ok(())
    }
}
