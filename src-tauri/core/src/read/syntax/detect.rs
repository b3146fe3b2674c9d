//! Tells a file's syntax by its content, as many formats share an extension and Ghostty's have none.

use super::{Syntax, ini, terminal, xresources};
use crate::base::text::is_invisible;

/// Enough to get past a licence header.
const LINES_LOOKED_AT: usize = 400;

impl Syntax {
    /// Where the content could be either, `is_css` decides between CSS and YAML.
    pub fn of(text: &str, is_css: bool) -> Syntax {
        let start = without_leading_comments(text);
        let lines = || {
            start.lines().take(LINES_LOOKED_AT).map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'))
        };
        let first = lines().next().unwrap_or_default();
        let is_snippet = ["\"workbench.", "\"editor.", "\"schemes\""].iter().any(|key| start.starts_with(key));
        if ["<?xml", "<!DOCTYPE plist", "<plist"].iter().any(|tag| start.starts_with(tag)) {
            Syntax::Plist
        } else if let Some(dialect) = ini::dialect_of(start) {
            Syntax::Ini(dialect)
        } else if xresources::is_evident(start) {
            Syntax::Xresources
        } else if opens_css_rule(first) {
            Syntax::Css
        } else if !start.starts_with('{') && lines().any(is_helix_line) {
            Syntax::Toml
        } else if start.starts_with('{') || is_snippet || (start.starts_with('[') && !is_table_header(first)) {
            Syntax::Json
        } else if is_css
            || (first.starts_with("--") && lines().all(|line| line.starts_with(['-', '/'])) && first.contains(';'))
        {
            Syntax::Css
        } else if lines().any(|line| line.starts_with("colors:")) {
            Syntax::Yaml
        } else if start.lines().any(is_alacritty_key) {
            Syntax::Toml
        } else if start.lines().any(|line| is_table_header(line.trim_end())) {
            terminal::syntax_despite_header(start).unwrap_or(Syntax::Toml)
        } else {
            terminal::syntax_of(start).unwrap_or(Syntax::Yaml)
        }
    }
}

fn without_leading_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || is_invisible(c));
        let end = [("//", "\n"), ("/*", "*/"), ("<!--", "-->")].into_iter().find(|(start, _)| text.starts_with(start));
        let Some((_, end)) = end else { return text };
        text = text.split_once(end).map_or("", |(_, rest)| rest);
    }
}

fn opens_css_rule(line: &str) -> bool {
    const STARTS: [&str; 15] = [
        ":root",
        ":host",
        "html",
        "body",
        ".dark",
        ".light",
        "[data-",
        "@layer",
        "@media",
        "@theme",
        "@import",
        "@tailwind",
        "@plugin",
        ".theme-dark",
        ".theme-light",
    ];
    line.starts_with("<style") || (STARTS.iter().any(|start| line.starts_with(start)) && line.contains(['{', ';']))
}

/// A Helix theme need not have a table.
fn is_helix_line(line: &str) -> bool {
    let Some((key, _)) = line.split_once('=') else { return line == "[\"ui.background\"]" };
    let key = key.trim_end();
    key == "inherits" || (key.starts_with(['"', '\'']) && key[1..].starts_with("ui.") && !key.contains(':'))
}

fn is_table_header(line: &str) -> bool {
    let name =
        line.split('#').next().unwrap_or_default().trim_end().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let name = name.unwrap_or_default().trim_matches(['[', ']', ' ']);
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "._-".contains(c))
}

/// TOML needs no `[table]`, if its keys have dots or its tables are inline.
fn is_alacritty_key(line: &str) -> bool {
    if line.starts_with("colors.") {
        return true;
    }
    let Some((key, value)) = line.split_once('=') else { return false };
    matches!(key.trim(), "colors" | "general" | "general.import" | "import")
        && value.trim_start().starts_with(['{', '['])
}
