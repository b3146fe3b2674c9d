//! shadcn/ui and tweakcn: their CSS, or a registry of themes in JSON.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    properties::Properties,
    scheme::Scheme,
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
    let has = |name: &str| scheme.has(name) || scheme.has(&format!("color-{name}"));
    if !has("background") || !has("foreground") || has("bg-primary") {
        return false;
    }
    // shadcn's `accent` is a quiet surface, so a stylesheet whose only brand colour it is belongs to someone else.
    let has_surface = has("card") || has("muted");
    let has_brand = has("primary") || (has_surface && (!has("accent") || has("accent-foreground")));
    // With the prefix, these few names are any Tailwind project's.
    let is_telling = scheme.has("background")
        || has_surface
        || ["primary-foreground", "muted-foreground", "accent-foreground", "destructive"].into_iter().any(has);
    has_brand && is_telling
}

fn from_item(item: &Node, report: &mut Report) -> Option<Theme> {
    let vars = item.get("cssVars")?;
    let mut scheme = Scheme::default();
    scheme.root.extend(vars.get("theme").map_or(&[][..], Node::entries));
    for mode in [Mode::Light, Mode::Dark] {
        if let Some(own) = vars.get(mode.as_str()).filter(|own| !own.entries().is_empty()) {
            // As in the CSS that shadcn writes from it, dark is laid over light.
            if mode == Mode::Light {
                scheme.root.extend(own.entries());
            }
            if mode == Mode::Dark || vars.get("dark").is_some_and(|dark| !dark.entries().is_empty()) {
                scheme.section(mode).extend(own.entries());
            }
        }
    }
    let has = |name| scheme.has(name);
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
        Key::Named(name) => {
            let entry = properties.entry(name).or_else(|| properties.entry(&format!("color-{name}")))?;
            value::color_with(Some(&entry.value), report, |_| properties.color_of(entry, mode))
        }
        Key::Ansi(_) => None,
    })
}
