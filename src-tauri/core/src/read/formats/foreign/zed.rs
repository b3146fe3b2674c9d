//! Zed's theme families.

use super::{
    Defaults, HUES, Mapping,
    draft::{self, Key},
    theme, value,
};
use crate::{
    base::diagnostic::Report,
    model::theme::Theme,
    read::{formats::Input, syntax::Node},
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["editor.background", "background"]),
    ("--text-primary", &["editor.foreground", "text"]),
    ("--bg-secondary", &["surface.background", "elevated_surface.background"]),
    ("--bg-tertiary", &["element.active", "element.background"]),
    ("--bg-hover", &["element.hover", "ghost_element.hover"]),
    ("--sidebar-bg", &["panel.background"]),
    ("--bg-selected", &["element.selected", "ghost_element.selected"]),
    ("--text-secondary", &["text.muted"]),
    ("--text-muted", &["text.placeholder"]),
    ("--link", &["text.accent"]),
    ("--selection", &["players.selection"]),
    ("--accent", &["text.accent", "icon.accent", "players.cursor"]),
    ("--focus-ring", &["border.focused"]),
    ("--success", &["success", "created"]),
    ("--warning", &["warning"]),
    ("--error", &["error"]),
    ("--border", &["border"]),
    ("--border-light", &["border.variant"]),
    ("--scrollbar", &["scrollbar.thumb.background"]),
    ("--icon", &["icon.muted"]),
    ("--icon-accent", &["icon.accent"]),
    ("--cursor", &["players.cursor"]),
    ("--line-number", &["editor.line_number"]),
    ("--syntax-keyword", &["syntax.keyword"]),
    ("--syntax-string", &["syntax.string"]),
    ("--syntax-number", &["syntax.number", "syntax.constant"]),
    ("--syntax-comment", &["syntax.comment"]),
    ("--syntax-function", &["syntax.function"]),
    ("--syntax-type", &["syntax.type"]),
    ("--syntax-property", &["syntax.property", "syntax.tag"]),
    ("--syntax-punctuation", &["syntax.punctuation", "syntax.operator"]),
];

/// Keys that Zed has renamed, each with the older name that it still reads.
const OLDER_KEYS: [(&str, &str); 1] = [("scrollbar.thumb.background", "scrollbar_thumb.background")];

const DARK: Defaults = Defaults { background: 0x111110, text: Some(0xeeeeec), ansi: None };
const LIGHT: Defaults = Defaults { background: 0xfdfdfc, text: Some(0x21201c), ansi: None };

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let family = theme(input.root, &[], Vec::new());
    let members = input.root.get("themes")?.items().iter().filter_map(|member| {
        let style = member.get("style").filter(|style| style.is_map())?;
        let defaults = if member.get("appearance").and_then(Node::text) == Some("light") { LIGHT } else { DARK };
        let colors = draft::declarations(MAPPING, defaults, |key| value::color(find(style, key), report));
        Some(Theme { author: family.author.clone(), ..theme(member, &["name"], colors) })
    });
    Some(members.collect()).filter(|themes: &Vec<Theme>| !themes.is_empty())
}

fn find(style: &Node, key: Key) -> Option<&Node> {
    match key {
        Key::Ansi(n) => style.get(&format!("terminal.ansi.{}{}", ["", "bright_"][n / 8], HUES[n % 8])),
        Key::Named(name) => match name.split_once('.') {
            Some(("players", part)) => style.get("players")?.items().first()?.get(part),
            Some(("syntax", part)) => style.get("syntax")?.get(part)?.get("color"),
            _ => current_or_older(style, name),
        },
    }
}

fn current_or_older<'a>(style: &'a Node, name: &str) -> Option<&'a Node> {
    if let Some(color) = style.get(name).filter(|color| !color.is_null()) {
        return Some(color);
    }
    let (_, older) = OLDER_KEYS.iter().find(|(current, _)| *current == name)?;
    style.get(older)
}
