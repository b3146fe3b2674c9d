//! WezTerm's colour schemes in TOML.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    theme, value,
};
use crate::{
    Color,
    base::diagnostic::{Code, Problem, Report},
    model::theme::Theme,
    read::{formats::Input, syntax::Syntax},
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["foreground"]),
    ("--bg-secondary", &["tab_bar.background"]),
    ("--selection", &["selection_bg"]),
    ("--selection-text", &["selection_fg"]),
    ("--cursor", &["cursor_bg"]),
    ("--border", &["split"]),
    ("--scrollbar", &["scrollbar_thumb"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0x000000,
    text: Some(0xb2b2b2),
    ansi: Some([
        0x000000, 0xcc5555, 0x55cc55, 0xcdcd55, 0x5455cb, 0xcc55cc, 0x7acaca, 0xcccccc,
        0x555555, 0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
    ]),
};

/// Many programs have a `background` under `[colors]`. These keys are WezTerm's own.
const OWN_KEYS: [&str; 6] = ["ansi", "brights", "cursor_bg", "cursor_fg", "cursor_border", "scrollbar_thumb"];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Toml {
        return None;
    }
    let colors = input.root.get("colors")?;
    let metadata = input.root.get("metadata");
    let has = |key: &str| colors.get(key).is_some_and(|value| !value.is_map());
    let has_lesser_sign = metadata.is_some() || has("selection_bg");
    let is_wezterm = OWN_KEYS.into_iter().any(has) || (has_lesser_sign && has("background"));
    if !is_wezterm {
        return None;
    }
    let look_up = |key| {
        let node = match key {
            Key::Named(path) => colors.at(path),
            Key::Ansi(n) => colors.get(["ansi", "brights"][n / 8])?.items().get(n % 8),
        };
        value::color_with(node, report, color)
    };
    Some(vec![theme(metadata.unwrap_or(colors), &["name"], draft::declarations(MAPPING, DEFAULTS, look_up))])
}

/// Why a file that no format has taken is refused, if WezTerm would read it.
pub(crate) fn unclear_format(input: &Input<'_>) -> Option<Problem> {
    let background = input.root.at("colors.background")?;
    if input.syntax != Syntax::Toml || background.is_map() {
        return None;
    }
    let message = "the format is unclear: many programs have a `background` under `[colors]`";
    let help = "if this is a WezTerm scheme, add its `ansi` colours or a `[metadata]` table with its `name`";
    Some(Problem::error(Code::NotATheme, message).at(background.span).help(help))
}

/// WezTerm also takes `hsl:235 100 50`.
fn color(text: &str) -> Result<Color, Problem> {
    let channels: Vec<&str> = text.strip_prefix("hsl:").unwrap_or_default().split_whitespace().collect();
    match channels[..] {
        [hue, saturation, lightness] => value::css_color(&format!("hsl({hue} {saturation}% {lightness}%)")),
        _ => value::x11_color(text),
    }
}
