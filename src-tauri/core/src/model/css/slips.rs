//! Colours that CSS refuses, but that have one plain meaning and are read as meant.
//!
//! CSS Color 4 has two forms. The modern one is `a b c / alpha`, with any units and `none`. The legacy one is
//! `a, b, c, alpha`: only for `rgb()` and `hsl()`, with no `none`, and strict about units.

use super::{
    calc::{self, Quantity, Unit},
    color::FUNCTIONS,
    component::{self, Component, Kind},
};
use crate::base::diagnostic::{Code, Problem, quote};

const POLAR_SPACES: [&str; 4] = ["hsl", "hwb", "lch", "oklch"];

struct Slip {
    cause: &'static str,
    fix: String,
}

/// A warning for the first slip in a value that has been read as a colour.
pub(crate) fn color_slip(value: &str) -> Option<Problem> {
    if !value.contains('(') {
        return None;
    }
    first_slip(&component::parse(value).ok()?, value)
}

fn first_slip(components: &[Component], value: &str) -> Option<Problem> {
    for component in components {
        let Kind::Function(function, arguments) = &component.kind else { continue };
        if let Some(inner) = first_slip(arguments, value) {
            return Some(inner);
        }
        let slip = match function.as_str() {
            "color-mix" => mix_slip(arguments),
            "light-dark" | "contrast-color" => None,
            name if FUNCTIONS.contains(&name) => channels_slip(name, arguments, value),
            _ => None,
        };
        if let Some(Slip { cause, fix }) = slip {
            let written = quote(value.get(component.range.clone())?);
            let message = format!("{written} is not quite CSS, but the meaning is plain: {cause}");
            return Some(Problem::warning(Code::Repaired, message).help(fix));
        }
    }
    None
}

fn mix_slip(arguments: &[Component]) -> Option<Slip> {
    let method: Vec<&str> = arguments.iter().map_while(Component::ident).collect();
    match method.as_slice() {
        ["in", "hsla", ..] => Some(Slip { cause: "the colour space is called `hsl`", fix: "write `in hsl`".into() }),
        ["in", space, _, "hue"] if !POLAR_SPACES.contains(space) => {
            Some(Slip { cause: "this colour space has no hue", fix: format!("write `in {space}` alone") })
        }
        _ => None,
    }
}

fn channels_slip(function: &str, arguments: &[Component], value: &str) -> Option<Slip> {
    let is_relative = arguments.first()?.ident() == Some("from");
    let origin_length = if is_relative { 2 } else { 0 };
    let space_length = usize::from(function == "color");
    let (prefix, rest) = arguments.split_at_checked(origin_length + space_length)?;
    let channels: Vec<&Component> = rest.iter().filter(|argument| !argument.is_separator()).collect();

    if function == "color" {
        let space = prefix.last()?.ident()?;
        if FUNCTIONS.contains(&space) {
            let fix = format!("write `{space}(…)` in place of `color({space} …)`");
            return Some(Slip { cause: "this colour space has a function of its own", fix });
        }
    }
    if let Some(bare) = channels.iter().find(|channel| needs_calc(channel)) {
        let fix = format!("write {}", quote(&format!("calc({})", value.get(bare.range.clone())?)));
        return Some(Slip { cause: "constants and brackets belong inside `calc()`", fix });
    }
    let cause = if rest.iter().any(|argument| argument.is_delim(',')) {
        if is_relative { "a colour with `from` takes no commas" } else { legacy_fault(function, rest, &channels)? }
    } else if channels.len() == 4 && !rest.iter().any(|argument| argument.is_delim('/')) {
        "the alpha has no `/` before it"
    } else {
        return None;
    };
    Some(Slip { cause, fix: format!("write {}", quote(&modern_form(function, prefix, &channels, value))) })
}

fn needs_calc(channel: &Component) -> bool {
    match &channel.kind {
        Kind::Ident(name) => matches!(name.as_str(), "pi" | "e" | "infinity" | "-infinity" | "nan"),
        Kind::Function(name, _) => name.is_empty(),
        _ => false,
    }
}

/// Why channels with commas are not in the legacy form. Nothing, if they are.
fn legacy_fault(function: &str, arguments: &[Component], channels: &[&Component]) -> Option<&'static str> {
    if !matches!(function, "rgb" | "rgba" | "hsl" | "hsla") {
        return Some("only `rgb()` and `hsl()` take commas");
    }
    if arguments.split(|argument| argument.is_delim(',')).any(|place| place.len() != 1) {
        return Some("there must be one comma between each two values, or no comma at all");
    }
    if channels.iter().any(|channel| channel.ident() == Some("none")) {
        return Some("`none` does not go with commas");
    }
    let is_percentage = |channel: &&Component| matches!(calc::evaluate(channel, &[]), Ok(Quantity(_, Unit::Percent)));
    let percentages = channels.iter().copied().take(3).filter(is_percentage).count();
    match (function, percentages) {
        ("rgb" | "rgba", 0 | 3) | ("hsl" | "hsla", 2) => None,
        ("rgb" | "rgba", _) => Some("with commas, the channels are all numbers or all percentages"),
        _ => Some("with commas, saturation and lightness need a `%`"),
    }
}

fn modern_form(function: &str, prefix: &[Component], channels: &[&Component], value: &str) -> String {
    let text_of = |component: &Component| value.get(component.range.clone()).unwrap_or_default();
    let mut words: Vec<&str> = prefix.iter().map(text_of).collect();
    for (index, channel) in channels.iter().enumerate() {
        if index == 3 {
            words.push("/");
        }
        words.push(text_of(channel));
    }
    format!("{function}({})", words.join(" "))
}
