//! From an app's stylesheet and mapping to its variables and its themes.

use std::collections::BTreeSet;

use super::{
    Host,
    kinds::{Values, kinds_of, values_of},
    mapping::is_identity,
};
use crate::{
    Code, Error, Mode, Token,
    model::{
        app_variables::{
            Variables,
            renaming::{alias, rename_declarations, rename_references, token_of_alias},
        },
        css,
        theme::Theme,
    },
    read::formats::{self, Document},
};

pub(crate) struct Prepared {
    pub variables: Variables,
    /// The stylesheet's own theme, then one for each `[data-theme="name"]`. Nothing, if it has no variables.
    pub document: Option<Document>,
}

impl Prepared {
    pub fn new(host: &Host) -> Result<Prepared, Error> {
        let mut document = match &host.stylesheet {
            Some(css) => formats::read_stylesheet(css)?,
            None => None,
        };
        let themes = document.as_mut().map_or(&mut [][..], |document| &mut document.themes);
        let mut variables = Variables::default();
        for (name, value) in &host.mapping {
            if let Some(token) = Token::named(name).filter(|_| !is_identity(name, value)) {
                variables.displaced_tokens.insert(token.name);
            }
        }
        if let Some(own) = themes.first() {
            variables.learn_from(own, host.stylesheet.as_deref().unwrap_or_default());
        }
        for theme in themes.iter_mut() {
            variables.settle_names(theme);
        }
        if let Some(own) = themes.first() {
            variables.underlay = own.clone();
            for list in variables.underlay.lists_mut() {
                list.retain(|own| Token::named(&own.name).is_none());
            }
        }

        let mapping = variables.complete_mapping(host);
        for (name, value) in &mapping {
            variables.map(name, value, &mapping)?;
        }
        for list in themes.iter_mut().flat_map(Theme::lists_mut) {
            variables.state_mapped_tokens(list, &mapping);
            variables.wrap_channels_in_tokens(list);
        }
        Ok(Prepared { variables, document })
    }
}

impl Variables {
    /// `theme` is as it was read: each of the app's variables that has a token's name is declared by its alias.
    fn learn_from(&mut self, theme: &Theme, stylesheet: &str) {
        let aliased: BTreeSet<&'static str> =
            theme.declarations().filter_map(|own| token_of_alias(&own.name)).map(|token| token.name).collect();
        let others = theme.declarations().map(|own| &own.name).filter(|name| Token::named(name).is_none());
        self.in_stylesheet = others.cloned().chain(aliased.iter().map(|name| name.to_string())).collect();

        let mut apart = theme.clone();
        rename_references(&mut apart, &|name| aliased.contains(name).then(|| alias(name)));
        let values = values_of(&apart);
        self.kinds = kinds_of(&values, stylesheet);
        for token in aliased {
            if !can_be_token(&alias(token), theme, &values) {
                self.displaced_tokens.insert(token);
            }
            if !self.displaced_tokens.contains(token) {
                self.kinds.remove(&alias(token));
            }
        }
    }

    /// Leaves an alias only to the variables that are not the token of their name, and points `var()` to it.
    fn settle_names(&self, theme: &mut Theme) {
        // The page has these from its stylesheet, and no theme could hold them.
        for list in theme.lists_mut() {
            list.retain(|own| is_allowed(&own.value));
        }
        rename_declarations(theme, &|name| {
            let token = token_of_alias(name)?.name;
            (!self.displaced_tokens.contains(token)).then(|| token.into())
        });
        rename_references(theme, &|name| {
            (self.displaced_tokens.contains(name) && self.in_stylesheet.contains(name)).then(|| alias(name))
        });
    }

    /// The app's mapping. Channels under a token's name are that token, unless the app says otherwise.
    fn complete_mapping(&self, host: &Host) -> Vec<(String, String)> {
        let mut mapping = host.mapping.clone();
        for &token in &self.displaced_tokens {
            let is_mapped = host.mapping.iter().any(|(name, _)| name == token);
            if !is_mapped && self.notation(&alias(token)).is_some() {
                mapping.push((token.into(), format!("var({token})")));
            }
        }
        mapping
    }
}

/// Whether the page could take a whole colour for this variable.
fn can_be_token(alias: &str, theme: &Theme, values: &Values) -> bool {
    let is_other = values.get(alias).is_some_and(|values| values.iter().any(|value| css::is_other_than_color(value)));
    !is_other && theme.declarations().filter(|own| own.name == alias).all(|own| is_allowed(&own.value))
}

/// Whether a value passes the gate that a theme's values do. A `url()` does not.
fn is_allowed(value: &str) -> bool {
    match css::parse_color(value, Mode::Light) {
        Ok(_) => true,
        Err(problem) => problem.code == Code::InvalidColor,
    }
}
