//! Colours that an app keeps as bare channels, such as `210 40% 96%`, to put a function around them later.

use std::collections::HashMap;

use color::{AlphaColor, ColorSpaceTag as Space, DynamicColor, Srgb};

use crate::{Color, Mode, model::css};

/// Each function, with its colour space and the units that its channels are written in.
const FUNCTIONS: &[Function] = &[
    Function { name: "rgb", space: Space::Srgb, scale: 255.0, decimals: 0, units: ["", "", ""] },
    Function { name: "hsl", space: Space::Hsl, scale: 1.0, decimals: 2, units: ["", "%", "%"] },
    Function { name: "oklch", space: Space::Oklch, scale: 1.0, decimals: 5, units: ["", "", ""] },
    Function { name: "oklab", space: Space::Oklab, scale: 1.0, decimals: 5, units: ["", "", ""] },
    Function { name: "hwb", space: Space::Hwb, scale: 1.0, decimals: 2, units: ["", "%", "%"] },
    Function { name: "lab", space: Space::Lab, scale: 1.0, decimals: 3, units: ["", "", ""] },
    Function { name: "lch", space: Space::Lch, scale: 1.0, decimals: 3, units: ["", "", ""] },
];

#[derive(Debug, PartialEq)]
pub(crate) struct Function {
    name: &'static str,
    space: Space,
    scale: f32,
    decimals: usize,
    units: [&'static str; 3],
}

impl Function {
    pub fn named(name: &str) -> Option<&'static Function> {
        let name = name.to_ascii_lowercase();
        FUNCTIONS.iter().find(|function| function.name == name.trim_end_matches('a'))
    }

    /// The function that these channels are most likely meant for. `0 0 0` and `1 0 0` do not tell.
    pub fn suggested_by(text: &str) -> Option<&'static Function> {
        let channels = split(text)?;
        let [first, second, third] = [number(channels[0])?, number(channels[1])?, number(channels[2])?];
        if channels[1].ends_with('%') && channels[2].ends_with('%') {
            return Function::named("hsl");
        }
        let is_lightness = channels[0].ends_with('%') || (first <= 1.0 && first.fract() > 0.0);
        if second < 0.5 && (is_lightness || second > 0.0) {
            return Function::named("oklch");
        }
        if first <= 1.0 && second == 0.0 && third == 0.0 {
            return None;
        }
        Function::named("rgb")
    }

    /// The function that a stylesheet puts around each variable, as in `hsl(var(--border) / 50%)`.
    pub fn used_in(stylesheet: &str) -> HashMap<&str, &'static Function> {
        let mut used = HashMap::new();
        for (start, opener) in stylesheet.match_indices("var(") {
            let Some(before) = stylesheet[..start].trim_end().strip_suffix('(') else { continue };
            let function = before.rsplit(|c: char| !c.is_ascii_alphabetic()).next().and_then(Function::named);
            let variable = stylesheet[start + opener.len()..].split([')', ',']).next();
            if let (Some(function), Some(variable)) = (function, variable) {
                used.entry(variable.trim()).or_insert(function);
            }
        }
        used
    }
}

/// How one variable's channels are written.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Notation {
    function: &'static Function,
    has_commas: bool,
    /// If not, the app may add an alpha of its own, and a second one would be invalid.
    pub has_alpha: bool,
}

impl Notation {
    /// The notation of a variable that has these values, if they all are channels.
    pub(crate) fn of(values: &[String], function: &'static Function) -> Option<Notation> {
        let channels: Vec<Vec<&str>> = values.iter().map(|value| split(value)).collect::<Option<_>>()?;
        let has_commas = values.first()?.contains(',');
        let notation = Notation { function, has_commas, has_alpha: channels.iter().all(|own| own.len() == 4) };
        values.iter().all(|value| notation.read(value).is_some()).then_some(notation)
    }

    /// The channels as a whole colour.
    pub fn wrap(self, channels: &str) -> String {
        format!("{}({channels})", self.function.name)
    }

    pub fn read(self, channels: &str) -> Option<Color> {
        css::parse_color(&self.wrap(channels), Mode::Light).ok()
    }

    pub fn write(self, color: Color) -> String {
        let Function { space, scale, decimals, units, .. } = *self.function;
        let srgb = AlphaColor::<Srgb>::from_rgba8(color.r, color.g, color.b, color.a);
        let components = DynamicColor::from_alpha_color(srgb).convert(space).components;
        let channels = [0, 1, 2].map(|index| rounded(components[index] * scale, decimals) + units[index]);
        let (between, before_alpha) = if self.has_commas { (", ", ", ") } else { (" ", " / ") };
        let text = channels.join(between);
        if self.has_alpha { format!("{text}{before_alpha}{}", rounded(components[3], 3)) } else { text }
    }
}

/// Three numbers, and perhaps an alpha after a slash or a third comma.
fn split(text: &str) -> Option<Vec<&str>> {
    let parts: Vec<&str> = text.split([' ', ',', '/']).filter(|part| !part.is_empty()).collect();
    let expected = if text.contains('/') || text.matches(',').count() == 3 { 4 } else { 3 };
    (parts.len() == expected && parts.iter().all(|part| number(part).is_some())).then_some(parts)
}

fn number(channel: &str) -> Option<f32> {
    channel.trim_end_matches('%').trim_end_matches("deg").parse().ok()
}

fn rounded(value: f32, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    let short = if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if short == "-0" { "0".into() } else { short.into() }
}
