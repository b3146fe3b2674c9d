//! Helix's themes.

use super::{
    Defaults, Mapping, Stated,
    draft::{self, Key},
    helix_merged::Merged,
    theme, value, vscode,
};
use crate::{
    Color,
    base::diagnostic::{Code, Problem, Report, quote},
    model::theme::Theme,
    read::{
        formats::Input,
        syntax::{Node, Syntax},
    },
};

/// A key is a scope's foreground, or its background if ` bg` follows.
#[rustfmt::skip]
pub(crate) const MAPPING: Mapping = &[
    ("--bg-primary", &["ui.background bg"]),
    ("--text-primary", &["ui.text", "ui.background"]),
    ("--bg-secondary", &["ui.popup bg", "ui.menu bg", "ui.statusline bg"]),
    ("--bg-hover", &["ui.cursorline.primary bg", "ui.cursorline bg"]),
    ("--bg-selected", &["ui.menu.selected bg"]),
    ("--text-selected", &["ui.menu.selected"]),
    ("--text-muted", &["ui.text.inactive"]),
    ("--link", &["markup.link.url"]),
    ("--selection", &["ui.selection.primary bg", "ui.selection bg"]),
    ("--accent", &["ui.statusline.normal bg", "function", "keyword"]),
    ("--success", &["diff.plus"]),
    ("--warning", &["warning"]),
    ("--error", &["error"]),
    ("--border", &["ui.window", "ui.background.separator"]),
    ("--scrollbar", &["ui.menu.scroll"]),
    ("--cursor", &["ui.cursor.primary bg", "ui.cursor bg"]),
    ("--line-number", &["ui.linenr"]),
    ("--syntax-keyword", &["keyword", "keyword.control"]),
    ("--syntax-string", &["string"]),
    ("--syntax-number", &["constant.numeric", "constant.numeric.integer"]),
    ("--syntax-comment", &["comment", "comment.line"]),
    ("--syntax-function", &["function"]),
    ("--syntax-type", &["type"]),
    ("--syntax-property", &["variable.other.member"]),
    ("--syntax-punctuation", &["punctuation", "punctuation.delimiter", "operator"]),
];

/// Helix's names for the 16 terminal colours.
#[rustfmt::skip]
const TERMINAL_NAMES: [&str; 16] = [
    "black", "red", "green", "yellow", "blue", "magenta", "cyan", "light-gray",
    "gray", "light-red", "light-green", "light-yellow", "light-blue", "light-magenta", "light-cyan", "white",
];

pub(crate) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    if input.syntax != Syntax::Toml || !is_helix(input.root) {
        return None;
    }
    let merged = match Merged::read(input.root, input.includes) {
        Ok(merged) => merged,
        Err(problem) => {
            report.push(problem);
            return Some(vec![Theme::default()]);
        }
    };
    let terminal = assumed_terminal(&merged);
    if merged.color("ui.background bg").is_none_or(|color| merged.look_up(color).text() == Some("default")) {
        let warning = Problem::warning(
            Code::Repaired,
            format!("the theme leaves its background to the terminal, so {} is used", Color::rgb(terminal.background)),
        );
        let place = input.root.get("ui.background").unwrap_or(input.root).span;
        report.push(warning.at(place).help("to choose another, set `bg` in `\"ui.background\"`"));
    }
    let colors = draft::declarations(MAPPING, Defaults { text: None, ansi: None, ..terminal }, |key| match key {
        Key::Named(name) => color(&merged, name, terminal, report),
        Key::Ansi(n) => value::color_with(merged.palette(TERMINAL_NAMES[n]), report, |text| parse(text, terminal)),
    });
    Some(vec![theme(&Node::default(), &[], colors)])
}

fn is_helix(root: &Node) -> bool {
    let inherits = root.get("inherits").and_then(Node::text).is_some();
    inherits || root.entries().iter().any(|entry| entry.key.starts_with("ui."))
}

/// Helix shows the terminal's own colours wherever a theme names or omits them. A common terminal's stand in here.
fn assumed_terminal(merged: &Merged) -> Defaults {
    let is_dark = |key| Some(color(merged, key, vscode::DARK, &mut Report::default())?.color.is_dark());
    let has_dark_background = is_dark("ui.background bg")
        .or_else(|| is_dark("ui.text").map(|has_dark_text| !has_dark_text))
        .or_else(|| is_dark("ui.popup bg"))
        .unwrap_or(true);
    if has_dark_background { vscode::DARK } else { vscode::LIGHT }
}

fn color(merged: &Merged, key: &str, terminal: Defaults, report: &mut Report) -> Option<Stated> {
    let node = merged.look_up(merged.color(key)?);
    value::color_with(Some(node), report, |text| parse(text, terminal))
}

fn parse(text: &str, terminal: Defaults) -> Result<Color, Problem> {
    let named = TERMINAL_NAMES.iter().position(|name| *name == text);
    let numbered = text.parse::<u8>().ok().map(usize::from);
    let color = match named.or(numbered) {
        Some(index) => terminal_color(index, terminal),
        None => text.strip_prefix('#').and_then(Color::from_hex),
    };
    color.ok_or_else(|| {
        Problem::error(Code::InvalidColor, format!("{} is neither a colour nor a name in the palette", quote(text)))
            .help("write `#rrggbb`, or add the name to `[palette]`")
    })
}

/// After the first 16 come a cube of six levels each of red, green and blue, and then 24 greys.
fn terminal_color(index: usize, terminal: Defaults) -> Option<Color> {
    const LEVELS: [u32; 6] = [0, 95, 135, 175, 215, 255];
    let hex = match index {
        0..16 => terminal.ansi?[index],
        16..232 => {
            let cell = index - 16;
            (LEVELS[cell / 36] << 16) | (LEVELS[cell / 6 % 6] << 8) | LEVELS[cell % 6]
        }
        _ => (8 + 10 * (index as u32 - 232)) * 0x010101,
    };
    Some(Color::rgb(hex))
}
