//! The variables of an app whose values its author has settled.

use std::collections::BTreeMap;

use crate::{
    Code, Color, Error, Mode, Resolved, TOKENS, Token,
    base::{diagnostic::quote, names},
    model::css,
    read::formats,
};

/// An app's variables, each with a value in terms of tokens. They take the place of what dyeing would guess.
#[derive(Debug, Clone, Default)]
pub struct Pins(BTreeMap<String, String>);

pub(super) enum Pinned {
    Color(Color),
    /// Anything else, such as a radius or a font.
    Text(String),
}

impl Pins {
    /// Checks a list of variables and their values. A token can be written `--accent` or `--redye-accent`.
    pub fn new(mapping: &[(String, String)]) -> Result<Pins, Error> {
        for (name, value) in mapping {
            check(name, value).map_err(|error| Error {
                code: Code::InvalidValue,
                message: format!("the mapping of {} is invalid: {}", quote(name), error.message),
                ..error
            })?;
        }
        Ok(Pins(mapping.iter().cloned().collect()))
    }

    pub(super) fn in_theme(&self, theme: &Resolved) -> impl Iterator<Item = (&str, Pinned)> {
        self.0.iter().filter_map(|(name, value)| {
            let text = expand(value, |token| theme.color(token).unwrap_or(Color::BLACK)).ok()?;
            let pinned = match css::parse_color(&text, theme.mode) {
                Ok(color) => Pinned::Color(color),
                Err(_) => Pinned::Text(text),
            };
            Some((name.as_str(), pinned))
        })
    }
}

fn check(name: &str, value: &str) -> Result<(), Error> {
    if !name.starts_with("--") || !formats::is_variable_name(name) {
        let error = Error::new(Code::InvalidValue, "that is no variable's name");
        return Err(error.help("write the app's variable first, as `--page`"));
    }
    let text = expand(value, |_| Color::BLACK)?;
    match css::parse_color(&text, Mode::Dark) {
        Ok(_) => Ok(()),
        Err(problem) if problem.code == Code::InvalidColor && !text.is_empty() && css::is_other_than_color(&text) => {
            Ok(())
        }
        Err(problem) => Err(problem.into()),
    }
}

/// Puts a colour in the place of each `var()`.
fn expand(value: &str, color_of: impl Fn(&str) -> Color) -> Result<String, Error> {
    let mut expanded = String::new();
    let mut copied = 0;
    for reference in css::references(value)? {
        let name = reference.name.replacen("--redye-", "--", 1);
        if Token::named(&name).is_none() {
            let help = match names::closest(&name, TOKENS.iter().map(|token| token.name)) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => "THEMING.md lists the tokens".into(),
            };
            return Err(Error::new(Code::InvalidValue, format!("{} is not a token", quote(&reference.name))).help(help));
        }
        expanded.push_str(&value[copied..reference.range.start]);
        expanded.push_str(&color_of(&name).to_string());
        copied = reference.range.end;
    }
    expanded.push_str(&value[copied..]);
    Ok(expanded.trim().into())
}
