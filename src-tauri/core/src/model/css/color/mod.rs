//! The notations of CSS Color 4, and relative colours. Spaces and conversions are the `color` crate's.

mod mix;

use std::str::FromStr;

use color::{ColorSpaceTag as Space, DynamicColor, Flags, Missing};

use super::{
    calc::{self, Channels, Quantity, Unit},
    component::{self, Component, Kind},
};
use crate::{
    Color, Error, Mode,
    base::{
        diagnostic::{Code, Problem, quote},
        names,
    },
};

pub(super) const FUNCTIONS: &[&str] = &[
    "rgb",
    "rgba",
    "hsl",
    "hsla",
    "hwb",
    "lab",
    "lch",
    "oklab",
    "oklch",
    "color",
    "color-mix",
    "light-dark",
    "contrast-color",
];

#[rustfmt::skip]
const SYSTEM_COLORS: &[&str] = &[
    "accentcolor", "accentcolortext", "activetext", "buttonborder", "buttonface", "buttontext", "canvas", "canvastext",
    "field", "fieldtext", "graytext", "highlight", "highlighttext", "linktext", "mark", "marktext", "selecteditem",
    "selecteditemtext", "visitedtext",
];

/// Why a value is no colour, and the fix if one is known.
pub(super) struct Fault(String, Option<String>);

impl<T: Into<String>> From<T> for Fault {
    fn from(cause: T) -> Fault {
        Fault(cause.into(), None)
    }
}

/// Evaluates a value that has no `var()` left in it. `mode` decides `light-dark()`.
pub(crate) fn parse_color(value: &str, mode: Mode) -> Result<Color, Problem> {
    if let Some(color) = value.strip_prefix('#').and_then(Color::from_hex) {
        return Ok(color);
    }
    let color = match component::parse(value)?.as_slice() {
        [only] => evaluate(only, mode),
        [] => Err("it is empty".into()),
        [Component { kind: Kind::Number(_), .. }, ..] => {
            let function = if value.contains('%') { "hsl" } else { "rgb" };
            Err(Fault("channels need a function around them".into(), Some(format!("write `{function}({value})`"))))
        }
        _ => Err("it has more than one part".into()),
    };
    color.map(|color| Color::from_unit(color.convert(Space::Srgb).components)).map_err(|Fault(cause, fix)| {
        Problem::error(Code::InvalidColor, format!("{} is not a colour: {cause}", quote(value)))
            .help(fix.unwrap_or_else(|| "write a CSS colour, such as \"#4fb3d9\" or `hsl(196 65% 58%)`".into()))
    })
}

/// Whether a value is plainly something else, whatever its variables hold: several parts, a length or a keyword.
pub(crate) fn is_other_than_color(value: &str) -> bool {
    component::parse(value).is_ok_and(|components| match components.as_slice() {
        [Component { kind: Kind::Function(name, _), .. }] => name != "var" && !FUNCTIONS.contains(&name.as_str()),
        [Component { kind: Kind::Hash(_), .. }] => false,
        [only] => evaluate(only, Mode::Dark).is_err(),
        _ => true,
    })
}

pub(super) fn evaluate(component: &Component, mode: Mode) -> Result<DynamicColor, Fault> {
    let srgb = |Color { r, g, b, a }| new(Space::Srgb, [r, g, b, a].map(|channel| f32::from(channel) / 255.0));
    match &component.kind {
        Kind::Hash(digits) => Color::from_hex(digits).map(srgb).ok_or_else(|| hex_fault(digits)),
        Kind::Ident(name) if name == "transparent" => Ok(new(Space::Srgb, [0.0; 4])),
        Kind::Ident(name) => match cssparser::color::parse_named_color(name) {
            Ok((r, g, b)) => Ok(srgb(Color { r, g, b, a: 255 })),
            Err(()) => Err(name_fault(name)),
        },
        Kind::Function(name, arguments) => match (name.as_str(), arguments.as_slice()) {
            ("color-mix", _) => mix::evaluate(arguments, mode),
            ("light-dark", [light, comma, dark]) if comma.is_delim(',') => {
                evaluate(if mode == Mode::Light { light } else { dark }, mode)
            }
            ("light-dark", _) => Err("`light-dark()` takes two colours".into()),
            ("contrast-color", [surface]) => {
                let surface = Color::from_unit(evaluate(surface, mode)?.convert(Space::Srgb).components);
                Ok(srgb(surface.opaque().opposite()))
            }
            ("contrast-color", _) => Err("`contrast-color()` takes one colour".into()),
            _ => from_channels(name, arguments, mode),
        },
        _ => Err("a hex colour, a colour's name or a colour function is expected".into()),
    }
}

