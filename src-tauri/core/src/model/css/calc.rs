//! The numbers inside a colour function: literals, channel names, `calc()` and the other maths functions.

use std::f32::consts;

use super::component::{Component, Kind};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Unit {
    Number,
    /// 50% is 0.5.
    Percent,
    Degrees,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Quantity(pub f32, pub Unit);

/// The channels of a relative colour's origin, by name.
pub(super) type Channels<'a> = &'a [(&'a str, f32)];

pub(super) fn evaluate(component: &Component, channels: Channels<'_>) -> Result<Quantity, String> {
    match &component.kind {
        Kind::Number(value) => Ok(Quantity(*value, Unit::Number)),
        Kind::Percent(value) => Ok(Quantity(*value, Unit::Percent)),
        Kind::Dimension(value, unit) => match unit.as_str() {
            "deg" => Ok(*value),
            "grad" => Ok(value * 0.9),
            "rad" => Ok(value.to_degrees()),
            "turn" => Ok(value * 360.0),
            _ => Err(format!("a colour has no use for the unit `{unit}`")),
        }
        .map(|degrees| Quantity(degrees, Unit::Degrees)),
        Kind::Ident(name) => {
            let constants = [
                ("pi", consts::PI),
                ("e", consts::E),
                ("infinity", f32::INFINITY),
                ("-infinity", f32::NEG_INFINITY),
                ("nan", f32::NAN),
            ];
            let known = channels.iter().chain(&constants).find(|(known, _)| known == name);
            known.map(|(_, value)| Quantity(*value, Unit::Number)).ok_or_else(|| format!("`{name}` is not a number"))
        }
        Kind::Function(name, arguments) => call(name, arguments, channels),
        _ => Err("a number is missing".into()),
    }
}

fn sum(components: &[Component], channels: Channels<'_>) -> Result<Quantity, String> {
    let mut total: Option<Quantity> = None;
    let mut sign = 1.0;
    for term in components.split_inclusive(|c| c.is_delim('+') || c.is_delim('-')) {
        let (factors, next_sign) = match term.split_last() {
            Some((last, factors)) if last.is_delim('+') => (factors, 1.0),
            Some((last, factors)) if last.is_delim('-') => (factors, -1.0),
            _ => (term, 0.0),
        };
        let Quantity(value, unit) = product(factors, channels)?;
        let Quantity(so_far, expected) = total.unwrap_or(Quantity(0.0, unit));
        if unit != expected {
            return Err("numbers, percentages and angles cannot be added to each other".into());
        }
        (total, sign) = (Some(Quantity(so_far + sign * value, unit)), next_sign);
    }
    total.filter(|_| sign == 0.0).ok_or_else(|| "a number is missing".into())
}

fn product(components: &[Component], channels: Channels<'_>) -> Result<Quantity, String> {
    let (first, rest) = components.split_first().ok_or("a number is missing")?;
    rest.chunks(2).try_fold(evaluate(first, channels)?, |Quantity(left, left_unit), step| {
        let (operator, Quantity(right, right_unit)) = match step {
            [Component { kind: Kind::Delim(operator @ ('*' | '/')), .. }, operand] => {
                (*operator, evaluate(operand, channels)?)
            }
            _ => return Err("an operator is missing; `+` and `-` need a space on both sides".into()),
        };
        match (operator, left_unit, right_unit) {
            ('*', Unit::Number, unit) | ('*', unit, Unit::Number) => Ok(Quantity(left * right, unit)),
            ('/', unit, Unit::Number) => Ok(Quantity(left / right, unit)),
            ('/', _, _) if left_unit == right_unit => Ok(Quantity(left / right, Unit::Number)),
            _ => Err(format!("one side of `{operator}` must be a plain number")),
        }
    })
}

fn call(name: &str, arguments: &[Component], channels: Channels<'_>) -> Result<Quantity, String> {
    let mut groups = arguments.split(|component| component.is_delim(',')).peekable();
    let rounding: Option<fn(f32) -> f32> = match groups.peek() {
        Some([word]) if name == "round" => match word.ident() {
            Some("nearest") => Some(round_half_up),
            Some("up") => Some(f32::ceil),
            Some("down") => Some(f32::floor),
            Some("to-zero") => Some(f32::trunc),
            _ => None,
        },
        _ => None,
    };
    let groups = groups.skip(usize::from(rounding.is_some()));
    let quantities = groups.map(|group| sum(group, channels)).collect::<Result<Vec<_>, _>>()?;
    let unit = quantities.first().map_or(Unit::Number, |first| first.1);
    if quantities.iter().any(|quantity| quantity.1 != unit) {
        return Err(format!("the arguments of `{name}()` must have one unit"));
    }
    let values: Vec<f32> = quantities.iter().map(|quantity| quantity.0).collect();
    let radians = |value: f32| if unit == Unit::Degrees { value.to_radians() } else { value };
    let round = rounding.unwrap_or(round_half_up);
    let (value, unit) = match (name, values.as_slice()) {
        ("calc" | "", [x]) => (*x, unit),
        ("min", [first, rest @ ..]) => (rest.iter().fold(*first, |a, b| a.min(*b)), unit),
        ("max", [first, rest @ ..]) => (rest.iter().fold(*first, |a, b| a.max(*b)), unit),
        ("hypot", all) => (all.iter().fold(0.0, |a: f32, b| a.hypot(*b)), unit),
        ("clamp", [low, x, high]) => (x.min(*high).max(*low), unit),
        ("abs", [x]) => (x.abs(), unit),
        ("round", [x]) if unit == Unit::Number => (round(*x), unit),
        ("round", [x, step]) => (round(x / step.abs()) * step.abs(), unit),
        ("mod", [x, y]) => (x - y * (x / y).floor(), unit),
        ("rem", [x, y]) => (x % y, unit),
        ("sign", [x]) => (if *x == 0.0 { 0.0 } else { x.signum() }, Unit::Number),
        ("pow", [x, y]) => (x.powf(*y), Unit::Number),
        ("sqrt", [x]) => (x.sqrt(), Unit::Number),
        ("exp", [x]) => (x.exp(), Unit::Number),
        ("log", [x]) => (x.ln(), Unit::Number),
        ("log", [x, base]) => (x.log(*base), Unit::Number),
        ("sin", [x]) => (radians(*x).sin(), Unit::Number),
        ("cos", [x]) => (radians(*x).cos(), Unit::Number),
        ("tan", [x]) => (radians(*x).tan(), Unit::Number),
        ("asin", [x]) => (x.asin().to_degrees(), Unit::Degrees),
        ("acos", [x]) => (x.acos().to_degrees(), Unit::Degrees),
        ("atan", [x]) => (x.atan().to_degrees(), Unit::Degrees),
        ("atan2", [y, x]) => (y.atan2(*x).to_degrees(), Unit::Degrees),
        _ => return Err(format!("`{name}()` with {} arguments is not a maths function", values.len())),
    };
    Ok(Quantity(value, unit))
}

fn round_half_up(value: f32) -> f32 {
    (value + 0.5).floor()
}
