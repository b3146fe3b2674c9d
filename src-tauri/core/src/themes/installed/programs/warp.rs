//! Warp's custom themes. Those that come with it are not files.

use std::path::PathBuf;

use crate::{
    read::syntax::Syntax,
    themes::installed::{
        folders,
        places::{OperatingSystem, Places},
        program::{Current, FindTheme, Found, Program, ThemeFile},
        settings,
    },
};

pub(super) const PROGRAM: Program =
    Program { id: "warp", name: "Warp", is_slow_to_search: false, themes, watched, current };

fn themes_folder(places: &Places) -> PathBuf {
    match places.system {
        OperatingSystem::Linux => places.data().join("warp-terminal/themes"),
        OperatingSystem::MacOs => places.home.join(".warp/themes"),
        OperatingSystem::Windows => places.app_data().join("warp/Warp/data/themes"),
    }
}

fn settings_file(places: &Places) -> PathBuf {
    match places.system {
        OperatingSystem::Linux => places.config().join("warp-terminal/settings.toml"),
        OperatingSystem::MacOs => places.home.join(".warp/settings.toml"),
        OperatingSystem::Windows => places.local_app_data().join("warp/Warp/config/settings.toml"),
    }
}

fn themes(places: &Places) -> Vec<Found> {
    folders::themes_in(&folders::with_subfolders(themes_folder(places)), &[".yaml", ".yml"])
}

fn watched(places: &Places) -> Vec<PathBuf> {
    vec![settings_file(places)]
}

fn current(places: &Places, _: FindTheme<'_>) -> Option<Current> {
    let settings = settings::read(&settings_file(places), Syntax::Toml)?;
    let written = settings.at("appearance.themes.theme.custom.path")?.text()?;
    Some(Current::One(ThemeFile::theme(places.expand(written, &themes_folder(places)))))
}
