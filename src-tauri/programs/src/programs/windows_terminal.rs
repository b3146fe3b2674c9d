//! Windows Terminal: a fragment with one scheme, which the profiles' defaults choose.

use std::{fs::File, path::PathBuf, time::SystemTime};

use redye_core::{Code, Error, ExportFormat, OperatingSystem, Resolved};
use serde_json::Value;

use crate::{
    json_settings::{self, ThemeSetting},
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
};

const SCHEME: ThemeSetting =
    ThemeSetting { path: &["profiles", "defaults", "colorScheme"], ours: "Redye", defaults: ["Campbell", "Campbell"] };
const PROFILE_SCHEME: ThemeSetting = ThemeSetting { path: &["colorScheme"], ..SCHEME };

/// Below `%LOCALAPPDATA%`: the Store's package, its preview, and a copy that is not packaged.
const SETTINGS_FILES: [&str; 3] = [
    "Packages/Microsoft.WindowsTerminal_8wekyb3d8bbwe/LocalState/settings.json",
    "Packages/Microsoft.WindowsTerminalPreview_8wekyb3d8bbwe/LocalState/settings.json",
    "Microsoft/Windows Terminal/settings.json",
];
const FRAGMENT: &str = "Microsoft/Windows Terminal/Fragments/Redye/redye.json";

/// A profile's own colours, which win over its scheme.
const COLOR_KEYS: [&str; 4] = ["background", "foreground", "cursorColor", "selectionBackground"];

pub(super) struct WindowsTerminal;

fn in_local_app_data(machine: &Machine, below: &str) -> PathBuf {
    let mut path = machine.places.local_app_data();
    path.extend(below.split('/'));
    path
}

fn existing_settings(machine: &Machine) -> Option<PathBuf> {
    SETTINGS_FILES.iter().map(|below| in_local_app_data(machine, below)).find(|path| path.is_file())
}

fn overriding_key(profile: &Value) -> Option<&'static str> {
    if !profile["colorScheme"].is_null() && !PROFILE_SCHEME.is_selected(profile) {
        return Some("colorScheme");
    }
    COLOR_KEYS.into_iter().find(|key| profile[*key].is_string())
}

fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

impl Program for WindowsTerminal {
    fn name(&self) -> &str {
        "windows-terminal"
    }

    fn title(&self) -> &str {
        "Windows Terminal"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        if machine.places.system() != OperatingSystem::Windows {
            return false;
        }
        existing_settings(machine).is_some() || machine.binary(&["wt"]).is_some()
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        if machine.places.system() != OperatingSystem::Windows {
            return Err(Error::new(Code::System, "Windows Terminal can be linked only on Windows"));
        }
        let config = existing_settings(machine).unwrap_or_else(|| in_local_app_data(machine, SETTINGS_FILES[0]));
        Ok(Layout { theme_file: in_local_app_data(machine, FRAGMENT), config, dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        let mut renamed = theme.clone();
        renamed.name = SCHEME.ours.into();
        renamed.export(ExportFormat::WindowsTerminal)
    }

    fn select(&self, _machine: &Machine, _layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        match config {
            Some(config) => SCHEME.select(config),
            // A file of ours would keep it from writing its first settings.
            None => Err(Refusal("Windows Terminal writes it when it first starts".into())),
        }
    }

    fn deselect(&self, _: &Machine, _: &Layout, config: &str, original: Option<&str>) -> Result<String, Refusal> {
        SCHEME.deselect(config, original)
    }

    fn by_hand(&self, _machine: &Machine, layout: &Layout) -> String {
        format!("Set this in `profiles.defaults` in {}:\n\"colorScheme\": \"Redye\"", layout.config.display())
    }

    fn obstacle(&self, _machine: &Machine, _layout: &Layout, config: &str) -> Option<String> {
        let settings = match json_settings::read(config) {
            Ok(settings) => settings,
            Err(Refusal(reason)) => return Some(reason),
        };
        if !SCHEME.is_selected(&settings) {
            return Some("`colorScheme` in `profiles.defaults` is not \"Redye\"".into());
        }
        if items(&settings["schemes"]).iter().any(|scheme| scheme["name"] == SCHEME.ours) {
            return Some("`schemes` has a scheme of its own that is called \"Redye\"".into());
        }
        if let Some(key) = overriding_key(&settings["profiles"]["defaults"]) {
            return Some(format!("`{key}` in `profiles.defaults` overrides the scheme's"));
        }
        for profile in items(&settings["profiles"]["list"]) {
            if profile["hidden"] != true
                && let Some(key) = overriding_key(profile)
            {
                let name = profile.get("name").unwrap_or(&profile["guid"]);
                return Some(format!("the profile {name} has its own `{key}`"));
            }
        }
        None
    }

    fn reload_kind(&self, _machine: &Machine, _layout: &Layout) -> Reload {
        Reload::Live
    }

    /// It watches only its settings, and reads the fragments again when their time of writing changes.
    fn reload(&self, _machine: &Machine, layout: &Layout) -> Result<(), Error> {
        if !layout.config.exists() {
            return Ok(());
        }
        let settings = File::options().write(true).open(&layout.config);
        settings.and_then(|file| file.set_modified(SystemTime::now())).map_err(|error| {
            let path = layout.config.display();
            Error::new(Code::System, format!("Windows Terminal needs a restart, as {path} cannot be touched: {error}"))
        })
    }
}
