//! A resolved theme, explained variable by variable.

use serde::Serialize;

use super::{Adjustment, Origin, Resolved, prefixed};
use crate::{TOKENS, Token, model::tokens::BACKGROUND};

/// One variable of a resolved theme.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Variable {
    /// With its dashes.
    pub name: String,
    /// Its final value.
    pub value: String,
    /// Where the value comes from.
    pub origin: Origin,
    /// Set if the value was derived because an imported theme's could not be seen.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub adjusted: Option<Adjustment>,
    /// The heading that it is listed under, if it is a token.
    pub group: Option<&'static str>,
    /// What it colours, if it is a token.
    pub purpose: Option<&'static str>,
    /// Set for every colour.
    pub contrast: Option<Contrast>,
}

/// How a colour stands out from the surface that it is meant for.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Contrast {
    /// The surface's token.
    pub on: &'static str,
    /// The WCAG ratio, rounded down to two places.
    pub ratio: f64,
    /// The ratio that it should have; 1 if any will do.
    pub needed: f64,
}

impl Resolved {
    /// The tokens in the order of the reference, then the other variables.
    pub fn variables(&self) -> Vec<Variable> {
        let tokens = TOKENS.iter().filter_map(|token| Some((token.name, self.value(token.name)?)));
        let copies: Vec<String> = self.displaced.keys().map(|token| prefixed(token)).collect();
        let others = self.vars.iter().filter(|(name, _)| Token::named(name).is_none() && !copies.contains(name));
        let others = others.map(|(name, value)| (name.as_str(), value));
        let describe = |(name, value): (&str, &String)| {
            let token = Token::named(name);
            Variable {
                name: name.into(),
                value: value.clone(),
                origin: self.origins[name],
                adjusted: self.adjusted.get(name).cloned(),
                group: token.map(|token| token.group),
                purpose: token.map(|token| token.purpose),
                contrast: self.contrast(name, token),
            }
        };
        tokens.chain(others).map(describe).collect()
    }

    fn contrast(&self, name: &str, token: Option<&Token>) -> Option<Contrast> {
        let on = token.and_then(|token| token.readable_on.first().copied()).unwrap_or(BACKGROUND);
        let ratio = self.color(name)?.contrast_on(self.color(on)?.over(self.background()));
        let needed = token.map_or(1.0, |token| token.ratio.into());
        Some(Contrast { on, ratio: f64::from((ratio * 100.0).floor()) / 100.0, needed })
    }
}
