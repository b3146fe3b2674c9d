//! base16 and base24, with the colours at the top level or under `palette`.

use super::{
    Defaults, Mapping,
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
    ("--bg-primary", &["base00"]),
    ("--text-primary", &["base05"]),
    ("--bg-secondary", &["base01"]),
    ("--text-secondary", &["base04"]),
    ("--selection", &["base02"]),
    ("--border", &["base02", "base03"]),
    ("--accent", &["base0D"]),
    ("--success", &["base0B"]),
    ("--warning", &["base0A"]),
    ("--error", &["base08"]),
    ("--syntax-keyword", &["base0E"]),
    ("--syntax-string", &["base0B"]),
    ("--syntax-number", &["base09"]),
    ("--syntax-comment", &["base03"]),
    ("--syntax-function", &["base0D"]),
    ("--syntax-type", &["base0A"]),
    ("--syntax-property", &["base08"]),
    ("--syntax-punctuation", &["base05"]),
];

/// The key of each terminal colour, and the one that base24 has for it instead.
#[rustfmt::skip]
const ANSI: [(&str, &str); 16] = [
    ("00", ""), ("08", ""), ("0B", ""), ("0A", ""), ("0D", ""), ("0E", ""), ("0C", ""), ("05", ""),
    ("03", ""), ("08", "12"), ("0B", "14"), ("0A", "13"), ("0D", "16"), ("0E", "17"), ("0C", "15"), ("07", ""),
];

fn palette(root: &Node) -> &Node {
    root.get("palette").unwrap_or(root)
}

fn slot<'a>(palette: &'a Node, digits: &str) -> Option<&'a Node> {
    let entry = palette.entries().iter().rfind(|entry| {
        entry.key.strip_prefix("base").is_some_and(|own| own.len() == 2 && own.eq_ignore_ascii_case(digits))
    });
    entry.map(|entry| &entry.value)
}

pub(crate) fn read_base24(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    slot(palette(input.root), "12").and_then(|_| read(input, report))
}

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let palette = palette(input.root);
    ["00", "05", "08", "0D"].iter().filter_map(|digits| slot(palette, digits)).nth(1)?;
    let look_up = |key| {
        let node = match key {
            Key::Named(name) => slot(palette, name.trim_start_matches("base")),
            Key::Ansi(n) => slot(palette, ANSI[n].1).or_else(|| slot(palette, ANSI[n].0)),
        };
        value::color(node, report)
    };
    Some(vec![theme(input.root, &["name", "scheme"], draft::declarations(MAPPING, Defaults::NONE, look_up))])
}
