//! The colour of every shade, in the form that a page looks them up in.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{
    Family, Palette, Pins, Shade,
    family::{HUE_RANGES, HueRange},
    palette::BODY_TEXT,
    pins::Pinned,
};
use crate::{Mode, Resolved};

/// The steps of contrast from the page's colour to body text, and those on the other side of the page's colour.
const STEPS_TOWARD_TEXT: i8 = 36;
const STEPS_AWAY_FROM_TEXT: i8 = 14;
/// A colour with more contrast than this is a fill.
const STRONGEST_TINT: f32 = 2.2;
const FILL_STEPS: i8 = 3;
const SHADOW_STEPS: u8 = 10;

/// All that a page needs in order to dye an app in one theme. It serialises as the page script reads it.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Dye {
    mode: Mode,
    /// The contrasts that `surfaces`, `texts` and `tints` have entries for, in rising order.
    contrasts: Vec<f32>,
    surfaces: Vec<Ground>,
    texts: Vec<String>,
    /// From the page's colour to black, in even steps.
    shadows: Vec<Ground>,
    brand: Colors,
    hues: Vec<Hue>,
    /// By the mode of the app's own look.
    transparency: BTreeMap<Mode, f32>,
    pins: BTreeMap<String, Ground>,
}

/// A value, and the colour of all text on it where that is not the text's own.
#[derive(Debug, Clone, PartialEq, Serialize)]
struct Ground {
    value: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
struct Hue {
    from: f32,
    is_status: bool,
    colors: Colors,
}

/// One family. Its `tints` and `texts` start at a contrast of 1, and its usual fill is the middle one.
#[derive(Debug, Clone, PartialEq, Serialize)]
struct Colors {
    tints: Vec<Ground>,
    fills: Vec<Ground>,
    texts: Vec<String>,
}

impl Dye {
    /// The dye of a theme.
    pub fn new(theme: &Resolved, pins: &Pins) -> Dye {
        let palette = Palette::new(theme);
        let contrasts: Vec<f32> = (-STEPS_AWAY_FROM_TEXT..=STEPS_TOWARD_TEXT).map(contrast_at).collect();
        let darknesses = (0..=SHADOW_STEPS).map(|step| f32::from(step) / f32::from(SHADOW_STEPS));
        let hue = |HueRange { from, family, is_status }| Hue { from, is_status, colors: colors(&palette, family) };
        Dye {
            mode: theme.mode,
            surfaces: contrasts.iter().map(|&contrast| ground(&palette, Shade::Surface { contrast })).collect(),
            texts: contrasts.iter().map(|&contrast| palette.dye(Shade::Text { contrast }).to_string()).collect(),
            shadows: darknesses.map(|darkness| ground(&palette, Shade::Shadow { darkness })).collect(),
            brand: colors(&palette, Family::Brand),
            hues: HUE_RANGES.into_iter().map(hue).collect(),
            transparency: Mode::ALL.map(|app| (app, palette.affordable_transparency(app))).into(),
            pins: pins.in_theme(theme).map(|(name, pinned)| (name.into(), pin(&palette, pinned))).collect(),
            contrasts,
        }
    }
}

/// Steps are finest near the page's colour, where an app's layers differ by little.
fn contrast_at(step: i8) -> f32 {
    let share = f32::from(step) / f32::from(STEPS_TOWARD_TEXT);
    BODY_TEXT.powf(share * share.abs())
}

fn ground(palette: &Palette<'_>, shade: Shade) -> Ground {
    Ground { value: palette.dye(shade).to_string(), label: palette.label_on(shade).map(|label| label.to_string()) }
}

fn colors(palette: &Palette<'_>, family: Family) -> Colors {
    let contrasts = (0..=STEPS_TOWARD_TEXT).map(contrast_at);
    let pale = contrasts.clone().take_while(|contrast| *contrast <= STRONGEST_TINT);
    Colors {
        tints: pale.map(|contrast| ground(palette, Shade::Tint { family, contrast })).collect(),
        fills: (-FILL_STEPS..=FILL_STEPS).map(|step| ground(palette, Shade::Fill { family, step })).collect(),
        texts: contrasts.map(|contrast| palette.dye(Shade::ColoredText { family, contrast }).to_string()).collect(),
    }
}

fn pin(palette: &Palette<'_>, pinned: Pinned) -> Ground {
    match pinned {
        Pinned::Color(color) => {
            Ground { value: color.to_string(), label: palette.label_on_color(color).map(|label| label.to_string()) }
        }
        Pinned::Text(value) => Ground { value, label: None },
    }
}
