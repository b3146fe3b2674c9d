//! Alacritty's TOML.

use super::{
    Sheet,
    terminal::{HUES, Terminal},
};
use crate::Color;

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let theme = Terminal::of(sheet);
    let background = theme.background();
    let selection = theme.color("--selection");
    let selection_text = theme.color("--selection-text");
    let accent = [("foreground", theme.color("--accent-text")), ("background", theme.color("--accent"))];
    let selected = [("foreground", selection_text), ("background", selection)];
    let hues_from = |first: usize| -> Vec<(&str, Color)> {
        HUES.into_iter().zip(first..).map(|(hue, number)| (hue, theme.ansi(number))).collect()
    };

    let mut text = format!("# {}\n", theme.name_for_comment());
    text += &table("primary", &[("background", background), ("foreground", theme.text())]);
    text += &table("cursor", &[("text", background), ("cursor", theme.color("--cursor"))]);
    text += &table("selection", &[("text", selection_text), ("background", selection)]);
    text += &table("search.matches", &selected);
    text += &table("search.focused_match", &accent);
    text += &table("hints.start", &accent);
    text += &table("hints.end", &selected);
    text += &table("normal", &hues_from(0));
    text += &table("bright", &hues_from(8));
    text
}

fn table(name: &str, colors: &[(&str, Color)]) -> String {
    let mut text = format!("\n[colors.{name}]\n");
    for (key, color) in colors {
        text += &format!("{key} = \"{color}\"\n");
    }
    text
}
