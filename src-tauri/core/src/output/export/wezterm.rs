//! WezTerm's colour schemes in TOML.

use std::ops::Range;

use serde_json::json;

use super::{Sheet, terminal::Terminal};

/// Each key with its token.
const COLORS: &[(&str, &str)] = &[
    ("foreground", "--text-primary"),
    ("selection_bg", "--selection"),
    ("selection_fg", "--selection-text"),
    ("cursor_bg", "--cursor"),
    ("cursor_border", "--cursor"),
    ("cursor_fg", "--bg-primary"),
    ("split", "--border"),
    ("scrollbar_thumb", "--scrollbar"),
];

/// Each part of the tab bar, with the tokens of its background and its text.
const TABS: &[(&str, &str, &str)] = &[
    ("active_tab", "--accent", "--accent-text"),
    ("inactive_tab", "--bg-secondary", "--text-secondary"),
    ("inactive_tab_hover", "--bg-hover", "--text-primary"),
    ("new_tab", "--bg-secondary", "--text-secondary"),
    ("new_tab_hover", "--bg-hover", "--text-primary"),
];

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let theme = Terminal::of(sheet);
    let mut text = format!("[metadata]\nname = {}\n", string(sheet.name));
    if let Some(author) = sheet.author {
        text += &format!("author = {}\n", string(author));
    }
    text += &format!("\n[colors]\nbackground = \"{}\"\n", theme.background());
    for (key, token) in COLORS {
        text += &format!("{key} = \"{}\"\n", theme.color(token));
    }
    text += &format!("ansi = {}\nbrights = {}\n", list(&theme, 0..8), list(&theme, 8..16));
    text += &format!("\n[colors.tab_bar]\nbackground = \"{}\"\n", theme.color("--bg-secondary"));
    for (part, background, foreground) in TABS {
        text += &format!("\n[colors.tab_bar.{part}]\n");
        text += &format!("bg_color = \"{}\"\nfg_color = \"{}\"\n", theme.color(background), theme.color(foreground));
    }
    text
}

/// TOML reads a JSON string that has no control characters.
fn string(text: &str) -> String {
    json!(text.replace(char::is_control, " ")).to_string()
}

fn list(theme: &Terminal<'_>, numbers: Range<usize>) -> String {
    let colors: Vec<String> = numbers.map(|number| format!("\"{}\"", theme.ansi(number))).collect();
    format!("[{}]", colors.join(", "))
}
