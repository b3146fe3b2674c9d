//! The user's folders and installed programs.

use std::path::PathBuf;

use redye_core::{OperatingSystem, Places};

/// Commands that macOS users often have only inside an application, each with its path below an Applications folder.
const IN_APPLICATIONS: &[(&str, &str)] = &[
    ("alacritty", "Alacritty.app/Contents/MacOS/alacritty"),
    ("code", "Visual Studio Code.app/Contents/Resources/app/bin/code"),
    ("codium", "VSCodium.app/Contents/Resources/app/bin/codium"),
    ("ghostty", "Ghostty.app/Contents/MacOS/ghostty"),
    ("kitty", "kitty.app/Contents/MacOS/kitty"),
    ("wezterm", "WezTerm.app/Contents/MacOS/wezterm"),
    ("zed", "Zed.app/Contents/MacOS/cli"),
];

/// An app that is started from the Dock has a `PATH` without Homebrew's and MacPorts' folders.
const PACKAGE_FOLDERS_OF_MACOS: &[&str] = &["/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin"];

/// Everything that a program's module may know of this computer. Tests give it a temporary home folder.
#[derive(Debug, Clone)]
pub(crate) struct Machine {
    pub places: Places,
}

impl Machine {
    /// The first of these commands that is installed.
    pub fn binary(&self, names: &[&str]) -> Option<PathBuf> {
        let search_path = std::env::join_paths(self.command_folders()).ok();
        for name in names {
            let on_path = which::which_in_global(name, search_path.as_ref()).ok().and_then(|mut found| found.next());
            if let Some(binary) = on_path.or_else(|| self.binary_in_application(name)) {
                return Some(binary);
            }
        }
        None
    }

    fn command_folders(&self) -> Vec<PathBuf> {
        let mut folders: Vec<PathBuf> = std::env::split_paths(self.places.value("PATH").unwrap_or_default()).collect();
        // A relative one would run whatever is in the working folder.
        folders.retain(|folder| folder.is_absolute());
        if self.has_system_folders_of_macos() {
            folders.extend(PACKAGE_FOLDERS_OF_MACOS.iter().map(PathBuf::from));
        }
        folders
    }

    fn binary_in_application(&self, name: &str) -> Option<PathBuf> {
        if self.places.system() != OperatingSystem::MacOs {
            return None;
        }
        let (_, inside) = IN_APPLICATIONS.iter().find(|(command, _)| *command == name)?;
        let mut folders = vec![self.places.home().join("Applications")];
        if self.has_system_folders_of_macos() {
            folders.push(PathBuf::from("/Applications"));
        }
        folders.iter().map(|folder| folder.join(inside)).find(|binary| binary.is_file())
    }

    /// A `PATH` that leaves out `/usr/bin` is meant to hide what the system has.
    fn has_system_folders_of_macos(&self) -> bool {
        let mut on_path = std::env::split_paths(self.places.value("PATH").unwrap_or_default());
        self.places.system() == OperatingSystem::MacOs && on_path.any(|folder| folder.as_os_str() == "/usr/bin")
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::{fs, os::unix::fs::PermissionsExt};

    use super::*;

    #[test]
    fn a_binary_is_an_executable_file_on_the_path_or_in_an_application() {
        let home = tempfile::tempdir().unwrap();
        let bundled = "Applications/kitty.app/Contents/MacOS/kitty";
        for (file, mode) in [("bin/bat", 0o644), ("bin/batcat", 0o755), (bundled, 0o755)] {
            let path = home.path().join(file);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(&path, "").unwrap();
            fs::set_permissions(&path, fs::Permissions::from_mode(mode)).unwrap();
        }
        let on = |system| Machine {
            places: Places::new(system, home.path()).with_variable("PATH", home.path().join("bin")),
        };
        assert_eq!(on(OperatingSystem::Linux).binary(&["bat", "batcat"]), Some(home.path().join("bin/batcat")));
        assert_eq!(on(OperatingSystem::Linux).binary(&["kitty", "sh"]), None);
        assert_eq!(on(OperatingSystem::MacOs).binary(&["kitty"]), Some(home.path().join(bundled)));
        assert_eq!(Machine { places: Places::new(OperatingSystem::Linux, home.path()) }.binary(&["sh"]), None);
    }
}
