//! A JSON text with comments, and the splices that change one entry of it.
//!
//! The parser's own editing tree lays out the object that it changes, and takes comments away with an entry. These
//! splices touch nothing else, so each can be taken back byte for byte.

use jsonc_parser::{
    CollectOptions, CommentCollectionStrategy, ParseOptions,
    ast::{self, Object, ObjectProp},
    common::Ranged,
    tokens::{Token, TokenAndRange},
};
use serde_json::{Map, Value, json};

use crate::{lines, program::Refusal};

/// Comments and trailing commas, which is all that the programs add to JSON.
const SYNTAX: ParseOptions = ParseOptions {
    allow_comments: true,
    allow_trailing_commas: true,
    allow_loose_object_property_names: false,
    allow_missing_commas: false,
    allow_single_quoted_strings: false,
    allow_hexadecimal_numbers: false,
    allow_unary_plus_numbers: false,
    allow_bare_decimal_point_numbers: false,
    allow_non_finite_numbers: false,
    allow_extended_string_escapes: false,
};

pub(super) struct Document<'a> {
    text: &'a str,
    /// Nothing, if the text has only comments.
    root: Option<Object<'a>>,
    tokens: Vec<TokenAndRange<'a>>,
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str) -> Result<Document<'a>, Refusal> {
        let collect = CollectOptions { comments: CommentCollectionStrategy::Off, tokens: true };
        let parsed = jsonc_parser::parse_to_ast(text, &collect, &SYNTAX)
            .map_err(|error| Refusal(format!("line {} has an error: {}", error.line_display(), error.kind())))?;
        let root = match parsed.value {
            None => None,
            Some(ast::Value::Object(object)) => Some(object),
            Some(other) => {
                let line = lines::number_at(text, other.start());
                return Err(Refusal(format!("line {line} starts something other than an object")));
            }
        };
        Ok(Document { text, root, tokens: parsed.tokens.unwrap_or_default() })
    }

    pub fn has_root(&self) -> bool {
        self.root.is_some()
    }

    pub fn value(&self) -> Value {
        match &self.root {
            Some(root) => object_value(root),
            None => json!({}),
        }
    }

    /// A value as it is written.
    pub fn source(&self, path: &[&str]) -> Option<&'a str> {
        let value = &self.entry(path)?.value;
        Some(&self.text[value.start()..value.end()])
    }

    /// The text with `source` as the value at `path`.
    pub fn with(&self, path: &[&str], source: &str) -> Result<String, Refusal> {
        let Some(root) = &self.root else {
            let started = lines::append(self.text, "{\n}");
            return Document::parse(&started)?.with(path, source);
        };
        let mut object = root;
        for (depth, key) in path.iter().enumerate() {
            let Some(entry) = last_entry(object, key) else {
                return Ok(self.with_first_entry(object, &nested_entry(&path[depth..], source)));
            };
            if depth + 1 == path.len() {
                return Ok(splice(self.text, entry.value.start(), entry.value.end(), source));
            }
            let ast::Value::Object(inner) = &entry.value else {
                let line = lines::number_at(self.text, entry.start());
                return Err(Refusal(format!("`{key}` on line {line} is not an object")));
            };
            object = inner;
        }
        Ok(self.text.to_owned())
    }

    /// The text without the entry at `path`. Comments around it stay.
    pub fn without(&self, path: &[&str]) -> String {
        let Some(entry) = self.entry(path) else { return self.text.to_owned() };
        let next = self.tokens.iter().find(|token| token.range.start >= entry.end());
        let previous = self.tokens.iter().rfind(|token| token.range.end <= entry.start());
        // The later part is cut first, so that the earlier offsets hold.
        if let Some(comma) = comma_offset(next) {
            let text = cut(self.text, comma, comma + 1);
            return cut(&text, entry.start(), entry.end());
        }
        let text = cut(self.text, entry.start(), entry.end());
        match comma_offset(previous) {
            Some(comma) => splice(&text, comma, comma + 1, ""),
            None => text,
        }
    }

    /// The text without its outer braces, if there is only space between them.
    pub fn without_empty_root(&self) -> String {
        let Some(root) = &self.root else { return self.text.to_owned() };
        if !self.text[root.start() + 1..root.end() - 1].trim().is_empty() {
            return self.text.to_owned();
        }
        cut(self.text, root.start(), root.end())
    }

    fn entry(&self, path: &[&str]) -> Option<&ObjectProp<'a>> {
        let (key, parents) = path.split_last()?;
        let mut object = self.root.as_ref()?;
        for parent in parents {
            object = last_entry(object, parent)?.value.as_object()?;
        }
        last_entry(object, key)
    }

    /// A new entry goes first, where it needs no comma on another entry's line.
    fn with_first_entry(&self, object: &Object<'_>, entry: &str) -> String {
        let inside = object.start() + 1;
        let first = object.properties.first();
        let next_line = start_of_next_line(self.text, inside);
        match (next_line, first) {
            (Some(offset), Some(first)) => {
                let indent = indent_at(self.text, first.start());
                lines::insert(self.text, offset, &format!("{indent}{entry},"))
            }
            (Some(offset), None) => {
                let indent = indent_at(self.text, object.end() - 1);
                lines::insert(self.text, offset, &format!("{indent}  {entry}"))
            }
            (None, Some(_)) => splice(self.text, inside, inside, &format!("{entry},")),
            (None, None) => splice(self.text, inside, inside, entry),
        }
    }
}

