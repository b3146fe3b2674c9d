//! WezTerm's scheme files. Those that come with it are compiled in, and its config is a program that is never run.

use std::path::PathBuf;

use crate::{
    read::syntax::Syntax,
    themes::installed::{
        folders,
        places::Places,
        program::{Current, FindTheme, Found, Program},
        settings,
    },
};

pub(super) const PROGRAM: Program =
    Program { id: "wezterm", name: "WezTerm", is_slow_to_search: true, themes, watched: configs, current };

fn themes(places: &Places) -> Vec<Found> {
    let mut theme_folders = vec![places.config().join("wezterm/colors")];
    theme_folders.extend(places.in_shared_config("wezterm/colors"));
    theme_folders.extend(places.in_applications("WezTerm/colors"));
    let mut themes = folders::themes_in(&theme_folders, &[".toml"]);
    for theme in &mut themes {
        let Some(scheme) = settings::read(&theme.file.path, Syntax::Toml) else { continue };
        if let Some(name) = scheme.at("metadata.name").and_then(|name| name.text()) {
            theme.setting = name.into();
        }
    }
    themes
}

fn configs(places: &Places) -> Vec<PathBuf> {
    let mut configs = Vec::from_iter(places.variable("WEZTERM_CONFIG_FILE"));
    configs.push(places.home.join(".wezterm.lua"));
    configs.push(places.config().join("wezterm/wezterm.lua"));
    configs
}

fn current(places: &Places, find: FindTheme<'_>) -> Option<Current> {
    let config = settings::read_text(&folders::first_file(configs(places))?)?;
    let mut names: Vec<&str> = config.lines().filter_map(scheme_set_by).collect();
    names.dedup();
    // Of several, only running the config would tell which applies.
    let [name] = names.as_slice() else { return None };
    find(name).map(Current::One)
}

/// The name in a line such as `config.color_scheme = 'Name'`.
fn scheme_set_by(line: &str) -> Option<&str> {
    let (before, after) = line.split_once("color_scheme")?;
    if before.contains("--") {
        return None;
    }
    let value = after.trim_start().strip_prefix('=')?.trim_start();
    let quote = value.chars().next().filter(|first| ['"', '\''].contains(first))?;
    let (name, _) = value[1..].split_once(quote)?;
    Some(name)
}
