//! VS Code: an extension with one theme, whose file VS Code is asked to watch.

mod extension;
mod extension_list;

use std::{path::PathBuf, thread, time::Duration};

use redye_core::{Error, ExportFormat, OperatingSystem, Resolved};
use serde_json::Value;

use crate::{
    json_settings::{self, ThemeSetting},
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::{FileChange, Reload},
};

use self::extension::{Extension, THEME_NAME};

const THEME: ThemeSetting = ThemeSetting {
    path: &["workbench.colorTheme"],
    ours: THEME_NAME,
    defaults: ["Default Light Modern", "Default Dark Modern"],
};
const LIGHT_THEME: ThemeSetting = ThemeSetting { path: &["workbench.preferredLightColorTheme"], ..THEME };
const DARK_THEME: ThemeSetting = ThemeSetting { path: &["workbench.preferredDarkColorTheme"], ..THEME };

const CUSTOMIZATIONS: [&str; 2] = ["workbench.colorCustomizations", "editor.tokenColorCustomizations"];

/// A window on a busy computer was seen to need a tenth of this.
const TIME_TO_READ_SETTINGS: Duration = Duration::from_secs(1);

pub(super) struct VsCode;

fn user_folder(machine: &Machine) -> PathBuf {
    let places = &machine.places;
    let root = match places.system() {
        OperatingSystem::MacOs => places.application_support(),
        OperatingSystem::Windows => places.app_data(),
        _ => places.config(),
    };
    root.join("Code").join("User")
}

fn extensions_folder(machine: &Machine) -> PathBuf {
    let places = &machine.places;
    places.variable("VSCODE_EXTENSIONS").unwrap_or_else(|| places.home().join(".vscode").join("extensions"))
}

/// VS Code keeps this file for as long as it runs. One that a crash has left costs only a wait.
fn is_running(machine: &Machine) -> bool {
    user_folder(machine).with_file_name("code.lock").exists()
}

fn settings_in_effect(settings: &Value) -> &'static [ThemeSetting] {
    if settings["window.autoDetectColorScheme"] == true { &[LIGHT_THEME, DARK_THEME] } else { &[THEME] }
}

/// A key in brackets starts a block for the themes that it names.
fn has_customizations(setting: &Value) -> bool {
    let Some(entries) = setting.as_object() else { return false };
    entries.keys().any(|key| !key.starts_with('[') || key.contains(&format!("[{THEME_NAME}]")) || key.contains("[*]"))
}

impl Program for VsCode {
    fn name(&self) -> &str {
        "vscode"
    }

    fn title(&self) -> &str {
        "VS Code"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        user_folder(machine).is_dir() || machine.binary(&["code"]).is_some()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let theme_file = Extension::below(&extensions_folder(machine)).theme_file();
        Ok(Layout { theme_file, config: user_folder(machine).join("settings.json"), dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        let mut renamed = theme.clone();
        renamed.name = THEME_NAME.into();
        renamed.export(ExportFormat::Vscode)
    }

    fn fixed_files(&self, layout: &Layout) -> Vec<(PathBuf, String)> {
        let extension = Extension::of(layout);
        vec![(extension.manifest_file(), extension.manifest())]
    }

    fn select(&self, _machine: &Machine, _layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        let mut text = config.unwrap_or_default().to_owned();
        for setting in settings_in_effect(&json_settings::read(&text)?) {
            text = setting.select(&text)?;
        }
        Ok(text)
    }

    fn deselect(&self, _: &Machine, _: &Layout, config: &str, original: Option<&str>) -> Result<String, Refusal> {
        let mut text = config.to_owned();
        for setting in [THEME, DARK_THEME, LIGHT_THEME] {
            text = setting.deselect(&text, original)?;
        }
        Ok(text)
    }

    fn by_hand(&self, _machine: &Machine, layout: &Layout) -> String {
        let mut text = format!("Set these in {}:", layout.config.display());
        for setting in [THEME, LIGHT_THEME, DARK_THEME] {
            text += &format!("\n\"{}\": \"{THEME_NAME}\",", setting.path[0]);
        }
        text
    }

    fn obstacle(&self, _machine: &Machine, layout: &Layout, config: &str) -> Option<String> {
        let settings = match json_settings::read(config) {
            Ok(settings) => settings,
            Err(Refusal(reason)) => return Some(reason),
        };
        for setting in settings_in_effect(&settings) {
            if !setting.is_selected(&settings) {
                return Some(format!("`{}` is not \"{THEME_NAME}\"", setting.path[0]));
            }
        }
        if let Some(obstacle) = extension_list::obstacle(&Extension::of(layout)) {
            return Some(obstacle);
        }
        let key = CUSTOMIZATIONS.into_iter().find(|key| has_customizations(&settings[*key]))?;
        Some(format!("`{key}` overrides some of the colours"))
    }

    fn reload_kind(&self, _machine: &Machine, _layout: &Layout) -> Reload {
        Reload::Live
    }

    fn registration(&self, layout: &Layout) -> Option<FileChange> {
        extension_list::plan_to_add(&Extension::of(layout))
    }

    fn deregistration(&self, layout: &Layout) -> Option<FileChange> {
        extension_list::plan_to_remove(&Extension::of(layout))
    }

    fn reload(&self, _machine: &Machine, layout: &Layout) -> Result<(), Error> {
        let extension = Extension::of(layout);
        if extension.update_manifest()? {
            extension_list::touch(&extension);
        }
        extension_list::add(&extension)
    }

    fn reload_unlinked(&self, machine: &Machine, layout: &Layout) -> Result<(), Error> {
        // A window that loses its theme's extension before it has read the restored settings writes its default
        // theme over the user's. Nothing tells when it has read them.
        if is_running(machine) {
            thread::sleep(TIME_TO_READ_SETTINGS);
        }
        extension_list::remove(&Extension::of(layout))
    }
}
