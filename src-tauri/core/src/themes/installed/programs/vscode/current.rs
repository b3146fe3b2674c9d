//! The theme that an editor's `settings.json` chooses, with the colours that it lays over it.

use std::path::Path;

use serde_json::{Map, Value, json};

use crate::{
    read::syntax::{Kind, Node, Syntax},
    themes::installed::{
        program::{Content, Current, FindTheme, ThemeFile},
        settings,
    },
};

/// What applies without a setting, under each name that it has had.
const DEFAULT_DARK: [&str; 2] = ["Default Dark Modern", "Dark Modern"];
const DEFAULT_LIGHT: [&str; 2] = ["Default Light Modern", "Light Modern"];

pub(super) fn read(path: &Path, find: FindTheme<'_>) -> Option<Current> {
    let settings = if path.exists() { settings::read(path, Syntax::Json)? } else { Node::default() };
    let chosen_by = |key: &str, defaults: [&str; 2]| {
        let (name, theme) = match settings::text_of(&settings, key) {
            Some(name) => (name, find(name)?),
            None => defaults.into_iter().find_map(|name| Some((name, find(name)?)))?,
        };
        Some(customized(theme, name, &settings, path))
    };
    if settings::text_of(&settings, "window.autoDetectColorScheme") == Some("true") {
        let light = chosen_by("workbench.preferredLightColorTheme", DEFAULT_LIGHT);
        return Current::of_pair(light, chosen_by("workbench.preferredDarkColorTheme", DEFAULT_DARK));
    }
    chosen_by("workbench.colorTheme", DEFAULT_DARK).map(Current::One)
}

fn customized(theme: ThemeFile, name: &str, settings: &Node, settings_path: &Path) -> ThemeFile {
    let colors = customizations(settings, "workbench.colorCustomizations", name);
    let tokens = customizations(settings, "editor.tokenColorCustomizations", name);
    if colors.is_empty() && tokens.is_empty() {
        return theme;
    }
    let include = theme.path.to_string_lossy();
    let extract = json!({ "include": include, "colors": colors, "editor.tokenColorCustomizations": tokens });
    ThemeFile { path: settings_path.into(), content: Content::Extract(extract.to_string()), member: None }
}

/// A setting's entries for all themes, overridden by those of its blocks that name this theme.
fn customizations(settings: &Node, key: &str, theme: &str) -> Map<String, Value> {
    let Some(setting) = settings.get(key) else { return Map::new() };
    let mut entries: Vec<_> = setting.entries().iter().filter(|entry| !entry.key.starts_with('[')).collect();
    for block in setting.entries().iter().filter(|entry| block_applies(&entry.key, theme)) {
        entries.extend(block.value.entries());
    }
    entries.into_iter().map(|entry| (entry.key.to_string(), as_json(&entry.value))).collect()
}

/// A block's key is like `[One][Two]`, and a name in it may start or end with `*`.
fn block_applies(key: &str, theme: &str) -> bool {
    let Some(names) = key.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) else { return false };
    names.split("][").any(|name| match (name.starts_with('*'), name.ends_with('*')) {
        (true, true) => theme.contains(name.trim_matches('*')),
        (true, false) => theme.ends_with(name.trim_matches('*')),
        (false, true) => theme.starts_with(name.trim_matches('*')),
        (false, false) => theme == name,
    })
}

fn as_json(node: &Node) -> Value {
    match &node.kind {
        Kind::Null => Value::Null,
        Kind::Scalar(text) => Value::from(&**text),
        Kind::List(items) => items.iter().map(as_json).collect(),
        Kind::Map(entries) => entries.iter().map(|entry| (entry.key.to_string(), as_json(&entry.value))).collect(),
    }
}
