//! Lines of `key = value` under `[section]` headers, as foot, Konsole and Omarchy have them.

use super::{Entry, Node};
use crate::base::{diagnostic::Problem, limits, text};

/// No section that holds colours has a longer name, and every key repeats its section's.
const SECTION_NAME_BYTES: usize = 32;

/// The program whose keys a file has.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Dialect {
    Foot,
    Konsole,
    /// Its `colors.toml` is read line by line, as Omarchy does, so it need not be valid TOML.
    Omarchy,
}

struct Setting<'a> {
    /// Empty before the first header.
    section: &'a str,
    key: &'a str,
    /// Without its quotes, and without a comment after it.
    value: &'a str,
    is_quoted: bool,
    key_start: usize,
    value_start: usize,
}

/// One flat map, in which `key` under `[section]` is `section.key`.
pub(super) fn read(text: &str) -> Result<Node, Problem> {
    let mut entries = Vec::new();
    for setting in settings(text) {
        if entries.len() == limits::YAML_NODES {
            return Err(Problem::too_many_nodes());
        }
        let key = match setting.section {
            "" => setting.key.into(),
            section => format!("{section}.{}", setting.key).into(),
        };
        entries.push(Entry {
            key,
            key_span: (setting.key_start..setting.key_start + setting.key.len()).into(),
            value: Node::scalar(setting.value, setting.value_start..setting.value_start + setting.value.len()),
        });
    }
    Ok(Node::map(entries.into()))
}

/// Nothing, unless the text has a colour under a key that only one of the programs uses.
pub(super) fn dialect_of(text: &str) -> Option<Dialect> {
    let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with(['#', ';']))?;
    if section_name(first).is_none() && setting("", 0, first).is_none() {
        return None;
    }
    let mut has_background = false;
    let mut has_omarchy_key = false;
    for setting in settings(text).take(limits::YAML_NODES) {
        if is_foot_color(&setting) {
            return Some(Dialect::Foot);
        }
        if is_konsole_color(&setting) {
            return Some(Dialect::Konsole);
        }
        match (setting.section, setting.key) {
            // Only Ghostty has this key.
            ("", "palette") => return None,
            ("", "background" | "color0") => has_background |= setting.value.starts_with('#'),
            ("", "accent" | "muted") => has_omarchy_key = true,
            ("", "red" | "selection_background") => has_omarchy_key |= setting.is_quoted,
            _ => {}
        }
    }
    if has_background && has_omarchy_key { Some(Dialect::Omarchy) } else { None }
}

/// Other programs have a `background` under `[colors]` too, but with quotes, a `#` or eight digits.
fn is_foot_color(setting: &Setting<'_>) -> bool {
    if !matches!(setting.section, "colors" | "colors2" | "colors-dark" | "colors-light") {
        return false;
    }
    if is_numbered(setting.key, "regular") || is_numbered(setting.key, "bright") {
        return true;
    }
    let is_bare_hex = setting.value.len() == 6 && setting.value.bytes().all(|byte| byte.is_ascii_hexdigit());
    matches!(setting.key, "background" | "foreground") && is_bare_hex && !setting.is_quoted
}

fn is_konsole_color(setting: &Setting<'_>) -> bool {
    setting.key == "Color"
        && (matches!(setting.section, "Background" | "Foreground") || is_numbered(setting.section, "Color"))
}

fn is_numbered(name: &str, prefix: &str) -> bool {
    name.strip_prefix(prefix).is_some_and(|number| matches!(number.as_bytes(), [b'0'..=b'7']))
}

fn settings(text: &str) -> impl Iterator<Item = Setting<'_>> {
    let mut section = "";
    text::lines(text).filter_map(move |(start, line)| {
        if let Some(name) = section_name(line.trim_start()) {
            section = name;
            return None;
        }
        if section.len() > SECTION_NAME_BYTES {
            return None;
        }
        setting(section, start, line.trim_end())
    })
}

fn section_name(line: &str) -> Option<&str> {
    let (name, _) = line.strip_prefix('[')?.split_once(']')?;
    Some(name.trim())
}

fn setting<'a>(section: &'a str, start: usize, line: &'a str) -> Option<Setting<'a>> {
    let content = line.trim_start();
    let (key, rest) = content.split_once('=')?;
    let key = key.trim_end().trim_matches(['"', '\'']);
    if key.is_empty() || !key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)) {
        return None;
    }
    let end = start + line.len();
    let written = rest.trim_start();
    let after_quote = written.strip_prefix(['"', '\'']);
    let value = match after_quote {
        Some(inner) => inner.split_once(['"', '\'']).map_or(inner, |(value, _)| value),
        None => without_comment(written),
    };
    Some(Setting {
        section,
        key,
        value,
        is_quoted: after_quote.is_some(),
        key_start: end - content.trim_start_matches(['"', '\'']).len(),
        value_start: end - after_quote.unwrap_or(written).len(),
    })
}

fn without_comment(value: &str) -> &str {
    let comment = [" #", "\t#"].into_iter().filter_map(|start| value.find(start)).min();
    value[..comment.unwrap_or(value.len())].trim_end()
}
