//! Helix: the user's themes, then those of its runtime folders.

use std::{collections::HashSet, path::PathBuf};

use crate::{
    read::{formats::HELIX_RUNTIMES, syntax::Syntax},
    themes::installed::{
        folders,
        places::{OperatingSystem, Places},
        program::{Current, FindTheme, Found, Program},
        settings,
    },
};

pub(super) const PROGRAM: Program =
    Program { id: "helix", name: "Helix", is_slow_to_search: false, themes, watched, current };

fn own_folder(places: &Places) -> PathBuf {
    match places.system {
        OperatingSystem::Windows => places.app_data().join("helix"),
        _ => places.config().join("helix"),
    }
}

fn themes(places: &Places) -> Vec<Found> {
    let mut roots = vec![own_folder(places), own_folder(places).join("runtime")];
    roots.extend(places.variable("HELIX_RUNTIME"));
    roots.extend(places.in_shared_data("helix/runtime"));
    for packaged in HELIX_RUNTIMES {
        roots.extend(places.in_prefixes(packaged));
        roots.extend(places.in_root(&format!("opt/homebrew/{packaged}")));
    }
    // A data folder is usually the `share` of a prefix too.
    let mut seen = HashSet::new();
    roots.retain(|root| seen.insert(root.clone()));
    let theme_folders: Vec<PathBuf> = roots.iter().map(|root| root.join("themes")).collect();
    folders::themes_in(&theme_folders, &[".toml"])
}

fn watched(places: &Places) -> Vec<PathBuf> {
    vec![own_folder(places).join("config.toml")]
}

fn current(places: &Places, find: FindTheme<'_>) -> Option<Current> {
    let config = settings::read(&own_folder(places).join("config.toml"), Syntax::Toml)?;
    let theme = config.get("theme")?;
    if let Some(name) = theme.text() {
        return find(name).map(Current::One);
    }
    Current::of_pair(settings::text_of(theme, "light").and_then(find), settings::text_of(theme, "dark").and_then(find))
}
