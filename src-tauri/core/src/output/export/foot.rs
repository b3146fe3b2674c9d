//! foot. An unknown key is an error there, and the cursor's has moved between versions, so it is left out.

use super::{Sheet, terminal::Terminal};
use crate::Color;

/// No section suits every version: 1.26 brought this one, and 1.28 refuses the old one. foot starts with the dark
/// section unless it is told otherwise, so a light theme goes there too.
const SECTION: &str = "# Before foot 1.26, this section must be named [colors].\n[colors-dark]\n";

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let theme = Terminal::of(sheet);
    let mut text = format!("# {}\n\n{SECTION}", theme.name_for_comment());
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
