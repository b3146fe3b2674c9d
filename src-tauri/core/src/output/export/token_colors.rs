//! The colours of one mode, for formats that have no transparency.

use crate::{Color, model::tokens::BACKGROUND};

/// Names with their dashes, and values.
#[derive(Clone, Copy)]
pub(super) struct TokenColors<'a>(pub &'a [(String, String)]);

impl TokenColors<'_> {
    /// With the theme's own transparency. Every token is a colour in a resolved theme.
    pub fn stated(self, token: &str) -> Color {
        let variable = self.0.iter().find(|(name, _)| name == token);
        variable.and_then(|(_, value)| Color::from_hex(value.strip_prefix('#')?)).unwrap_or(Color::BLACK)
    }

    pub fn background(self) -> Color {
        self.stated(BACKGROUND).opaque()
    }

    /// The token as it looks on the background.
    pub fn on_background(self, token: &str) -> Color {
        self.stated(token).over(self.background())
    }
}
