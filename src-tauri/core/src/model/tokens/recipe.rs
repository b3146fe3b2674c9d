//! How a token is derived. Steps turn round with the background's lightness, so one recipe serves both modes.

use super::{ACCENT, BACKGROUND, TEXT, Token};
use crate::{Color, Mode, Oklch, model::color::READABLE};

type Name = &'static str;

#[derive(Debug)]
pub(crate) enum Recipe {
    Background,
    /// A step in lightness beyond the furthest of these surfaces.
    Raised(&'static [Name], f32),
    Text,
    Accent,
    Hover(Name),
    /// Text for a solid fill.
    Ink(Name),
    Same(Name),
    Mix(Name, Name, f32),
    /// One colour on a dark background, another on a light one.
    Either(Name, Name),
    /// The named token if a file states it, or else this hue.
    Hue(Option<Name>, f32),
    Bright(Name),
    /// The accent turned by so many degrees, with a step in lightness.
    Turned(f32, f32),
    Shadow,
}

/// The other tokens of the theme that is being resolved.
pub(crate) trait Palette {
    type Error;

    fn mode(&self) -> Mode;
    fn color(&mut self, token: Name) -> Result<Color, Self::Error>;
    /// The token's colour if a file states it, and not in terms of the token being derived.
    fn stated(&mut self, token: Name) -> Option<Color>;

    /// The token's colour as it is seen on the page.
    fn flat(&mut self, token: Name) -> Result<Color, Self::Error> {
        let color = self.color(token)?;
        Ok(if token == BACKGROUND || color.a == 255 { color.opaque() } else { color.over(self.flat(BACKGROUND)?) })
    }

    fn surfaces(&mut self, token: &Token) -> Result<Vec<Color>, Self::Error> {
        token.readable_on.iter().map(|surface| self.flat(surface)).collect()
    }

    fn derive(&mut self, token: &Token) -> Result<Color, Self::Error> {
        Ok(token.recipe.apply(self)?.readable_on(&self.surfaces(token)?, token.ratio))
    }
}

fn oklch(l: f32, c: f32, h: f32) -> Color {
    Oklch { l, c, h }.into()
}

fn shifted(color: Color, step: f32) -> Color {
    let Oklch { l, c, h } = color.oklch();
    oklch(l + step, c, h)
}

impl Recipe {
    fn apply<P: Palette + ?Sized>(&self, palette: &mut P) -> Result<Color, P::Error> {
        let on_dark = |palette: &mut P| palette.flat(BACKGROUND).map(Color::is_dark);
        let by_mode = |palette: &P, dark, light| Color::rgb(if palette.mode() == Mode::Dark { dark } else { light });
        Ok(match *self {
            Recipe::Background => by_mode(palette, 0x09090b, 0xffffff),
            Recipe::Accent => palette.stated("--ansi-4").unwrap_or(by_mode(palette, 0x3b82f6, 0x2563eb)),
            Recipe::Raised(below, step) => {
                let below = below.iter().map(|name| palette.flat(name)).collect::<Result<Vec<_>, _>>()?;
                raised(palette.flat(BACKGROUND)?, &below, step, palette.stated(TEXT))
            }
            Recipe::Text => {
                let Oklch { c, h, .. } = palette.flat(BACKGROUND)?.oklch();
                oklch(if on_dark(palette)? { 0.95 } else { 0.23 }, (c * 0.5).min(0.02), h)
            }
            Recipe::Hover(fill) => {
                // Away from the fill's text, so that hovering never costs contrast, unless there is no room left.
                let fill = palette.flat(fill)?;
                let lightness = fill.oklch().l;
                let lighten = if fill.is_dark() { lightness < 0.3 } else { lightness < 0.9 };
                shifted(fill, if lighten { (0.25 - lightness).max(0.06) } else { -0.06 })
            }
            Recipe::Ink(fill) => match palette.flat(fill)? {
                fill if fill.is_dark() => Color::WHITE,
                fill => oklch(0.17, fill.oklch().c.min(0.03), fill.oklch().h),
            },
            Recipe::Same(other) => palette.flat(other)?,
            Recipe::Mix(from, to, amount) => palette.flat(from)?.mix(palette.flat(to)?, amount),
            Recipe::Either(dark, light) => {
                let chosen = if on_dark(palette)? { dark } else { light };
                palette.flat(chosen)?
            }
            Recipe::Hue(twin, hue) => match twin.and_then(|twin| palette.stated(twin)) {
                Some(stated) => stated,
                None => {
                    // Yellow turns brown at the lightness that suits the other hues.
                    let lift = if (60.0..110.0).contains(&hue) { 0.08 } else { 0.0 };
                    oklch(if on_dark(palette)? { 0.73 } else { 0.54 } + lift, 0.15, hue)
                }
            },
            Recipe::Bright(normal) => shifted(palette.flat(normal)?, if on_dark(palette)? { 0.07 } else { -0.08 }),
            Recipe::Turned(degrees, step) => {
                let Oklch { c, h, .. } = palette.flat(ACCENT)?.oklch();
                oklch(if on_dark(palette)? { 0.72 } else { 0.6 } + step, c.clamp(0.09, 0.15), h + degrees)
            }
            Recipe::Shadow => Color { a: if on_dark(palette)? { 0x80 } else { 0x29 }, ..Color::BLACK },
        })
    }

