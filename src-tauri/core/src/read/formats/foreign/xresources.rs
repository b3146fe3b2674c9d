//! The terminal colours in X resources.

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
        formats::Input,
        syntax::{Syntax, xresources::ANY_PROGRAM},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["foreground"]),
    ("--selection", &["highlightColor"]),
    ("--selection-text", &["highlightTextColor"]),
    ("--cursor", &["cursorColor"]),
];

/// xterm's.
#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0xffffff,
    text: Some(0x000000),
    ansi: Some([
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
    ]),
};

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Xresources {
        return None;
    }
    let root = input.root;
    // Two terminals can have two schemes, which must not be mixed.
    let terminals = root.entries().iter().filter(|program| &*program.key != ANY_PROGRAM);
    let terminal = terminals.map(|program| &program.value).max_by_key(|colors| colors.entries().len());
    let general = root.get(ANY_PROGRAM);
    terminal.or(general)?;
    let look_up = |key| {
        let name = match key {
            Key::Named(name) => name.to_ascii_lowercase(),
            Key::Ansi(n) => format!("color{n}"),
        };
        let node = [terminal, general].into_iter().flatten().find_map(|colors| colors.get(&name));
        value::color_with(node, report, color)
    };
    Some(vec![theme(root, &[], draft::declarations(MAPPING, DEFAULTS, look_up))])
}

/// The alpha of rxvt's `rgba:r/g/b/a` shows the desktop, so it is left out.
fn color(text: &str) -> Result<Color, Problem> {
    match text.strip_prefix("rgba:").and_then(|channels| channels.rsplit_once('/')) {
        Some((channels, _)) => value::x11_color(&format!("rgb:{channels}")),
        None => value::x11_color(text),
    }
}
