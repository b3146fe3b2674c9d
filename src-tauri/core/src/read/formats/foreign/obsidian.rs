//! An Obsidian theme or snippet: variables on `body`, `.theme-light` and `.theme-dark`, over Obsidian's own.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    properties::Properties,
    scheme::Scheme,
    schemes::Schemes,
    value,
};
use crate::{
    Mode,
    base::diagnostic::{Report, Span},
    model::theme::{Declaration, Theme},
    read::{
        formats::{Input, one_line},
        syntax::{Entry, Node, Syntax},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background-primary", "color-base-00"]),
    ("--text-primary", &["text-normal", "color-base-100"]),
    ("--bg-secondary", &["background-secondary", "color-base-20"]),
    ("--bg-hover", &["background-modifier-hover"]),
    ("--text-secondary", &["text-muted", "color-base-70"]),
    ("--text-muted", &["text-faint", "color-base-50"]),
    ("--accent", &["interactive-accent"]),
    ("--accent-hover", &["interactive-accent-hover"]),
    ("--accent-text", &["text-on-accent"]),
    ("--link", &["link-color", "text-accent"]),
    ("--selection", &["text-selection"]),
    ("--cursor", &["caret-color"]),
    ("--success", &["text-success", "color-green"]),
    ("--warning", &["text-warning", "color-orange"]),
    ("--error", &["text-error", "color-red"]),
    ("--border", &["background-modifier-border", "color-base-30"]),
    ("--field-bg", &["background-modifier-form-field"]),
    ("--syntax-keyword", &["code-keyword"]),
    ("--syntax-string", &["code-string"]),
    ("--syntax-number", &["code-value"]),
    ("--syntax-comment", &["code-comment"]),
    ("--syntax-function", &["code-function"]),
    ("--syntax-property", &["code-property"]),
    ("--syntax-punctuation", &["code-punctuation"]),
];

/// Obsidian's own values in light and in dark, which a theme may refer to.
#[rustfmt::skip]
const BUILT_IN: &[(&str, &str, &str)] = &[
    ("color-base-00", "#ffffff", "#1e1e1e"), ("color-base-05", "#fcfcfc", "#212121"),
    ("color-base-10", "#fafafa", "#242424"), ("color-base-20", "#f6f6f6", "#262626"),
    ("color-base-25", "#e3e3e3", "#2a2a2a"), ("color-base-30", "#e0e0e0", "#363636"),
    ("color-base-35", "#d4d4d4", "#3f3f3f"), ("color-base-40", "#bdbdbd", "#555555"),
    ("color-base-50", "#ababab", "#666666"), ("color-base-60", "#707070", "#999999"),
    ("color-base-70", "#5a5a5a", "#bababa"), ("color-base-100", "#222222", "#dadada"),
    ("color-red", "#e93147", "#fb464c"), ("color-red-rgb", "233, 49, 71", "251, 70, 76"),
    ("color-orange", "#ec7500", "#e9973f"), ("color-orange-rgb", "236, 117, 0", "233, 151, 63"),
    ("color-yellow", "#e0ac00", "#e0de71"), ("color-yellow-rgb", "224, 172, 0", "224, 222, 113"),
    ("color-green", "#08b94e", "#44cf6e"), ("color-green-rgb", "8, 185, 78", "68, 207, 110"),
    ("color-cyan", "#00bfbc", "#53dfdd"), ("color-cyan-rgb", "0, 191, 188", "83, 223, 221"),
    ("color-blue", "#086ddd", "#027aff"), ("color-blue-rgb", "8, 109, 221", "2, 122, 255"),
    ("color-purple", "#7852ee", "#a882ff"), ("color-purple-rgb", "120, 82, 238", "168, 130, 255"),
    ("color-pink", "#d53984", "#fa99cd"), ("color-pink-rgb", "213, 57, 132", "250, 153, 205"),
    ("mono-rgb-0", "255, 255, 255", "0, 0, 0"), ("mono-rgb-100", "0, 0, 0", "255, 255, 255"),
];

/// Its values that are the same in both modes.
const BUILT_IN_SHARED: &[(&str, &str)] = &[
    ("accent-h", "254"),
    ("accent-s", "80%"),
    ("accent-l", "68%"),
    ("color-accent-hsl", "var(--accent-h), var(--accent-s), var(--accent-l)"),
    ("interactive-accent-hsl", "var(--color-accent-hsl)"),
    ("color-accent", "hsl(var(--accent-h), var(--accent-s), var(--accent-l))"),
    ("color-accent-1", "var(--color-accent)"),
    ("color-accent-2", "var(--color-accent)"),
    ("interactive-accent", "var(--color-accent)"),
    ("text-accent", "var(--color-accent)"),
    ("background-primary", "var(--color-base-00)"),
    ("background-primary-alt", "var(--color-base-10)"),
    ("background-secondary", "var(--color-base-20)"),
    ("background-modifier-border", "var(--color-base-30)"),
    ("text-normal", "var(--color-base-100)"),
    ("text-muted", "var(--color-base-70)"),
    ("text-faint", "var(--color-base-50)"),
];

/// Other stylesheets have a `--background-primary` too, but not with one of these.
const TELLING_NAMES: [&str; 6] = [
    "interactive-accent",
    "text-accent",
    "text-faint",
    "accent-h",
    "background-primary-alt",
    "background-modifier-border",
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Css {
        return None;
    }
    let schemes = Schemes::of(input.root);
    let page = schemes.list.first().filter(|scheme| is_obsidian(scheme, input.root))?;
    schemes.report_limits(report);
    // Most classes with "theme" in their name are a theme's options, and no themes.
    let backgrounds = |scheme: &Scheme| Mode::ALL.map(|mode| scheme.in_mode(mode).background(mode));
    let page_backgrounds = backgrounds(page);
    let has_own_background = |scheme: &&Scheme| {
        backgrounds(scheme).iter().zip(&page_backgrounds).any(|(own, shared)| own.is_some() && own != shared)
    };
    let others = schemes.list[1..].iter().filter(|scheme| !scheme.stated_modes().is_empty()).filter(has_own_background);
    Some([page].into_iter().chain(others).map(|scheme| from_scheme(scheme, report)).collect())
}

fn is_obsidian(scheme: &Scheme, sheet: &Node) -> bool {
    if scheme.has("bg-primary") && !scheme.has("background-primary") && !scheme.has("color-base-00") {
        return false;
    }
    let has_mode_class =
        sheet.entries().iter().any(|rule| rule.key.contains(".theme-dark") || rule.key.contains(".theme-light"));
    let has_surface = scheme.has("background-primary") && TELLING_NAMES.iter().any(|name| scheme.has(name));
    let has_ramp = scheme.has("color-base-00") && (has_mode_class || scheme.has("color-base-100"));
    has_ramp || (has_mode_class && (has_surface || scheme.has("interactive-accent")))
}

fn from_scheme(scheme: &Scheme, report: &mut Report) -> Theme {
    let mut modes = scheme.stated_modes();
    if modes.is_empty() {
        modes = scheme.root.background(Mode::Dark).map_or(Mode::ALL.to_vec(), |color| vec![color.mode()]);
    }
    let sections = modes.into_iter().map(|mode| (mode, colors(mode, &scheme.in_mode(mode), report))).collect();
    Theme { name: scheme.name.as_deref().map(one_line), sections, lenient: true, ..Theme::default() }
}

fn colors(mode: Mode, stated: &Properties, report: &mut Report) -> Vec<Declaration> {
    let mut all = built_in(mode);
    all.extend(stated.entries());
    let (background, text) = if mode == Mode::Dark { (0x1e1e1e, 0xdadada) } else { (0xffffff, 0x222222) };
    draft::declarations(MAPPING, Defaults { background, text: Some(text), ansi: None }, |key| {
        let Key::Named(name) = key else { return None };
        // Obsidian's own greys would not suit the theme's background, so those tokens are derived instead.
        let entry = if name == "interactive-accent" { all.entry(name)? } else { stated.entry(name)? };
        value::color_with(Some(&entry.value), report, |_| all.color_of(entry, Some(mode)))
    })
}

fn built_in(mode: Mode) -> Properties {
    let by_mode = BUILT_IN.iter().map(|&(name, light, dark)| (name, if mode == Mode::Light { light } else { dark }));
    let mut properties = Properties::default();
    for (name, value) in by_mode.chain(BUILT_IN_SHARED.iter().copied()) {
        let span = Span::default();
        properties.extend([&Entry { key: name.into(), key_span: span, value: Node::scalar(value, span) }]);
    }
    properties
}
