//! A Tauri app that uses the plugin's `auto()`. The plugin watches the app's folder, so it needs no code for this.

use std::{fs, path::PathBuf};

use redye_core::{ConfigDir, DEFAULT_THEME, Error, ExportFormat, OperatingSystem, Resolved, real_path};

use crate::{
    json_settings::{self, ThemeSetting},
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
};

const THEME: ThemeSetting = ThemeSetting { path: &["theme"], ours: "desktop", defaults: [DEFAULT_THEME; 2] };

pub(super) struct TauriApp {
    identifier: String,
}

/// The folder that Tauri puts each app's config folder in.
fn system_config_folder(machine: &Machine) -> PathBuf {
    let places = &machine.places;
    match places.system() {
        OperatingSystem::MacOs => places.application_support(),
        OperatingSystem::Windows => places.app_data(),
        _ => places.config(),
    }
}

/// Tauri allows letters, digits, hyphens and full stops, and older versions allowed underscores.
fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphanumeric())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || matches!(letter, '-' | '.' | '_'))
}

impl TauriApp {
    /// The apps that have been started once, by identifier. `own` is Redye's own config folder.
    pub fn all(machine: &Machine, own: &ConfigDir) -> Vec<TauriApp> {
        let Ok(entries) = fs::read_dir(system_config_folder(machine)) else { return Vec::new() };
        let own = real_path(own.path());
        let mut apps = Vec::new();
        for entry in entries.flatten() {
            let Ok(identifier) = entry.file_name().into_string() else { continue };
            let app = TauriApp { identifier };
            if is_identifier(&app.identifier)
                && app.is_found(machine)
                && !real_path(app.folder(machine).path()).starts_with(&own)
            {
                apps.push(app);
            }
        }
        apps.sort_by(|one, other| one.identifier.cmp(&other.identifier));
        apps
    }

    fn folder(&self, machine: &Machine) -> ConfigDir {
        ConfigDir::new(system_config_folder(machine).join(&self.identifier).join("redye"))
    }
}

impl Program for TauriApp {
    fn name(&self) -> &str {
        &self.identifier
    }

    fn title(&self) -> &str {
        &self.identifier
    }

    fn is_found(&self, machine: &Machine) -> bool {
        self.folder(machine).path().is_dir()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let folder = self.folder(machine);
        Ok(Layout { theme_file: folder.themes().join("desktop.json"), config: folder.settings(), dialect: None })
    }

    /// Under its own name the theme would be listed twice in the app's picker.
    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        let mut renamed = theme.clone();
        renamed.name = "Desktop".into();
        renamed.export(ExportFormat::Json)
    }

    fn select(&self, _machine: &Machine, _layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        THEME.select(config.unwrap_or_default())
    }

    fn deselect(&self, _: &Machine, _: &Layout, config: &str, original: Option<&str>) -> Result<String, Refusal> {
        THEME.deselect(config, original)
    }

    fn by_hand(&self, _machine: &Machine, layout: &Layout) -> String {
        format!("Set this in {}:\n\"theme\": \"desktop\"", layout.config.display())
    }

    fn obstacle(&self, _machine: &Machine, _layout: &Layout, config: &str) -> Option<String> {
        let settings = match json_settings::read(config) {
            Ok(settings) => settings,
            Err(Refusal(reason)) => return Some(reason),
        };
        if !THEME.is_selected(&settings) {
            return Some("`theme` is not \"desktop\"".into());
        }
        if settings["accent"].is_string() {
            return Some("the app's own `accent` overrides the theme's".into());
        }
        None
    }

    fn reload_kind(&self, _machine: &Machine, _layout: &Layout) -> Reload {
        Reload::Live
    }
}
