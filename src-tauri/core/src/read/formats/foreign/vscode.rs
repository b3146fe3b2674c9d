//! VS Code: a colour theme with what it includes, or a snippet of settings.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    textmate::Rules,
    theme, value,
};
use crate::{
    base::diagnostic::{Code, Problem, Report, quote},
    model::theme::Theme,
    read::{
        formats::Input,
        syntax::{Entry, Node},
    },
};

/// A key that starts with `scope ` is a TextMate scope, and one with `global ` a setting of the rule without a scope.
#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["editor.background", "global background", "terminal.background"]),
    ("--text-primary", &["editor.foreground", "global foreground"]),
    ("--bg-secondary", &["sideBar.background", "editorWidget.background", "panel.background"]),
    ("--bg-tertiary", &["button.secondaryBackground"]),
    ("--bg-hover", &["list.hoverBackground"]),
    ("--sidebar-bg", &["sideBar.background"]),
    ("--sidebar-text", &["sideBar.foreground"]),
    ("--bg-selected", &["list.activeSelectionBackground"]),
    ("--text-selected", &["list.activeSelectionForeground"]),
    ("--text-muted", &["descriptionForeground"]),
    ("--link", &["textLink.foreground"]),
    ("--selection", &["editor.selectionBackground", "global selection", "terminal.selectionBackground"]),
    ("--accent", &["button.background", "activityBarBadge.background", "focusBorder", "progressBar.background", "textLink.foreground"]),
    ("--focus-ring", &["focusBorder"]),
    ("--success", &["terminal.ansiGreen", "gitDecoration.addedResourceForeground", "editorGutter.addedBackground"]),
    ("--warning", &["editorWarning.foreground", "list.warningForeground"]),
    ("--error", &["editorError.foreground", "errorForeground"]),
    ("--border", &["panel.border", "editorGroup.border", "sideBar.border"]),
    ("--field-bg", &["input.background"]),
    ("--field-border", &["input.border"]),
    ("--scrollbar", &["scrollbarSlider.background"]),
    ("--icon", &["icon.foreground"]),
    ("--cursor", &["editorCursor.foreground", "global caret", "terminalCursor.foreground"]),
    ("--line-number", &["editorLineNumber.foreground"]),
    ("--diff-added", &["diffEditor.insertedLineBackground", "diffEditor.insertedTextBackground"]),
    ("--diff-removed", &["diffEditor.removedLineBackground", "diffEditor.removedTextBackground"]),
    ("--syntax-keyword", &["scope keyword.control", "scope storage.type"]),
    ("--syntax-string", &["scope string.quoted.double"]),
    ("--syntax-number", &["scope constant.numeric"]),
    ("--syntax-comment", &["scope comment.line"]),
    ("--syntax-function", &["scope entity.name.function", "scope support.function"]),
    ("--syntax-type", &["scope entity.name.type", "scope entity.name.class", "scope support.type"]),
    ("--syntax-property", &["scope support.type.property-name", "scope entity.name.tag"]),
    ("--syntax-punctuation", &["scope punctuation.separator"]),
];

#[rustfmt::skip]
const DARK: Defaults = Defaults {
    background: 0x1e1e1e,
    text: Some(0xbbbbbb),
    ansi: Some([
        0x000000, 0xcd3131, 0x0dbc79, 0xe5e510, 0x2472c8, 0xbc3fbc, 0x11a8cd, 0xe5e5e5,
        0x666666, 0xf14c4c, 0x23d18b, 0xf5f543, 0x3b8eea, 0xd670d6, 0x29b8db, 0xe5e5e5,
    ]),
};

#[rustfmt::skip]
const LIGHT: Defaults = Defaults {
    background: 0xffffff,
    text: Some(0x333333),
    ansi: Some([
        0x000000, 0xcd3131, 0x107c10, 0x949800, 0x0451a5, 0xbc05bc, 0x0598bc, 0x555555,
        0x666666, 0xcd3131, 0x14ce14, 0xb5ba00, 0x0451a5, 0xbc05bc, 0x0598bc, 0xa5a5a5,
    ]),
};

const HUES: [&str; 8] = ["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"];
const COLOR_SETTINGS: &str = "workbench.colorCustomizations";
const SYNTAX_SETTINGS: &str = "editor.tokenColorCustomizations";

/// A theme on top of those that it includes.
#[derive(Default)]
struct Merged {
    colors: Vec<Entry>,
    rules: Rules,
    kind: Option<String>,
}

