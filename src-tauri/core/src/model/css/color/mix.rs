//! `color-mix()`.

use color::{ColorSpaceTag, DynamicColor, HueDirection};

use super::Fault;
use crate::{
    Mode,
    model::css::{
        calc::{self, Quantity, Unit},
        component::{Component, Kind},
    },
};

pub(super) fn evaluate(arguments: &[Component], mode: Mode) -> Result<DynamicColor, Fault> {
    let groups: Vec<&[Component]> = arguments.split(|component| component.is_delim(',')).collect();
    let ((space, direction), first, second) = match groups.as_slice() {
        [method, first, second] => (interpolation(method)?, first, second),
        [first, second] => ((ColorSpaceTag::Oklab, HueDirection::Shorter), first, second),
        _ => return Err("`color-mix()` takes a colour space and two colours".into()),
    };
    let ((first, first_share), (second, second_share)) = (ingredient(first, mode)?, ingredient(second, mode)?);
    let first_share = first_share.unwrap_or(1.0 - second_share.unwrap_or(0.5));
    let second_share = second_share.unwrap_or(1.0 - first_share);
    let total = first_share + second_share;
    if total <= 0.0 {
        return Err("the two percentages add up to zero".into());
    }
    let blend = super::convert(first, space).interpolate(super::convert(second, space), space, direction);
    Ok(blend.eval(second_share / total).multiply_alpha(total.min(1.0)))
}

fn interpolation(method: &[Component]) -> Result<(ColorSpaceTag, HueDirection), Fault> {
    let words: Vec<&str> = method.iter().map(|word| word.ident().unwrap_or_default()).collect();
    let (space, direction) = match words.as_slice() {
        ["in", space] | ["in", space, "shorter", "hue"] => (space, HueDirection::Shorter),
        ["in", space, "longer", "hue"] => (space, HueDirection::Longer),
        ["in", space, "increasing", "hue"] => (space, HueDirection::Increasing),
        ["in", space, "decreasing", "hue"] => (space, HueDirection::Decreasing),
        _ => return Err("`color-mix()` starts with a colour space, such as `in oklch`".into()),
    };
    Ok((super::space_named(space).ok_or_else(|| format!("`{space}` is not a colour space"))?, direction))
}

/// A colour and its percentage, which may stand on either side.
fn ingredient(group: &[Component], mode: Mode) -> Result<(DynamicColor, Option<f32>), Fault> {
    let share = |component: &Component| match calc::evaluate(component, &[]) {
        // CSS clamps a calculation, and refuses a literal that is out of range.
        Ok(Quantity(share, Unit::Percent)) if matches!(component.kind, Kind::Function(..)) => {
            Some(share.clamp(0.0, 1.0))
        }
        Ok(Quantity(share, Unit::Percent)) => Some(share).filter(|share| (0.0..=1.0).contains(share)),
        _ => None,
    };
    let (color, share) = match group {
        [color] => (color, None),
        [color, amount] | [amount, color] if share(amount).is_some() => (color, share(amount)),
        _ => return Err("each part of `color-mix()` is a colour with an optional percentage from 0% to 100%".into()),
    };
    Ok((super::evaluate(color, mode)?, share))
}
