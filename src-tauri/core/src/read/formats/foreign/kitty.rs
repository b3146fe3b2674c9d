//! kitty.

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
    ("--bg-secondary", &["tab_bar_background", "inactive_tab_background"]),
    ("--selection", &["selection_background"]),
    ("--selection-text", &["selection_foreground"]),
    ("--link", &["url_color"]),
    ("--cursor", &["cursor"]),
    ("--focus-ring", &["active_border_color"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0x000000,
    text: Some(0xdddddd),
    ansi: Some([
        0x000000, 0xcc0403, 0x19cb00, 0xcecb00, 0x0d73cc, 0xcb1ed1, 0x0dcdcd, 0xdddddd,
        0x767676, 0xf2201f, 0x23fd00, 0xfffd00, 0x1a8fff, 0xfd28ff, 0x14ffff, 0xffffff,
    ]),
};

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let root = Some(input.root).filter(|_| input.syntax == Syntax::Words)?;
    let look_up = |key| {
        let node = match key {
            Key::Named(name) => root.get(name),
            Key::Ansi(n) => root.get(&format!("color{n}")),
        };
        value::color_with(node, report, value::x11_color)
    };
    Some(vec![theme(root, &["name"], draft::declarations(MAPPING, DEFAULTS, look_up))])
}
