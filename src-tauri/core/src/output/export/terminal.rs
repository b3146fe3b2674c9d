//! What the terminals' formats are written from: one mode, in opaque colours.

use super::{Sheet, Variables};
use crate::{
    Color,
    model::tokens::{BACKGROUND, TEXT},
};

/// The names of terminal colours 0 to 7, and again of 8 to 15.
pub(super) const HUES: [&str; 8] = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

pub(super) struct Terminal<'a> {
    name: &'a str,
    variables: &'a Variables,
}

impl<'a> Terminal<'a> {
    /// The sheet's first mode.
    pub fn of(sheet: &'a Sheet<'_>) -> Terminal<'a> {
        Terminal { name: sheet.name, variables: &sheet.modes[0].1 }
    }

    fn stated(&self, token: &str) -> Option<Color> {
        let (_, value) = self.variables.iter().find(|(name, _)| name == token)?;
        Color::from_hex(value.strip_prefix('#')?)
    }

    pub fn background(&self) -> Color {
        self.stated(BACKGROUND).unwrap_or(Color::BLACK).opaque()
    }

    pub fn text(&self) -> Color {
        self.color(TEXT)
    }

    /// The token as it looks on the background.
    pub fn color(&self, token: &str) -> Color {
        let background = self.background();
        self.stated(token).unwrap_or(background.opposite()).over(background)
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
