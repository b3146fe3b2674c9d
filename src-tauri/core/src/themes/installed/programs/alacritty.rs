//! Alacritty has no folder for themes, but its collection suggests one.

use std::path::PathBuf;

use crate::themes::installed::{
    folders,
    places::{OperatingSystem, Places},
    program::{Current, FindTheme, Found, Program, ThemeFile},
};

pub(super) const PROGRAM: Program =
    Program { id: "alacritty", name: "Alacritty", is_slow_to_search: false, themes, watched: configs, current };

fn own_folder(places: &Places) -> PathBuf {
    match places.system {
        OperatingSystem::Windows => places.app_data().join("alacritty"),
        _ => places.config().join("alacritty"),
    }
}

fn themes(places: &Places) -> Vec<Found> {
    folders::themes_in(&folders::with_subfolders(own_folder(places).join("themes")), &[".toml", ".yml", ".yaml"])
}

/// In the order in which Alacritty looks for them. It read YAML before version 0.13.
fn configs(places: &Places) -> Vec<PathBuf> {
    let mut configs = Vec::new();
    for name in ["alacritty.toml", "alacritty.yml"] {
        configs.push(own_folder(places).join(name));
        if places.system != OperatingSystem::Windows {
            configs.push(places.config().join(name));
            configs.push(places.home.join(".config/alacritty").join(name));
            configs.push(places.home.join(format!(".{name}")));
            configs.extend(places.in_root(&format!("etc/alacritty/{name}")));
        }
    }
    configs
}

fn current(places: &Places, _: FindTheme<'_>) -> Option<Current> {
    Some(Current::One(ThemeFile::config(folders::first_file(configs(places))?)))
}
