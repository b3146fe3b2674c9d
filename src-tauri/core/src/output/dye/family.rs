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

/// A stretch of OKLCH hues, which ends where the next begins.
pub(super) struct HueRange {
    pub from: f32,
    pub family: Family,
    /// People read it as an error, a warning or a success, so it takes strong evidence to be a brand.
    pub is_status: bool,
}

pub(super) const HUE_RANGES: [HueRange; 7] = [
    // A deep pink is the red of pastel palettes, and the brand of many apps.
    HueRange { from: 0.0, family: Family::Red, is_status: false },
    HueRange { from: 10.0, family: Family::Red, is_status: true },
    HueRange { from: 42.0, family: Family::Amber, is_status: true },
    HueRange { from: 115.0, family: Family::Green, is_status: true },
    HueRange { from: 178.0, family: Family::Cyan, is_status: false },
    HueRange { from: 228.0, family: Family::Blue, is_status: false },
    HueRange { from: 288.0, family: Family::Magenta, is_status: false },
];

impl Family {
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
