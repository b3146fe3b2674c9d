//! kitty.

use super::{Sheet, terminal::Terminal};

/// Each setting with its token.
const SETTINGS: &[(&str, &str)] = &[
    ("foreground", "--text-primary"),
    ("selection_background", "--selection"),
    ("selection_foreground", "--selection-text"),
    ("cursor", "--cursor"),
    ("cursor_text_color", "--bg-primary"),
    ("url_color", "--link"),
    ("active_border_color", "--focus-ring"),
    ("inactive_border_color", "--border"),
    ("bell_border_color", "--warning"),
    ("tab_bar_background", "--bg-secondary"),
    ("active_tab_background", "--accent"),
    ("active_tab_foreground", "--accent-text"),
    ("inactive_tab_background", "--bg-secondary"),
    ("inactive_tab_foreground", "--text-secondary"),
];

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let theme = Terminal::of(sheet);
    let mut text = format!("## name: {}\n\nbackground {}\n", theme.name_for_comment(), theme.background());
    for (key, token) in SETTINGS {
        text += &format!("{key} {}\n", theme.color(token));
    }
    for number in 0..16 {
        text += &format!("color{number} {}\n", theme.ansi(number));
    }
    text
}
