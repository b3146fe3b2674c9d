//! Ghostty: the user's themes, then those that come with it.

use std::path::PathBuf;

use crate::themes::installed::{
    folders,
    places::{OperatingSystem, Places},
    program::{Current, FindTheme, Found, Program, ThemeFile},
    settings,
};

pub(super) const PROGRAM: Program =
    Program { id: "ghostty", name: "Ghostty", is_slow_to_search: false, themes, watched: configs, current };

fn themes(places: &Places) -> Vec<Found> {
    let mut roots = vec![places.config().join("ghostty")];
    roots.extend(places.variable("GHOSTTY_RESOURCES_DIR"));
    roots.push(places.data().join("ghostty"));
    roots.extend(places.in_shared_data("ghostty"));
    roots.extend(places.in_applications("Ghostty.app/Contents/Resources/ghostty"));
    let theme_folders: Vec<PathBuf> = roots.iter().map(|root| root.join("themes")).collect();
    // Its themes have no extension.
    folders::themes_in(&theme_folders, &[""])
}

/// With the one that wins first.
fn configs(places: &Places) -> Vec<PathBuf> {
    let mut roots = Vec::new();
    if places.system == OperatingSystem::MacOs {
        roots.push(places.application_support().join("com.mitchellh.ghostty"));
    }
    roots.push(places.config().join("ghostty"));
    roots.iter().flat_map(|root| [root.join("config.ghostty"), root.join("config")]).collect()
}

fn current(places: &Places, _: FindTheme<'_>) -> Option<Current> {
    // Ghostty itself leaves a config with nothing but comments, beside the one that the user writes.
    let has_settings = |path: &PathBuf| {
        let text = settings::read_text(path).unwrap_or_default();
        text.lines().map(str::trim).any(|line| !line.is_empty() && !line.starts_with('#'))
    };
    Some(Current::One(ThemeFile::config(configs(places).into_iter().find(has_settings)?)))
}