    pub fn describe(&self) -> String {
        match self {
            Recipe::Background => "`#09090b` or `#ffffff`, by mode".into(),
            Recipe::Accent => "`--ansi-4` if stated, else blue".into(),
            Recipe::Raised(below, _) => format!("a step beyond `{}`", below.join("` and `")),
            Recipe::Text => format!("near white or black, tinted by `{BACKGROUND}`"),
            Recipe::Hover(fill) => format!("`{fill}`, a step lighter or darker"),
            Recipe::Ink(fill) => format!("white or near black, by `{fill}`"),
            Recipe::Same(other) => format!("`{other}`"),
            Recipe::Mix(from, to, amount) => format!("`{from}` with {:.0}% of `{to}`", amount * 100.0),
            Recipe::Either(dark, light) => format!("`{dark}` on dark, `{light}` on light"),
            Recipe::Hue(Some(twin), hue) => format!("`{twin}` if stated, else hue {hue}°"),
            Recipe::Hue(None, hue) => format!("hue {hue}°"),
            Recipe::Bright(normal) => format!("`{normal}`, further from the background"),
            Recipe::Turned(degrees, _) => format!("`{ACCENT}` turned by {degrees}°"),
            Recipe::Shadow => "translucent black".into(),
        }
    }
}

fn raised(background: Color, below: &[Color], step: f32, text: Option<Color>) -> Color {
    let ink = background.opposite();
    // A surface on the other side of the light, such as a dark bar in a light theme, is no place to step from.
    let alike = below.iter().copied().filter(|surface| surface.is_dark() == background.is_dark());
    let nearest_to_ink = alike.min_by(|a, b| ink.contrast_on(*a).total_cmp(&ink.contrast_on(*b)));
    let Oklch { l, c, h } = nearest_to_ink.unwrap_or(background).oklch();
    // Steps from pure black are invisible, and steps on light surfaces look larger.
    let stepped = if background.is_dark() { l.max(0.13) + step } else { l - step * 0.7 };
    let surface = oklch(stepped, c, h);
    let has_room_behind = (0.22..0.93).contains(&background.oklch().l);
    let spoils = |text: Color| text.contrast_on(surface) < text.contrast_on(background).min(READABLE);
    if ink.contrast_on(surface) >= READABLE + 0.1 && !(has_room_behind && text.is_some_and(spoils)) {
        return surface;
    }
    // Mid tones and soft text leave no room toward the text.
    let away = step * below.len() as f32;
    shifted(background, if background.is_dark() { -away } else { away })
}
