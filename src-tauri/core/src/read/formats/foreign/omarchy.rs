//! Omarchy's `colors.toml`, with named colours or the older `color0` to `color15`.

use super::{
    Defaults, Mapping, Stated,
    draft::{self, Key},
    theme, value,
};
use crate::{
    Color,
    base::diagnostic::Report,
    model::theme::Theme,
    read::{
        formats::Input,
        syntax::{Dialect, Node, Syntax},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background", "color0"]),
    ("--text-primary", &["foreground", "color7"]),
    ("--bg-secondary", &["dark_background"]),
    ("--bg-tertiary", &["lighter_background"]),
    ("--text-secondary", &["dark_foreground"]),
    ("--accent", &["accent"]),
    ("--selection", &["selection", "selection_background"]),
    ("--selection-text", &["selection_foreground"]),
    ("--cursor", &["cursor", "bright_foreground"]),
];

/// The keys of each terminal colour, best first.
const ANSI: [&[&str]; 16] = [
    &["color0", "background"],
    &["red", "color1"],
    &["green", "color2"],
    &["yellow", "color3"],
    &["blue", "color4"],
    &["magenta", "color5", "purple"],
    &["cyan", "color6"],
    &["color7", "foreground"],
    &["muted", "color8", "dark_foreground", "foreground"],
    &["bright_red", "color9"],
    &["bright_green", "color10"],
    &["bright_yellow", "color11"],
    &["bright_blue", "color12"],
    &["bright_magenta", "color13", "bright_purple"],
    &["bright_cyan", "color14"],
    &["bright_foreground", "color15", "foreground"],
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Ini(Dialect::Omarchy) {
        return None;
    }
    let root = input.root;
    let look_up = |key| match key {
        Key::Named(name) => value::color(root.get(name), report),
        Key::Ansi(n @ 9..15) => ansi(root, n, report).or_else(|| ansi(root, n - 8, report).map(brightened)),
        Key::Ansi(n) => ansi(root, n, report),
    };
    let colors = draft::declarations(MAPPING, Defaults::NONE, look_up);
    let mode = root.get("mode").or(root.get("theme_type")).and_then(Node::text).and_then(|mode| mode.parse().ok());
    Some(vec![Theme { mode, ..theme(root, &["name"], colors) }])
}

fn ansi(root: &Node, n: usize, report: &mut Report) -> Option<Stated> {
    ANSI[n].iter().find_map(|key| value::color(root.get(key), report))
}

/// Omarchy makes a missing bright colour by mixing in a fifth of white.
fn brightened(normal: Stated) -> Stated {
    let mix = |channel: u8| (f32::from(channel) * 0.8 + 255.0 * 0.2).round() as u8;
    let Color { r, g, b, a } = normal.color;
    Stated { color: Color { r: mix(r), g: mix(g), b: mix(b), a }, ..normal }
}