fn hex_fault(digits: &str) -> Fault {
    match digits.chars().find(|c| !c.is_ascii_hexdigit()) {
        Some(wrong) => Fault(format!("`{wrong}` is not a hex digit"), Some("hex digits are 0 to 9 and a to f".into())),
        None => Fault(
            format!("it has {} hex digits", digits.len()),
            Some("a hex colour has 3, 4, 6 or 8 digits: #rrggbb, or #rrggbbaa with opacity".into()),
        ),
    }
}

fn name_fault(name: &str) -> Fault {
    if name.starts_with("--") {
        return Fault("it is a variable's name".into(), Some(format!("did you mean `var({name})`?")));
    }
    if name == "currentcolor" {
        return Fault("it depends on the element".into(), Some("did you mean `var(--text-primary)`?".into()));
    }
    if SYSTEM_COLORS.contains(&name) {
        return Fault(
            "it is a system colour, which only the page knows".into(),
            Some("write the colour itself".into()),
        );
    }
    let known = cssparser::color::all_named_colors().map(|(name, _)| name).chain(["transparent"]);
    Fault("no colour has that name".into(), did_you_mean(name, known))
}

fn did_you_mean<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<String> {
    names::closest(typed, known).map(|name| format!("did you mean `{name}`?"))
}

fn new(cs: Space, components: [f32; 4]) -> DynamicColor {
    DynamicColor { cs, flags: Flags::default(), components }
}

pub(super) fn space_named(name: &str) -> Option<Space> {
    Some(match name {
        "srgb" => Space::Srgb,
        "srgb-linear" => Space::LinearSrgb,
        "display-p3" => Space::DisplayP3,
        "a98-rgb" => Space::A98Rgb,
        "prophoto-rgb" => Space::ProphotoRgb,
        "rec2020" => Space::Rec2020,
        "xyz" | "xyz-d65" => Space::XyzD65,
        "xyz-d50" => Space::XyzD50,
        "hsl" | "hsla" => Space::Hsl,
        "hwb" => Space::Hwb,
        "lab" => Space::Lab,
        "lch" => Space::Lch,
        "oklab" => Space::Oklab,
        "oklch" => Space::Oklch,
        _ => return None,
    })
}

/// Converts as CSS does: a grey has no hue, though float error leaves it a trace of chroma.
pub(super) fn convert(color: DynamicColor, space: Space) -> DynamicColor {
    let mut converted = color.convert(space);
    let [_, chroma, third, _] = converted.components;
    let hue = match space {
        _ if color.cs == space => return converted,
        Space::Hsl if chroma < 0.001 => 0,
        Space::Hwb if chroma + third > 99.999 => 0,
        Space::Lch if chroma < 0.01 => 2,
        Space::Oklch if chroma < 0.0001 => 2,
        _ => return converted,
    };
    converted.components[hue] = 0.0;
    converted.flags.set_missing(converted.flags.missing() | Missing::single(hue));
    converted
}

