//! pywal: the user's saved schemes, and the colours of the present wallpaper.

use std::path::PathBuf;

use crate::themes::installed::{
    folders,
    places::Places,
    program::{Current, FindTheme, Found, Program, ThemeFile},
};

pub(super) const PROGRAM: Program =
    Program { id: "pywal", name: "pywal", is_slow_to_search: false, themes, watched: color_files, current };

fn themes(places: &Places) -> Vec<Found> {
    let schemes = places.config().join("wal/colorschemes");
    let mut themes = folders::themes_in(&[schemes.join("dark")], &[".json"]);
    for light in folders::themes_in(&[schemes.join("light")], &[".json"]) {
        // A light scheme may share a dark one's name, and both are wanted.
        themes.push(Found { extension: Some("light".into()), ..light });
    }
    themes
}

fn color_files(places: &Places) -> Vec<PathBuf> {
    let folder = places.variable("PYWAL_CACHE_DIR").unwrap_or_else(|| places.cache().join("wal"));
    vec![folder.join("colors.json")]
}

fn current(places: &Places, _: FindTheme<'_>) -> Option<Current> {
    // The file also has the wallpaper's path.
    Some(Current::One(ThemeFile::config(folders::first_file(color_files(places))?)))
}
