//! Which folders to watch, and which of their events matter.

use std::{
    collections::{HashMap, HashSet},
    path::{Path, PathBuf},
};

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
    spots: HashSet<PathBuf>,
    /// The folders that hold those.
    spot_folders: HashSet<PathBuf>,
}

impl Plan {
    pub fn new(dir: &ConfigDir, layout: &Walk) -> Plan {
        let fixed = [dir.settings(), dir.custom_css(), dir.themes()];
        let spots: HashSet<PathBuf> = fixed.iter().chain(&layout.links).flat_map(|path| files::trail(path)).collect();
        Plan {
            config_folder: files::real_path(dir.path()),
            theme_folders: layout.folders.iter().map(|(real, _)| real.clone()).collect(),
            spot_folders: spots.iter().filter_map(|spot| spot.parent()).map(Path::to_owned).collect(),
            spots,
        }
    }

    /// Each folder to watch, with whether its subfolders are included.
    pub(super) fn watches(&self) -> HashMap<PathBuf, bool> {
        let is_covered =
            |folder: &Path| WATCH_TREES && folder.parent().is_some_and(|parent| self.theme_folders.contains(parent));
        let folders = self.theme_folders.union(&self.spot_folders).filter(|folder| !is_covered(folder));
        folders.map(|folder| (folder.clone(), WATCH_TREES && self.theme_folders.contains(folder))).collect()
    }

    /// Whether the way to `path` is still the one that was planned for.
    pub fn knows(&self, path: &Path) -> bool {
        files::trail(path).iter().all(|spot| self.spots.contains(spot))
    }

    pub fn is_watched_folder(&self, path: &Path) -> bool {
        self.theme_folders.contains(path) || self.spot_folders.contains(path)
    }

    pub fn concerns(&self, path: &Path) -> bool {
        let in_themes = || path.parent().is_some_and(|parent| self.theme_folders.contains(parent));
        let may_hold_themes =
            |name| walk::may_be_theme(name) || (!walk::is_ignored(name) && (path.is_dir() || path.is_symlink()));
        let is_misplaced = || {
            path.parent() == Some(&self.config_folder)
                && path.file_name().is_some_and(|name| ConfigDir::advice_on(&name.to_string_lossy()).is_some())
        };
        self.spots.contains(path)
            || is_misplaced()
            || self.is_watched_folder(path)
            || (in_themes() && path.file_name().is_some_and(may_hold_themes))
    }
}
