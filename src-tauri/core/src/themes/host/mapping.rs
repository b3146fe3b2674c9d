//! The app's variables in terms of tokens, and the same table read backwards.

use crate::{
    Code, Error, TOKENS, Token,
    base::{
        diagnostic::{Span, quote},
        names,
    },
    model::{
        app_variables::{
            Variables,
            renaming::{alias, mentions},
            variables::Kind,
        },
        css,
        theme::Declaration,
    },
    read::formats,
};

/// Names as the page has them, and values in which a token's name means the token.
pub(super) type Mapping = [(String, String)];

/// The name in a value that is one `var()` and nothing else.
fn sole_reference(value: &str) -> Option<&str> {
    Some(value.trim().strip_prefix("var(")?.strip_suffix(')')?.trim())
}

/// Whether a row says that a variable is the token of its own name.
pub(super) fn is_identity(name: &str, value: &str) -> bool {
    Token::named(name).is_some() && sole_reference(value) == Some(name)
}

impl Variables {
    pub(super) fn map(&mut self, name: &str, value: &str, mapping: &Mapping) -> Result<(), Error> {
        let invalid = |cause: String| {
            Error::new(Code::InvalidValue, format!("the mapping of {} is invalid: {cause}", quote(name)))
        };
        if !name.starts_with("--") || !formats::is_variable_name(name) {
            return Err(
                invalid("that is no variable's name".into()).help("write the app's variable first, as `--page`")
            );
        }
        let mut tokens = Vec::new();
        for reference in css::references(value).map_err(|problem| invalid(problem.message))? {
            let is_own = self.contains(&reference.name) || mapping.iter().any(|(other, _)| *other == reference.name);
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
        if Token::named(name).is_some() && !self.displaced_tokens.contains(name) {
            // The variable is the token itself.
            return Ok(());
        }
        let name = alias(name);
        let is_color = !tokens.is_empty() && !css::is_other_than_color(value);
        self.kinds.entry(name.clone()).or_insert(if is_color { Kind::Color } else { Kind::Other });
        for list in self.underlay.lists_mut() {
            list.retain(|own| own.name != name);
        }
        let declaration = Declaration::new(&name, value.trim(), Span::default());
        self.underlay.colors.push(declaration.clone());
        self.mapped.insert(name, (declaration, tokens));
        Ok(())
    }

    /// If `--page` is mapped to `var(--bg-primary)`, the stylesheet's `--page` is its background.
    pub(super) fn state_mapped_tokens(&self, declarations: &mut Vec<Declaration>, mapping: &Mapping) {
        // Backwards, so that of two variables that are one token the first counts.
        for (name, value) in mapping.iter().rev() {
            let name = alias(name);
            let Some(token) = sole_reference(value).and_then(Token::named) else { continue };
            let Some(own) = declarations.iter().find(|own| own.name == name) else { continue };
            let is_token = |other: &Declaration| other.name == token.name;
            let is_made_from_token = mentions(&own.value).any(|mentioned| mentioned == token.name);
            let is_stated = declarations.iter().any(|other| is_token(other) && !other.value.starts_with("var("));
            if is_made_from_token || is_stated {
                continue;
            }
            let reversed = Declaration::new(token.name, format!("var({name})"), own.value_span);
            declarations.retain(|other| !is_token(other));
            declarations.push(reversed);
        }
    }

    /// A token is a whole colour, so one that is taken from bare channels needs their function.
    pub(super) fn wrap_channels_in_tokens(&self, declarations: &mut [Declaration]) {
        for declaration in declarations.iter_mut().filter(|own| Token::named(&own.name).is_some()) {
            if let Some(notation) = sole_reference(&declaration.value).and_then(|name| self.notation(name)) {
                declaration.value = notation.wrap(&declaration.value);
            }
        }
    }
}
