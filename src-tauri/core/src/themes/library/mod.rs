//! The themes that there are: the user's folder, and the bundled ones.

mod bundled;
mod by_id;
mod catalog;
mod folder;
mod index;
mod load;
mod lookup;
mod own_look;
mod parallel;
pub(crate) mod walk;

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
    sync::{Arc, OnceLock, atomic::AtomicBool},
};

use parking_lot::Mutex;

use self::{bundled::Bundled, catalog::Listing, folder::Folder, load::Effort, lookup::Found, walk::Walk};
pub use self::{
    catalog::{Entry, Page, Query},
    load::Loaded,
    own_look::OwnLook,
};
use crate::{
    ConfigDir, Error, Host,
    base::files::absolute,
    model::app_variables::Variables,
    read::formats,
    themes::{host::Prepared, schema},
};

/// The id of the theme that is used when no other is chosen.
pub const DEFAULT_THEME: &str = "default";

/// Finds and loads themes. A theme's files are read anew each time that it is loaded.
pub struct Library {
    /// Searched in order. The first is the one that is listed.
    folders: Vec<Folder>,
    bundled: Arc<Bundled>,
    variables: Arc<Variables>,
    listing: Mutex<Arc<Listing>>,
    listing_is_stale: AtomicBool,
    bundled_listing: OnceLock<Listing>,
}

impl Library {
    /// Only the bundled themes.
    pub fn bundled() -> Library {
        let variables = Arc::new(Variables::default());
        Library::of(Arc::new(Bundled::new(variables.clone())), variables)
    }

    /// The bundled themes as an app has them. It fails if the app's stylesheet, mapping or themes have an error.
    pub fn for_host(host: &Host) -> Result<Library, Error> {
        let Prepared { variables, document } = Prepared::new(host)?;
        let variables = Arc::new(variables);
        let library = Library::of(Arc::new(Bundled::new(variables.clone()).with_host(host, document)), variables);
        host.themes.iter().try_for_each(|(id, _)| library.load(id)?.checked().map(drop))?;
        Ok(library)
    }

    fn of(bundled: Arc<Bundled>, variables: Arc<Variables>) -> Library {
        Library {
            folders: Vec::new(),
            bundled,
            variables,
            listing: Mutex::default(),
            listing_is_stale: AtomicBool::new(true),
            bundled_listing: OnceLock::new(),
        }
    }

    /// The bundled themes and those in `folder`. Only the files' names are read here.
    pub fn open(folder: impl AsRef<Path>) -> Library {
        Library::bundled().with_folder(folder.as_ref(), true)
    }

    /// Puts a folder's themes before the others. Unless it is `deep`, its subfolders are left out.
    pub fn with_folder(mut self, folder: &Path, deep: bool) -> Library {
        self.folders.insert(0, Folder::open(absolute(folder), deep));
        self.list_changed();
        self
    }

    /// Another library of the same themes.
    pub(crate) fn reopened(&self) -> Library {
        let empty = Library::of(self.bundled.clone(), self.variables.clone());
        self.folders.iter().rev().fold(empty, |library, folder| library.with_folder(&folder.root, folder.deep))
    }

    /// The theme with this id or name.
    pub fn load(&self, query: &str) -> Result<Loaded, Error> {
        Ok(self.with_bases(self.find(query)?, Effort::SearchAndSuggest))
    }

    /// The bundled default theme, which no file can break.
    pub(crate) fn built_in(&self) -> Loaded {
        self.with_bases(self.bundled.default_theme(), Effort::IdsOnly)
    }

    /// The themes of any file: at least one, which carries the errors if the file cannot be read.
    pub fn load_file(&self, path: &Path) -> Vec<Loaded> {
        let path = absolute(path);
        let mut roots = self.folders.iter().map(|folder| folder.root.as_path());
        let root = roots.find(|root| path.starts_with(root)).or(path.parent()).unwrap_or(&path);
        self.load_document(folder::read_file(&path, root, &self.variables), &self.id_of_file(&path))
    }

    /// Like [`Library::load_file`], for content that stands for a file called `name`.
    pub fn load_bytes(&self, name: &str, bytes: &[u8]) -> Vec<Loaded> {
        let path = Path::new(name);
        self.load_document(formats::read_alone(bytes, Some(path), &self.variables), &crate::base::names::id_of(path))
    }

    fn load_document(&self, document: formats::Document, file_id: &str) -> Vec<Loaded> {
        Found::all(document, file_id)
            .into_iter()
            .map(|found| self.with_bases(found, Effort::SearchAndSuggest))
            .collect()
    }

    /// The first folder.
    pub fn folder(&self) -> Option<&Path> {
        self.folders.first().map(|folder| folder.root.as_path())
    }

    /// The files of the first folder that may be themes, sorted.
    pub fn files(&self) -> Vec<PathBuf> {
        let Some(folder) = self.folders.first() else { return Vec::new() };
        let mut files: Vec<PathBuf> = folder.index.read().records.keys().map(|file| folder.root.join(file)).collect();
        files.sort();
        files
    }

    /// The file of the first folder that has this id, whatever it holds.
    pub(crate) fn file_with_id(&self, id: &str) -> Option<PathBuf> {
        let folder = self.folders.first()?;
        Some(folder.root.join(folder.index.read().by_id.get(id)?)).filter(|path| path.symlink_metadata().is_ok())
    }

    /// The JSON Schema of a theme file.
    pub fn schema(&self) -> String {
        schema::text(&self.variables)
    }

    /// Puts the schema in a config folder, where starter files look for it.
    pub fn write_schema(&self, dir: &ConfigDir) -> Result<(), Error> {
        schema::write(dir, &self.schema())
    }

    pub(crate) fn file_count(&self) -> usize {
        self.folders.first().map_or(0, |folder| folder.index.read().records.len())
    }

    /// What stood in the way of listing the first folder.
    pub fn problems(&self) -> Vec<Error> {
        self.layout().problems.clone()
    }

    pub(crate) fn layout(&self) -> Arc<Walk> {
        self.folders.first().map(|folder| folder.layout.lock().clone()).unwrap_or_default()
    }

    /// Looks at the first folder again, and says whether anything changed.
    pub fn rescan(&self) -> bool {
        let changed = self.folders.first().is_some_and(Folder::rescan);
        if changed {
            self.list_changed();
        }
        changed
    }

    /// Takes note of changes at these real paths. Says whether that covers them, or a rescan is needed.
    pub(crate) fn touch(&self, paths: &HashSet<PathBuf>) -> bool {
        self.folders.first().is_none_or(|folder| folder.touch(paths))
    }
}
