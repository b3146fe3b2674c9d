//! Finds, loads and lists themes: those in the user's folder, the bundled ones, and those of other programs.
//!
//! `walk` finds a folder's files, and `index` remembers what they hold. `lookup` finds one theme among the folders and
//! the bundled themes, and `bases` makes it a `Loaded`. `scan` does that for every file, to fill the `catalog`.
//! `matches` answers a `query` from it, with the `groups` of entries that are one theme.

mod bases;
mod bundled;
mod catalog;
mod entry;
mod file_theme;
mod folder;
mod groups;
mod ids;
mod index;
mod installed;
mod installed_list;
mod likeness;
mod loaded;
mod lookup;
mod matches;
mod name_table;
mod own_look;
mod parallel;
mod query;
mod scan;
mod spelling;
pub(crate) mod walk;

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
    sync::Arc,
};

pub(crate) use self::lookup::is_standard_base;
use self::{
    bases::{Effort, with_bases},
    bundled::Bundled,
    catalog::Catalog,
    file_theme::FileTheme,
    folder::Folder,
    installed::Installed,
    lookup::Sources,
    walk::{Depth, Walk},
};
pub use self::{
    bundled::DEFAULT_THEME,
    entry::{Entry, Group, ThemeSource},
    loaded::Loaded,
    own_look::OwnLook,
    query::{Page, Query},
};
use crate::{
    ConfigDir, Error, Host,
    base::{files::absolute, names, reach::Reach},
    model::app_variables::Variables,
    read::formats::{self, Document},
    themes::{
        host::Prepared,
        installed::{Places, split_id},
        schema,
    },
};

/// Finds and loads themes. A theme's files are read anew each time that it is loaded.
///
/// All of its folders are searched, but only the first is listed.
pub struct Library {
    sources: Sources,
    catalog: Catalog,
}

impl Library {
    fn new(sources: Sources) -> Library {
        Library { sources, catalog: Catalog::new() }
    }

    /// Only the bundled themes.
    pub fn bundled() -> Library {
        let variables = Arc::new(Variables::default());
        let bundled = Arc::new(Bundled::new(variables.clone()));
        Library::new(Sources { folders: Vec::new(), bundled, installed: None, variables })
    }

    /// The bundled themes as an app has them. It fails if the app's stylesheet, mapping or themes have an error.
    pub fn for_host(host: &Host) -> Result<Library, Error> {
        let Prepared { variables, document } = Prepared::new(host)?;
        let variables = Arc::new(variables);
        let bundled = Arc::new(Bundled::new(variables.clone()).with_host(host, document));
        let library = Library::new(Sources { folders: Vec::new(), bundled, installed: None, variables });
        for (id, _) in &host.themes {
            library.load(id)?.checked()?;
        }
        Ok(library)
    }

    /// The bundled themes and those in `folder`. Only the files' names are read here.
    pub fn open(folder: impl AsRef<Path>) -> Library {
        Library::bundled().extended_by_tree(folder.as_ref())
    }

    /// Puts a folder's themes before the others. Unless it is `deep`, its subfolders are left out.
    pub fn with_folder(self, folder: &Path, deep: bool) -> Library {
        if deep { self.extended_by_tree(folder) } else { self.extended_by_folder(folder) }
    }

    /// A library with the themes of a folder and its subfolders before this one's, which are not looked for again.
    pub fn extended_by_tree(&self, folder: &Path) -> Library {
        self.extended(folder, Depth::WithSubfolders)
    }

    /// Like [`Library::extended_by_tree`], but the subfolders are left out.
    pub fn extended_by_folder(&self, folder: &Path) -> Library {
        self.extended(folder, Depth::TopOnly)
    }

    fn extended(&self, folder: &Path, depth: Depth) -> Library {
        let root = absolute(folder);
        let mut sources = self.sources.clone();
        // A folder that is opened again replaces itself.
        sources.folders.retain(|other| other.root != root || other.depth != depth);
        sources.folders.insert(0, Arc::new(Folder::open(root, depth)));
        Library::new(sources)
    }

