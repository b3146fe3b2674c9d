//! The libraries that the commands load themes from.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
};

use redye_core::{ConfigDir, Error, Library, Loaded, Places, SettingsFile};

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

    /// The themes of a file on the command line. Its base may be a file beside it, and it may include any file.
    pub fn load_named_file(&mut self, file: &Path) -> Vec<Loaded> {
        let absolute = std::path::absolute(file).unwrap_or_else(|_| file.into());
        // An app lets a file of the themes folder include only that folder's, and the commands must agree with it.
        if absolute.starts_with(&self.themes_folder) {
            return self.user.load_file(file);
        }
        let Some(folder) = absolute.parent() else { return self.user.load_file(file) };
        let around = self.by_folder.entry(folder.to_owned()).or_insert_with(|| self.user.extended_by_folder(folder));
        around.load_trusted_file(file)
    }

    /// The library that lists a folder and its subfolders.
    pub fn of_tree(&self, folder: &Path) -> Library {
        self.user.extended_by_tree(folder)
    }
}
