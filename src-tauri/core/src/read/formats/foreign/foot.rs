//! foot.

use super::{
    Defaults, Mapping,
    draft::{self, Key},
    theme, value,
};
use crate::{
    Color, Mode,
    base::diagnostic::{Code, Problem, Report},
    model::theme::{Declaration, Theme},
    read::{
        formats::Input,
        syntax::{Dialect, Node, Syntax},
    },
};

#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["background"]),
    ("--text-primary", &["foreground"]),
    ("--selection", &["selection-background"]),
    ("--selection-text", &["selection-foreground"]),
    ("--link", &["urls"]),
    ("--cursor", &["cursor"]),
];

#[rustfmt::skip]
const DEFAULTS: Defaults = Defaults {
    background: 0x242424,
    text: Some(0xffffff),
    ansi: Some([
        0x242424, 0xf62b5a, 0x47b413, 0xe3c401, 0x24acd4, 0xf2affd, 0x13c299, 0xe6e6e6,
        0x616161, 0xff4d51, 0x35d450, 0xe9e836, 0x5dc5f8, 0xfeabf2, 0x24dfc4, 0xffffff,
    ]),
};

/// The sections of one of foot's two schemes: the name of today, and the older one.
type Scheme = [&'static str; 2];

const USUAL: Scheme = ["colors-dark", "colors"];
const ALTERNATIVE: Scheme = ["colors-light", "colors2"];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Ini(Dialect::Foot) {
        return None;
    }
    let root = input.root;
    warn_of_includes(root, report);
    let initial = root.get("main.initial-color-theme").or(root.get("initial-color-theme")).and_then(Node::text);
    let in_order = if matches!(initial, Some("light" | "2")) { [ALTERNATIVE, USUAL] } else { [USUAL, ALTERNATIVE] };
    let schemes: Vec<Scheme> = in_order.into_iter().filter(|scheme| has_colors(root, *scheme)).collect();
    if let [first, second] = schemes[..] {
        let first_mode = mode(root, first, report);
        let second_mode = mode(root, second, report);
        if first_mode != second_mode {
            let sections = vec![(first_mode, colors(root, first, report)), (second_mode, colors(root, second, report))];
            return Some(vec![Theme { sections, ..theme(root, &[], Vec::new()) }]);
        }
    }
    Some(vec![theme(root, &[], colors(root, *schemes.first()?, report))])
}

fn warn_of_includes(root: &Node, report: &mut Report) {
    for entry in root.entries().iter().filter(|entry| matches!(&*entry.key, "include" | "main.include")) {
        let warning = Problem::warning(Code::UnknownBase, "`include` is not followed, so its colours are missing");
        report.push(warning.at(entry.key_span).help("use the included file as the theme, or copy its colours here"));
    }
}

fn get<'a>(root: &'a Node, scheme: Scheme, key: &str) -> Option<&'a Node> {
    scheme.iter().find_map(|section| root.get(&format!("{section}.{key}")))
}

fn ansi_key(n: usize) -> String {
    if n < 8 { format!("regular{n}") } else { format!("bright{}", n - 8) }
}

fn has_colors(root: &Node, scheme: Scheme) -> bool {
    let has = |key: &str| get(root, scheme, key).is_some();
    has("background") || has("foreground") || (0..16).any(|n| has(&ansi_key(n)))
}

/// Told by the background, as light themes are published under `[colors-dark]` too.
fn mode(root: &Node, scheme: Scheme, report: &mut Report) -> Mode {
    match value::color_with(get(root, scheme, "background"), report, color) {
        Some(background) => background.color.mode(),
        None => Mode::Dark,
    }
}

fn colors(root: &Node, scheme: Scheme, report: &mut Report) -> Vec<Declaration> {
    let look_up = |key| match key {
        Key::Named("cursor") => {
            let pair = get(root, scheme, "cursor").or(root.get("cursor.color"));
            value::color_with(pair, report, cursor_color)
        }
        Key::Named(name) => value::color_with(get(root, scheme, name), report, color),
        Key::Ansi(n) => value::color_with(get(root, scheme, &ansi_key(n)), report, color),
    };
    draft::declarations(MAPPING, DEFAULTS, look_up)
}

/// The text under the cursor comes first, and then the cursor itself.
fn cursor_color(pair: &str) -> Result<Color, Problem> {
    color(pair.split_whitespace().next_back().unwrap_or(pair))
}

/// Eight digits are `aarrggbb`.
fn color(text: &str) -> Result<Color, Problem> {
    let has_alpha = text.len() == 8 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    value::css_color(if has_alpha { &text[2..] } else { text })
}
