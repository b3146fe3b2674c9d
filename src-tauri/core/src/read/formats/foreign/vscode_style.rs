//! The colours that VS Code has in force, gathered from theme files or from settings. What is added later wins.

use std::{collections::HashMap, rc::Rc};

use super::textmate::Rules;
use crate::read::syntax::Node;

/// The settings of a TextMate theme's rule without a scope, each with the colour that it gives.
const TEXTMATE_SETTINGS: [(&str, &str); 4] = [
    ("background", "editor.background"),
    ("foreground", "editor.foreground"),
    ("selection", "editor.selectionBackground"),
    ("caret", "editorCursor.foreground"),
];

#[derive(Default)]
pub(super) struct Style {
    colors: HashMap<Rc<str>, Node>,
    semantic_colors: HashMap<Rc<str>, Node>,
    pub uses_semantic_colors: bool,
    pub rules: Rules,
}

impl Style {
    pub fn add_colors(&mut self, colors: &Node) {
        for entry in colors.entries() {
            if !entry.key.starts_with('[') && !entry.value.is_null() {
                self.colors.insert(entry.key.clone(), entry.value.clone());
            }
        }
    }

    /// Only in a TextMate theme does the rule without a scope count. In `tokenColors`, VS Code ignores it.
    pub fn add_textmate_theme(&mut self, rules: &Node) {
        self.rules.add_list(rules);
        for setting in settings_without_scope(rules).flat_map(Node::entries) {
            if let Some((_, color)) = TEXTMATE_SETTINGS.iter().find(|(name, _)| *name == &*setting.key) {
                self.colors.insert((*color).into(), setting.value.clone());
            } else if setting.key.starts_with("ansi") {
                self.colors.insert(format!("terminal.{}", setting.key).into(), setting.value.clone());
            }
        }
    }

    pub fn add_semantic_colors(&mut self, rules: &Node) {
        for rule in rules.entries() {
            if let Some(color) = foreground(&rule.value) {
                self.semantic_colors.insert(rule.key.clone(), color.clone());
            }
        }
    }

    pub fn color(&self, key: &str) -> Option<&Node> {
        self.colors.get(key)
    }

    /// A rule that names a modifier or a language is for some tokens of the kind only, and does not count.
    pub fn semantic_color(&self, kind: &str) -> Option<&Node> {
        if !self.uses_semantic_colors {
            return None;
        }
        self.semantic_colors.get(kind).or_else(|| self.semantic_colors.get("*"))
    }

    pub fn is_empty(&self) -> bool {
        self.colors.is_empty() && self.semantic_colors.is_empty() && self.rules.is_empty()
    }
}

/// A token's style is a colour, or a map that may have one.
pub(super) fn foreground(style: &Node) -> Option<&Node> {
    if style.text().is_some() { Some(style) } else { style.get("foreground") }
}

pub(super) fn settings_without_scope(rules: &Node) -> impl Iterator<Item = &Node> {
    let has_no_scope = |rule: &&Node| rule.get("scope").is_none_or(|scope| scope.is_null() || scope.text() == Some(""));
    rules.items().iter().filter(has_no_scope).filter_map(|rule| rule.get("settings"))
}
