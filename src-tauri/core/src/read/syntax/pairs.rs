//! One setting a line: `key = value` as Ghostty has them, or `key value` as kitty does.

use super::{Entry, Node};
use crate::base::{
    diagnostic::{Code, Problem, Report},
    limits, text,
};

/// Ghostty's `palette = 4=…` gets the key `palette 4`, and kitty's `## name: …` the key `name`.
/// A palette line of any other form keeps the key `palette`.
pub(super) fn read(text: &str, report: &mut Report) -> Node {
    let mut entries = text::lines(text).filter_map(|(start, line)| entry(start, line.trim_end()));
    let kept = entries.by_ref().take(limits::YAML_NODES).collect();
    if let Some(first_left_out) = entries.next() {
        let thousands = limits::YAML_NODES / 1000;
        let message = format!("the file is past the limit of {thousands},000 settings, so the rest were left out");
        report.push(Problem::warning(Code::Limit, message).at(first_left_out.key_span).help("use fewer settings"));
    }
    Node::map(kept)
}

fn entry(start: usize, line: &str) -> Option<Entry> {
    let content = line.trim_start();
    let (key, value) = match content.strip_prefix("## ") {
        Some(metadata) => metadata.split_once(':').filter(|(key, _)| matches!(*key, "name" | "author"))?,
        None if content.starts_with('#') => return None,
        None => content.split_at(content.find(|c: char| c == '=' || c.is_whitespace())?),
    };
    let value = value.trim_start().trim_start_matches('=').trim_start();
    let (key, value) = match palette_entry(value) {
        Some((index, color)) if key == "palette" => (format!("palette {index}").into(), color),
        _ => (key.into(), value),
    };
    let end = start + line.len();
    Some(Entry {
        key,
        key_span: (end - content.len()..end).into(),
        value: Node::scalar(value.trim_matches('"'), end - value.len()..end),
    })
}

fn palette_entry(value: &str) -> Option<(u8, &str)> {
    let (index, color) = value.trim_start_matches('"').split_once('=')?;
    Some((palette_index(index.trim())?, color.trim_start()))
}

fn palette_index(written: &str) -> Option<u8> {
    let prefixed = [("0x", 16), ("0o", 8), ("0b", 2)]
        .into_iter()
        .find_map(|(prefix, radix)| Some((written.strip_prefix(prefix)?, radix)));
    let (digits, radix) = prefixed.unwrap_or((written, 10));
    u8::from_str_radix(digits, radix).ok()
}
