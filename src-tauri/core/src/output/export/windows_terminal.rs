//! Windows Terminal: a fragment with one scheme.

use serde_json::json;

use super::{Sheet, terminal::Terminal};

#[rustfmt::skip]
const ANSI_KEYS: [&str; 16] = [
    "black", "red", "green", "yellow", "blue", "purple", "cyan", "white",
    "brightBlack", "brightRed", "brightGreen", "brightYellow", "brightBlue", "brightPurple", "brightCyan", "brightWhite",
];

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let theme = Terminal::of(sheet);
    let mut scheme = json!({
        "name": sheet.name,
        "background": theme.background().to_string(),
        "foreground": theme.text().to_string(),
        "cursorColor": theme.color("--cursor").to_string(),
        "selectionBackground": theme.color("--selection").to_string(),
    });
    for (number, key) in ANSI_KEYS.into_iter().enumerate() {
        scheme[key] = theme.ansi(number).to_string().into();
    }
    format!("{:#}\n", json!({ "schemes": [scheme] }))
}
