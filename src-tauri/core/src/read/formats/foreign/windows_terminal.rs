//! Windows Terminal: one scheme, a list of them, or a `settings.json`.

use super::{
    Defaults, HUES, Mapping,
    draft::{self, Key},
    theme, value,
};
use crate::{
    base::diagnostic::Report,
    model::theme::Theme,
    read::{formats::Input, syntax::Node},
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["foreground"]),
    ("--selection", &["selectionBackground"]),
    ("--cursor", &["cursorColor"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0x000000,
    text: Some(0xffffff),
    ansi: Some([
        0x0c0c0c, 0xc50f1f, 0x13a10e, 0xc19c00, 0x0037da, 0x881798, 0x3a96dd, 0xcccccc,
        0x767676, 0xe74856, 0x16c60c, 0xf9f1a5, 0x3b78ff, 0xb4009e, 0x61d6d6, 0xf2f2f2,
    ]),
};

const BRIGHT: [&str; 8] = [
    "brightBlack",
    "brightRed",
    "brightGreen",
    "brightYellow",
    "brightBlue",
    "brightMagenta",
    "brightCyan",
    "brightWhite",
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let holder = input.root.get("schemes").unwrap_or(input.root);
    let schemes = holder.items().iter().chain([holder]).filter(|node| is_scheme(node));
    Some(schemes.map(|node| scheme(node, report)).collect()).filter(|themes: &Vec<Theme>| !themes.is_empty())
}

fn is_scheme(node: &Node) -> bool {
    let has = |key: &str| node.get(key).is_some_and(|value| value.text().is_some());
    (has("background") && has("foreground") && (has("name") || has("red"))) || (has("brightBlack") && has("red"))
}

fn scheme(node: &Node, report: &mut Report) -> Theme {
    let look_up = |key| {
        let found = match key {
            Key::Named(name) => node.get(name),
            Key::Ansi(5) if node.get("purple").is_some() => node.get("purple"),
            Key::Ansi(13) if node.get("brightPurple").is_some() => node.get("brightPurple"),
            // The first releases had a list.
            Key::Ansi(n) => node.get([HUES, BRIGHT][n / 8][n % 8]).or_else(|| node.get("colors")?.items().get(n)),
        };
        value::color(found, report)
    };
    theme(node, &["name"], draft::declarations(MAPPING, DEFAULTS, look_up))
}
