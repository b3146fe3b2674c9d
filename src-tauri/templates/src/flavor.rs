//! Flavours as templates see them.

use std::collections::HashMap;

use catppuccin::PALETTE;
use farver::{RGBA, Ratio};
use serde::{Deserialize, Deserializer, de::Error as _};
use serde_json::json;
use tera::{Map, Value};

use crate::color::{Color, HexFormat, Hsl};

/// The identifiers of Catppuccin's flavours.
pub const FLAVORS: [&str; 4] = ["latte", "frappe", "macchiato", "mocha"];

/// Colours to use instead of the palette's, by flavour or for `all`: `{"mocha": {"base": "000000"}}`.
#[derive(Debug, Clone, Default, Deserialize)]
pub struct ColorOverrides(HashMap<String, HashMap<String, Override>>);

#[derive(Debug, Clone, Copy)]
struct Override(redye_core::Color);

impl<'de> Deserialize<'de> for Override {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let text = String::deserialize(from)?;
        let hex = u32::from_str_radix(text.trim_start_matches('#'), 16)
            .map_err(|_| D::Error::custom(format!("`{text}` is not a hex colour")))?;
        Ok(Override(redye_core::Color::rgb(hex)))
    }
}

impl ColorOverrides {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.values().all(HashMap::is_empty)
    }

    fn get(&self, flavor: &str, color: &str) -> Option<redye_core::Color> {
        [flavor, "all"].iter().find_map(|key| self.0.get(*key)?.get(color)).map(|found| found.0)
    }
}

pub(crate) fn accents() -> impl Iterator<Item = &'static catppuccin::Color> {
    PALETTE.latte.colors.iter().filter(|color| color.accent)
}

pub(crate) fn plain(label: Color, redye_core::Color { r, g, b, a }: redye_core::Color) -> Color {
    let [r, g, b, a] = [r, g, b, a].map(Ratio::from_u8);
    label.with_rgba(RGBA { r, g, b, a })
}

/// One of Catppuccin's flavours. `instead` gives the colours of a theme that stands in for it.
pub(crate) fn value(
    flavor: &catppuccin::Flavor,
    instead: &[(&str, redye_core::Color)],
    overrides: &ColorOverrides,
    hex: &HexFormat,
) -> tera::Result<Value> {
    let mut colors = Map::new();
    for own in flavor {
        let identifier = own.identifier();
        let mut color = Color::default();
        (color.name, color.identifier, color.order, color.accent) =
            (own.name.to_string(), identifier.into(), own.order, own.accent);
        let themed = instead.iter().find(|(role, _)| *role == identifier).map(|(_, color)| *color);
        let color = match overrides.get(flavor.identifier(), identifier).or(themed) {
            Some(other) => plain(color, other),
            None => {
                let catppuccin::Rgb { r, g, b } = own.rgb;
                let mut color = plain(color, redye_core::Color { r, g, b, a: u8::MAX });
                // The palette's own figures, which are more exact than those worked out from eight bits.
                color.hsl = Hsl { h: own.hsl.h.round() as u16, s: own.hsl.s as f32, l: own.hsl.l as f32 };
                color
            }
        };
        colors.insert(identifier.into(), color.into_value(hex)?);
    }
    let catppuccin::Flavor { name, emoji, order, dark, .. } = flavor;
    let mut value = json!({ "name": name.to_string(), "identifier": flavor.identifier(), "emoji": emoji, "order": order, "dark": dark, "light": !dark });
    value["colors"] = colors.into();
    Ok(value)
}
