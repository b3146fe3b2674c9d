//! Tinted8. The defaults and the formulas are those of its builder specification, version 0.2.0.

use color::{Hsl, OpaqueColor, Srgb};

use super::{
    Defaults, HUES, Mapping, Stated,
    draft::{self, Key},
    one_line, theme, value,
};
use crate::{
    Color, Mode,
    base::diagnostic::Report,
    model::theme::Theme,
    read::{formats::Input, syntax::Node},
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["ui.global.background.normal"]),
    ("--text-primary", &["ui.global.foreground.normal"]),
    ("--bg-secondary", &["ui.global.background.dark"]),
    ("--bg-tertiary", &["ui.global.background.light"]),
    ("--text-secondary", &["ui.global.foreground.dark"]),
    ("--accent", &["ui.accent"]),
    ("--border", &["ui.border"]),
    ("--link", &["ui.link.normal.foreground", "ui.link"]),
    ("--cursor", &["ui.cursor.normal.background", "ui.cursor"]),
    ("--selection", &["ui.selection.background"]),
    ("--selection-text", &["ui.selection.foreground"]),
    ("--success", &["ui.status.success"]),
    ("--warning", &["ui.status.warning"]),
    ("--error", &["ui.status.error"]),
    ("--syntax-keyword", &["syntax.keyword"]),
    ("--syntax-string", &["syntax.string"]),
    ("--syntax-number", &["syntax.constant.numeric"]),
    ("--syntax-comment", &["syntax.comment"]),
    ("--syntax-function", &["syntax.entity.name.function"]),
    ("--syntax-type", &["syntax.entity.name.type"]),
    ("--syntax-property", &["syntax.variable.other.property"]),
    ("--syntax-punctuation", &["syntax.punctuation"]),
];

/// A property, with the palette's colour for it in a dark scheme and in a light one.
const DEFAULTS: [(&str, &str, &str); 11] = [
    ("ui.global.background.normal", "black", "white"),
    ("ui.global.foreground.normal", "white", "black"),
    ("ui.accent", "cyan", "cyan"),
    ("syntax.keyword", "magenta", "magenta"),
    ("syntax.string", "green", "green"),
    ("syntax.constant.numeric", "orange", "orange"),
    ("syntax.comment", "gray-dim", "gray-bright"),
    ("syntax.entity.name.function", "blue", "blue"),
    ("syntax.entity.name.type", "cyan", "cyan"),
    ("syntax.variable.other.property", "white", "black"),
    ("syntax.punctuation", "white-dim", "black-bright"),
];

/// How far a bright or dim colour is from the normal one, in percent of lightness.
const LIGHTNESS_STEP: f32 = 12.0;

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let root = input.root;
    let about = root.get("scheme").filter(|scheme| scheme.is_map()).unwrap_or(root);
    if about.get("system").and_then(Node::text) != Some("tinted8") {
        return None;
    }
    let palette = root.get("palette").filter(|palette| palette.is_map())?;
    let variant = root.get("variant").or(about.get("variant"));
    let mode: Option<Mode> = variant.and_then(Node::text).and_then(|variant| variant.parse().ok());
    let look_up = |key| match key {
        Key::Named(path) => {
            if let Some(stated) = value::color(property(root, path), report) {
                return Some(stated);
            }
            let &(_, dark, light) = DEFAULTS.iter().find(|(own, _, _)| *own == path)?;
            palette_color(palette, if mode == Some(Mode::Light) { light } else { dark }, report)
        }
        Key::Ansi(n @ 0..8) => palette_color(palette, HUES[n], report),
        Key::Ansi(n) => palette_color(palette, &format!("{}-bright", HUES[n - 8]), report),
    };
    let mut theme = theme(about, &["name"], draft::declarations(MAPPING, Defaults::NONE, look_up));
    theme.name = theme.name.or_else(|| family_and_style(about));
    theme.mode = mode;
    Some(vec![theme])
}

fn family_and_style(about: &Node) -> Option<String> {
    let family = about.get("family")?.text()?;
    let style = about.get("style").and_then(Node::text).unwrap_or_default();
    Some(one_line(format!("{family} {style}").trim())).filter(|name| !name.is_empty())
}

fn property<'a>(root: &'a Node, path: &str) -> Option<&'a Node> {
    for suffix in ["", ".default", ".normal"] {
        if let Some(node) = find(root, &format!("{path}{suffix}")) {
            return Some(node);
        }
    }
    // The specification's own example leaves out `global`.
    if let Some(rest) = path.strip_prefix("ui.global.") {
        return find(root, &format!("ui.{rest}"));
    }
    // A scope inherits from its parent.
    let (parent, _) = path.rsplit_once('.')?;
    if parent.starts_with("syntax.") { property(root, parent) } else { None }
}

/// A path can be written as nested maps, as a key with dots, or as a mix of both.
fn find<'a>(node: &'a Node, path: &str) -> Option<&'a Node> {
    node.entries().iter().rev().find_map(|entry| match path.strip_prefix(&*entry.key)? {
        "" if entry.value.is_map() => None,
        "" => Some(&entry.value),
        rest => find(&entry.value, rest.strip_prefix('.')?),
    })
}

/// A colour such as `red-bright`, as the palette states it or as a builder derives it.
fn palette_color(palette: &Node, name: &str, report: &mut Report) -> Option<Stated> {
    if let Some(stated) = value::color(palette.get(name), report) {
        return Some(stated);
    }
    if let Some(normal) = name.strip_suffix("-bright") {
        return Some(adjusted(palette_color(palette, normal, report)?, brighten));
    }
    if let Some(normal) = name.strip_suffix("-dim") {
        return Some(adjusted(palette_color(palette, normal, report)?, dim));
    }
    match name {
        "orange" => {
            let yellow = palette_color(palette, "yellow", report)?;
            Some(adjusted(yellow, |[hue, saturation, lightness]| [(hue + 350.0) % 360.0, saturation, lightness]))
        }
        "gray" => {
            let [_, _, of_white] = hsl(palette_color(palette, "white", report)?.color);
            let black = palette_color(palette, "black", report)?;
            Some(adjusted(black, |[hue, _, of_black]| [hue, 0.0, of_black.midpoint(of_white)]))
        }
        _ => None,
    }
}

fn brighten([hue, saturation, lightness]: [f32; 3]) -> [f32; 3] {
    let factor = match lightness {
        ..50.0 => 1.08,
        ..80.0 => 1.0,
        _ => 0.9,
    };
    [hue, saturation * factor, lightness + LIGHTNESS_STEP]
}

fn dim([hue, saturation, lightness]: [f32; 3]) -> [f32; 3] {
    let factor = match lightness {
        ..40.0 => 1.04,
        ..70.0 => 1.07,
        _ => 1.1,
    };
    [hue, saturation * factor, lightness - LIGHTNESS_STEP]
}

/// Hue in degrees, and saturation and lightness in percent.
fn hsl(color: Color) -> [f32; 3] {
    OpaqueColor::<Srgb>::from_rgb8(color.r, color.g, color.b).convert::<Hsl>().components
}

fn adjusted(stated: Stated, adjust: impl Fn([f32; 3]) -> [f32; 3]) -> Stated {
    let [hue, saturation, lightness] = adjust(hsl(stated.color));
    let clamped = OpaqueColor::<Hsl>::new([hue, saturation.clamp(0.0, 100.0), lightness.clamp(0.0, 100.0)]);
    let [r, g, b] = clamped.convert::<Srgb>().components;
    Stated { color: Color::from_unit([r, g, b, 1.0]), ..stated }
}
