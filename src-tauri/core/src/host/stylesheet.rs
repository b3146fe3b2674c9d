//! From an app's stylesheet and mapping to its variables and its themes.

use std::collections::BTreeMap;

use super::{Host, Variables};
use crate::{
    Code, Error, TOKENS, Token, css,
    diagnostic::{Span, quote},
    formats::{self, Document},
    names,
    resolve::Chain,
    theme::{Declaration, Theme},
};

#[derive(Default)]
pub(crate) struct Prepared {
    pub variables: Variables,
    /// The stylesheet's own theme, then one for each `[data-theme="name"]`.
    pub document: Option<Document>,
}

impl Prepared {
    pub fn new(host: &Host) -> Result<Prepared, Error> {
        let mut document = host.stylesheet.as_deref().map(formats::read_stylesheet).transpose()?;
        let mut variables = Variables::default();
        if let Some(own) = document.as_mut().and_then(|document| document.themes.first_mut()) {
            variables.take_from(own);
        }
        for (name, value) in &host.mapping {
            variables.map(name, value, host)?;
        }
        for theme in document.iter_mut().flat_map(|document| &mut document.themes) {
            let is_reserved = |name: &str| variables.reserved.declarations().any(|own| own.name == name);
            for list in theme.lists_mut() {
                list.retain(|declaration| !is_reserved(&declaration.name));
                state_mapped_tokens(list, host);
            }
        }
        Ok(Prepared { variables, document })
    }
}

/// The mapping read backwards: if `--page` is `var(--bg-primary)`, the stylesheet's `--page` is its background.
fn state_mapped_tokens(declarations: &mut Vec<Declaration>, host: &Host) {
    // Backwards, so that of two variables that are one token the first counts.
    for (name, value) in host.mapping.iter().rev() {
        let token = value.trim().strip_prefix("var(").and_then(|rest| Token::named(rest.strip_suffix(')')?.trim()));
        let (Some(token), Some(own)) = (token, declarations.iter().find(|own| own.name == *name)) else { continue };
        let is_token = |other: &Declaration| other.name == token.name;
        if own.value.contains(token.name)
            || declarations.iter().any(|other| is_token(other) && !other.value.starts_with("var("))
        {
            continue;
        }
        let reversed = Declaration::new(token.name, format!("var({name})"), own.value_span);
        declarations.retain(|other| !is_token(other));
        declarations.push(reversed);
    }
}

impl Variables {
    fn take_from(&mut self, theme: &Theme) {
        let none = Variables::default();
        let chain = Chain::new([theme], &none);
        let mut kinds = BTreeMap::new();
        for &mode in chain.modes() {
            let resolved = chain.resolve("", "", Some(mode), None);
            for name in resolved.vars.keys().filter(|name| Token::named(name).is_none()) {
                *kinds.entry(name.clone()).or_insert(true) &= resolved.color(name).is_some();
            }
        }
        let is_reserved = |own: &Declaration| Token::named(&own.name).is_some() && css::is_other_than_color(&own.value);
        (self.underlay, self.reserved, self.kinds) = (theme.clone(), theme.clone(), kinds);
        self.underlay.lists_mut().for_each(|list| list.retain(|own| Token::named(&own.name).is_none()));
        self.reserved.lists_mut().for_each(|list| list.retain(is_reserved));
    }

    fn map(&mut self, name: &str, value: &str, host: &Host) -> Result<(), Error> {
        let invalid = |cause: String| {
            Error::new(Code::InvalidValue, format!("the mapping of {} is invalid: {cause}", quote(name)))
        };
        if !name.starts_with("--") || !formats::is_variable_name(name) || Token::named(name).is_some() {
            return Err(invalid("that is a token, or no variable's name".into())
                .help("write the app's variable first, as `--page`"));
        }
        let mut tokens = Vec::new();
        for reference in css::references(value).map_err(|problem| invalid(problem.message))? {
            let is_own =
                self.contains(&reference.name) || host.mapping.iter().any(|(other, _)| *other == reference.name);
            match Token::named(&reference.name) {
                Some(token) => tokens.push(token.name),
                None if is_own || reference.fallback.is_some() => {}
                None => {
                    let meant = names::closest(&reference.name, TOKENS.iter().map(|token| token.name));
                    let help =
                        meant.map_or("THEMING.md lists the tokens".into(), |meant| format!("did you mean `{meant}`?"));
                    return Err(invalid(format!("{} is not a token", quote(&reference.name))).help(help));
                }
            }
        }
        let declaration = Declaration::new(name, value.trim(), Span::default());
        self.kinds.entry(name.into()).or_insert(!tokens.is_empty() && !css::is_other_than_color(value));
        self.underlay.lists_mut().for_each(|list| list.retain(|own| own.name != name));
        self.underlay.colors.push(declaration.clone());
        self.mapped.insert(name.into(), (declaration, tokens));
        Ok(())
    }
}
