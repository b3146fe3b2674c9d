//! A colour as templates see it.

use farver::{Angle, Color as _, HSLA, RGBA, Ratio};
use serde::{Deserialize, Serialize};
use tera::{Context, Tera, Value};

pub(crate) const DEFAULT_HEX_FORMAT: &str = "{{r}}{{g}}{{b}}{{z}}";

/// The fields are in the order in which a template that loops over them gets them.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Color {
    pub name: String,
    pub identifier: String,
    pub order: u32,
    pub accent: bool,
    pub hex: String,
    int24: u32,
    uint32: u32,
    sint32: i32,
    pub rgb: Rgb,
    pub hsl: Hsl,
    pub opacity: u8,
}

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct Rgb {
    r: u8,
    g: u8,
    b: u8,
    pub channels: [u8; 3],
}

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct Hsl {
    pub h: u16,
    pub s: f32,
    pub l: f32,
}

impl Color {
    pub fn read(value: &Value) -> tera::Result<Color> {
        Color::deserialize(value).map_err(|_| {
            let found: String = value.to_string().chars().take(40).collect();
            format!("{found} is not a colour; use one such as `red`, not its `.hex`").into()
        })
    }

    pub fn rgba(&self) -> RGBA {
        let [r, g, b, a] = [self.rgb.r, self.rgb.g, self.rgb.b, self.opacity].map(Ratio::from_u8);
        RGBA { r, g, b, a }
    }

    pub fn hsla(&self) -> HSLA {
        let [s, l] = [self.hsl.s, self.hsl.l].map(|ratio| Ratio::from_f32(ratio.clamp(0.0, 1.0)));
        HSLA { h: Angle::new(self.hsl.h % 360), s, l, a: Ratio::from_u8(self.opacity) }
    }

    pub fn with_rgba(self, rgba: RGBA) -> Color {
        self.with_both(rgba, rgba.to_hsla())
    }

    /// Hue, saturation and lightness stay as given, and are not worked out again from the rounded channels.
    pub fn with_hsla(self, hsla: HSLA) -> Color {
        self.with_both(hsla.to_rgba(), hsla)
    }

    fn with_both(self, RGBA { r, g, b, a }: RGBA, HSLA { h, s, l, .. }: HSLA) -> Color {
        let channels @ [r, g, b] = [r, g, b].map(Ratio::as_u8);
        let hsl = Hsl { h: h.degrees(), s: s.as_f32(), l: l.as_f32() };
        Color { rgb: Rgb { r, g, b, channels }, hsl, opacity: a.as_u8(), ..self }
    }

    /// Fills in the fields that follow from the channels.
    pub fn into_value(mut self, format: &HexFormat) -> tera::Result<Value> {
        let Rgb { r, g, b, .. } = self.rgb;
        self.hex = format.apply([r, g, b, self.opacity])?;
        self.uint32 = u32::from_be_bytes([self.opacity, r, g, b]);
        (self.int24, self.sint32) = (self.uint32 & 0xff_ffff, self.uint32.cast_signed());
        Ok(tera::to_value(self)?)
    }
}

/// The template that spells a colour's `hex`.
pub(crate) struct HexFormat(Option<Tera>);

impl HexFormat {
    const NAME: &str = "hex_format.html";

    pub fn new(format: &str) -> tera::Result<HexFormat> {
        if format == DEFAULT_HEX_FORMAT {
            return Ok(HexFormat(None));
        }
        let mut tera = Tera::default();
        crate::guard::add_guarded(&mut tera, Self::NAME, format)?;
        Ok(HexFormat(Some(tera)))
    }

    fn apply(&self, channels: [u8; 4]) -> tera::Result<String> {
        let [r, g, b, a] = channels.map(|channel| format!("{channel:02x}"));
        let z = if channels[3] == u8::MAX { "" } else { &a };
        let Some(tera) = &self.0 else { return Ok(format!("{r}{g}{b}{z}")) };
        let mut context = Context::new();
        for (name, digits) in [("r", &*r), ("g", &g), ("b", &b), ("a", &a), ("z", z)] {
            context.insert(name, digits);
            context.insert(name.to_uppercase(), &digits.to_uppercase());
        }
        tera.render(Self::NAME, &context)
    }
}
