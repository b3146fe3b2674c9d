//! The mapping from a shade of an app to a colour of the theme.

use super::{
    Family,
    ramp::{Ramp, interpolate},
};
use crate::{Color, Mode, Oklch, READABLE, Resolved};

/// A grey with this contrast or more is body text.
pub(super) const BODY_TEXT: f32 = 12.0;
/// Up to this contrast a surface is a layer of the page, such as a card. Layers keep their distance in every theme.
const LAYER: f32 = 1.15;
/// Text gets this much more contrast than it had, as it may stand on a card that is now nearer to it.
const CARD_ALLOWANCE: f32 = 1.15;
/// The least contrast of a button or a switch with the page.
const VISIBLE_FILL: f32 = 1.7;
/// Coloured text with less contrast than this was not meant to be read on the page.
const FAINT_TEXT: f32 = 2.2;
/// WCAG's contrast for large text and icons, with a margin for thin strokes.
const LEGIBLE: f32 = 3.3;

/// One of an app's colours, described without its value.
///
/// A `contrast` is the WCAG ratio with the app's page. It is below 1 for a colour on the side away from the text, such
/// as a white card on a light grey page.
#[derive(Debug, Clone, Copy, PartialEq)]
#[allow(missing_docs)]
pub enum Shade {
    /// A grey background or line.
    Surface { contrast: f32 },
    /// Grey text or a grey icon.
    Text { contrast: f32 },
    /// A pale colour, as behind a badge.
    Tint { family: Family, contrast: f32 },
    /// A full colour, as of a button. `step` counts from the family's usual one, away from the page.
    Fill { family: Family, step: i8 },
    /// Coloured text or a coloured icon.
    ColoredText { family: Family, contrast: f32 },
    /// A shadow or a scrim. At a `darkness` of 0 it is the page's colour, and at 1 it is black.
    Shadow { darkness: f32 },
}

/// A theme, made ready to dye with.
pub struct Palette<'a> {
    theme: &'a Resolved,
    background: Color,
    text: Color,
    /// The contrast of the theme's text with its background, which is all the room there is.
    range: f32,
    toward_text: Ramp,
    /// Nothing, if the background is too near to black or white.
    away_from_text: Option<Ramp>,
}

