//! What a hue means, and the tokens that have that meaning.

/// A group of an app's colours that share a meaning.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Family {
    /// The app's main colour, whatever its hue.
    Brand,
    Red,
    Amber,
    Green,
    Cyan,
    Blue,
    Magenta,
}

impl Family {
    /// The families that go by hue, each with the OKLCH hue at which it starts.
    pub(super) const BY_HUE: [(f32, Family); 6] = [
        (0.0, Family::Red),
        (42.0, Family::Amber),
        (115.0, Family::Green),
        (178.0, Family::Cyan),
        (228.0, Family::Blue),
        (288.0, Family::Magenta),
    ];

    /// Whether people read it as an error, a warning or a success.
    pub(super) fn is_status(self) -> bool {
        matches!(self, Family::Red | Family::Amber | Family::Green)
    }

    pub(super) fn fill_token(self) -> &'static str {
        match self {
            Family::Brand => "--accent",
            Family::Red => "--error",
            Family::Amber => "--warning",
            Family::Green => "--success",
            Family::Cyan => "--ansi-6",
            Family::Blue => "--ansi-4",
            Family::Magenta => "--ansi-5",
        }
    }

    pub(super) fn text_token(self) -> &'static str {
        match self {
            Family::Red => "--error-text",
            Family::Amber => "--warning-text",
            Family::Green => "--success-text",
            // Not `--link`: apps use their one brand colour for tabs, icons and buttons too.
            _ => self.fill_token(),
        }
    }
}
