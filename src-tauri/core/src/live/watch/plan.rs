//! Which folders to watch, and which of their events matter.

use std::{
    collections::{HashMap, HashSet},
    path::{Path, PathBuf},
};

use notify::RecursiveMode;

use crate::{
    ConfigDir,
    base::files,
    themes::library::walk::{self, Walk},
};

/// inotify has no recursive watch. Elsewhere one is cheaper, and on Windows a watch on each subfolder would keep its
/// parent from being renamed.
const WATCH_TREES: bool = !cfg!(target_os = "linux");

/// All paths are real ones, without links.
#[derive(Debug, Default)]
pub(crate) struct Plan {
    config_folder: PathBuf,
    /// Folders in which any theme or subfolder matters.
    theme_folders: HashSet<PathBuf>,
    /// Single paths that matter: the settings, links and their targets, and what is missing on the way to them.
    single_paths: HashSet<PathBuf>,
    parents_of_single_paths: HashSet<PathBuf>,
    /// Folders from which a theme includes whichever files match a pattern.
    included_folders: HashSet<PathBuf>,
}

impl Plan {
    pub fn new(dir: &ConfigDir, layout: &Walk) -> Plan {
        let mut single_paths = HashSet::new();
        for path in [dir.settings(), dir.custom_css(), dir.themes()].iter().chain(&layout.links) {
            single_paths.extend(files::trail(path));
        }
        Plan {
            config_folder: files::real_path(dir.path()),
            theme_folders: layout.folders.iter().map(|(real, _)| real.clone()).collect(),
            parents_of_single_paths: single_paths.iter().filter_map(|path| path.parent()).map(Path::to_owned).collect(),
            single_paths,
            included_folders: HashSet::new(),
        }
    }

    /// Also follows these paths, which need not exist.
    pub fn add_paths(&mut self, paths: &[PathBuf]) {
        for step in paths.iter().flat_map(|path| files::trail(path)) {
            self.parents_of_single_paths.extend(step.parent().map(Path::to_owned));
            self.single_paths.insert(step);
        }
    }

    /// Also follows the files and folders that themes include, wherever they are and whatever they are called.
    pub fn add_included(&mut self, places: &[PathBuf]) {
        self.add_paths(places);
        self.included_folders.extend(places.iter().filter(|place| place.is_dir()).map(|place| files::real_path(place)));
    }

    pub(super) fn folders_to_watch(&self) -> HashMap<PathBuf, RecursiveMode> {
        let mut folders = HashMap::new();
        for folder in self.theme_folders.iter().chain(&self.parents_of_single_paths).chain(&self.included_folders) {
            if WATCH_TREES && self.is_in_theme_folder(folder) {
                // The recursive watch above it covers it.
                continue;
            }
            let depth = if WATCH_TREES && self.theme_folders.contains(folder) {
                RecursiveMode::Recursive
            } else {
                RecursiveMode::NonRecursive
            };
            folders.insert(folder.clone(), depth);
        }
        folders
    }

    /// Whether the links on the way to `path` are still the ones that were planned for.
    pub fn covers_way_to(&self, path: &Path) -> bool {
        files::trail(path).iter().all(|step| self.single_paths.contains(step))
    }

    pub fn is_watched_folder(&self, path: &Path) -> bool {
        self.theme_folders.contains(path)
            || self.parents_of_single_paths.contains(path)
            || self.included_folders.contains(path)
    }

    /// Whether an event at `path` matters.
    pub fn concerns(&self, path: &Path) -> bool {
        self.single_paths.contains(path)
            || self.is_misplaced_file(path)
            || path.parent().is_some_and(|parent| self.included_folders.contains(parent))
            || self.is_watched_folder(path)
            || (self.is_in_theme_folder(path) && may_hold_themes(path))
    }

    fn is_in_theme_folder(&self, path: &Path) -> bool {
        path.parent().is_some_and(|parent| self.theme_folders.contains(parent))
    }

    fn is_misplaced_file(&self, path: &Path) -> bool {
        let Some(name) = path.file_name() else { return false };
        path.parent() == Some(&self.config_folder) && ConfigDir::advice_on(&name.to_string_lossy()).is_some()
    }
}

/// Whether `path` may be a theme file, or a folder or link that leads to some.
fn may_hold_themes(path: &Path) -> bool {
    let Some(name) = path.file_name() else { return false };
    if walk::may_be_theme(name) {
        return true;
    }
    !walk::is_ignored(name) && (path.is_dir() || path.is_symlink())
}
