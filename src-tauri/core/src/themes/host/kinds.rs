//! Works out what each variable of the app's stylesheet holds.

use std::collections::BTreeMap;

use crate::{
    Mode, Token,
    model::{
        app_variables::{
            Variables,
            channels::{Function, Notation},
            renaming::token_of_alias,
            variables::Kind,
        },
        css,
        theme::Theme,
    },
    themes::resolve::Chain,
};

/// Each variable's value in each mode, with `var()` expanded.
pub(super) type Values = BTreeMap<String, Vec<String>>;

pub(super) fn values_of(theme: &Theme) -> Values {
    let none = Variables::default();
    let chain = Chain::new([theme], &none);
    let mut values = Values::new();
    for &mode in chain.modes() {
        for (name, value) in chain.resolve("", "", Some(mode), None).vars {
            if Token::named(&name).is_none() {
                values.entry(name).or_default().push(value);
            }
        }
    }
    values
}

/// Channels are for the function that `stylesheet` puts around them. Failing that, their form decides, and where
/// that does not tell, the form of the other variables.
pub(super) fn kinds_of(values: &Values, stylesheet: &str) -> BTreeMap<String, Kind> {
    let used = Function::used_in(stylesheet);
    let suggested = |values: &Vec<String>| values.iter().find_map(|value| Function::suggested_by(value));
    let usual = values.values().find_map(suggested).or(Function::named("rgb"));

    let mut kinds = BTreeMap::new();
    for (name, own) in values {
        let name_in_page = token_of_alias(name).map_or(name.as_str(), |token| token.name);
        let function = used.get(name_in_page).copied().or_else(|| suggested(own)).or(usual);
        let kind = match function.and_then(|function| Notation::of(own, function)) {
            Some(notation) => Kind::Channels(notation),
            None if own.iter().all(|value| css::parse_color(value, Mode::Light).is_ok()) => Kind::Color,
            None => Kind::Other,
        };
        kinds.insert(name.clone(), kind);
    }
    kinds
}
