//! shadcn/ui and tweakcn: their CSS, or a registry of themes in JSON.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    properties::{Properties, Scheme},
    schemes::Schemes,
    theme, value,
};
use crate::{
    Mode,
    base::diagnostic::Report,
    model::theme::{Declaration, Theme},
    read::{
        formats::Input,
        syntax::{Node, Syntax},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["foreground"]),
    ("--bg-secondary", &["sidebar", "sidebar-background", "card", "muted"]),
    ("--bg-tertiary", &["secondary", "muted"]),
    ("--bg-hover", &["muted", "accent"]),
    ("--sidebar-bg", &["sidebar", "sidebar-background"]),
    ("--sidebar-text", &["sidebar-foreground"]),
    ("--text-muted", &["muted-foreground"]),
    ("--accent", &["primary"]),
    ("--accent-text", &["primary-foreground"]),
    ("--focus-ring", &["ring"]),
    ("--success", &["success"]),
    ("--warning", &["warning"]),
    ("--error", &["destructive"]),
    ("--border", &["border"]),
    ("--field-border", &["input"]),
    ("--chart-1", &["chart-1"]),
    ("--chart-2", &["chart-2"]),
    ("--chart-3", &["chart-3"]),
    ("--chart-4", &["chart-4"]),
    ("--chart-5", &["chart-5"]),
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let themes: Vec<Theme> = if input.syntax == Syntax::Css {
        let schemes = Schemes::of(input.root);
        if !schemes.list.iter().any(is_shadcn) {
            return None;
        }
        schemes.report_limits(report);
        schemes.list.iter().map(|scheme| from_scheme(scheme, report)).collect()
    } else {
        let holder = input.root.get("items").unwrap_or(input.root);
        holder.items().iter().chain([holder]).filter_map(|item| from_item(item, report)).collect()
    };
    if themes.is_empty() { None } else { Some(themes) }
}

fn is_shadcn(scheme: &Scheme) -> bool {
    let has = |name| scheme.modes().iter().any(|(_, properties)| properties.get(name).is_some());
    has("background") && has("foreground") && ["primary", "card", "muted"].into_iter().any(has) && !has("bg-primary")
}

fn from_item(item: &Node, report: &mut Report) -> Option<Theme> {
    let vars = item.get("cssVars")?;
    let mut scheme = Scheme::default();
    scheme.root.extend(vars.get("theme").map_or(&[][..], Node::entries));
    for mode in [Mode::Light, Mode::Dark] {
        if let Some(own) = vars.get(mode.as_str()).filter(|own| !own.entries().is_empty()) {
            // As in the CSS that shadcn writes from it, dark is laid over light.
            let is_root = mode == Mode::Light;
            (if is_root { &mut scheme.root } else { scheme.section(mode) }).extend(own.entries());
        }
    }
    let has = |name| scheme.modes().iter().any(|(_, properties)| properties.get(name).is_some());
    let about =
        Some(theme(item, &["title", "label", "name"], Vec::new())).filter(|_| has("background") || has("primary"))?;
    Some(Theme { name: about.name, author: about.author, ..from_scheme(&scheme, report) })
}

fn from_scheme(scheme: &Scheme, report: &mut Report) -> Theme {
    scheme.theme(|mode, properties| colors(mode, properties, report))
}

fn colors(mode: Option<Mode>, properties: &Properties, report: &mut Report) -> Vec<Declaration> {
    let (background, text) = if mode == Some(Mode::Dark) { (0x0a0a0a, 0xfafafa) } else { (0xffffff, 0x0a0a0a) };
    draft::declarations(MAPPING, Defaults { background, text: Some(text), ansi: None }, |key| match key {
        Key::Named(name) => value::color_with(properties.get(name), report, |text| properties.color(text, mode)),
        Key::Ansi(_) => None,
    })
}
