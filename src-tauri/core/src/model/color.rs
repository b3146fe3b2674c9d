//! Finished colours, and the arithmetic that derivation needs.

use std::{fmt, sync::LazyLock};

use ::color::{ColorSpace, LinearSrgb, Oklab, Oklch as OklchSpace, Srgb};

use crate::Mode;

/// The WCAG AA contrast for text.
pub const READABLE: f32 = 4.5;

/// An sRGB colour with 8 bits a channel. It prints as `#rrggbb` or `#rrggbbaa`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub struct Color {
    pub r: u8,
    pub g: u8,
    pub b: u8,
    pub a: u8,
}

/// Lightness from 0 to 1, chroma from 0 to about 0.4, hue in degrees.
#[derive(Debug, Clone, Copy, PartialEq)]
#[allow(missing_docs)]
pub struct Oklch {
    pub l: f32,
    pub c: f32,
    pub h: f32,
}

static LINEAR: LazyLock<[f32; 256]> =
    LazyLock::new(|| std::array::from_fn(|channel| Srgb::to_linear_srgb([channel as f32 / 255.0; 3])[0]));

impl Color {
    pub(crate) const BLACK: Color = Color::rgb(0x000000);
    pub(crate) const WHITE: Color = Color::rgb(0xffffff);

    /// An opaque colour from `0xrrggbb`.
    pub const fn rgb(hex: u32) -> Color {
        Color { r: (hex >> 16) as u8, g: (hex >> 8) as u8, b: hex as u8, a: 255 }
    }

    /// From channels of 0 to 1. What lies outside is clipped, as browsers do.
    pub(crate) fn from_unit(channels: [f32; 4]) -> Color {
        // The nudge keeps an exact half, such as 50%, from rounding down after a conversion's float error.
        let [r, g, b, a] = channels.map(|channel| (channel * 255.0 + 0.5005) as u8);
        Color { r, g, b, a }
    }

    /// From 3, 4, 6 or 8 hex digits without a `#`.
    pub(crate) fn from_hex(digits: &str) -> Option<Color> {
        let (r, g, b, alpha) = cssparser::color::parse_hash_color(digits.as_bytes()).ok()?;
        Some(Color { r, g, b, a: (alpha * 255.0).round() as u8 })
    }

    fn linear(self) -> [f32; 3] {
        [self.r, self.g, self.b].map(|channel| LINEAR[usize::from(channel)])
    }

    /// Lightness, chroma and hue.
    pub fn oklch(self) -> Oklch {
        let [l, c, h] = OklchSpace::from_linear_srgb(self.linear());
        Oklch { l, c, h }
    }

    fn luminance(self) -> f32 {
        let [r, g, b] = self.linear();
        0.2126 * r + 0.7152 * g + 0.0722 * b
    }

    /// The WCAG ratio of this colour as text on an opaque surface.
    pub fn contrast_on(self, surface: Color) -> f32 {
        let (text, surface) = (self.over(surface).luminance(), surface.luminance());
        (text.max(surface) + 0.05) / (text.min(surface) + 0.05)
    }

    /// Whether white reads better on this colour than black does.
    pub fn is_dark(self) -> bool {
        Color::WHITE.contrast_on(self) > Color::BLACK.contrast_on(self)
    }

    /// The mode that a background of this colour gives.
    pub fn mode(self) -> Mode {
        if self.is_dark() { Mode::Dark } else { Mode::Light }
    }

    /// Black or white, whichever reads better on this colour.
    pub(crate) fn opposite(self) -> Color {
        if self.is_dark() { Color::WHITE } else { Color::BLACK }
    }

    /// What is seen when this colour is painted on an opaque surface.
    pub fn over(self, surface: Color) -> Color {
        let alpha = u32::from(self.a);
        let blend =
            |top: u8, below: u8| ((u32::from(top) * alpha + u32::from(below) * (255 - alpha) + 127) / 255) as u8;
        Color { r: blend(self.r, surface.r), g: blend(self.g, surface.g), b: blend(self.b, surface.b), a: 255 }
    }

    /// The same colour without its transparency.
    pub fn opaque(self) -> Color {
        Color { a: 255, ..self }
    }

    /// The opaque colour `amount` of the way to `other`, in Oklab.
    pub fn mix(self, other: Color, amount: f32) -> Color {
        let (from, to) = (Oklab::from_linear_srgb(self.linear()), Oklab::from_linear_srgb(other.linear()));
        let mixed = std::array::from_fn(|axis| from[axis] + (to[axis] - from[axis]) * amount);
        let [r, g, b] = Oklab::convert::<Srgb>(mixed);
        Color::from_unit([r, g, b, 1.0])
    }

    /// The nearest colour of the same hue that reaches `ratio` on every surface.
    /// Where no colour can, later surfaces are given up first.
    pub fn readable_on(self, surfaces: &[Color], ratio: f32) -> Color {
        // The margin keeps a tool that rounds differently from reading 4.4999.
        let passes = |color: Color| surfaces.iter().all(|&surface| color.contrast_on(surface) >= ratio + 0.01);
        let Some((&first, _)) = surfaces.split_first().filter(|_| !passes(self)) else { return self };
        let mut best = first.opposite();
        if !passes(best) {
            return if surfaces.len() > 1 { self.readable_on(&surfaces[..surfaces.len() - 1], ratio) } else { best };
        }
        let start = self.over(first).oklch();
        let (mut failing, mut passing) = (start.l, best.oklch().l);
        for _ in 0..9 {
            let l = f32::midpoint(failing, passing);
            match Color::from(Oklch { l, ..start }) {
                candidate if passes(candidate) => (best, passing) = (candidate, l),
                _ => failing = l,
            }
        }
        best
    }
}

/// Brings a colour into sRGB by lowering its chroma, which keeps lightness and hue.
impl From<Oklch> for Color {
    fn from(Oklch { l, c, h }: Oklch) -> Color {
        let (sin, cos) = h.to_radians().sin_cos();
        let linear = |c: f32| Oklab::to_linear_srgb([l.clamp(0.0, 1.0), c * cos, c * sin]);
        let fits = |c: f32| linear(c).iter().all(|channel| (-0.0002..=1.0002).contains(channel));
        let (mut inside, mut outside) = (if fits(c) { c } else { 0.0 }, c);
        while outside - inside > 0.001 {
            let middle = f32::midpoint(inside, outside);
            *(if fits(middle) { &mut inside } else { &mut outside }) = middle;
        }
        let [r, g, b] = LinearSrgb::convert::<Srgb>(linear(inside));
        Color::from_unit([r, g, b, 1.0])
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match u32::from_be_bytes([self.r, self.g, self.b, self.a]) {
            rgba if self.a == 255 => write!(f, "#{:06x}", rgba >> 8),
            rgba => write!(f, "#{rgba:08x}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn contrast_matches_wcag() {
        assert!((Color::BLACK.contrast_on(Color::WHITE) - 21.0).abs() < 0.001);
        assert!((Color::rgb(0x767676).contrast_on(Color::WHITE) - 4.54).abs() < 0.01);
    }

    #[test]
    fn the_nearest_readable_grey_on_white_is_767676() {
        assert_eq!(Color::rgb(0xaaaaaa).readable_on(&[Color::WHITE], READABLE), Color::rgb(0x767676));
    }

    #[test]
    fn oklch_round_trips() {
        for hex in [0x000000, 0xffffff, 0x3b82f6, 0xff0000, 0x0000ff, 0x12202b] {
            assert_eq!(Color::from(Color::rgb(hex).oklch()), Color::rgb(hex));
        }
    }
}
