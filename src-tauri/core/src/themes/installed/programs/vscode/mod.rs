//! VS Code and its forks, which differ only in the names of their folders.

mod current;
mod extensions;

use std::path::PathBuf;

use crate::themes::installed::{
    folders,
    places::{OperatingSystem, Places},
    program::{Found, Program},
};

struct Editor {
    /// Below the home folder, with `extensions` in it.
    dot_folder: &'static str,
    /// Among the system's settings, with `User` in it.
    settings_folder: &'static str,
    /// What packages and installers call the program's own folder.
    install_folders: &'static [&'static str],
}

macro_rules! editor {
    ($id:literal, $name:literal, $dot_folder:literal, $settings_folder:literal, $install_folders:expr) => {{
        const EDITOR: Editor =
            Editor { dot_folder: $dot_folder, settings_folder: $settings_folder, install_folders: &$install_folders };
        Program {
            id: $id,
            name: $name,
            is_slow_to_search: true,
            themes: |places| EDITOR.themes(places),
            watched: |places| EDITOR.watched(places),
            current: |places, find| current::read(&EDITOR.settings_file(places), find),
        }
    }};
}

pub(super) const CODE: Program = editor!(
    "vscode",
    "VS Code",
    ".vscode",
    "Code",
    ["code", "visual-studio-code", "Visual Studio Code", "Microsoft VS Code"]
);
pub(super) const INSIDERS: Program = editor!(
    "vscode-insiders",
    "VS Code Insiders",
    ".vscode-insiders",
    "Code - Insiders",
    ["code-insiders", "Visual Studio Code - Insiders", "Microsoft VS Code Insiders"]
);
pub(super) const VSCODIUM: Program = editor!("vscodium", "VSCodium", ".vscode-oss", "VSCodium", ["codium", "VSCodium"]);
pub(super) const CURSOR: Program = editor!("cursor", "Cursor", ".cursor", "Cursor", ["cursor", "Cursor"]);
pub(super) const WINDSURF: Program = editor!("windsurf", "Windsurf", ".windsurf", "Windsurf", ["windsurf", "Windsurf"]);

impl Editor {
    fn extensions_folder(&self, places: &Places) -> PathBuf {
        // The forks heed the variable too, but its themes would then be listed once for each of them.
        if self.dot_folder == ".vscode"
            && let Some(folder) = places.variable("VSCODE_EXTENSIONS")
        {
            return folder;
        }
        places.home.join(self.dot_folder).join("extensions")
    }

    fn built_in_folder(&self, places: &Places) -> Option<PathBuf> {
        const BELOW: &str = "resources/app/extensions";
        let mut candidates = Vec::new();
        for name in self.install_folders {
            candidates.extend(places.in_shared_data(&format!("{name}/{BELOW}")));
            candidates.extend(places.in_applications(&format!("{name}.app/Contents/Resources/app/extensions")));
            for folder in places.in_applications(name) {
                candidates.push(folder.join(BELOW));
                // Some installers put each build in a folder of its own.
                candidates.extend(folders::children(&folder).iter().map(|build| build.join(BELOW)));
            }
        }
        candidates.into_iter().find(|folder| folder.is_dir())
    }

    fn settings_file(&self, places: &Places) -> PathBuf {
        let root = match places.system {
            OperatingSystem::Linux => places.config(),
            OperatingSystem::MacOs => places.application_support(),
            OperatingSystem::Windows => places.app_data(),
        };
        root.join(self.settings_folder).join("User/settings.json")
    }

    /// The built-in themes come first, so that no new extension can take one's id.
    fn themes(&self, places: &Places) -> Vec<Found> {
        let mut themes = Vec::new();
        if let Some(folder) = self.built_in_folder(places) {
            themes.extend(extensions::themes_in(&folder));
        }
        themes.extend(extensions::themes_in(&self.extensions_folder(places)));
        themes
    }

    fn watched(&self, places: &Places) -> Vec<PathBuf> {
        let extensions = self.extensions_folder(places);
        vec![self.settings_file(places), extensions.join("extensions.json"), extensions.join(extensions::OBSOLETE)]
    }
}