/// A channel's name, what 100% stands for (nothing, for a hue), and the range that it is clamped to.
struct Channel(&'static str, Option<f32>, f32, f32);

fn channels_of(function: &str, space: Space) -> [Channel; 4] {
    let free = |name, full| Channel(name, Some(full), f32::MIN, f32::MAX);
    let positive = |name, full| Channel(name, Some(full), 0.0, f32::MAX);
    let bounded = |name, full| Channel(name, Some(full), 0.0, full);
    let hue = Channel("h", None, f32::MIN, f32::MAX);
    let [first, second, third] = match space {
        Space::Srgb if function != "color" => ["r", "g", "b"].map(|name| bounded(name, 255.0)),
        Space::Hsl => [hue, bounded("s", 100.0), bounded("l", 100.0)],
        Space::Hwb => [hue, positive("w", 100.0), positive("b", 100.0)],
        Space::Lab => [bounded("l", 100.0), free("a", 125.0), free("b", 125.0)],
        Space::Lch => [bounded("l", 100.0), positive("c", 150.0), hue],
        Space::Oklab => [bounded("l", 1.0), free("a", 0.4), free("b", 0.4)],
        Space::Oklch => [bounded("l", 1.0), positive("c", 0.4), hue],
        Space::XyzD50 | Space::XyzD65 => ["x", "y", "z"].map(|name| free(name, 1.0)),
        _ => ["r", "g", "b"].map(|name| free(name, 1.0)),
    };
    [first, second, third, bounded("alpha", 1.0)]
}

fn from_channels(function: &str, arguments: &[Component], mode: Mode) -> Result<DynamicColor, Fault> {
    if !FUNCTIONS.contains(&function) {
        let cause = format!("`{function}()` is not a colour function");
        return Err(Fault(cause, did_you_mean(function, FUNCTIONS.iter().copied())));
    }
    let all_arguments = arguments.len();
    let (origin, arguments) = match arguments {
        [from, origin, rest @ ..] if from.ident() == Some("from") => (Some(evaluate(origin, mode)?), rest),
        _ => (None, arguments),
    };
    let (space, arguments) = match (function, arguments) {
        ("color", [name, rest @ ..]) => (name.ident().and_then(space_named), rest),
        ("rgb" | "rgba", _) => (Some(Space::Srgb), arguments),
        _ => (space_named(function), arguments),
    };
    let space = space.ok_or("`color()` starts with a colour space, such as `display-p3`")?;
    let follows_prefix = arguments.len() < all_arguments;
    let arguments = match arguments {
        // As in `color(srgb, 1, 0, 0)`, this comma leaves no channel out.
        [comma, rest @ ..] if follows_prefix && comma.is_delim(',') => rest,
        _ => arguments,
    };
    let values = split_channels(function, arguments)?;
    let channels = channels_of(function, space);
    let scale = |index: usize| if function.starts_with("rgb") && index < 3 { 255.0 } else { 1.0 };
    let inherited = origin.map(|origin| convert(origin, space).components);
    let named: Vec<(&str, f32)> =
        inherited.iter().flatten().enumerate().map(|(i, value)| (channels[i].0, value * scale(i))).collect();

    let mut color = new(space, [0.0, 0.0, 0.0, inherited.map_or(1.0, |origin| origin[3])]);
    for (index, argument) in values.into_iter().enumerate() {
        if argument.ident() == Some("none") {
            color.flags.set_missing(color.flags.missing() | Missing::single(index));
            color.components[index] = 0.0;
        } else {
            color.components[index] = channel_value(argument, &channels[index], &named)? / scale(index);
        }
    }
    // Browsers hold a plain `hsl()` or `hwb()` as sRGB, so its hue is lost when it is grey.
    let is_legacy = matches!(space, Space::Hsl | Space::Hwb) && color.flags.missing().is_empty();
    Ok(if is_legacy { color.convert(Space::Srgb) } else { color })
}

/// The three channels and any alpha. Separators that CSS would refuse pass if they leave no doubt: see `slips`.
fn split_channels<'a>(function: &str, arguments: &'a [Component]) -> Result<Vec<&'a Component>, Fault> {
    let fault = |cause: String| {
        let example =
            if function == "color" { "color(srgb a b c / alpha)".into() } else { format!("{function}(a b c / alpha)") };
        Fault(cause, Some(format!("write one value for each channel, as in `{example}`; the alpha may be left out")))
    };
    let values: Vec<&Component> = arguments.iter().filter(|argument| !argument.is_separator()).collect();
    if !(3..=4).contains(&values.len()) {
        return Err(fault(format!(
            "`{function}()` takes three channels and an optional alpha, but has {} values",
            values.len()
        )));
    }
    let has_alpha = values.len() == 4;
    for (index, argument) in arguments.iter().enumerate() {
        let is_before_alpha = has_alpha && index + 2 == arguments.len();
        if argument.is_delim('/') && !is_before_alpha {
            return Err(fault(format!("`{function}()` takes three channels before its `/`, and one alpha after it")));
        }
    }
    // In `rgb(1,,2,3)` a channel may be missing, and the last value may be the alpha.
    let mut places = arguments.split(|argument| argument.is_delim(',')).skip_while(|place| !place.is_empty());
    let has_value_after_gap = places.any(|place| !place.is_empty());
    if has_value_after_gap && !has_alpha {
        return Err(fault("a comma has no value before it".into()));
    }
    Ok(values)
}

