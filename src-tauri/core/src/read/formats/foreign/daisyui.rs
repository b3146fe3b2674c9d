//! daisyUI: the CSS of version 5, the short variables of version 4, and version 4's theme objects as JSON.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    properties::Properties,
    scheme::Scheme,
    schemes::{self, Schemes},
    value,
};
use crate::{
    Mode,
    base::{
        diagnostic::{Code, Problem, Report},
        limits,
    },
    model::theme::{Declaration, Theme},
    read::{
        formats::Input,
        syntax::{Node, Syntax},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["base-100", "b1"]),
    ("--text-primary", &["base-content", "bc"]),
    ("--bg-secondary", &["base-200", "b2"]),
    ("--bg-tertiary", &["base-300", "b3"]),
    ("--accent", &["primary"]),
    ("--accent-text", &["primary-content", "pc"]),
    ("--success", &["success", "su"]),
    ("--warning", &["warning", "wa"]),
    ("--error", &["error", "er"]),
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let schemes = match input.syntax {
        Syntax::Css => from_css(input.root, report)?,
        Syntax::Json => from_json(input.root, report),
        _ => return None,
    };
    let themes: Vec<Theme> = schemes.iter().map(|scheme| from_scheme(scheme, report)).collect();
    if themes.is_empty() { None } else { Some(themes) }
}

fn from_css(sheet: &Node, report: &mut Report) -> Option<Vec<Scheme>> {
    let schemes = Schemes::of(sheet);
    let has_plugin = sheet.entries().iter().any(|rule| schemes::is_daisyui_theme(&rule.key));
    // `--color-base-100` alone could be a step of any ramp.
    let is_daisyui = |scheme: &Scheme| {
        (scheme.has("color-base-100") && scheme.has("color-base-content"))
            || (scheme.has("b1") && (scheme.has("bc") || scheme.has("p")))
            || (has_plugin && (scheme.has("color-base-100") || scheme.has("color-primary")))
    };
    if !schemes.list.iter().any(is_daisyui) || schemes.list.iter().any(|scheme| scheme.has("bg-primary")) {
        return None;
    }
    schemes.report_limits(report);
    Some(schemes.list.into_iter().filter(is_daisyui).collect())
}

/// One theme, a map of them by name, or the `daisyui` part of a Tailwind config.
fn from_json(root: &Node, report: &mut Report) -> Vec<Scheme> {
    let is_theme = |node: &Node| ["base-100", "primary"].iter().all(|key| node.get(key).and_then(Node::text).is_some());
    if is_theme(root) {
        let mut scheme = Scheme::default();
        scheme.root.extend(root.entries());
        return vec![scheme];
    }
    let holder = root.at("daisyui.themes").or(root.get("themes")).unwrap_or(root);
    let mut schemes = Vec::new();
    for entry in holder.items().iter().chain([holder]).flat_map(Node::entries).filter(|entry| is_theme(&entry.value)) {
        if schemes.len() == limits::STYLESHEET_THEMES {
            let message = format!("the file is past the limit of {} themes, so the rest were left out", schemes.len());
            report.push(Problem::warning(Code::Limit, message).help("move them to another file").at(entry.key_span));
            break;
        }
        let mut scheme = Scheme::named(entry.key.clone(), entry.key_span);
        scheme.root.extend(entry.value.entries());
        schemes.push(scheme);
    }
    schemes
}

fn from_scheme(scheme: &Scheme, report: &mut Report) -> Theme {
    if !["color-base-100", "base-100", "b1"].iter().any(|name| scheme.has(name)) {
        let message = "the theme has no `--color-base-100`, so it has daisyUI's plain background";
        let warning = Problem::warning(Code::UndefinedVariable, message).at(scheme.span);
        report.push(warning.help("copy the whole theme from daisyUI's theme generator"));
    }
    scheme.theme(|mode, properties| colors(mode.or(properties.color_scheme()), properties, report))
}

fn colors(mode: Option<Mode>, properties: &Properties, report: &mut Report) -> Vec<Declaration> {
    let background = if mode == Some(Mode::Dark) { 0x1d232a } else { 0xffffff };
    draft::declarations(MAPPING, Defaults { background, text: None, ansi: None }, |key| {
        let Key::Named(name) = key else { return None };
        // The accent has one key, so that a grey primary colour is still taken.
        let short = if name == "primary" { "p" } else { name };
        let entry = [&format!("color-{name}"), short, name].into_iter().find_map(|name| properties.entry(name))?;
        value::color_with(Some(&entry.value), report, |_| properties.color_of(entry, mode))
    })
}
