//! The tokens: the variables that every resolved theme has.

mod recipe;
mod table;

use std::{collections::HashMap, sync::LazyLock};

pub(crate) use recipe::{Palette, Recipe};
pub use table::TOKENS;

pub(crate) const BACKGROUND: &str = "--bg-primary";
pub(crate) const TEXT: &str = "--text-primary";
pub(crate) const ACCENT: &str = "--accent";
pub(crate) const SELECTED: &str = "--bg-selected";
pub(crate) const BORDER: &str = "--border";

/// One row of the token table.
#[derive(Debug)]
#[non_exhaustive]
pub struct Token {
    /// The CSS variable, with its dashes.
    pub name: &'static str,
    /// The heading that it is listed under.
    pub group: &'static str,
    /// What it colours.
    pub purpose: &'static str,
    /// When a theme changes one of these, a value inherited from its base is derived again.
    pub follows: &'static [&'static str],
    /// The surfaces that it must be readable on, the main one first.
    pub readable_on: &'static [&'static str],
    /// The contrast that a derived value reaches on those surfaces.
    pub ratio: f32,
    is_text: bool,
    pub(crate) recipe: Recipe,
}

impl Token {
    /// The token of that name.
    pub fn named(name: &str) -> Option<&'static Token> {
        static BY_NAME: LazyLock<HashMap<&str, &Token>> =
            LazyLock::new(|| TOKENS.iter().map(|token| (token.name, token)).collect());
        BY_NAME.get(name).copied()
    }

    /// How the value is found when no file states it.
    pub fn derivation(&self) -> String {
        self.recipe.describe()
    }

    /// Whether it is text, which gets a warning when it is stated with too little contrast.
    pub fn is_text(&self) -> bool {
        self.is_text
    }
}
