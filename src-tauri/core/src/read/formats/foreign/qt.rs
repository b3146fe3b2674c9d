//! A `schemes.json` of named schemes, as in Qt's file explorer example.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    theme, value,
};
use crate::{
    Color,
    base::diagnostic::{Problem, Report},
    model::theme::Theme,
    read::{
        formats::{Input, one_line},
        syntax::Entry,
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["text"]),
    ("--bg-secondary", &["surface1"]),
    ("--bg-tertiary", &["surface2"]),
    ("--sidebar-bg", &["surface1"]),
    ("--sidebar-text", &["textFile"]),
    ("--text-muted", &["disabledText"]),
    ("--selection", &["selection"]),
    ("--accent", &["color2", "color1", "iconIndicator"]),
    ("--icon", &["icon"]),
    ("--icon-accent", &["folder"]),
    ("--scrollbar", &["inactive"]),
    ("--warning", &["iconIndicator"]),
    ("--syntax-keyword", &["color1"]),
    ("--syntax-function", &["color2"]),
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let is_scheme = |entry: &&Entry| {
        ["background", "text"].iter().all(|key| entry.value.get(key).is_some_and(|value| value.text().is_some()))
    };
    let schemes: Vec<&Entry> = input.root.entries().iter().filter(is_scheme).collect();
    // Redye's own `colors`, `dark` or `light` could hold these two words.
    if schemes
        .iter()
        .all(|scheme| matches!(&*scheme.key, "colors" | "dark" | "light") && scheme.value.get("surface1").is_none())
    {
        return None;
    }
    let themes = schemes.into_iter().map(|Entry { key, value: scheme, .. }| {
        let look_up = |key| match key {
            Key::Named(name) => value::color_with(scheme.get(name), report, qt_color),
            Key::Ansi(_) => None,
        };
        Theme { name: Some(one_line(key)), ..theme(scheme, &[], draft::declarations(MAPPING, Defaults::NONE, look_up)) }
    });
    Some(themes.collect())
}

/// Qt puts the opacity first.
fn qt_color(text: &str) -> Result<Color, Problem> {
    let color = value::css_color(text)?;
    let Color { r: a, g: r, b: g, a: b } = color;
    Ok(if text.starts_with('#') && text.trim_end().len() == 9 { Color { r, g, b, a } } else { color })
}
