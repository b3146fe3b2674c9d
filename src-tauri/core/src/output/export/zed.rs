//! A theme family for Zed, with a theme for each mode.

use serde_json::{Map, Value, json};

use super::{
    Sheet,
    editor_style::{
        Colors, Font, PLAIN,
        Role::{self, *},
        Style, ink,
    },
    terminal::HUES,
};
use crate::{Color, Mode};

#[rustfmt::skip]
const INTERFACE: &[(Role, &[&str])] = &[
    (Background, &[
        "editor.background", "editor.gutter.background", "toolbar.background", "tab.active_background",
        "terminal.background", "terminal.ansi.background",
    ]),
    (Panel, &[
        "background", "surface.background", "elevated_surface.background", "status_bar.background",
        "title_bar.background", "title_bar.inactive_background", "tab_bar.background", "tab.inactive_background",
        "editor.subheader.background", "element.background", "element.disabled", "ghost_element.disabled",
    ]),
    (Sidebar, &["panel.background"]),
    (Raised, &["element.active", "ghost_element.active"]),
    (Hover, &["element.hover", "ghost_element.hover"]),
    (SelectedTint, &["element.selected", "ghost_element.selected"]),
    (Text, &[
        "text", "icon", "editor.foreground", "editor.active_line_number", "terminal.foreground",
        "terminal.bright_foreground",
    ]),
    (SecondaryText, &["text.muted", "editor.hover_line_number"]),
    (MutedText, &["text.placeholder", "text.disabled", "icon.placeholder", "icon.disabled", "terminal.dim_foreground"]),
    (Link, &["text.accent", "link_text.hover"]),
    (Icon, &["icon.muted"]),
    (AccentIcon, &["icon.accent"]),
    (LineNumber, &["editor.line_number"]),
    (Whitespace, &["editor.invisible"]),
    (Border, &["border", "editor.active_wrap_guide"]),
    (FaintBorder, &["border.variant", "border.disabled", "scrollbar.track.border", "editor.wrap_guide"]),
    (FocusRing, &["border.focused", "border.selected", "panel.focused_border", "pane.focused_border"]),
    (Success, &["version_control.added"]),
    (Info, &["version_control.modified"]),
    (Warning, &["version_control.conflict"]),
    (Error, &["version_control.deleted"]),
];

/// Zed paints these over other things.
#[rustfmt::skip]
const OVERLAYS: &[(Role, &[&str])] = &[
    (CurrentLine, &["editor.active_line.background"]),
    (Occurrence, &[
        "editor.highlighted_line.background", "editor.document_highlight.read_background",
        "editor.document_highlight.write_background",
    ]),
    (SearchMatch, &["search.match_background"]),
    (CurrentMatch, &["search.active_match_background"]),
    (SelectedTint, &["drop_target.background"]),
    (Scrollbar, &["scrollbar.thumb.background"]),
    (LineNumber, &["scrollbar.thumb.hover_background"]),
    (AddedLine, &["version_control.conflict_marker.ours"]),
    (ChangedLine, &["version_control.conflict_marker.theirs"]),
];

const TRANSPARENT: [&str; 4] =
    ["border.transparent", "ghost_element.background", "scrollbar.thumb.border", "scrollbar.track.background"];

/// Each also has a background and a border. `hint` colours inlay hints, which should stay quiet.
#[rustfmt::skip]
const STATUSES: &[(Role, &[&str])] = &[
    (Success, &["success", "created"]),
    (Warning, &["warning", "conflict"]),
    (Error, &["error", "deleted"]),
    (Info, &["info", "modified", "renamed"]),
    (MutedText, &["hint", "hidden", "ignored", "predictive", "unreachable"]),
];