    /// Adds the themes that other programs have in these places, as `installed/PROGRAM/NAME`. Nothing is read yet.
    pub fn with_installed(self, places: Places) -> Library {
        let installed = Installed::new(places, self.sources.variables.clone());
        Library::new(Sources { installed: Some(Arc::new(installed)), ..self.sources })
    }

    /// Follows the setting `installed`. It has no effect without [`Library::with_installed`].
    pub fn show_installed(&self, is_on: bool) {
        let Some(installed) = &self.sources.installed else { return };
        if installed.switch(is_on) {
            self.catalog.installed.mark_due();
            if let Some(folder) = self.first_folder() {
                folder.index.write().forget_users_of_installed();
            }
            self.catalog.mark_stale();
        }
    }

    pub(crate) fn shows_installed(&self) -> bool {
        self.sources.installed().is_some()
    }

    /// Whether this is the id of an installed theme, there or not.
    pub(crate) fn is_installed_id(&self, id: &str) -> bool {
        self.shows_installed() && split_id(id).is_some()
    }

    /// Whether the next scan will search the other programs, or take in what a search of them has found.
    pub(crate) fn installed_list_is_due(&self) -> bool {
        self.shows_installed() && (self.catalog.installed.is_due() || self.catalog.installed.is_new_to_scan())
    }

    /// The files of other programs whose change can alter what `query` finds, given that it finds `theme` now.
    pub(crate) fn installed_files_behind(&self, query: &str, theme: Option<&Loaded>) -> Vec<PathBuf> {
        let Some(installed) = self.sources.installed() else { return Vec::new() };
        let Some(theme) = theme else { return installed.watched_for(&names::id_of(Path::new(query))) };
        let mut files: Vec<PathBuf> = theme.ids_to_follow().iter().flat_map(|id| installed.watched_for(id)).collect();
        for link in theme.chain.iter().filter(|link| link.program.is_some()) {
            files.extend(link.document.source.path.clone());
            files.extend_from_slice(&link.document.includes);
            files.extend_from_slice(&link.document.looked_at);
        }
        files
    }

    /// The theme with this id or name.
    pub fn load(&self, query: &str) -> Result<Loaded, Error> {
        let theme = self.sources.find(query)?;
        Ok(with_bases(&self.sources, theme, Effort::SearchAndSuggest))
    }

    /// The theme with this id. Only its own files and those of its bases are read.
    pub(crate) fn load_by_id(&self, id: &str) -> Option<Loaded> {
        let id = names::id_of(Path::new(id));
        let mut theme = self.sources.find_by_id(&id, None).or_else(|| self.sources.find_broken_file(&id));
        if theme.is_none() && !installed::is_slow_to_find(&id) {
            theme = self.sources.find_installed_by_id(&id);
        }
        Some(with_bases(&self.sources, theme?, Effort::IdsOnly))
    }

    /// The bundled default theme, which no file can break.
    pub(crate) fn built_in(&self) -> Loaded {
        with_bases(&self.sources, self.sources.bundled.default_theme(), Effort::IdsOnly)
    }

    /// The themes of any file: at least one, which carries the errors if the file cannot be read.
    /// It may include only files of the library's folder that it is in, or else of its own folder.
    pub fn load_file(&self, path: &Path) -> Vec<Loaded> {
        let path = absolute(path);
        let root = match self.sources.folders.iter().find(|folder| path.starts_with(&folder.root)) {
            Some(folder) => folder.root.as_path(),
            None => path.parent().unwrap_or(&path),
        };
        let document = folder::read_file(&path, Reach::Within(root), &self.sources.variables);
        self.load_document(document, &self.sources.id_of_file(&path))
    }

    /// Like [`Library::load_file`], but the file may include any other, as it could in its own program.
    /// Use it only for a file that the user named, and never for a path or content that a page gave.
    pub fn load_trusted_file(&self, path: &Path) -> Vec<Loaded> {
        let path = absolute(path);
        let document = folder::read_file(&path, Reach::Anywhere, &self.sources.variables);
        self.load_document(document, &self.sources.id_of_file(&path))
    }

