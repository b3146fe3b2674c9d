//! Alacritty, in TOML or the older YAML.

use super::{
    Defaults, HUES, Mapping,
    draft::{self, Key},
    theme, value,
};
use crate::{base::diagnostic::Report, model::theme::Theme, read::formats::Input};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["primary.background"]),
    ("--text-primary", &["primary.foreground"]),
    ("--selection", &["selection.background"]),
    ("--selection-text", &["selection.text"]),
    ("--cursor", &["cursor.cursor"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0x181818,
    text: Some(0xd8d8d8),
    ansi: Some([
        0x181818, 0xac4242, 0x90a959, 0xf4bf75, 0x6a9fb5, 0xaa759f, 0x75b5aa, 0xd8d8d8,
        0x6b6b6b, 0xc55555, 0xaac474, 0xfeca88, 0x82b8c8, 0xc28cb8, 0x93d3c3, 0xf8f8f8,
    ]),
};

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let colors = input.root.get("colors")?;
    ["primary.background", "normal.black", "normal.red", "bright.red"].iter().find_map(|path| colors.at(path))?;
    let look_up = |key| match key {
        Key::Named(path) => value::color(colors.at(path), report),
        Key::Ansi(n) => value::color(colors.get(["normal", "bright"][n / 8])?.get(HUES[n % 8]), report),
    };
    Some(vec![theme(colors, &["name"], draft::declarations(MAPPING, DEFAULTS, look_up))])
}