#[rustfmt::skip]
const SYNTAX: &[(Style, &[&str])] = &[
    (ink(Comment).italic(), &["comment", "comment.doc"]),
    (ink(Keyword), &["keyword", "preproc", "variable.special", "punctuation.special", "punctuation.list_marker"]),
    (ink(StringLiteral), &["string", "text.literal"]),
    (ink(Number), &["number", "boolean", "constant", "variant", "string.special.symbol"]),
    (ink(Function), &["function", "selector.pseudo"]),
    (ink(Type), &["type", "enum", "constructor", "namespace", "attribute", "selector"]),
    (ink(Property), &["property", "tag", "label", "string.escape", "string.regex", "link_text"]),
    (ink(Punctuation), &["punctuation", "operator"]),
    (ink(Text), &["variable", "primary", "embedded"]),
    (ink(MutedText).italic(), &["hint", "predictive"]),
    (ink(Function).bold(), &["title"]),
    (ink(Link), &["link_uri"]),
    (PLAIN.italic(), &["emphasis"]),
    (PLAIN.bold(), &["emphasis.strong"]),
    (ink(Success), &["diff.plus"]),
    (ink(Error), &["diff.minus"]),
];

/// The terminal colours that mark other people's cursors.
const GUESTS: [usize; 6] = [5, 2, 3, 6, 1, 4];

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let modes = Colors::of_each_mode(sheet);
    let mut themes = Vec::new();
    for colors in &modes {
        let name = match colors.mode {
            _ if modes.len() == 1 => sheet.name.to_owned(),
            Mode::Dark => format!("{} Dark", sheet.name),
            Mode::Light => format!("{} Light", sheet.name),
        };
        themes.push(json!({ "name": name, "appearance": colors.mode.to_string(), "style": style(colors) }));
    }
    let family = json!({
        "$schema": "https://zed.dev/schema/themes/v0.2.0.json",
        "name": sheet.name,
        // Zed refuses a family without one.
        "author": sheet.author.unwrap_or_default(),
        "themes": themes,
    });
    format!("{family:#}\n")
}

fn style(colors: &Colors<'_>) -> Map<String, Value> {
    let mut style = Map::new();
    let mut set = |key: &str, color: Color| style.insert(key.into(), json!(color.to_string()));
    for &(role, keys) in INTERFACE {
        for key in keys {
            set(key, colors.get(role));
        }
    }
    for &(role, keys) in OVERLAYS {
        for key in keys {
            set(key, colors.overlay(role));
        }
    }
    for key in TRANSPARENT {
        set(key, Color { a: 0, ..Color::BLACK });
    }
    for &(role, keys) in STATUSES {
        for key in keys {
            set(key, colors.get(role));
            set(&format!("{key}.background"), colors.tint(role, 0.12));
            set(&format!("{key}.border"), colors.tint(role, 0.4));
        }
    }
    for (number, hue) in HUES.iter().enumerate() {
        let normal = colors.terminal(number);
        set(&format!("terminal.ansi.{hue}"), normal);
        set(&format!("terminal.ansi.bright_{hue}"), colors.terminal(number + 8));
        set(&format!("terminal.ansi.dim_{hue}"), normal.mix(colors.get(Background), 0.3));
    }
    style.insert("players".into(), players(colors));
    style.insert("syntax".into(), syntax(colors));
    style
}

/// The first player is the user.
fn players(colors: &Colors<'_>) -> Value {
    let player = |cursor: Color, selection: Color| {
        let cursor = cursor.to_string();
        json!({ "cursor": cursor, "background": cursor, "selection": selection.to_string() })
    };
    let mut players = vec![player(colors.get(Cursor), colors.overlay(Selection))];
    for number in GUESTS {
        let color = colors.terminal(number);
        players.push(player(color, Color { a: 0x40, ..color }));
    }
    Value::Array(players)
}

fn syntax(colors: &Colors<'_>) -> Value {
    let mut syntax = Map::new();
    for &(style, captures) in SYNTAX {
        let mut highlight = Map::new();
        if let Some(role) = style.foreground {
            highlight.insert("color".into(), json!(colors.get(role).to_string()));
        }
        if style.font == Font::Italic {
            highlight.insert("font_style".into(), json!("italic"));
        }
        if style.font == Font::Bold {
            highlight.insert("font_weight".into(), json!(700));
        }
        for &capture in captures {
            syntax.insert(capture.into(), json!(highlight));
        }
    }
    Value::Object(syntax)
}