/// Of two entries with one key, the later one counts.
fn last_entry<'o, 'a>(object: &'o Object<'a>, key: &str) -> Option<&'o ObjectProp<'a>> {
    object.properties.iter().rfind(|entry| entry.name.as_str() == key)
}

fn nested_entry(path: &[&str], source: &str) -> String {
    match path {
        [] => source.to_owned(),
        [key] => format!("{}: {source}", json!(key)),
        [key, rest @ ..] => format!("{}: {{ {} }}", json!(key), nested_entry(rest, source)),
    }
}

fn comma_offset(token: Option<&TokenAndRange<'_>>) -> Option<usize> {
    let token = token?;
    if matches!(token.token, Token::Comma) { Some(token.range.start) } else { None }
}

/// Nothing, if more than a comment follows `offset` on its line.
fn start_of_next_line(text: &str, offset: usize) -> Option<usize> {
    let (rest_of_line, _) = text[offset..].split_once('\n')?;
    let content = rest_of_line.trim();
    if content.is_empty() || content.starts_with("//") { Some(offset + rest_of_line.len() + 1) } else { None }
}

fn indent_at(text: &str, offset: usize) -> &str {
    let line = &text[line_start(text, offset)..offset];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

fn line_start(text: &str, offset: usize) -> usize {
    text[..offset].rfind('\n').map_or(0, |newline| newline + 1)
}

fn splice(text: &str, start: usize, end: usize, replacement: &str) -> String {
    format!("{}{replacement}{}", &text[..start], &text[end..])
}

/// The text without a range, and without its line if that leaves it blank.
fn cut(text: &str, start: usize, end: usize) -> String {
    let rest = splice(text, start, end, "");
    let number = lines::number_at(&rest, start);
    if start == rest.len() && rest.ends_with('\n') {
        return rest.trim_end_matches('\n').trim_end_matches('\r').to_owned();
    }
    lines::remove(&rest, |line| line.number == number && line.text.trim().is_empty())
}

fn object_value(object: &Object<'_>) -> Value {
    let mut entries = Map::new();
    for entry in &object.properties {
        entries.insert(entry.name.as_str().to_owned(), value_of(&entry.value));
    }
    Value::Object(entries)
}

fn value_of(value: &ast::Value<'_>) -> Value {
    match value {
        ast::Value::StringLit(string) => json!(string.value),
        ast::Value::NumberLit(number) => number.value.parse().unwrap_or(Value::Null),
        ast::Value::BooleanLit(boolean) => json!(boolean.value),
        ast::Value::NullKeyword(_) => Value::Null,
        ast::Value::Array(array) => array.elements.iter().map(value_of).collect(),
        ast::Value::Object(object) => object_value(object),
    }
}
