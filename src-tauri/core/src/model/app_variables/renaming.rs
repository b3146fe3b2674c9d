//! Names that keep the app's variables, the tokens and a theme's helpers apart while they are resolved together.

use crate::{
    Token,
    model::{css, theme::Theme},
};

const APP_PREFIX: &str = "--redye-app-";

/// What the app's variable is called among the tokens. Only one that has a token's name needs another.
pub(crate) fn alias(name: &str) -> String {
    match Token::named(name) {
        Some(token) => token.name.replacen("--", APP_PREFIX, 1),
        None => name.into(),
    }
}

/// The token whose name the app's variable has in the page.
pub(crate) fn token_of_alias(alias: &str) -> Option<&'static Token> {
    Token::named(&format!("--{}", alias.strip_prefix(APP_PREFIX)?))
}

/// Gives a new name to each declaration for which `new_name` has one.
pub(crate) fn rename_declarations(theme: &mut Theme, new_name: &impl Fn(&str) -> Option<String>) {
    for declaration in theme.lists_mut().flatten() {
        if let Some(name) = new_name(&declaration.name) {
            declaration.name = name;
        }
    }
}

/// The same for the names inside `var()`.
pub(crate) fn rename_references(theme: &mut Theme, new_name: &impl Fn(&str) -> Option<String>) {
    for declaration in theme.lists_mut().flatten() {
        declaration.value = with_new_names(&declaration.value, new_name);
    }
}

fn with_new_names(value: &str, new_name: &impl Fn(&str) -> Option<String>) -> String {
    let mut renamed = String::new();
    let mut copied = 0;
    for reference in css::references(value).unwrap_or_default() {
        renamed += &value[copied..reference.range.start];
        copied = reference.range.end;
        let name = new_name(&reference.name);
        if name.is_none() && reference.fallback.is_none() {
            renamed += &value[reference.range];
            continue;
        }
        renamed += "var(";
        renamed += name.as_ref().unwrap_or(&reference.name);
        if let Some(fallback) = reference.fallback {
            renamed += ",";
            renamed += &with_new_names(&value[fallback], new_name);
        }
        renamed += ")";
    }
    renamed + &value[copied..]
}

/// The names that a value refers to, also in fallbacks.
pub(crate) fn mentions(value: &str) -> impl Iterator<Item = &str> {
    value.split(['(', ')', ',', ' ']).filter(|word| word.starts_with("--"))
}
