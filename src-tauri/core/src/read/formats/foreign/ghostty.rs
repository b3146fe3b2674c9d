//! Ghostty.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    theme, value,
};
use crate::{
    base::diagnostic::Report,
    model::theme::Theme,
    read::{formats::Input, syntax::Syntax},
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["foreground"]),
    ("--selection", &["selection-background"]),
    ("--selection-text", &["selection-foreground"]),
    ("--cursor", &["cursor-color"]),
    ("--border", &["split-divider-color"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0x282c34,
    text: Some(0xffffff),
    ansi: Some([
        0x1d1f21, 0xcc6666, 0xb5bd68, 0xf0c674, 0x81a2be, 0xb294bb, 0x8abeb7, 0xc5c8c6,
        0x666666, 0xd54e53, 0xb9ca4a, 0xe7c547, 0x7aa6da, 0xc397d8, 0x70c0b1, 0xeaeaea,
    ]),
};

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let root = Some(input.root).filter(|_| input.syntax == Syntax::Assignments)?;
    let look_up = |key| {
        let node = match key {
            Key::Named(name) => root.get(name),
            Key::Ansi(n) => root.get(&format!("palette {n}")).or_else(|| root.get(&format!("color{n}"))),
        };
        value::color_with(node, report, value::x11_color)
    };
    Some(vec![theme(root, &["name"], draft::declarations(MAPPING, DEFAULTS, look_up))])
}
