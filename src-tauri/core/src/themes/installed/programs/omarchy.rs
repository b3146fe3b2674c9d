//! Omarchy: each theme is a folder, and the desktop's is a folder that is swapped whole.

use std::path::{Path, PathBuf};

use crate::themes::installed::{
    folders,
    places::Places,
    program::{Current, FindTheme, Found, Program, ThemeFile},
};

pub(super) const PROGRAM: Program =
    Program { id: "omarchy", name: "Omarchy", is_slow_to_search: false, themes, watched, current };

/// Themes from before `colors.toml` have their colours in Alacritty's format.
fn color_files(theme_folder: &Path) -> Vec<PathBuf> {
    vec![theme_folder.join("colors.toml"), theme_folder.join("alacritty.toml")]
}

fn themes(places: &Places) -> Vec<Found> {
    let mut roots = vec![places.config().join("omarchy")];
    roots.extend(places.variable("OMARCHY_PATH"));
    roots.push(places.data().join("omarchy"));
    roots.extend(places.in_shared_data("omarchy"));
    let mut themes = Vec::new();
    for folder in roots.iter().flat_map(|root| folders::children(&root.join("themes"))) {
        let Some(path) = folders::first_file(color_files(&folder)) else { continue };
        let name = folders::name_of(&folder);
        themes.push(Found { label: Some(name.clone()), ..Found::new(&name, ThemeFile::theme(path)) });
    }
    themes
}

/// Older versions keep it among the config.
fn current_folders(places: &Places) -> Vec<PathBuf> {
    let roots = [places.state(), places.home.join(".local/state"), places.config()];
    roots.iter().map(|root| root.join("omarchy/current/theme")).collect()
}

fn current_files(places: &Places) -> Vec<PathBuf> {
    current_folders(places).iter().flat_map(|folder| color_files(folder)).collect()
}

fn watched(places: &Places) -> Vec<PathBuf> {
    [current_folders(places), current_files(places)].concat()
}

fn current(places: &Places, _: FindTheme<'_>) -> Option<Current> {
    Some(Current::One(ThemeFile::theme(folders::first_file(current_files(places))?)))
}
