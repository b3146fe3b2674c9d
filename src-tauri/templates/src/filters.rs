//! What templates can put after a `|`.

use std::{
    collections::{BTreeMap, HashMap},
    io::Write,
};

use base64::Engine as _;
use farver::{Color as _, Ratio};
use lzma_rust::{CountingWriter, LZMA2Options, LZMAWriter};
use serde::de::DeserializeOwned;
use tera::{Result, Value};

use crate::color::{Color, HexFormat};

pub(crate) type Arguments = HashMap<String, Value>;

pub(crate) struct Filter {
    pub name: &'static str,
    pub description: &'static str,
    /// A value, and the arguments to show the filter with.
    pub example: (&'static str, &'static [(&'static str, &'static str)]),
    /// Whether it can also be called as `name(color=…)`.
    pub is_function_too: bool,
    pub apply: fn(&Value, &Arguments, &HexFormat) -> Result<Value>,
}

const fn filter(
    name: &'static str,
    description: &'static str,
    example: (&'static str, &'static [(&'static str, &'static str)]),
    apply: fn(&Value, &Arguments, &HexFormat) -> Result<Value>,
) -> Filter {
    Filter { name, description, example, is_function_too: false, apply }
}

const fn notation(
    name: &'static str,
    description: &'static str,
    apply: fn(&Value, &Arguments, &HexFormat) -> Result<Value>,
) -> Filter {
    Filter { is_function_too: true, ..filter(name, description, ("red", &[]), apply) }
}

pub(crate) static FILTERS: &[Filter] = &[
    filter(
        "add",
        "Raises a colour's hue, saturation, lightness or opacity",
        ("red", &[("hue", "30")]),
        |color, by, hex| adjust(color, by, hex, Step::Up),
    ),
    filter("sub", "Lowers one of them", ("red", &[("saturation", "60")]), |color, by, hex| {
        adjust(color, by, hex, Step::Down)
    }),
    filter("mod", "Sets one of them", ("red", &[("opacity", "0.5")]), |color, to, hex| {
        adjust(color, to, hex, Step::To)
    }),
    filter(
        "mix",
        "Blends with another colour; the amount is the first one's share",
        ("red", &[("color", "base"), ("amount", "0.5")]),
        mix,
    ),
    filter(
        "urlencode_lzma",
        "Packs an object for a URL: MessagePack, LZMA, then base64",
        ("object(a=1)", &[]),
        |value, _, _| pack(value),
    ),
    filter(
        "trunc",
        "Writes a number with so many decimal places",
        ("1.23456", &[("places", "2")]),
        |number, places, _| decimals(number, places),
    ),
    filter("hex", "A colour's `hex` field", ("red", &[]), |color, _, _| Ok(Color::read(color)?.hex.into())),
    notation("css_rgb", "A colour as CSS `rgb()`", |color, _, _| {
        Ok(Color::read(color)?.rgba().to_rgb().to_css().into())
    }),
    notation("css_rgba", "A colour as CSS `rgba()`", |color, _, _| Ok(Color::read(color)?.rgba().to_css().into())),
    notation("css_hsl", "A colour as CSS `hsl()`", |color, _, _| {
        Ok(Color::read(color)?.hsla().to_hsl().to_css().into())
    }),
    notation("css_hsla", "A colour as CSS `hsla()`", |color, _, _| Ok(Color::read(color)?.hsla().to_css().into())),
    notation("rgb_array", "A colour's red, green and blue as a list", |color, _, _| {
        Ok(Color::read(color)?.rgb.channels.into())
    }),
];

/// `kind` completes "must be …".
pub(crate) fn optional<T: DeserializeOwned>(arguments: &Arguments, name: &str, kind: &str) -> Result<Option<T>> {
    let read = |value| T::deserialize(value).map_err(|_| format!("`{name}` must be {kind}, but it is {value}").into());
    arguments.get(name).map(read).transpose()
}

pub(crate) fn required<T: DeserializeOwned>(arguments: &Arguments, name: &str, kind: &str) -> Result<T> {
    optional(arguments, name, kind)?.ok_or_else(|| format!("the argument `{name}` is missing").into())
}

#[derive(Clone, Copy)]
enum Step {
    Up,
    Down,
    To,
}

impl Step {
    fn take<T: std::ops::Add<Output = T> + std::ops::Sub<Output = T>>(self, from: T, amount: T) -> T {
        match self {
            Step::Up => from + amount,
            Step::Down => from - amount,
            Step::To => amount,
        }
    }
}

fn percentage(arguments: &Arguments, name: &str) -> Result<Option<Ratio>> {
    const KIND: &str = "a whole number from 0 to 100";
    match optional::<u8>(arguments, name, KIND)? {
        Some(over @ 101..) => Err(format!("`{name}` must be {KIND}, but it is {over}").into()),
        percent => Ok(percent.map(farver::percent)),
    }
}

/// Only the first of hue, saturation, lightness and opacity counts, and the first three make the colour opaque.
fn adjust(value: &Value, arguments: &Arguments, hex: &HexFormat, step: Step) -> Result<Value> {
    let mut color = Color::read(value)?;
    let mut hsla = color.hsla().to_hsl().to_hsla();
    if let Some(degrees) = optional::<i32>(arguments, "hue", "a whole number")? {
        hsla.h = step.take(hsla.h, farver::deg(degrees % 360));
    } else if let Some(amount) = percentage(arguments, "saturation")? {
        hsla.s = step.take(hsla.s, amount);
    } else if let Some(amount) = percentage(arguments, "lightness")? {
        hsla.l = step.take(hsla.l, amount);
    } else if let Some(amount) = optional::<f32>(arguments, "opacity", "a number")? {
        let amount = (amount * 255.0).round() as u8;
        color.opacity = step.take(i16::from(color.opacity), amount.into()).clamp(0, 255) as u8;
        return color.into_value(hex);
    } else {
        return Ok(value.clone());
    }
    color.with_hsla(hsla).into_value(hex)
}

fn mix(value: &Value, arguments: &Arguments, hex: &HexFormat) -> Result<Value> {
    let (color, other) = (Color::read(value)?, Color::read(&required(arguments, "color", "a colour")?)?);
    let percent = (required::<f64>(arguments, "amount", "a number")? * 100.0).clamp(0.0, 100.0).round() as u8;
    let mixed = color.rgba().mix(other.rgba(), farver::percent(percent));
    color.with_rgba(mixed).into_value(hex)
}

fn decimals(value: &Value, arguments: &Arguments) -> Result<Value> {
    let number = value.as_f64().ok_or_else(|| format!("{value} is not a number"))?;
    let places = usize::from(required::<u16>(arguments, "places", "a small whole number")?);
    Ok(format!("{number:.places$}").into())
}

fn pack(value: &Value) -> Result<Value> {
    let sorted: BTreeMap<_, _> = value.as_object().ok_or("only an object can be packed")?.iter().collect();
    let packed = rmp_serde::to_vec(&sorted).map_err(tera::Error::msg)?;
    let options = LZMA2Options { dict_size: LZMA2Options::DICT_SIZE_DEFAULT, ..LZMA2Options::with_preset(9) };
    let mut compressed = Vec::new();
    let mut writer =
        LZMAWriter::new(CountingWriter::new(&mut compressed), &options, true, false, Some(packed.len() as u64))?;
    writer.write_all(&packed)?;
    writer.finish()?;
    drop(writer);
    Ok(base64::engine::general_purpose::URL_SAFE.encode(compressed).into())
}
