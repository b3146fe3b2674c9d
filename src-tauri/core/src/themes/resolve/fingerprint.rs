//! A few of a theme's colours, by which it is compared with thousands of others.

use std::sync::Arc;

use super::{Chain, cascade::Cascade, stated_names};
use crate::{
    Color, Mode, Oklch,
    base::diagnostic::Report,
    model::tokens::{ACCENT, BACKGROUND, TEXT, TOKENS},
};

/// The six hues of a terminal, each with the token that stands in for it in an editor's theme that lacks it.
const HUES: [(&str, &str); 6] = [
    ("--ansi-1", "--error"),
    ("--ansi-2", "--syntax-string"),
    ("--ansi-3", "--syntax-type"),
    ("--ansi-4", "--syntax-function"),
    ("--ansi-5", "--syntax-keyword"),
    ("--ansi-6", "--syntax-property"),
];

#[derive(Debug, Clone)]
pub(crate) struct Fingerprint {
    /// One for each of the theme's modes, in their order. There is at least one.
    pub by_mode: Arc<[KeyColors]>,
    /// How many tokens the theme and its bases state, added up over its modes.
    pub stated_tokens: usize,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct KeyColors {
    pub mode: Mode,
    pub background: KeyColor,
    pub text: KeyColor,
    pub accent: KeyColor,
    pub hues: [KeyColor; 6],
}

/// A colour in OKLab, in steps of 1/255.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct KeyColor {
    lightness: u8,
    a: i8,
    b: i8,
    /// Whether a file gives it. Otherwise it is derived.
    pub is_stated: bool,
}

impl KeyColor {
    const STEPS: f32 = 255.0;

    fn new(color: Color, is_stated: bool) -> KeyColor {
        let Oklch { l, c, h } = color.oklch();
        let (sin, cos) = h.to_radians().sin_cos();
        KeyColor {
            lightness: (l * Self::STEPS).round() as u8,
            a: (c * cos * Self::STEPS).round() as i8,
            b: (c * sin * Self::STEPS).round() as i8,
            is_stated,
        }
    }

    /// Black and white are 1 apart, and 0.02 can just be seen.
    pub fn distance_to(self, other: KeyColor) -> f32 {
        let lightness = f32::from(self.lightness) - f32::from(other.lightness);
        let a = f32::from(self.a) - f32::from(other.a);
        let b = f32::from(self.b) - f32::from(other.b);
        (lightness * lightness + a * a + b * b).sqrt() / Self::STEPS
    }
}

pub(crate) struct Survey {
    /// Whether [`Chain::check`] would find an error.
    pub has_errors: bool,
    pub fingerprint: Fingerprint,
}

impl Chain<'_> {
    /// All that the list needs to know of a theme. Thousands are scanned, so each mode is evaluated only once.
    pub fn survey(&self) -> Survey {
        let mut has_errors = false;
        let mut by_mode = Vec::new();
        let mut stated_tokens = 0;
        for &mode in self.modes() {
            self.evaluate(mode, None, |cascade| {
                for name in stated_names(cascade) {
                    cascade.get(name);
                }
                // The first report is that of the host app's variables.
                has_errors |= cascade.reports.iter().skip(1).any(Report::has_errors);
                by_mode.push(key_colors(cascade, mode));
                stated_tokens += TOKENS.iter().filter(|token| is_stated(cascade, token.name)).count();
            });
        }
        Survey { has_errors, fingerprint: Fingerprint { by_mode: by_mode.into(), stated_tokens } }
    }
}

fn is_stated(cascade: &Cascade<'_>, token: &str) -> bool {
    cascade.layers.iter().any(|layer| layer.declarations.contains_key(token))
}

fn color_of(cascade: &mut Cascade<'_>, token: &'static str) -> Color {
    cascade.get(token).and_then(|value| value.color).unwrap_or(Color::BLACK)
}

fn key_colors(cascade: &mut Cascade<'_>, mode: Mode) -> KeyColors {
    let page = color_of(cascade, BACKGROUND).opaque();
    let hue_tokens = HUES.map(|(hue, stand_in)| {
        let needs_stand_in = !is_stated(cascade, hue) && is_stated(cascade, stand_in);
        if needs_stand_in { stand_in } else { hue }
    });
    let mut key_color = |token| KeyColor::new(color_of(cascade, token).over(page), is_stated(cascade, token));
    KeyColors {
        mode,
        background: key_color(BACKGROUND),
        text: key_color(TEXT),
        accent: key_color(ACCENT),
        hues: hue_tokens.map(key_color),
    }
}
