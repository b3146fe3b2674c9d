//! VS Code: a colour theme with what it includes, a TextMate theme, or settings.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    theme, value, vscode_settings,
    vscode_style::{Style, settings_without_scope},
};
use crate::{
    Color, Mode,
    base::diagnostic::{Problem, Report},
    model::theme::{Declaration, Theme},
    read::{
        formats::{
            Input,
            include::{Includes, beside},
        },
        syntax::Node,
    },
};

/// A key that starts with `semantic ` is a kind of semantic token. One that starts with `source` is a token's TextMate
/// scopes, from the outside in.
#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["editor.background", "terminal.background"]),
    ("--text-primary", &["editor.foreground"]),
    ("--bg-secondary", &["sideBar.background", "editorWidget.background", "panel.background"]),
    ("--bg-tertiary", &["button.secondaryBackground"]),
    ("--bg-hover", &["list.hoverBackground"]),
    ("--sidebar-bg", &["sideBar.background"]),
    ("--sidebar-text", &["sideBar.foreground"]),
    ("--bg-selected", &["list.activeSelectionBackground"]),
    ("--text-selected", &["list.activeSelectionForeground"]),
    ("--text-muted", &["descriptionForeground"]),
    ("--link", &["textLink.foreground"]),
    ("--selection", &["editor.selectionBackground", "terminal.selectionBackground"]),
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
    ("--cursor", &["editorCursor.foreground", "terminalCursor.foreground"]),
    ("--line-number", &["editorLineNumber.foreground"]),
    ("--diff-added", &["diffEditor.insertedLineBackground", "diffEditor.insertedTextBackground"]),
    ("--diff-removed", &["diffEditor.removedLineBackground", "diffEditor.removedTextBackground"]),
    ("--syntax-keyword", &["semantic keyword", "source keyword.control", "source storage.type"]),
    ("--syntax-string", &["semantic string", "source string.quoted.double"]),
    ("--syntax-number", &["semantic number", "source constant.numeric"]),
    ("--syntax-comment", &["semantic comment", "source comment.line"]),
    ("--syntax-function", &["semantic function", "source entity.name.function", "source support.function", "semantic method"]),
    ("--syntax-type", &["semantic type", "source entity.name.type", "semantic class", "source entity.name.class", "source support.type"]),
    ("--syntax-property", &["semantic property", "source.json meta.structure.dictionary.json string.json support.type.property-name.json", "source entity.name.tag"]),
    ("--syntax-punctuation", &["source punctuation.separator"]),
];

#[rustfmt::skip]
pub(super) const DARK: Defaults = Defaults {
    background: 0x1e1e1e,
    text: Some(0xbbbbbb),
    ansi: Some([
        0x000000, 0xcd3131, 0x0dbc79, 0xe5e510, 0x2472c8, 0xbc3fbc, 0x11a8cd, 0xe5e5e5,
        0x666666, 0xf14c4c, 0x23d18b, 0xf5f543, 0x3b8eea, 0xd670d6, 0x29b8db, 0xe5e5e5,
    ]),
};

#[rustfmt::skip]
pub(super) const LIGHT: Defaults = Defaults {
    background: 0xffffff,
    text: Some(0x333333),
    ansi: Some([
        0x000000, 0xcd3131, 0x107c10, 0x949800, 0x0451a5, 0xbc05bc, 0x0598bc, 0x555555,
        0x666666, 0xcd3131, 0x14ce14, 0xb5ba00, 0x0451a5, 0xbc05bc, 0x0598bc, 0xa5a5a5,
    ]),
};

#[rustfmt::skip]
const HIGH_CONTRAST_DARK: Defaults = Defaults {
    background: 0x000000,
    text: Some(0xffffff),
    ansi: Some([
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
    ]),
};

const HIGH_CONTRAST_LIGHT: Defaults = Defaults { text: Some(0x292929), ..LIGHT };

const HUES: [&str; 8] = ["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"];

/// How many folders, from the theme's own upwards, may hold its extension's `package.json`.
const MANIFEST_FOLDERS: usize = 4;

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if is_theme_file(input.root) {
        return Some(vec![read_theme_file(input, report)]);
    }
    if vscode_settings::has_customizations(input.root) {
        return Some(vec![read_settings(input.root, report)?]);
    }
    None
}

