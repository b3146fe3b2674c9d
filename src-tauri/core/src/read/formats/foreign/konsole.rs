//! Konsole's `.colorscheme`.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    theme, value,
};
use crate::{
    Color,
    base::diagnostic::{Code, Problem, Report, quote},
    model::theme::Theme,
    read::{
        formats::Input,
        syntax::{Dialect, Syntax},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["Background"]),
    ("--text-primary", &["Foreground"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0xffffff,
    text: Some(0x000000),
    ansi: Some([
        0x000000, 0xb21818, 0x18b218, 0xb26818, 0x1818b2, 0xb218b2, 0x18b2b2, 0xb2b2b2,
        0x686868, 0xff5454, 0x54ff54, 0xffff54, 0x5454ff, 0xff54ff, 0x54ffff, 0xffffff,
    ]),
};

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Ini(Dialect::Konsole) {
        return None;
    }
    let look_up = |key| {
        let name = match key {
            Key::Named(section) => format!("{section}.Color"),
            Key::Ansi(n @ 0..8) => format!("Color{n}.Color"),
            Key::Ansi(n) => format!("Color{}Intense.Color", n - 8),
        };
        value::color_with(input.root.get(&name), report, color)
    };
    Some(vec![theme(input.root, &["General.Description"], draft::declarations(MAPPING, DEFAULTS, look_up))])
}

/// `r,g,b`, `r,g,b,a` or `#rrggbb`.
fn color(text: &str) -> Result<Color, Problem> {
    if text.starts_with('#') {
        return value::css_color(text);
    }
    let channels: Option<Vec<u8>> = text.split(',').map(|channel| channel.trim().parse().ok()).collect();
    match channels.as_deref() {
        Some(&[r, g, b] | &[r, g, b, _]) => Ok(Color { r, g, b, a: 255 }),
        _ => Err(Problem::error(Code::InvalidColor, format!("{} is not a colour", quote(text)))
            .help("write three numbers from 0 to 255, as in `18,32,43`")),
    }
}