fn channel_value(argument: &Component, channel: &Channel, named: Channels<'_>) -> Result<f32, Fault> {
    let Channel(name, full, lowest, highest) = *channel;
    let Quantity(value, unit) = calc::evaluate(argument, named)?;
    let value = if value.is_nan() { 0.0 } else { value };
    match (unit, full) {
        (Unit::Number | Unit::Degrees, None) => Ok(if value.is_finite() { value.rem_euclid(360.0) } else { 0.0 }),
        (Unit::Number, Some(_)) => Ok(value.clamp(lowest, highest)),
        (Unit::Percent, Some(full)) => Ok((value * full).clamp(lowest, highest)),
        (Unit::Percent, None) => Err("a hue is a number or an angle, not a percentage".into()),
        (Unit::Degrees, Some(_)) => Err(format!("the channel `{name}` is not an angle").into()),
    }
}

/// Reads any CSS colour, and hex digits that lack their `#`.
impl FromStr for Color {
    type Err = Error;

    fn from_str(text: &str) -> Result<Color, Error> {
        let text = text.trim();
        Color::from_hex(text).map_or_else(|| Ok(parse_color(text, Mode::Dark)?), Ok)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn evaluates_each_notation() {
        for (value, expected) in [
            ("#ABC", "#aabbcc"),
            ("RebeccaPurple", "#663399"),
            ("transparent", "#00000000"),
            ("rgba(255, 0, 0, .5)", "#ff000080"),
            ("rgb(50% none 300 / 100%)", "#8000ff"),
            ("hsl(0.5turn 100% 50%)", "#00ffff"),
            ("hsl(calc(180 - 30 * 2) 100% 50%)", "#00ff00"),
            ("hwb(0 60% 60%)", "#808080"),
            ("lab(54.29 80.8 69.89)", "#ff0000"),
            ("oklch(62.8% 0.2577 29.23)", "#ff0000"),
            ("color(srgb-linear 0.2159 0.2159 0.2159)", "#808080"),
            ("color-mix(in srgb, #000 80%, #fff)", "#333333"),
            ("color-mix(in srgb, red 25%, blue 25%)", "#80008080"),
            ("color-mix(in hsl longer hue, red, lime)", "#0000ff"),
            ("rgb(from #102030 b g r / calc(alpha / 2))", "#30201080"),
            ("hsl(from red calc(h + 120) s l)", "#00ff00"),
            ("light-dark(white, black)", "#000000"),
        ] {
            assert_eq!(parse_color(value, Mode::Dark).unwrap().to_string(), expected, "{value}");
        }
    }

    #[test]
    fn says_why_a_value_is_no_colour() {
        for (value, expected) in [
            ("#12345", "5 hex digits"),
            ("#12345g", "`g` is not a hex digit"),
            ("ivroy", "`ivory`"),
            ("rbg(1 2 3)", "`rgb`"),
            ("rgb(1 2)", "three channels"),
            ("rgb(1 2 / 3)", "three channels"),
            ("hsl(calc(1 +2) 1% 1%)", "space on both sides"),
            ("210 40% 98%", "hsl(210 40% 98%)"),
            ("--accent", "var(--accent)"),
        ] {
            let problem = parse_color(value, Mode::Dark).unwrap_err();
            assert!(format!("{problem:?}").contains(expected), "{problem:?}");
        }
    }
}
