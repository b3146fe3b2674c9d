//! What is known of the app's own variables.

use std::collections::{BTreeMap, BTreeSet};

use super::channels::Notation;
use crate::model::theme::{Declaration, Theme};

/// What a variable holds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Color,
    Channels(Notation),
    Other,
}

/// The host app's own variables. One that has a token's name but is not that token goes by its alias here.
#[derive(Debug, Clone, Default)]
pub(crate) struct Variables {
    pub(crate) kinds: BTreeMap<String, Kind>,
    /// Their values below every theme: as mapped, or else as in the stylesheet.
    pub underlay: Theme,
    /// The mapped ones, each with the tokens that it is made from.
    pub(crate) mapped: BTreeMap<String, (Declaration, Vec<&'static str>)>,
    /// The tokens whose names are taken in the page by a variable of the app.
    pub displaced_tokens: BTreeSet<&'static str>,
    /// What the stylesheet declares, by the names that the page has.
    pub in_stylesheet: BTreeSet<String>,
}

impl Variables {
    /// Whether it holds a whole colour.
    pub fn is_color(&self, name: &str) -> bool {
        self.kinds.get(name) == Some(&Kind::Color)
    }

    /// How it is written, if it holds bare channels.
    pub fn notation(&self, name: &str) -> Option<Notation> {
        match self.kinds.get(name) {
            Some(Kind::Channels(notation)) => Some(*notation),
            _ => None,
        }
    }

    pub fn contains(&self, name: &str) -> bool {
        self.kinds.contains_key(name)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.kinds.keys().map(String::as_str)
    }

    pub fn mapping(&self, name: &str) -> Option<&(Declaration, Vec<&'static str>)> {
        self.mapped.get(name)
    }

    /// Whether its mapping is made from this token.
    pub fn is_mapped_to(&self, name: &str, token: &str) -> bool {
        self.mapping(name).is_some_and(|(_, tokens)| tokens.contains(&token))
    }
}
