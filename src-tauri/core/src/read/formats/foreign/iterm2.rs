//! iTerm2's `.itermcolors`, and the same keys in a JSON profile.

use super::{
    Defaults, Mapping, Stated,
    draft::{self, Key},
    theme, value,
};
use crate::{
    Mode,
    base::diagnostic::{Code, Problem, Report},
    model::{
        css,
        theme::{Declaration, Theme},
        tokens::BACKGROUND,
    },
    read::{formats::Input, syntax::Node},
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["Background Color"]),
    ("--text-primary", &["Foreground Color"]),
    ("--selection", &["Selection Color"]),
    ("--selection-text", &["Selected Text Color"]),
    ("--link", &["Link Color"]),
    ("--cursor", &["Cursor Color"]),
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let has_colors = |node: &&Node| {
        node.entries().iter().any(|entry| entry.key.starts_with("Ansi ") || entry.key.starts_with("Background Color"))
    };
    let profiles =
        input.root.get("Profiles").map_or(&[][..], Node::items).iter().chain([input.root]).filter(has_colors);
    Some(profiles.map(|node| profile(node, report)).collect()).filter(|themes: &Vec<Theme>| !themes.is_empty())
}

fn profile(node: &Node, report: &mut Report) -> Theme {
    let is_switched_off =
        matches!(node.get("Use Separate Colors for Light and Dark Mode").and_then(Node::text), Some("false" | "0"));
    let has_modes = ["Background Color (Dark)", "Background Color (Light)"].iter().all(|key| node.get(key).is_some());
    let plain = colors(node, "", report);
    if is_switched_off || !has_modes {
        return theme(node, &["Name"], plain);
    }
    let mut sections =
        vec![(Mode::Dark, colors(node, " (Dark)", report)), (Mode::Light, colors(node, " (Light)", report))];
    // The plain keys tell which mode the scheme was made in.
    let background =
        |colors: &[Declaration]| colors.iter().find(|color| color.name == BACKGROUND).map(|color| color.value.clone());
    sections.sort_by_key(|(_, colors)| background(colors) != background(&plain));
    Theme { sections, ..theme(node, &["Name"], Vec::new()) }
}

fn colors(profile: &Node, suffix: &str, report: &mut Report) -> Vec<Declaration> {
    draft::declarations(MAPPING, Defaults { background: 0x000000, ..Defaults::NONE }, |key| {
        let name = match key {
            Key::Named(name) => name.into(),
            Key::Ansi(n) => format!("Ansi {n} Color"),
        };
        color(profile.get(&format!("{name}{suffix}")).or_else(|| profile.get(&name))?, report)
    })
}

fn color(node: &Node, report: &mut Report) -> Option<Stated> {
    let channel = |key| node.get(key)?.text()?.trim().parse::<f32>().ok().filter(|value| value.is_finite());
    let [Some(r), Some(g), Some(b)] = ["Red Component", "Green Component", "Blue Component"].map(channel) else {
        let problem = Problem::error(Code::InvalidColor, "this colour lacks a number for red, green or blue");
        value::ignore(problem.help("export the scheme again"), node.span, report);
        return None;
    };
    // Apple's calibrated space is read as sRGB, as the ports of the same schemes to other terminals do.
    let color = match node.get("Color Space").and_then(Node::text) {
        Some("P3") => css::parse_color(&format!("color(display-p3 {r} {g} {b})"), Mode::Dark).ok()?,
        _ => crate::Color::from_unit([r, g, b, 1.0]),
    };
    Some(Stated { color, span: node.span })
}
