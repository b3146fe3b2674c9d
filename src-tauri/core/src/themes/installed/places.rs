//! The folders that programs keep their files in, as the environment names them.

use std::{
    collections::HashMap,
    ffi::{OsStr, OsString},
    path::{Path, PathBuf},
};

/// Whose conventions the folders follow.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum OperatingSystem {
    /// Linux, and other systems that follow the XDG conventions.
    Linux,
    /// macOS.
    MacOs,
    /// Windows.
    Windows,
}

/// Where to look for the themes of other programs.
#[derive(Clone)]
pub struct Places {
    pub(super) system: OperatingSystem,
    pub(super) home: PathBuf,
    /// By name in upper case, as Windows ignores the case.
    variables: HashMap<String, OsString>,
    /// By name as it was given, for the programs that are run.
    environment: HashMap<String, OsString>,
}

// The environment may hold secrets, so it stays out of logs.
impl std::fmt::Debug for Places {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Places").field("system", &self.system).field("home", &self.home).finish_non_exhaustive()
    }
}

impl Places {
    /// The places that `$HOME` and the `XDG_*` variables name. Nothing on a phone, or without a home folder.
    pub fn of_this_user() -> Option<Places> {
        let system = match std::env::consts::OS {
            "android" | "ios" => return None,
            "macos" => OperatingSystem::MacOs,
            "windows" => OperatingSystem::Windows,
            _ => OperatingSystem::Linux,
        };
        let mut places = Places::new(system, std::env::home_dir()?);
        for (name, value) in std::env::vars_os() {
            places = places.with_variable(&name.to_string_lossy(), value);
        }
        Some(places)
    }

    /// The places of a user with this home folder and no environment variables.
    pub fn new(system: OperatingSystem, home: impl Into<PathBuf>) -> Places {
        Places { system, home: home.into(), variables: HashMap::new(), environment: HashMap::new() }
    }

    /// Sets an environment variable, such as `XDG_CONFIG_HOME`.
    pub fn with_variable(mut self, name: &str, value: impl Into<OsString>) -> Places {
        let value = value.into();
        self.variables.insert(name.to_ascii_uppercase(), value.clone());
        self.environment.insert(name.to_owned(), value);
        self
    }

    /// Every environment variable, with its name as it was given.
    pub fn environment(&self) -> impl Iterator<Item = (&str, &OsStr)> {
        self.environment.iter().map(|(name, value)| (name.as_str(), value.as_os_str()))
    }

    /// Whose conventions the folders follow.
    pub fn system(&self) -> OperatingSystem {
        self.system
    }

    /// The home folder.
    pub fn home(&self) -> &Path {
        &self.home
    }

    /// An environment variable, as it is.
    pub fn value(&self, name: &str) -> Option<&OsStr> {
        self.variables.get(name).map(OsString::as_os_str)
    }

    /// The folder that a variable names. As in the XDG specification, a relative path counts as none.
    pub fn variable(&self, name: &str) -> Option<PathBuf> {
        let path = PathBuf::from(self.variables.get(name)?);
        if path.is_absolute() { Some(path) } else { None }
    }

    fn variable_or_below_home(&self, name: &str, below_home: &str) -> PathBuf {
        self.variable(name).unwrap_or_else(|| self.home.join(below_home))
    }

    /// `$XDG_CONFIG_HOME`, or `~/.config`.
    pub fn config(&self) -> PathBuf {
        self.variable_or_below_home("XDG_CONFIG_HOME", ".config")
    }

    /// `$XDG_DATA_HOME`, or `~/.local/share`.
    pub fn data(&self) -> PathBuf {
        self.variable_or_below_home("XDG_DATA_HOME", ".local/share")
    }

    /// `$XDG_STATE_HOME`, or `~/.local/state`.
    pub fn state(&self) -> PathBuf {
        self.variable_or_below_home("XDG_STATE_HOME", ".local/state")
    }

    /// `$XDG_CACHE_HOME`, or `~/.cache`.
    pub fn cache(&self) -> PathBuf {
        self.variable_or_below_home("XDG_CACHE_HOME", ".cache")
    }

    /// `~/Library/Application Support`, of macOS.
    pub fn application_support(&self) -> PathBuf {
        self.home.join("Library/Application Support")
    }

    /// `%APPDATA%`, of Windows.
    pub fn app_data(&self) -> PathBuf {
        self.variable_or_below_home("APPDATA", "AppData/Roaming")
    }

    /// `%LOCALAPPDATA%`, of Windows.
    pub fn local_app_data(&self) -> PathBuf {
        self.variable_or_below_home("LOCALAPPDATA", "AppData/Local")
    }

    /// `path` below each of the system's config folders.
    pub fn in_shared_config(&self, path: &str) -> Vec<PathBuf> {
        below_each(self.folder_list("XDG_CONFIG_DIRS", &["/etc/xdg"]), path)
    }

    /// `path` below each prefix that packages are installed in, such as `/usr`.
    pub(super) fn in_prefixes(&self, path: &str) -> Vec<PathBuf> {
        below_each(self.shared_data().iter().filter_map(|folder| folder.parent()), path)
    }

    /// `path` below each of the system's data folders, such as `/usr/share`.
    pub(super) fn in_shared_data(&self, path: &str) -> Vec<PathBuf> {
        below_each(self.shared_data(), path)
    }

    /// `path` below the folder that holds `usr/share`, so that `$XDG_DATA_DIRS` moves every place of the system.
    pub(super) fn in_root(&self, path: &str) -> Vec<PathBuf> {
        let mut folders = self.shared_data();
        folders.retain(|folder| folder.ends_with("usr/share"));
        below_each(folders.iter().filter_map(|folder| folder.parent()?.parent()), path)
    }

    /// `path` below each folder that whole applications are installed in.
    pub(super) fn in_applications(&self, path: &str) -> Vec<PathBuf> {
        let mut folders = Vec::new();
        match self.system {
            OperatingSystem::Linux => folders.extend(self.in_root("opt")),
            OperatingSystem::MacOs => {
                folders.push(self.home.join("Applications"));
                folders.extend(self.in_root("Applications"));
            }
            OperatingSystem::Windows => {
                folders.push(self.local_app_data().join("Programs"));
                folders.extend(self.variable("PROGRAMFILES"));
            }
        }
        below_each(folders, path)
    }

    /// A path from a program's settings, where `~` is the home folder and any other starts from `folder`.
    pub fn expand(&self, written: &str, folder: &Path) -> PathBuf {
        match written.strip_prefix("~/") {
            Some(below_home) => self.home.join(below_home),
            None => folder.join(written),
        }
    }

    fn shared_data(&self) -> Vec<PathBuf> {
        self.folder_list("XDG_DATA_DIRS", &["/usr/local/share", "/usr/share"])
    }

    fn folder_list(&self, name: &str, defaults: &[&str]) -> Vec<PathBuf> {
        if self.system == OperatingSystem::Windows {
            return Vec::new();
        }
        match self.variables.get(name) {
            Some(list) if !list.is_empty() => std::env::split_paths(list).filter(|path| path.is_absolute()).collect(),
            _ => defaults.iter().map(PathBuf::from).collect(),
        }
    }
}

fn below_each(folders: impl IntoIterator<Item = impl AsRef<Path>>, path: &str) -> Vec<PathBuf> {
    folders.into_iter().map(|folder| folder.as_ref().join(path)).collect()
}
