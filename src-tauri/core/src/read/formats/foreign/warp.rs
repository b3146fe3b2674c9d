//! Warp.

use super::{
    Defaults, HUES, Mapping, Stated,
    draft::{self, Key},
    theme, value,
};
use crate::{
    Color,
    base::diagnostic::Report,
    model::theme::Theme,
    read::{formats::Input, syntax::Node},
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["foreground"]),
    ("--accent", &["accent"]),
    ("--cursor", &["cursor"]),
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let root = input.root;
    if !root.get("terminal_colors").is_some_and(Node::is_map)
        && !["background", "foreground", "accent"].iter().all(|key| root.get(key).is_some())
    {
        return None;
    }
    let look_up = |key| match key {
        Key::Named(name) => fill(root.get(name)?, report),
        Key::Ansi(n) => {
            value::color(root.get("terminal_colors")?.get(["normal", "bright"][n / 8])?.get(HUES[n % 8]), report)
        }
    };
    let is_light = root.get("details").and_then(Node::text) == Some("lighter");
    let defaults = if is_light { Defaults { background: 0xffffff, ..Defaults::NONE } } else { Defaults::NONE };
    Some(vec![theme(root, &["name"], draft::declarations(MAPPING, defaults, look_up))])
}

/// A colour, or the middle of a gradient.
fn fill(node: &Node, report: &mut Report) -> Option<Stated> {
    let ends: Vec<Stated> =
        ["top", "bottom", "left", "right"].iter().filter_map(|end| value::color(node.get(end), report)).collect();
    let (Some(from), Some(to)) = (ends.first(), ends.last()) else { return value::color(Some(node), report) };
    let middle = |channel: fn(Color) -> u8| channel(from.color).midpoint(channel(to.color));
    Some(Stated { color: Color { r: middle(|c| c.r), g: middle(|c| c.g), b: middle(|c| c.b), a: 255 }, ..*from })
}
