//! A run of colours that leads away from a background, and is looked up by contrast.

use crate::Color;

const STEPS_BETWEEN_STOPS: u8 = 48;

pub(super) struct Ramp {
    /// Each colour with its contrast against the first, which only rises.
    colors: Vec<(f32, Color)>,
}

impl Ramp {
    /// The ramp from `background` through each of `stops`.
    pub fn new(background: Color, stops: &[Color]) -> Ramp {
        let mut colors = vec![(1.0, background)];
        let mut highest = 1.0;
        let mut from = background;
        for &stop in stops {
            for step in 1..=STEPS_BETWEEN_STOPS {
                let color = from.mix(stop, f32::from(step) / f32::from(STEPS_BETWEEN_STOPS));
                let contrast = color.contrast_on(background);
                // Rounding can take a mix past the stop that it leads to.
                if contrast > highest && contrast <= stop.contrast_on(background) {
                    highest = contrast;
                    colors.push((contrast, color));
                }
            }
            from = stop;
        }
        Ramp { colors }
    }

    /// The first colour that has this contrast, or the last if none has.
    pub fn at(&self, contrast: f32) -> Color {
        let index = self.colors.partition_point(|(reached, _)| *reached < contrast);
        self.colors[index.min(self.colors.len() - 1)].1
    }
}

/// Reads off the line through `points`, which are pairs of contrasts. Contrasts multiply, so both axes are logarithmic.
pub(super) fn interpolate(contrast: f32, points: &[(f32, f32)]) -> f32 {
    let (mut from_x, mut from_y) = (1.0_f32, 1.0_f32);
    for &(to_x, to_y) in points {
        if contrast <= to_x {
            let share = (contrast / from_x).ln() / (to_x / from_x).ln();
            return from_y * (to_y / from_y).powf(share);
        }
        (from_x, from_y) = (to_x, to_y);
    }
    from_y
}
