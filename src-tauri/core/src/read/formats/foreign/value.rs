//! A colour as other programs write it.

use super::x11_names;
use crate::{
    Color, Mode,
    base::diagnostic::{Code, Problem, Report, Span, quote},
    model::css,
    read::{formats::tidy, syntax::Node},
};

/// A colour, and where the file gives it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stated {
    pub color: Color,
    pub span: Span,
}

/// Words that leave the colour to the program.
const UNSET: [&str; 10] = [
    "",
    "none",
    "default",
    "auto",
    "background",
    "foreground",
    "cellforeground",
    "cellbackground",
    "cell-foreground",
    "cell-background",
];

/// Reads a value that is there. One that is no colour gets a warning.
pub(super) fn color(node: Option<&Node>, report: &mut Report) -> Option<Stated> {
    color_with(node, report, css_color)
}

pub(super) fn color_with(
    node: Option<&Node>,
    report: &mut Report,
    parse: impl Fn(&str) -> Result<Color, Problem>,
) -> Option<Stated> {
    let node = node.filter(|node| !node.is_null())?;
    let parsed = match node.text() {
        Some(text) if UNSET.iter().any(|word| word.eq_ignore_ascii_case(text.trim())) => return None,
        Some(text) => parse(text),
        None => Err(Problem::error(Code::InvalidColor, format!("this is {}, not a colour", node.describe()))
            .help("write a hex colour")),
    };
    let color = match parsed {
        Ok(color) => color,
        Err(problem) => {
            ignore(problem, node.span, report);
            return None;
        }
    };
    if let Some(slip) = node.text().and_then(css::color_slip) {
        report_once(slip.at(node.span), report);
    }
    Some(Stated { color, span: node.span })
}

pub(super) fn ignore(problem: Problem, span: Span, report: &mut Report) {
    let message = format!("{}; it was ignored", problem.message);
    report_once(Problem { message, ..problem }.into_warning().at(span), report);
}

/// Several tokens can ask for one key.
fn report_once(warning: Problem, report: &mut Report) {
    if !report.problems.contains(&warning) {
        report.push(warning);
    }
}

/// Any CSS colour, and hex digits that are bare or follow `0x`.
pub(super) fn css_color(text: &str) -> Result<Color, Problem> {
    Color::from_hex(text.strip_prefix('#').unwrap_or(text))
        .map_or_else(|| css::parse_color(&tidy(text, true), Mode::Dark), Ok)
}

/// As terminals take them: also `rgb:r/g/b`, hex of 9 or 12 digits, X11's names, and with a comment after it.
pub(super) fn x11_color(text: &str) -> Result<Color, Problem> {
    let text = text.split_once(" #").or(text.split_once("\t#")).map_or(text, |(value, _)| value).trim();
    let text = text.trim_end_matches('"');
    let channel = |digits: &str| {
        let value = u16::from_str_radix(digits, 16).ok().filter(|_| digits.len() <= 4)?;
        Some(f32::from(value) / (16f32.powi(digits.len() as i32) - 1.0))
    };
    let channels: Option<Vec<f32>> = match (text.strip_prefix("rgb:"), text.strip_prefix('#')) {
        (Some(parts), _) => parts.split('/').map(channel).collect(),
        (_, Some(hex)) if matches!(hex.len(), 9 | 12) => {
            (0..3).map(|n| channel(hex.get(n * hex.len() / 3..(n + 1) * hex.len() / 3)?)).collect()
        }
        _ => None,
    };
    if let Some(&[r, g, b]) = channels.as_deref() {
        return Ok(Color::from_unit([r, g, b, 1.0]));
    }
    if text.starts_with('#') || text.contains('(') {
        return css_color(text);
    }
    let name = text.to_ascii_lowercase().replace(' ', "");
    if let Some(color) = x11_names::color(&name) {
        return Ok(color);
    }
    css_color(&name).map_err(|problem| Problem { message: format!("{} is not a colour", quote(text)), ..problem })
}