impl<'a> Palette<'a> {
    /// The palette of a theme.
    pub fn new(theme: &'a Resolved) -> Palette<'a> {
        let background = theme.background();
        let text = token(theme, "--text-primary");
        Palette {
            theme,
            background,
            text,
            range: text.contrast_on(background),
            toward_text: Ramp::new(background, &stops_toward_text(theme)),
            away_from_text: stops_away_from_text(theme).map(|stops| Ramp::new(background, &stops)),
        }
    }

    /// The colour that a shade has in the theme. It is always opaque.
    pub fn dye(&self, shade: Shade) -> Color {
        match shade {
            Shade::Surface { contrast } => self.surface(contrast),
            Shade::Text { contrast } => self.grey_text(contrast),
            Shade::Tint { family, contrast } => self.tint(family, self.surface_contrast(contrast.max(1.0 / contrast))),
            Shade::Fill { family, step } => self.fill(family, step),
            Shade::ColoredText { family, contrast } => self.colored_text(family, contrast),
            Shade::Shadow { darkness } => self.shadow(darkness),
        }
    }

    /// The colour of all text that stands on this shade. Nothing, where text can keep its own.
    pub fn label_on(&self, shade: Shade) -> Option<Color> {
        let ground = self.dye(shade);
        match shade {
            Shade::Fill { family: Family::Brand, .. } => {
                Some(token(self.theme, "--accent-text").readable_on(&[ground], READABLE))
            }
            Shade::Fill { .. } | Shade::Shadow { .. } => Some(self.best_label_on(ground)),
            Shade::Surface { contrast } | Shade::Tint { contrast, .. } => {
                // On a mid tone the app's text may be light or dark, and a soft theme has room for neither.
                let is_mid_tone = (1.5..BODY_TEXT / 1.5).contains(&contrast);
                let is_crowded = self.text.contrast_on(ground) < READABLE;
                (is_mid_tone && is_crowded).then(|| self.best_label_on(ground))
            }
            Shade::Text { .. } | Shade::ColoredText { .. } => None,
        }
    }

    /// How much of its transparency the text of a dark or a light app can afford, from 0 to 1.
    /// Text at half opacity then has the contrast that it usually has in such an app.
    pub fn affordable_transparency(&self, app: Mode) -> f32 {
        let usual_contrast = match app {
            Mode::Dark => 5.3,
            Mode::Light => 3.7,
        };
        let card = self.surface(1.08);
        for alpha in 128..=255 {
            let faded = Color { a: alpha, ..self.text };
            if faded.contrast_on(card) >= usual_contrast {
                return f32::from(255 - alpha) / 127.0;
            }
        }
        0.0
    }

    /// Like [`Palette::label_on`], for a background that an author has pinned.
    pub(super) fn label_on_color(&self, color: Color) -> Option<Color> {
        let ground = color.over(self.background);
        let accent = Shade::Fill { family: Family::Brand, step: 0 };
        if ground == self.dye(accent) {
            return self.label_on(accent);
        }
        (ground.contrast_on(self.background) >= VISIBLE_FILL).then(|| self.best_label_on(ground))
    }

    fn best_label_on(&self, ground: Color) -> Color {
        let is_text_better = self.text.contrast_on(ground) > self.background.contrast_on(ground);
        let better = if is_text_better { self.text } else { self.background };
        better.readable_on(&[ground], READABLE)
    }

    fn surface_contrast(&self, contrast: f32) -> f32 {
        let layer = LAYER.powf(1.1).min(self.range.sqrt());
        interpolate(contrast, &[(LAYER, layer), (BODY_TEXT, self.range)])
    }

    fn surface(&self, contrast: f32) -> Color {
        if contrast >= BODY_TEXT {
            return self.text;
        }
        if contrast >= 1.0 {
            return self.toward_text.at(self.surface_contrast(contrast));
        }
        let distance = self.surface_contrast(1.0 / contrast);
        match &self.away_from_text {
            Some(ramp) => ramp.at(distance),
            // Only part of the way, so that the lines and fills on a card still differ from it.
            None => self.toward_text.at(distance.powf(0.6)),
        }
    }

    /// Text keeps its contrast until it is readable. What lies above that is spread over the room that the theme has.
    fn text_contrast(&self, contrast: f32) -> f32 {
        let faint = (2.0 * CARD_ALLOWANCE).min(self.range);
        let readable = (READABLE * CARD_ALLOWANCE).min(self.range);
        interpolate(contrast, &[(2.0, faint), (READABLE, readable), (BODY_TEXT, self.range)])
    }

    fn grey_text(&self, contrast: f32) -> Color {
        if contrast >= BODY_TEXT {
            return self.text;
        }
        // Text beyond the page's colour is a label on something darker or lighter, as text in the page's colour is.
        self.toward_text.at(self.text_contrast(contrast.max(1.0)))
    }

    /// The blend of the background and the family's colour that has this contrast.
    fn tint(&self, family: Family, contrast: f32) -> Color {
        // With less, the hue would not show.
        const LEAST_SHARE: f32 = 0.08;
        let full = self.fill(family, 0);
        let (mut too_little, mut enough) = (LEAST_SHARE, 1.0);
        for _ in 0..7 {
            let share = f32::midpoint(too_little, enough);
            if blend(self.background, full, share).contrast_on(self.background) < contrast {
                too_little = share;
            } else {
                enough = share;
            }
        }
        blend(self.background, full, enough)
    }

    fn fill(&self, family: Family, step: i8) -> Color {
        const LIGHTNESS_PER_STEP: f32 = 0.03;
        let usual = token(self.theme, family.fill_token());
        let away_from_page = if self.background.is_dark() { 1.0 } else { -1.0 };
        let Oklch { l, c, h } = usual.oklch();
        let stepped = match step {
            0 => usual,
            _ => Oklch { l: l + f32::from(step) * LIGHTNESS_PER_STEP * away_from_page, c, h }.into(),
        };
        stepped.readable_on(&[self.background], VISIBLE_FILL)
    }

    fn colored_text(&self, family: Family, contrast: f32) -> Color {
        if contrast < FAINT_TEXT {
            // It is a bright icon on the page, or a label on an inverted surface: as much colour as the label can bear.
            let bearable = if contrast < 1.3 { 1.0 } else { self.range / LEGIBLE };
            return self.tint(family, contrast.max(bearable));
        }
        // Past this, more contrast only costs colour.
        const STRONG: f32 = 6.5;
        let wanted = (contrast * CARD_ALLOWANCE).min(self.range.clamp(READABLE, STRONG));
        token(self.theme, family.text_token()).readable_on(&[self.background], wanted)
    }

    fn shadow(&self, darkness: f32) -> Color {
        let stated = self.theme.color("--shadow").unwrap_or(Color::BLACK).opaque();
        let is_darker = stated.is_dark() && stated.oklch().l <= self.background.oklch().l;
        blend(self.background, if is_darker { stated } else { Color::BLACK }, darkness)
    }
}

/// A token as it is seen on the page.
fn token(theme: &Resolved, name: &str) -> Color {
    let background = theme.background();
    theme.color(name).map_or(background, |color| color.over(background))
}

/// What a browser shows for `top` at an opacity of `share` over `below`.
fn blend(below: Color, top: Color, share: f32) -> Color {
    Color { a: (share * 255.0).round() as u8, ..top }.over(below)
}

/// The theme's own greys between its background and its text, and then the text.
fn stops_toward_text(theme: &Resolved) -> Vec<Color> {
    let (background, text) = (theme.background(), token(theme, "--text-primary"));
    let most_chroma = background.oklch().c.max(text.oklch().c) + 0.04;
    let range = text.contrast_on(background);
    let is_between = |color: &Color| color.contrast_on(background) < range && color.contrast_on(text) < range;
    let mut stops: Vec<Color> = ["--bg-secondary", "--bg-tertiary", "--border", "--text-muted", "--text-secondary"]
        .into_iter()
        .map(|name| token(theme, name))
        .filter(|color| is_between(color) && color.oklch().c <= most_chroma)
        .collect();
    stops.sort_by(|a, b| a.contrast_on(background).total_cmp(&b.contrast_on(background)));
    stops.push(text);
    stops
}

/// The theme's own surface on the far side of its background, if it has one, and then black or white.
fn stops_away_from_text(theme: &Resolved) -> Option<Vec<Color>> {
    const ENOUGH_ROOM: f32 = 1.2;
    let (background, text) = (theme.background(), token(theme, "--text-primary"));
    let end = if background.is_dark() { Color::BLACK } else { Color::WHITE };
    for name in ["--bg-secondary", "--sidebar-bg"] {
        let surface = token(theme, name);
        let is_beyond = surface.contrast_on(text) > background.contrast_on(text) * 1.03;
        if is_beyond && surface.is_dark() == background.is_dark() {
            return Some(vec![surface, end]);
        }
    }
    (end.contrast_on(background) >= ENOUGH_ROOM).then(|| vec![end])
}
