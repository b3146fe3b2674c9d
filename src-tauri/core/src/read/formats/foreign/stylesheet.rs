//! A stylesheet of custom properties. They keep their names and formulas, as in a theme of Redye's own format.

use std::collections::HashSet;

use super::{
    Mapping,
    properties::{self, Properties},
    schemes::Schemes,
    value,
};
use crate::{
    Mode, Token,
    base::diagnostic::{Code, Problem, Report, quote},
    model::{
        app_variables::{self, Variables},
        theme::{Declaration, Theme},
    },
    read::{
        formats::{Input, native::is_variable_name, tidy},
        syntax::{Entry, Node, Syntax},
    },
};

/// Common names for a token that the stylesheet does not have, each also with `color-` before it or `-color` after.
#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background", "bg", "bg-body", "body-bg", "background-primary", "base"]),
    ("--text-primary", &["foreground", "text", "fg", "body-color", "text-normal"]),
    ("--accent", &["accent", "primary", "brand"]),
    ("--border", &["border"]),
    ("--success", &["success"]),
    ("--warning", &["warning"]),
    ("--error", &["error", "danger"]),
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Css {
        return None;
    }
    let schemes = Schemes::of(input.root);
    let is_only_properties = properties::has_only_properties(input.root);
    let is_theme = |properties: &Properties| {
        let is_known = |entry: &Entry| Token::named(&entry.key).is_some() || input.host.contains(&entry.key);
        let mut colors = properties
            .entries()
            .filter(|entry| entry.value.text().is_some_and(|text| properties.color(text, None).is_ok()));
        properties.entries().any(is_known)
            || guess(MAPPING[0].1, properties).is_some()
            || (is_only_properties && colors.nth(2).is_some())
    };
    let mut themes = Vec::new();
    for scheme in &schemes.list {
        if scheme.modes().iter().any(|(_, properties)| is_theme(properties)) {
            themes.push(scheme.theme(|mode, properties| declarations(mode, properties, input.host, report)));
        }
    }
    if themes.is_empty() {
        return None;
    }
    schemes.report_limits(report);
    Some(themes)
}

/// Every theme of a host app's stylesheet, with its values as they are written. A variable that has a token's name is
/// declared by its alias, as it need not be that token.
pub(crate) fn read_all(sheet: &Node, report: &mut Report) -> Vec<Theme> {
    let schemes = Schemes::of(sheet);
    schemes.report_limits(report);
    let mut declarations = |properties: &Properties| {
        let mut declarations = Vec::new();
        for entry in properties.entries() {
            if let Some(own) = declaration(entry, Token::named(&entry.key).is_some(), report) {
                declarations.push(Declaration { name: app_variables::alias(&own.name), ..own });
            }
        }
        for (token, Entry { key, value, .. }) in guessed_tokens(properties) {
            declarations.push(Declaration::new(token, format!("var({key})"), value.span));
        }
        declarations
    };
    schemes.list.iter().map(|scheme| scheme.theme(|_, properties| declarations(properties))).collect()
}

/// The tokens that the stylesheet lacks, each with the variable that stands for it.
fn guessed_tokens(properties: &Properties) -> impl Iterator<Item = (&'static str, &Entry)> {
    let missing = MAPPING.iter().filter(|(token, _)| properties.get(&token[2..]).is_none());
    missing.filter_map(|(token, names)| Some((*token, guess(names, properties)?)))
}

fn declaration(Entry { key, key_span, value }: &Entry, is_color: bool, report: &mut Report) -> Option<Declaration> {
    if !is_variable_name(key) {
        let problem = Problem::error(Code::InvalidValue, format!("{} is not a plain name", quote(key)));
        value::ignore(problem.help("use letters, digits and hyphens"), *key_span, report);
        return None;
    }
    let text = tidy(value.text().unwrap_or_default(), is_color);
    if text.is_empty() {
        return None;
    }
    Some(Declaration { name_span: *key_span, ..Declaration::new(&**key, text, value.span) })
}

/// The first of these common names that holds a colour.
fn guess<'a>(names: &[&str], properties: &'a Properties) -> Option<&'a Entry> {
    let spellings = names.iter().flat_map(|name| [name.to_string(), format!("color-{name}"), format!("{name}-color")]);
    spellings
        .filter_map(|name| properties.entry(&name))
        .find(|entry| entry.value.text().is_some_and(|text| properties.color(text, None).is_ok()))
}

fn declarations(
    mode: Option<Mode>,
    properties: &Properties,
    host: &Variables,
    report: &mut Report,
) -> Vec<Declaration> {
    let mut declarations = Vec::new();
    let used: HashSet<&str> =
        properties.entries().filter_map(|entry| entry.value.text()).flat_map(app_variables::mentions).collect();
    for entry in properties.entries() {
        // Channels that the theme builds on stay bare, even if the app has a colour of that name.
        let is_color = Token::named(&entry.key).is_some() || (host.is_color(&entry.key) && !used.contains(&*entry.key));
        let Some(mut own) = declaration(entry, is_color, report) else { continue };
        if is_color {
            own.value = properties::with_function(&own.value).unwrap_or(own.value);
        }
        declarations.push(own);
    }
    for (token, Entry { key, value, .. }) in guessed_tokens(properties) {
        let text = value.text().unwrap_or_default();
        // Bare channels cannot be referred to as a colour.
        let fixed = properties::with_function(text).and_then(|_| properties.color(text, mode).ok());
        declarations.push(Declaration::new(
            token,
            fixed.map_or_else(|| format!("var({key})"), |color| color.to_string()),
            value.span,
        ));
    }
    declarations
}
