//! foot. An unknown key is an error there, and the cursor's has moved between versions, so it is left out.

use super::{Sheet, terminal::Terminal};
use crate::Color;

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let theme = Terminal::of(sheet);
    let mut text = format!("# {}\n\n[colors]\n", theme.name_for_comment());
    text += &line("background", theme.background());
    text += &line("foreground", theme.text());
    text += &line("selection-background", theme.color("--selection"));
    text += &line("selection-foreground", theme.color("--selection-text"));
    text += &line("urls", theme.color("--link"));
    for number in 0..8 {
        text += &line(&format!("regular{number}"), theme.ansi(number));
    }
    for number in 0..8 {
        text += &line(&format!("bright{number}"), theme.ansi(number + 8));
    }
    text
}

fn line(key: &str, color: Color) -> String {
    format!("{key}={}\n", color.to_string().trim_start_matches('#'))
}
