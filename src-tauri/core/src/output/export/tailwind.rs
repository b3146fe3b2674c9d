//! Tailwind 4: the stylesheet, and a `@theme` block that makes classes of its colours.

use super::{Sheet, stylesheet};
use crate::{Color, themes::resolve::ROLE_PREFIX};

/// Sizes of text and shadows, as in `text-base` and `shadow-md`.
const SIZES: &[&str] =
    &["2xs", "xs", "sm", "base", "md", "lg", "xl", "2xl", "3xl", "4xl", "5xl", "6xl", "7xl", "8xl", "9xl"];

/// What else follows `text-`, `bg-`, `border-` and the other prefixes that also take a colour.
#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "left", "center", "right", "justify", "start", "end", "wrap", "nowrap", "balance", "pretty", "ellipsis", "clip",
    "top", "bottom", "top-left", "top-right", "bottom-left", "bottom-right",
    "auto", "cover", "contain", "fixed", "local", "scroll", "repeat", "no-repeat", "radial", "conic",
    "solid", "dashed", "dotted", "double", "wavy", "hidden", "collapse", "separate", "box", "content",
    "none", "inner", "inset", "current", "transparent", "inherit", "initial",
];

/// As in `border-t` and `border-t-2`.
const SIDES: &[&str] = &["t", "r", "b", "l", "x", "y", "s", "e"];

/// `inline` makes each class use the switchable variable itself, so that it follows the mode wherever that is set.
pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let mut lines = Vec::new();
    for variable in color_variables(sheet) {
        let name = variable.trim_start_matches(ROLE_PREFIX).trim_start_matches("--");
        let prefix = if is_taken(name) { "theme-" } else { "" };
        lines.push(format!("--color-{prefix}{name}: var({variable});"));
        // Backgrounds and borders have no sizes, so there the short name is free.
        if SIZES.contains(&name) {
            lines.push(format!("--background-color-{name}: var({variable});"));
            lines.push(format!("--border-color-{name}: var({variable});"));
        }
    }
    let rules = stylesheet::switching(sheet, ":root:not(.light, [data-mode=\"light\"])");
    rules + "\n" + &stylesheet::block("@theme inline", lines)
}

fn color_variables<'a>(sheet: &'a Sheet<'_>) -> Vec<&'a str> {
    let mut names: Vec<&str> = Vec::new();
    for (name, value) in sheet.modes.iter().flat_map(|(_, variables)| variables) {
        let is_color = value.strip_prefix('#').and_then(Color::from_hex).is_some();
        if is_color && !name.starts_with("--color-") && !names.contains(&name.as_str()) {
            names.push(name);
        }
    }
    names
}

/// Whether a colour of this name would change a class that Tailwind has already.
fn is_taken(name: &str) -> bool {
    let is_side_or_width = name.split('-').all(|part| SIDES.contains(&part) || part.parse::<u32>().is_ok());
    is_side_or_width || SIZES.contains(&name) || KEYWORDS.contains(&name)
}
