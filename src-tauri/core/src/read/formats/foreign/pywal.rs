//! pywal's `colors.json` and its schemes, which can also be in terminal.sexy's form.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    theme, value,
};
use crate::{base::diagnostic::Report, model::theme::Theme, read::formats::Input};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["special.background", "colors.color0"]),
    ("--text-primary", &["special.foreground", "colors.color7"]),
    ("--cursor", &["special.cursor"]),
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let root = input.root;
    let has = |path: &str| root.at(path).is_some();
    let listed = root.get("color").map_or(&[][..], |list| list.items());
    let is_terminal_sexy = listed.len() == 16 && has("background") && has("foreground");
    let is_pywal = (has("special.background") && has("colors")) || (has("wallpaper") && has("colors.color0"));
    if !is_pywal && !is_terminal_sexy {
        return None;
    }
    let look_up = |key| {
        let node = match key {
            Key::Named(path) if is_pywal => root.at(path),
            Key::Named(path) => root.get(path.strip_prefix("special.")?),
            Key::Ansi(n) if is_pywal => root.at(&format!("colors.color{n}")),
            Key::Ansi(n) => listed.get(n),
        };
        value::color(node, report)
    };
    Some(vec![theme(root, &["name"], draft::declarations(MAPPING, Defaults::NONE, look_up))])
}
