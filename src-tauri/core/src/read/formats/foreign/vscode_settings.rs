//! The colours in VS Code's `settings.json`, where a `"[Theme name]"` block applies to that theme only.

use super::vscode_style::{Style, foreground};
use crate::{
    base::diagnostic::{Code, Problem, Report, quote},
    read::syntax::{Entry, Node},
};

const COLORS: &str = "workbench.colorCustomizations";
const SYNTAX: &str = "editor.tokenColorCustomizations";
const SEMANTIC: &str = "editor.semanticTokenColorCustomizations";
const SECTIONS: [&str; 3] = [COLORS, SYNTAX, SEMANTIC];

/// The short names for syntax colours, each with its scopes.
const GROUPS: [(&str, &str); 6] = [
    ("comments", "comment"),
    ("strings", "string"),
    ("keywords", "keyword.control, storage, storage.type"),
    ("numbers", "constant.numeric"),
    ("types", "entity.name.type, entity.name.class, support.type, support.class"),
    ("functions", "entity.name.function, support.function"),
];

pub(super) fn has_customizations(root: &Node) -> bool {
    SECTIONS.iter().any(|section| root.get(section).is_some())
}

/// The dark and the light theme, if VS Code is set to follow the system.
pub(super) fn preferred_themes(root: &Node) -> Option<[&str; 2]> {
    if root.get("window.autoDetectColorScheme")?.text() != Some("true") {
        return None;
    }
    let name = |key, default| root.get(key).and_then(Node::text).unwrap_or(default);
    Some([
        name("workbench.preferredDarkColorTheme", "Default Dark Modern"),
        name("workbench.preferredLightColorTheme", "Default Light Modern"),
    ])
}

/// The theme that the settings choose. A snippet chooses none, so there it is the first that has a block.
pub(super) fn chosen_theme<'a>(root: &'a Node, report: &mut Report) -> Option<&'a str> {
    if let Some(name) = root.get("workbench.colorTheme").and_then(Node::text) {
        return Some(name);
    }
    let mut blocks = SECTIONS.iter().filter_map(|section| root.get(section)).flat_map(theme_blocks);
    let name = patterns(blocks.next()?).next()?;
    if let Some(other) = blocks.find(|block| !applies_to(block, name)) {
        let message = format!(
            "the settings choose no theme, and are past the limit of one, so {} was left out",
            quote(&other.key)
        );
        let warning = Problem::warning(Code::Limit, message).at(other.key_span);
        report.push(warning.help("set `workbench.colorTheme` to the one that you want"));
    }
    Some(name)
}

/// What the settings lay over the theme of this name.
pub(super) fn style(root: &Node, theme: Option<&str>) -> Style {
    let mut style = Style::default();
    // Someone who sets a semantic colour has a theme that uses them, unless the settings say otherwise.
    style.uses_semantic_colors = true;
    for colors in layers(root, COLORS, theme) {
        style.add_colors(colors);
    }
    for syntax in layers(root, SYNTAX, theme) {
        for (group, scopes) in GROUPS {
            if let Some(color) = syntax.get(group).and_then(foreground) {
                style.rules.add(Node::scalar(scopes, color.span), color.clone());
            }
        }
        if let Some(rules) = syntax.get("textMateRules") {
            style.rules.add_list(rules);
        }
    }
    for semantic in layers(root, SEMANTIC, theme) {
        if let Some(enabled) = semantic.get("enabled").and_then(Node::text) {
            style.uses_semantic_colors = enabled == "true";
        }
        if let Some(rules) = semantic.get("rules") {
            style.add_semantic_colors(rules);
        }
    }
    match root.get("editor.semanticHighlighting.enabled").and_then(Node::text) {
        Some("true") => style.uses_semantic_colors = true,
        Some("false") => style.uses_semantic_colors = false,
        _ => {}
    }
    style
}

/// A section's general part, and then its blocks for this theme.
fn layers<'a>(root: &'a Node, section: &str, theme: Option<&str>) -> Vec<&'a Node> {
    let Some(section) = root.get(section) else { return Vec::new() };
    let mut layers = vec![section];
    if let Some(theme) = theme {
        layers.extend(theme_blocks(section).filter(|block| applies_to(block, theme)).map(|block| &block.value));
    }
    layers
}

fn theme_blocks(section: &Node) -> impl Iterator<Item = &Entry> {
    section.entries().iter().filter(|entry| entry.key.starts_with('[') && entry.key.ends_with(']'))
}

/// One block can be for several themes: `[One][Two*]`.
fn patterns(block: &Entry) -> impl Iterator<Item = &str> {
    block.key.split('[').filter_map(|part| Some(part.split_once(']')?.0))
}

fn applies_to(block: &Entry, theme: &str) -> bool {
    patterns(block).any(|pattern| matches(pattern, theme))
}

/// A `*` at either end stands for any text.
fn matches(pattern: &str, theme: &str) -> bool {
    let text = pattern.trim_matches('*');
    match (pattern.starts_with('*'), pattern.ends_with('*')) {
        _ if pattern == theme => true,
        (true, true) => theme.contains(text),
        (true, false) => theme.ends_with(text),
        (false, true) => theme.starts_with(text),
        (false, false) => false,
    }
}