fn is_vscode(root: &Node) -> bool {
    const PARTS: [&str; 8] =
        ["editor.", "terminal.", "sideBar.", "activityBar.", "statusBar.", "list.", "tab.", "focusBorder"];
    let colors = root.get("colors").map_or(&[][..], Node::entries);
    let has_own_key = ["tokenColors", "semanticTokenColors", COLOR_SETTINGS, SYNTAX_SETTINGS]
        .iter()
        .any(|key| root.get(key).is_some());
    let includes = root.get("include").and_then(Node::text).is_some_and(|file| file.contains(".json"));
    let has_own_colors = colors.iter().any(|color| PARTS.iter().any(|part| color.key.starts_with(part)));
    let is_textmate = root.get("settings").and_then(|rules| rules.items().first()?.get("settings")).is_some();
    (has_own_key || includes || has_own_colors || is_textmate)
        && !colors.iter().any(|color| color.key.starts_with("--"))
}

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let root = input.root;
    if !is_vscode(root) {
        return None;
    }
    if let Some(second) = theme_blocks(root).nth(1) {
        let message = format!(
            "the settings are past the limit of one `[Theme]` block, so {} and any after it were left out",
            quote(&second.key)
        );
        report.push(Problem::warning(Code::Limit, message).at(second.key_span).help("give each a file of its own"));
    }
    let mut merged = Merged::default();
    if let Err(problem) = merged.add(root, input, &mut Vec::new()) {
        report.push(problem);
    }
    let defaults = if merged.is_light() { LIGHT } else { DARK };
    let colors = draft::declarations(MAPPING, defaults, |key| value::color(merged.find(key), report));
    Some(vec![theme(root, &["displayName", "name"], colors)])
}

fn color_entries(root: &Node) -> &[Entry] {
    root.get("colors").or(root.get(COLOR_SETTINGS)).map_or(&[], Node::entries)
}

/// Settings for one theme only stand in a block named `[Theme]`.
fn theme_blocks(root: &Node) -> impl Iterator<Item = &Entry> {
    color_entries(root).iter().filter(|entry| entry.key.starts_with('['))
}

impl Merged {
    /// `trail` is the files on the way to `root`, each as the one before names it.
    fn add(&mut self, root: &Node, input: &Input<'_>, trail: &mut Vec<String>) -> Result<(), Problem> {
        for file in ["include", "tokenColors"].iter().filter_map(|key| root.get(key)) {
            let Some(name) = file.text() else { continue };
            trail.push(name.into());
            let added = self.include(input, trail, file);
            trail.pop();
            added?;
        }
        self.kind = root.get("type").and_then(Node::text).map(String::from).or(self.kind.take());
        self.colors.extend_from_slice(color_entries(root));
        if let Some(block) = theme_blocks(root).next() {
            self.colors.extend_from_slice(block.value.entries());
        }
        for rules in ["tokenColors", "settings"].iter().filter_map(|key| root.get(key)) {
            self.rules.add(rules);
        }
        if let Some(settings) = root.get(SYNTAX_SETTINGS) {
            self.rules.add_settings(settings);
        }
        Ok(())
    }

    fn include(&mut self, input: &Input<'_>, trail: &mut Vec<String>, file: &Node) -> Result<(), Problem> {
        let included = (input.include)(trail).map_err(|problem| problem.at(file.span))?;
        // Places in another file mean nothing in this one.
        self.add(&included.moved_to(file.span), input, trail).map_err(|problem| problem.at(file.span))
    }

    fn color(&self, key: &str) -> Option<&Node> {
        self.colors.iter().rfind(|entry| &*entry.key == key).map(|entry| &entry.value)
    }

    fn find(&self, key: Key) -> Option<&Node> {
        match key {
            Key::Ansi(n) => self.color(&format!("terminal.ansi{}{}", ["", "Bright"][n / 8], HUES[n % 8])),
            // A terminal's text suits only the terminal's background.
            Key::Named("global foreground") if self.is_terminal_only() => self.color("terminal.foreground"),
            Key::Named(name) => match name.split_once(' ') {
                Some(("scope", scope)) => self.rules.foreground(scope),
                Some((_, setting)) => self.rules.global(setting),
                None => self.color(name),
            },
        }
    }

    fn is_terminal_only(&self) -> bool {
        self.color("editor.background").is_none() && self.color("terminal.background").is_some()
    }

    fn is_light(&self) -> bool {
        let color = |key| value::color(self.find(Key::Named(key)), &mut Report::default()).map(|stated| stated.color);
        let by_background = || MAPPING[0].1.iter().find_map(|key| color(key)).map(|background| !background.is_dark());
        let by_kind = self.kind.as_deref().map(|kind| kind == "vs" || kind.to_ascii_lowercase().contains("light"));
        by_background().or(by_kind).or_else(|| Some(color("editor.foreground")?.is_dark())).unwrap_or(false)
    }
}
