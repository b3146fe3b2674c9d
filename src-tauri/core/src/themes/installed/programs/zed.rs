//! Zed: the user's theme families, and those of its extensions. The themes that come with it are not files.

use std::path::{Path, PathBuf};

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
    Program { id: "zed", name: "Zed", is_slow_to_search: true, themes, watched, current };

fn config_folder(places: &Places) -> PathBuf {
    match places.system {
        OperatingSystem::Linux => places.config().join("zed"),
        OperatingSystem::MacOs => places.home.join(".config/zed"),
        OperatingSystem::Windows => places.app_data().join("Zed"),
    }
}

fn extensions_folder(places: &Places) -> PathBuf {
    match places.system {
        OperatingSystem::Linux => places.data().join("zed/extensions"),
        OperatingSystem::MacOs => places.application_support().join("Zed/extensions"),
        OperatingSystem::Windows => places.local_app_data().join("Zed/extensions"),
    }
}

fn themes(places: &Places) -> Vec<Found> {
    let mut themes = themes_below(&config_folder(places));
    for extension in folders::children(&extensions_folder(places).join("installed")) {
        for theme in themes_below(&extension) {
            themes.push(Found { extension: Some(folders::name_of(&extension)), ..theme });
        }
    }
    themes
}

/// Each member of a family goes by its own name, whatever the file is called.
fn themes_below(folder: &Path) -> Vec<Found> {
    let mut themes = Vec::new();
    for file in folders::themes_in(&[folder.join("themes")], &[".json"]) {
        let Some(family) = settings::read(&file.file.path, Syntax::Json) else {
            // It is listed as broken, under its file's name.
            themes.push(file);
            continue;
        };
        let Some(members) = family.get("themes") else { continue };
        for name in members.items().iter().filter_map(|member| settings::text_of(member, "name")) {
            themes.push(Found::new(name, ThemeFile { member: Some(name.into()), ..file.file.clone() }));
        }
    }
    themes
}

fn watched(places: &Places) -> Vec<PathBuf> {
    vec![config_folder(places).join("settings.json"), extensions_folder(places).join("index.json")]
}

fn current(places: &Places, find: FindTheme<'_>) -> Option<Current> {
    let settings = settings::read(&config_folder(places).join("settings.json"), Syntax::Json)?;
    let theme = settings.get("theme")?;
    if let Some(name) = theme.text() {
        return find(name).map(Current::One);
    }
    let theme_for = |mode: &str| settings::text_of(theme, mode).and_then(find);
    match settings::text_of(theme, "mode") {
        Some(mode @ ("light" | "dark")) => theme_for(mode).map(Current::One),
        _ => Current::of_pair(theme_for("light"), theme_for("dark")),
    }
}
