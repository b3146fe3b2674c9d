//! What the terminals' formats are written from: one mode, in opaque colours.

use super::{Sheet, token_colors::TokenColors};
use crate::{Color, model::tokens::TEXT};

/// The names of terminal colours 0 to 7, and again of 8 to 15.
pub(super) const HUES: [&str; 8] = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

pub(super) struct Terminal<'a> {
    name: &'a str,
    tokens: TokenColors<'a>,
}

impl<'a> Terminal<'a> {
    /// The sheet's first mode.
    pub fn of(sheet: &'a Sheet<'_>) -> Terminal<'a> {
        Terminal { name: sheet.name, tokens: TokenColors(&sheet.modes[0].1) }
    }

    pub fn background(&self) -> Color {
        self.tokens.background()
    }

    pub fn text(&self) -> Color {
        self.color(TEXT)
    }

    /// The token as it looks on the background.
    pub fn color(&self, token: &str) -> Color {
        self.tokens.on_background(token)
    }

    pub fn ansi(&self, number: usize) -> Color {
        self.color(&format!("--ansi-{number}"))
    }

    /// The theme's name without anything that could end a comment or join the next line to it.
    pub fn name_for_comment(&self) -> String {
        let is_kept = |c: char| c.is_alphanumeric() || "-_+.,'&()".contains(c);
        let words: Vec<&str> = self.name.split(|c| !is_kept(c)).filter(|word| !word.is_empty()).collect();
        words.join(" ")
    }
}