    /// Like [`Library::load_file`], for content that stands for a file called `name`.
    pub fn load_bytes(&self, name: &str, bytes: &[u8]) -> Vec<Loaded> {
        let path = Path::new(name);
        let document = formats::read_alone(bytes, Some(path), &self.sources.variables);
        self.load_document(document, &names::id_of(path))
    }

    fn load_document(&self, document: Document, file_id: &str) -> Vec<Loaded> {
        let themes = FileTheme::all_in(document, file_id);
        themes.into_iter().map(|theme| with_bases(&self.sources, theme, Effort::SearchAndSuggest)).collect()
    }

    /// Reads every file that is new or changed. `progress` gets the number done and the number to do, and returns
    /// whether to go on.
    pub fn scan(&self, progress: impl Fn(usize, usize) -> bool + Sync) {
        scan::scan(&self.sources, &self.catalog, progress);
    }

    /// The themes that match, among the bundled ones and those that [`Library::scan`] has read. A query for
    /// the installed themes alone needs no scan.
    pub fn list(&self, query: &Query) -> Page {
        if query.source == Some(ThemeSource::Installed) {
            self.catalog.refresh_installed(&self.sources);
        }
        self.catalog.list(&self.sources).answer(query)
    }

    fn first_folder(&self) -> Option<&Folder> {
        self.sources.folders.first().map(Arc::as_ref)
    }

    /// The first folder.
    pub fn folder(&self) -> Option<&Path> {
        Some(&self.first_folder()?.root)
    }

    /// The files of the first folder that may be themes, sorted.
    pub fn files(&self) -> Vec<PathBuf> {
        let Some(folder) = self.first_folder() else { return Vec::new() };
        let mut files: Vec<PathBuf> = folder.index.read().records.keys().map(|file| folder.root.join(file)).collect();
        files.sort();
        files
    }

    /// The file of the first folder that has this id, whatever it holds.
    pub(crate) fn file_with_id(&self, id: &str) -> Option<PathBuf> {
        let folder = self.first_folder()?;
        let path = folder.root.join(folder.file_with_id(id)?);
        if path.symlink_metadata().is_ok() { Some(path) } else { None }
    }

    pub(crate) fn file_count(&self) -> usize {
        match self.first_folder() {
            Some(folder) => folder.index.read().records.len(),
            None => 0,
        }
    }

    /// The JSON Schema of a theme file.
    pub fn schema(&self) -> String {
        schema::text(&self.sources.variables)
    }

    /// Puts the schema in a config folder, where starter files look for it.
    pub fn write_schema(&self, dir: &ConfigDir) -> Result<(), Error> {
        schema::write(dir, &self.schema())
    }

    /// What stood in the way of listing the first folder.
    pub fn problems(&self) -> Vec<Error> {
        self.layout().problems.clone()
    }

    /// The subfolders and links of the first folder.
    pub(crate) fn layout(&self) -> Arc<Walk> {
        match self.first_folder() {
            Some(folder) => folder.layout.lock().clone(),
            None => Arc::default(),
        }
    }

    /// Looks at the first folder again, and says whether anything changed. Other programs are searched anew when
    /// they are next needed.
    pub fn rescan(&self) -> bool {
        if let Some(installed) = self.sources.installed() {
            installed.forget_searches();
            self.catalog.installed.mark_due();
        }
        let Some(folder) = self.first_folder() else { return false };
        let changed = folder.rescan();
        if changed {
            self.catalog.mark_stale();
        }
        changed
    }

    /// Takes note of changes at these real paths. Returns false if that is not enough, and a rescan is needed.
    pub(crate) fn touch(&self, paths: &HashSet<PathBuf>) -> bool {
        match self.first_folder() {
            Some(folder) => folder.forget_paths(paths),
            None => true,
        }
    }
}
