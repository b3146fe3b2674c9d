//! Puts a theme's 16 terminal colours into a rendered port. Catppuccin's roles have no place for ten of them.

use std::ops::Range;

use redye_core::Color;

const HUES: [&str; 8] = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/// What programs put before a colour's number or hue, in the order in which they combine them.
const PREFIXES: [&str; 5] = ["terminal", "ansi", "palette", "colors", "color"];

/// What the last heading says of the bare hues below it.
#[derive(Clone, Copy)]
enum Group {
    Normal,
    Bright,
    Dim,
}

/// The hex digits of one terminal colour in the text.
struct Slot {
    number: usize,
    digits: Range<usize>,
}

/// Changes nothing unless the text names all 16, as a few such keys can mean anything.
pub(crate) fn fill(text: &mut String, colors: &[Color; 16]) {
    let slots = find(text);
    if !(0..16).all(|number| slots.iter().any(|slot| slot.number == number)) {
        return;
    }
    let is_upper_case = slots.iter().any(|slot| text[slot.digits.clone()].contains(char::is_uppercase));
    for Slot { number, digits } in slots {
        let Color { r, g, b, .. } = colors[number];
        let hex = format!("{r:02x}{g:02x}{b:02x}");
        text.replace_range(digits, &if is_upper_case { hex.to_uppercase() } else { hex });
    }
}

fn find(text: &str) -> Vec<Slot> {
    let mut slots = Vec::new();
    let mut group = Group::Normal;
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        if let Some(at) = first_hex(line) {
            let key = letters_and_digits(line[..at].trim_end_matches("0x"));
            if let Some(number) = number_of(&key, group) {
                slots.push(Slot { number, digits: start + at..start + at + 6 });
            }
        } else if is_heading(line) {
            group = group_of(&letters_and_digits(line));
        }
        start += line.len();
    }
    slots
}

/// Where the first word of six hex digits starts, after its `0x` if it has one.
fn first_hex(line: &str) -> Option<usize> {
    let is_separator = |c: char| !c.is_ascii_alphanumeric();
    let mut start = 0;
    for piece in line.split_inclusive(is_separator) {
        let word = piece.trim_end_matches(is_separator);
        let digits = word.strip_prefix("0x").unwrap_or(word);
        if digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Some(start + word.len() - digits.len());
        }
        start += piece.len();
    }
    None
}

fn letters_and_digits(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}

fn is_heading(line: &str) -> bool {
    let line = line.trim();
    !line.is_empty() && !line.starts_with(['#', '/', ';'])
}

fn group_of(heading: &str) -> Group {
    if heading.ends_with("bright") {
        Group::Bright
    } else if heading.ends_with("dim") {
        Group::Dim
    } else {
        Group::Normal
    }
}

fn number_of(key: &str, group: Group) -> Option<usize> {
    let mut name = key;
    for prefix in PREFIXES {
        name = name.strip_prefix(prefix).unwrap_or(name);
    }
    if let Ok(number) = name.parse::<usize>() {
        let has_prefix = name != key;
        return if has_prefix && number < 16 { Some(number) } else { None };
    }
    if let Some(hue) = name.strip_prefix("bright") {
        return Some(hue_number(hue)? + 8);
    }
    if let Some(hue) = name.strip_prefix("regular").or(name.strip_prefix("normal")) {
        return hue_number(hue);
    }
    match group {
        Group::Normal => hue_number(name),
        Group::Bright => Some(hue_number(name)? + 8),
        Group::Dim => None,
    }
}

/// From a hue's name, or its number up to 7.
fn hue_number(name: &str) -> Option<usize> {
    if let Ok(number) = name.parse::<usize>() {
        return if number < HUES.len() { Some(number) } else { None };
    }
    let name = if name == "purple" { "magenta" } else { name };
    HUES.iter().position(|hue| *hue == name)
}