fn is_theme_file(root: &Node) -> bool {
    const PARTS: [&str; 8] =
        ["editor.", "terminal.", "sideBar.", "activityBar.", "statusBar.", "list.", "tab.", "focusBorder"];
    let colors = root.get("colors").map_or(&[][..], Node::entries);
    let has_own_key = ["tokenColors", "semanticTokenColors"].iter().any(|key| root.get(key).is_some());
    let includes = root.get("include").and_then(Node::text).is_some_and(|file| file.contains(".json"));
    let has_own_colors = colors.iter().any(|color| PARTS.iter().any(|part| color.key.starts_with(part)));
    let is_textmate = root.get("settings").and_then(|rules| rules.items().first()?.get("settings")).is_some();
    (has_own_key || includes || has_own_colors || is_textmate)
        && !colors.iter().any(|color| color.key.starts_with("--"))
}

fn read_theme_file(input: &Input<'_>, report: &mut Report) -> Theme {
    let mut merged = Merged::default();
    if let Err(problem) = merged.add(input.root, input.includes, &mut Vec::new()) {
        report.push(problem);
    }
    let colors = declarations(&merged.style, merged.defaults(input.includes), report);
    theme(input.root, &["displayName", "name"], colors)
}

/// Nothing, if no colour in the settings applies.
fn read_settings(root: &Node, report: &mut Report) -> Option<Theme> {
    let mut theme = theme(root, &[], Vec::new());
    if let Some([dark, light]) = vscode_settings::preferred_themes(root) {
        for (mode, name, usual) in [(Mode::Dark, dark, DARK), (Mode::Light, light, LIGHT)] {
            let style = vscode_settings::style(root, Some(name));
            if !style.is_empty() {
                let defaults = defaults_by_background(&style).unwrap_or(usual);
                theme.sections.push((mode, declarations(&style, defaults, report)));
            }
        }
        return if theme.sections.is_empty() { None } else { Some(theme) };
    }

    let mut warnings = Report::default();
    let name = vscode_settings::chosen_theme(root, &mut warnings);
    let style = vscode_settings::style(root, name);
    if style.is_empty() {
        return None;
    }
    for warning in warnings.problems {
        report.push(warning);
    }
    let mut words = name.unwrap_or_default().split(|c: char| !c.is_alphabetic());
    let by_name = if words.any(|word| word.eq_ignore_ascii_case("light")) { LIGHT } else { DARK };
    let defaults = defaults_by_background(&style).or_else(|| defaults_by_text(&style)).unwrap_or(by_name);
    theme.colors = declarations(&style, defaults, report);
    Some(theme)
}

/// A theme on top of those that it includes.
#[derive(Default)]
struct Merged {
    style: Style,
    /// The file's `type`.
    kind: Option<String>,
    /// From a rule in `tokenColors` that has no scope. VS Code does not show it, but it tells light from dark.
    unused_background: Option<Color>,
}

impl Merged {
    /// Follows VS Code's order. `trail` is the files on the way to `root`, each as the one before names it.
    fn add(&mut self, root: &Node, includes: &Includes<'_>, trail: &mut Vec<String>) -> Result<(), Problem> {
        if let Some(file) = root.get("include") {
            self.include(file, includes, trail)?;
        }
        if let Some(kind) = root.get("type").and_then(Node::text) {
            self.kind = Some(kind.into());
        }
        if let Some(rules) = root.get("settings") {
            self.style.add_textmate_theme(rules);
        }
        if let Some(colors) = root.get("colors") {
            self.style.add_colors(colors);
        }
        if let Some(rules_or_file) = root.get("tokenColors") {
            self.include(rules_or_file, includes, trail)?;
            self.style.rules.add_list(rules_or_file);
            if let Some(settings) = settings_without_scope(rules_or_file).last() {
                self.unused_background = valid_color(settings.get("background"));
            }
        }
        if let Some(rules) = root.get("semanticTokenColors") {
            self.style.add_semantic_colors(rules);
        }
        if root.get("semanticHighlighting").and_then(Node::text) == Some("true") {
            self.style.uses_semantic_colors = true;
        }
        Ok(())
    }

