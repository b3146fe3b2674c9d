//! How alike two themes are in colour.

use crate::themes::resolve::fingerprint::{KeyColor, KeyColors};

/// How far apart, in OKLab, the ports of one theme can be.
pub(super) struct Tolerance {
    background: f32,
    text: f32,
    palette: f32,
}

/// Ports that keep the palette, and take another of its shades for the background or the text.
pub(super) const SAME_PALETTE: Tolerance = Tolerance { background: 0.06, text: 0.2, palette: 0.05 };

/// Ports that keep the background, and take other hues, such as the bright ones or an editor's own.
pub(super) const SAME_BACKGROUND: Tolerance = Tolerance { background: 0.015, text: 0.25, palette: 0.12 };

pub(super) fn is_within(one: &KeyColors, other: &KeyColors, tolerance: &Tolerance) -> bool {
    if one.mode != other.mode
        || one.background.distance_to(other.background) > tolerance.background
        || one.text.distance_to(other.text) > tolerance.text
    {
        return false;
    }
    let one = stated_palette(one);
    let other = stated_palette(other);
    if one.is_empty() || other.is_empty() {
        return true;
    }
    mean_distance_to_nearest(&one, &other).min(mean_distance_to_nearest(&other, &one)) <= tolerance.palette
}

fn stated_palette(colors: &KeyColors) -> Vec<KeyColor> {
    colors.hues.into_iter().chain([colors.accent]).filter(|color| color.is_stated).collect()
}

/// Ports give the same colours different roles, so each colour is compared with the nearest of the other palette.
fn mean_distance_to_nearest(palette: &[KeyColor], other: &[KeyColor]) -> f32 {
    let mut sum = 0.0;
    for color in palette {
        sum += other.iter().map(|candidate| color.distance_to(*candidate)).fold(f32::INFINITY, f32::min);
    }
    sum / palette.len() as f32
}

/// How different two themes look, from 0. The background counts most, as it fills most of a window.
pub(super) fn difference(one: &KeyColors, other: &KeyColors) -> f32 {
    let background = one.background.distance_to(other.background);
    let text = one.text.distance_to(other.text);
    let accent = one.accent.distance_to(other.accent);
    let all_hues: f32 = one.hues.iter().zip(other.hues).map(|(hue, other)| hue.distance_to(other)).sum();
    let mean_hue = all_hues / one.hues.len() as f32;
    4.0 * background + text + 0.5 * accent + 2.0 * mean_hue
}
