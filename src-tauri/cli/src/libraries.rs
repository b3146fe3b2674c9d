//! The libraries that the commands load themes from.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
};

use redye_core::{ConfigDir, Error, Library, Places, SettingsFile};

/// The bundled themes, those of the user's themes folder, and those of other programs.
pub fn user_library() -> Result<Library, Error> {
    let dir = ConfigDir::standard()?;
    let library = Library::open(dir.themes());
    let Some(places) = Places::of_this_user() else { return Ok(library) };
    let library = library.with_installed(places);
    library.show_installed(SettingsFile::read(&dir).settings.unwrap_or_default().installed);
    Ok(library)
}

/// Opens each folder once, however many of its files are named.
pub struct Libraries {
    themes_folder: PathBuf,
    user: Library,
    by_folder: HashMap<PathBuf, Library>,
}

impl Libraries {
    pub fn open() -> Result<Libraries, Error> {
        let themes_folder = ConfigDir::standard()?.themes();
        Ok(Libraries { user: user_library()?, themes_folder, by_folder: HashMap::new() })
    }

    /// The library for a file, whose base may be a file beside it.
    pub fn around_file(&mut self, file: &Path) -> &Library {
        let file = std::path::absolute(file).unwrap_or_else(|_| file.into());
        if file.starts_with(&self.themes_folder) {
            return &self.user;
        }
        let Some(folder) = file.parent() else { return &self.user };
        self.by_folder.entry(folder.to_owned()).or_insert_with(|| self.user.extended_by_folder(folder))
    }

    /// The library that lists a folder and its subfolders.
    pub fn of_tree(&self, folder: &Path) -> Library {
        self.user.extended_by_tree(folder)
    }
}
