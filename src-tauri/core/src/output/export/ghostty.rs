//! Ghostty. It reports a key that it does not know, so only those of version 1.0 are written.

use super::{Sheet, terminal::Terminal};

/// Each setting with its token.
const SETTINGS: &[(&str, &str)] = &[
    ("foreground", "--text-primary"),
    ("selection-background", "--selection"),
    ("selection-foreground", "--selection-text"),
    ("cursor-color", "--cursor"),
    ("cursor-text", "--bg-primary"),
];

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let theme = Terminal::of(sheet);
    let mut text = format!("# {}\n\nbackground = {}\n", theme.name_for_comment(), theme.background());
    for (key, token) in SETTINGS {
        text += &format!("{key} = {}\n", theme.color(token));
    }
    for number in 0..16 {
        text += &format!("palette = {number}={}\n", theme.ansi(number));
    }
    text
}
