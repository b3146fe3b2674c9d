//! The least contrast that a selected row and a border have in an imported theme.

use serde::Serialize;

use crate::{
    Color, Oklch, READABLE,
    model::tokens::{BACKGROUND, BORDER, Palette, SELECTED},
};

pub(super) const SELECTED_TEXT: &str = "--text-selected";

/// Keeps a tool that rounds differently from reading 1.0999.
const MARGIN: f32 = 0.0001;

/// Why a token of an imported theme was moved from the colour that it would have had.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Adjustment {
    /// The colour that the imported file gives. Nothing, if it was a derived colour that fell short.
    pub source: Option<String>,
    /// A sentence with that colour, its contrast and the contrast that it needs.
    pub reason: String,
}

/// The contrast that a token must have with each of some surfaces.
#[derive(Clone, Copy)]
pub(super) struct Floor {
    surfaces: &'static [&'static str],
    ratio: f32,
}

/// A colour that is below its floor, and the colour that takes its place.
#[derive(Clone, Copy)]
pub(super) struct Shortfall {
    pub color: Color,
    pub replacement: Color,
    is_stated: bool,
    surface: &'static str,
    ratio: f32,
    needed: f32,
}

impl Floor {
    pub fn of(token: &str) -> Option<Floor> {
        match token {
            SELECTED => Some(Floor { surfaces: &[BACKGROUND, "--sidebar-bg"], ratio: 1.1 }),
            BORDER => Some(Floor { surfaces: &[BACKGROUND], ratio: 1.15 }),
            SELECTED_TEXT => Some(Floor { surfaces: &[SELECTED], ratio: READABLE }),
            _ => None,
        }
    }

    /// Nothing, if `color` reaches the floor.
    pub fn shortfall(self, color: Color, is_stated: bool, palette: &mut impl Palette) -> Option<Shortfall> {
        let mut surfaces = Vec::new();
        for &name in self.surfaces {
            // A surface that is written in terms of this very token moves with it, so it cannot count.
            if let Ok(surface) = palette.flat(name) {
                surfaces.push((name, surface));
            }
        }
        let is_seen_on = |color: Color, surface: Color| color.contrast_on(surface) >= self.ratio + MARGIN;
        let &(name, surface) = surfaces.iter().find(|(_, surface)| !is_seen_on(color, *surface))?;
        let passes = |color: Color| surfaces.iter().all(|(_, surface)| is_seen_on(color, *surface));
        let (_, main_surface) = surfaces[0];
        let replacement = nearest_passing(color.over(main_surface), main_surface.is_dark(), passes)?;
        let ratio = color.contrast_on(surface);
        Some(Shortfall { color, replacement, is_stated, surface: name, ratio, needed: self.ratio })
    }
}

impl Shortfall {
    pub fn explain(&self) -> Adjustment {
        let Shortfall { color, surface, needed, .. } = self;
        let whose = if self.is_stated { "The source's" } else { "The derived" };
        let ratio = (self.ratio * 100.0).floor() / 100.0;
        Adjustment {
            source: if self.is_stated { Some(color.to_string()) } else { None },
            reason: format!("{whose} {color} has a contrast of {ratio:.2}:1 with {surface}, and needs {needed}:1."),
        }
    }
}

/// The colour of the same hue that passes and is nearest in lightness.
///
/// It walks outward, as the colours that pass lie on both sides of each surface and one bisection could miss the nearest.
fn nearest_passing(color: Color, prefers_lighter: bool, passes: impl Fn(Color) -> bool) -> Option<Color> {
    const STEPS: u8 = 100;
    const STEP: f32 = 1.0 / STEPS as f32;
    if passes(color) {
        return Some(color);
    }
    let start = color.oklch();
    let shifted = |by: f32| Color::from(Oklch { l: start.l + by, ..start });
    let directions = if prefers_lighter { [STEP, -STEP] } else { [-STEP, STEP] };
    for count in 1..=STEPS {
        for step in directions {
            let mut passing = step * f32::from(count);
            let mut failing = passing - step;
            let is_past_black_or_white = !(-STEP..=1.0 + STEP).contains(&(start.l + passing));
            if is_past_black_or_white || !passes(shifted(passing)) {
                continue;
            }
            for _ in 0..4 {
                let middle = f32::midpoint(failing, passing);
                if passes(shifted(middle)) {
                    passing = middle;
                } else {
                    failing = middle;
                }
            }
            return Some(shifted(passing));
        }
    }
    None
}
