//! kitty: its themes folder, and what `kitten themes` writes.

use std::path::PathBuf;

use crate::themes::installed::{
    folders,
    places::{OperatingSystem, Places},
    program::{Current, FindTheme, Found, Program, ThemeFile},
};

pub(super) const PROGRAM: Program =
    Program { id: "kitty", name: "kitty", is_slow_to_search: false, themes, watched, current };

const CONFIG: &str = "kitty.conf";
/// These two override all other colours.
const LIGHT_THEME: &str = "light-theme.auto.conf";
const DARK_THEME: &str = "dark-theme.auto.conf";

fn own_folder(places: &Places) -> PathBuf {
    if let Some(folder) = places.variable("KITTY_CONFIG_DIRECTORY") {
        return folder;
    }
    let usual = places.config().join("kitty");
    let preferences = places.home.join("Library/Preferences/kitty");
    if places.system == OperatingSystem::MacOs && !usual.join(CONFIG).exists() && preferences.join(CONFIG).exists() {
        return preferences;
    }
    usual
}

fn themes(places: &Places) -> Vec<Found> {
    let folder = own_folder(places);
    let mut themes = folders::themes_in(&folders::with_subfolders(folder.join("themes")), &[".conf"]);
    let last_chosen = folder.join("current-theme.conf");
    if last_chosen.is_file() {
        themes.push(folders::theme_at(last_chosen));
    }
    themes
}

fn watched(places: &Places) -> Vec<PathBuf> {
    let folder = own_folder(places);
    vec![folder.join(CONFIG), folder.join(LIGHT_THEME), folder.join(DARK_THEME)]
}

fn current(places: &Places, _: FindTheme<'_>) -> Option<Current> {
    let folder = own_folder(places);
    let file_or_config =
        |name: &str| folders::first_file(vec![folder.join(name), folder.join(CONFIG)]).map(ThemeFile::config);
    Current::of_pair(file_or_config(LIGHT_THEME), file_or_config(DARK_THEME))
}
