//! A stylesheet of custom properties. They keep their names and formulas, as in a theme of Redye's own format.

use std::collections::HashSet;

use super::{
    Mapping,
    properties::{self, BACKGROUND_NAMES, PAGE_BACKGROUND, PAGE_TEXT, Properties},
    schemes::Schemes,
    value,
};
use crate::{
    TOKENS, Token,
    base::diagnostic::{Code, Problem, Report, quote},
    model::{
        app_variables::{self, Variables},
        theme::{Declaration, Theme},
        tokens::{BACKGROUND, TEXT},
    },
    read::{
        formats::{Input, native::is_variable_name, tidy},
        syntax::{Entry, Node, Syntax},
    },
};

/// Common names for a token that the stylesheet does not have, each also with `color-` before it or `-color` after.
#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", BACKGROUND_NAMES),
    ("--text-primary", &["text-primary", "foreground", "text", "fg", "body-color", "text-normal"]),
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
        let mut colors = properties.entries().filter(|entry| properties.color_of(entry, None).is_ok());
        let page_background = painted(properties, PAGE_BACKGROUND).and_then(|entry| entry.value.text());
        properties.entries().any(is_known)
            || properties.guess(BACKGROUND_NAMES).is_some()
            || page_background.is_some_and(|text| text.contains("var("))
            || (is_only_properties && colors.nth(2).is_some())
    };
    let mut themes = Vec::new();
    for scheme in &schemes.list {
        if scheme.modes().iter().any(|(_, properties)| is_theme(properties)) {
            let mut theme = scheme.theme(|_, properties| declarations(properties, input.host, report));
            theme.is_own_stylesheet = scheme.modes().iter().any(|(_, properties)| states_background_token(properties));
            themes.push(theme);
        }
    }
    if themes.is_empty() {
        return None;
    }
    schemes.report_limits(report);
    Some(themes)
}

/// Any stylesheet may have a `--border` or an `--accent`, so those do not show that it was written for Redye.
fn states_background_token(properties: &Properties) -> bool {
    properties.entries().any(|entry| &*entry.key == BACKGROUND)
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
                let value = properties.with_palette(&own.value, |_| false);
                declarations.push(Declaration { name: app_variables::alias(&own.name), value, ..own });
            }
        }
        for (token, Entry { key, value, .. }) in guessed_tokens(properties) {
            declarations.push(Declaration::new(token, format!("var({key})"), value.span));
        }
        declarations
    };
    let mut themes = Vec::new();
    for scheme in &schemes.list {
        themes.push(Theme { is_own_stylesheet: true, ..scheme.theme(|_, properties| declarations(properties)) });
    }
    themes
}

/// The tokens that the stylesheet lacks, each with the variable that stands for it.
fn guessed_tokens(properties: &Properties) -> impl Iterator<Item = (&'static str, &Entry)> {
    let missing = MAPPING.iter().filter(|(token, _)| properties.get(&token[2..]).is_none());
    missing.filter_map(|(token, names)| Some((*token, properties.guess(names)?)))
}

fn declaration(Entry { key, key_span, value }: &Entry, is_color: bool, report: &mut Report) -> Option<Declaration> {
    if !is_variable_name(key) {
        let problem = Problem::error(Code::InvalidValue, format!("{} is not a plain name", quote(key)));
        value::ignore(problem.help("use letters, digits and hyphens"), *key_span, report);
        return None;
    }
    let written = value.text().unwrap_or_default();
    // Typographic quotes that are still here are valid CSS.
    let keeps_quotes =
        !is_color && written.contains(['“', '”', '„', '‘', '’', '‚', '«', '»']) && !written.contains('#');
    let text = if keeps_quotes { written.replace(char::is_control, " ") } else { tidy(written, is_color) };
    if text.is_empty() {
        return None;
    }
    Some(Declaration { name_span: *key_span, ..Declaration::new(&**key, text, value.span) })
}

/// The page's own `background` or `color`, if that is one visible colour.
fn painted<'a>(properties: &'a Properties, name: &str) -> Option<&'a Entry> {
    properties.entry(name).filter(|entry| properties.color_of(entry, None).is_ok_and(|color| color.a > 0))
}

/// The tokens that the stylesheet lacks, each with the property that stands for it.
fn stand_ins(properties: &Properties) -> Vec<(&'static str, &Entry)> {
    let prefixed = TOKENS.iter().filter_map(|token| {
        let entry = properties.entry(&format!("color-{}", &token.name[2..]))?;
        properties.color_of(entry, None).is_ok().then_some((token.name, entry))
    });
    let on_page = [(BACKGROUND, PAGE_BACKGROUND), (TEXT, PAGE_TEXT)]
        .into_iter()
        .filter_map(|(token, name)| Some((token, painted(properties, name)?)));
    let mut seen = HashSet::new();
    let candidates = guessed_tokens(properties).chain(prefixed).chain(on_page);
    candidates.filter(|(token, _)| properties.get(&token[2..]).is_none() && seen.insert(*token)).collect()
}

fn declarations(properties: &Properties, host: &Variables, report: &mut Report) -> Vec<Declaration> {
    let mut declarations = Vec::new();
    let used: HashSet<&str> =
        properties.entries().filter_map(|entry| entry.value.text()).flat_map(app_variables::mentions).collect();
    for entry in properties.entries() {
        // Channels that the theme builds on stay bare, even if the app has a colour of that name.
        let is_color = Token::named(&entry.key).is_some() || (host.is_color(&entry.key) && !used.contains(&*entry.key));
        let Some(mut own) = declaration(entry, is_color, report) else { continue };
        if is_color {
            own.value = properties.channels_as_color(entry).unwrap_or(own.value);
        }
        declarations.push(own);
    }
    for (token, entry) in stand_ins(properties) {
        let value = match properties.channels_as_color(entry) {
            // Bare channels cannot be referred to as a colour.
            Some(color) => color,
            None if entry.key.starts_with("--") => format!("var({})", entry.key),
            None => tidy(entry.value.text().unwrap_or_default(), true),
        };
        declarations.push(Declaration::new(token, value, entry.value.span));
    }
    for own in &mut declarations {
        own.value = properties.with_palette(&own.value, |name| host.contains(name));
    }
    declarations
}