    /// Does nothing if `file` is not a file's name.
    fn include(&mut self, file: &Node, includes: &Includes<'_>, trail: &mut Vec<String>) -> Result<(), Problem> {
        let Some(name) = file.text() else { return Ok(()) };
        trail.push(name.into());
        // Places in another file mean nothing in this one.
        let added = includes.parse(trail).and_then(|root| self.add(&root.moved_to(file.span), includes, trail));
        trail.pop();
        added.map_err(|problem| problem.at(file.span))
    }

    /// VS Code goes by the extension's `uiTheme`. Without one, the file's own evidence has to do.
    fn defaults(&self, includes: &Includes<'_>) -> Defaults {
        // A theme that needs neither default stays independent of the files around it.
        let is_complete =
            ["editor.background", "editor.foreground"].iter().all(|key| valid_color(self.style.color(key)).is_some());
        if !is_complete && let Some(defaults) = ui_theme(includes).as_deref().and_then(defaults_by_kind) {
            return defaults;
        }
        defaults_by_background(&self.style)
            .or_else(|| defaults_by_kind(self.kind.as_deref()?))
            .or_else(|| self.unused_background.map(defaults_on))
            .or_else(|| defaults_by_text(&self.style))
            .unwrap_or(DARK)
    }
}

/// What the nearest `package.json` says of this file. One that is out of reach or broken is no fault of the theme's.
fn ui_theme(includes: &Includes<'_>) -> Option<String> {
    for levels_up in 0..MANIFEST_FOLDERS {
        let name = format!("{}package.json", "../".repeat(levels_up));
        let path = beside(includes.own, &name);
        let Some(manifest) = includes.find(&path, &name).ok()? else { continue };
        let is_this_file = |entry: &&Node| {
            entry.get("path").and_then(Node::text).is_some_and(|file| beside(&path, file) == includes.own)
        };
        let entry = manifest.at("contributes.themes")?.items().iter().find(is_this_file)?;
        return Some(entry.get("uiTheme").and_then(Node::text).unwrap_or("vs-dark").into());
    }
    None
}

/// For an extension's `uiTheme`, or a file's `type`.
fn defaults_by_kind(kind: &str) -> Option<Defaults> {
    match kind.to_ascii_lowercase().as_str() {
        "vs" | "light" | "vs-light" => Some(LIGHT),
        "vs-dark" | "dark" => Some(DARK),
        "hc-black" | "hc" | "hcdark" => Some(HIGH_CONTRAST_DARK),
        "hc-light" | "hclight" => Some(HIGH_CONTRAST_LIGHT),
        _ => None,
    }
}

fn defaults_by_background(style: &Style) -> Option<Defaults> {
    ["editor.background", "terminal.background"].iter().find_map(|key| valid_color(style.color(key))).map(defaults_on)
}

fn defaults_by_text(style: &Style) -> Option<Defaults> {
    valid_color(style.color("editor.foreground")).map(|text| defaults_on(text.opposite()))
}

fn defaults_on(background: Color) -> Defaults {
    if background.is_dark() { DARK } else { LIGHT }
}

fn valid_color(node: Option<&Node>) -> Option<Color> {
    value::color(node, &mut Report::default()).map(|stated| stated.color)
}

fn declarations(style: &Style, defaults: Defaults, report: &mut Report) -> Vec<Declaration> {
    draft::declarations(MAPPING, defaults, |key| value::color(find(style, key), report))
}

fn find(style: &Style, key: Key) -> Option<&Node> {
    let name = match key {
        Key::Ansi(n) => return style.color(&format!("terminal.ansi{}{}", ["", "Bright"][n / 8], HUES[n % 8])),
        Key::Named(name) => name,
    };
    if let Some(kind) = name.strip_prefix("semantic ") {
        return style.semantic_color(kind);
    }
    if name.starts_with("source") {
        return style.rules.foreground(name);
    }
    // A terminal's text suits only the terminal's background.
    let is_terminal_only = style.color("editor.background").is_none() && style.color("terminal.background").is_some();
    if name == "editor.foreground" && is_terminal_only {
        return style.color(name).or(style.color("terminal.foreground"));
    }
    style.color(name)
}
