//! A stylesheet of custom properties. They keep their names and formulas, as in a theme of Redye's own format.

use super::{
    Mapping,
    properties::{self, Properties, Scheme},
    value,
};
use crate::{
    Mode, Token,
    diagnostic::Report,
    diagnostic::{Code, Problem, quote},
    formats::Input,
    formats::{native::is_variable_name, tidy},
    host::Variables,
    syntax::{Entry, Node, Syntax},
    theme::Declaration,
    theme::Theme,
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
    let schemes = Some(input).filter(|input| input.syntax == Syntax::Css).map(|input| Scheme::all(input.root))?;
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
    let schemes = schemes.iter().filter(|scheme| scheme.modes().iter().any(|(_, properties)| is_theme(properties)));
    let themes =
        schemes.map(|scheme| scheme.theme(|mode, properties| declarations(mode, properties, input.host, report)));
    Some(themes.collect()).filter(|themes: &Vec<Theme>| !themes.is_empty())
}

/// Every theme of a stylesheet that is known to be one.
pub(crate) fn read_all(sheet: &Node, report: &mut Report) -> Vec<Theme> {
    let none = Variables::default();
    Scheme::all(sheet)
        .iter()
        .map(|scheme| scheme.theme(|mode, properties| declarations(mode, properties, &none, report)))
        .collect()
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
    for Entry { key, key_span, value } in properties.entries() {
        let is_color = Token::named(key).is_some() || host.is_color(key);
        let text = tidy(value.text().unwrap_or_default(), is_color);
        if !is_variable_name(key) {
            let problem = Problem::error(Code::InvalidValue, format!("{} is not a plain name", quote(key)));
            value::ignore(problem.help("use letters, digits and hyphens"), *key_span, report);
        } else if !text.is_empty() {
            let text = properties::with_function(&text).filter(|_| is_color).unwrap_or(text);
            declarations.push(Declaration { name_span: *key_span, ..Declaration::new(&**key, text, value.span) });
        }
    }
    for (token, names) in MAPPING.iter().filter(|(token, _)| properties.get(&token[2..]).is_none()) {
        let Some(Entry { key, value, .. }) = guess(names, properties) else { continue };
        let text = value.text().unwrap_or_default();
        // Bare channels cannot be referred to as a colour.
        let fixed = properties::with_function(text).and_then(|_| properties.color(text, mode).ok());
        declarations.push(Declaration::new(
            *token,
            fixed.map_or_else(|| format!("var({key})"), |color| color.to_string()),
            value.span,
        ));
    }
    declarations
}
