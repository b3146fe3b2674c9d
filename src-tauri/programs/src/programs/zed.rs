//! Zed: a theme family with one member. Zed watches its themes folder and its settings.

use std::path::PathBuf;

use redye_core::{Error, ExportFormat, OperatingSystem, Resolved};
use serde_json::Value;

use crate::{
    json_settings::{self, ThemeSetting},
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
};

const THEME: ThemeSetting = ThemeSetting { path: &["theme"], ours: "Redye", defaults: ["One Light", "One Dark"] };

pub(super) struct Zed;

fn config_folder(machine: &Machine) -> PathBuf {
    let places = &machine.places;
    match places.system() {
        OperatingSystem::MacOs => places.home().join(".config/zed"),
        OperatingSystem::Windows => places.app_data().join("Zed"),
        _ => places.config().join("zed"),
    }
}

/// The blocks of settings that Zed lays over the others on this system.
fn overriding_blocks(machine: &Machine) -> [&'static str; 2] {
    match machine.places.system() {
        OperatingSystem::MacOs => ["stable", "macos"],
        OperatingSystem::Windows => ["stable", "windows"],
        _ => ["stable", "linux"],
    }
}

fn has_entries(value: &Value) -> bool {
    value.as_object().is_some_and(|entries| !entries.is_empty())
}

impl Program for Zed {
    fn name(&self) -> &str {
        "zed"
    }

    fn title(&self) -> &str {
        "Zed"
    }

    fn is_found(&self, machine: &Machine) -> bool {
        if config_folder(machine).is_dir() {
            return true;
        }
        // The `zed` in `sbin` is the event daemon of ZFS.
        let binary = machine.binary(&["zeditor", "zedit", "zed-editor", "zed"]);
        binary.is_some_and(|binary| !binary.ends_with("sbin/zed"))
    }

    fn layout(&self, machine: &Machine) -> Result<Layout, Error> {
        let folder = config_folder(machine);
        let theme_file = folder.join("themes").join("redye.json");
        Ok(Layout { theme_file, config: folder.join("settings.json"), dialect: None })
    }

    fn theme_text(&self, _layout: &Layout, theme: &Resolved) -> String {
        let mut renamed = theme.clone();
        renamed.name = THEME.ours.into();
        renamed.export(ExportFormat::Zed)
    }

    fn select(&self, _machine: &Machine, _layout: &Layout, config: Option<&str>) -> Result<String, Refusal> {
        THEME.select(config.unwrap_or_default())
    }

    fn deselect(&self, _: &Machine, _: &Layout, config: &str, original: Option<&str>) -> Result<String, Refusal> {
        THEME.deselect(config, original)
    }

    fn by_hand(&self, _machine: &Machine, layout: &Layout) -> String {
        format!("Set this in {}:\n\"theme\": \"Redye\"", layout.config.display())
    }

    fn obstacle(&self, machine: &Machine, _layout: &Layout, config: &str) -> Option<String> {
        let settings = match json_settings::read(config) {
            Ok(settings) => settings,
            Err(Refusal(reason)) => return Some(reason),
        };
        if !THEME.is_selected(&settings) {
            return Some("`theme` is not \"Redye\"".into());
        }
        for block in overriding_blocks(machine) {
            if !settings[block]["theme"].is_null() && !THEME.is_selected(&settings[block]) {
                return Some(format!("`theme` in `{block}` chooses another theme"));
            }
        }
        if has_entries(&settings["experimental.theme_overrides"]) {
            return Some("`experimental.theme_overrides` overrides some of the colours".into());
        }
        if has_entries(&settings["theme_overrides"][THEME.ours]) {
            return Some("`theme_overrides` overrides some of the colours".into());
        }
        None
    }

    fn reload_kind(&self, _machine: &Machine, _layout: &Layout) -> Reload {
        Reload::Live
    }
}
