//! The settings of a TOML or YAML config, each with its place in the text.

use std::{collections::BTreeMap, ops::Range};

use saphyr_parser::{Event, Marker, Parser, ScalarStyle};
use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use crate::{lines, program::Refusal};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Syntax {
    Toml,
    Yaml,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Value {
    Scalar(String),
    /// YAML's `*name`.
    Alias,
    Null,
    List,
    Table,
}

#[derive(Debug)]
pub(super) struct Entry {
    /// Such as `colors.primary.background` or `import.0`.
    pub path: String,
    pub value: Value,
    /// Of a list or a table, only the start counts.
    pub span: Range<usize>,
    /// Where its key starts, or an item of a list itself.
    pub key_start: usize,
}

/// The values that have an effect, by path.
pub(super) type Settings = BTreeMap<String, Value>;

pub(super) struct Outline {
    pub entries: Vec<Entry>,
}

impl Outline {
    pub fn parse(syntax: Syntax, text: &str) -> Result<Outline, Refusal> {
        let mut outline = Outline { entries: Vec::new() };
        match syntax {
            Syntax::Toml => outline.read_toml(text)?,
            Syntax::Yaml => outline.read_yaml(text)?,
        }
        Ok(outline)
    }

    pub fn get(&self, path: &str) -> Option<&Entry> {
        self.entries.iter().rfind(|entry| entry.path == path)
    }

    /// What is directly in a list or a table.
    pub fn children(&self, path: &str) -> Vec<&Entry> {
        let is_child = |entry: &&Entry| entry.path.rsplit_once('.').is_some_and(|(parent, _)| parent == path);
        self.entries.iter().filter(is_child).collect()
    }

    /// The entries that have an effect by themselves.
    pub fn leaves(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| matches!(entry.value, Value::Scalar(_) | Value::Alias))
    }

    pub fn settings(&self) -> Settings {
        self.leaves().map(|entry| (entry.path.clone(), entry.value.clone())).collect()
    }

    fn read_toml(&mut self, text: &str) -> Result<(), Refusal> {
        let root = DeTable::parse(text).map_err(|error| {
            let line = lines::number_at(text, error.span().map_or(0, |span| span.start));
            Refusal(format!("line {line} is not valid TOML ({})", error.message()))
        })?;
        self.add_toml_table(text, "", root.get_ref());
        Ok(())
    }

    fn add_toml_table(&mut self, text: &str, path: &str, table: &DeTable<'_>) {
        for (key, value) in table {
            self.add_toml_value(text, join(path, key.get_ref()), key.span().start, value);
        }
    }

    fn add_toml_value(&mut self, text: &str, path: String, key_start: usize, written: &Spanned<DeValue<'_>>) {
        let value = match written.get_ref() {
            DeValue::Table(table) => {
                self.add_toml_table(text, &path, table);
                Value::Table
            }
            DeValue::Array(items) => {
                for (index, item) in items.iter().enumerate() {
                    self.add_toml_value(text, join(&path, &index.to_string()), item.span().start, item);
                }
                Value::List
            }
            DeValue::String(string) => Value::Scalar(string.to_string()),
            _ => Value::Scalar(text[written.span()].to_owned()),
        };
        self.entries.push(Entry { path, value, span: written.span(), key_start });
    }

    fn read_yaml(&mut self, text: &str) -> Result<(), Refusal> {
        const DEEPEST: usize = 32;
        let lines = lines::split(text);
        let offset_of = |marker: Marker| {
            let Some(line) = lines.get(marker.line().saturating_sub(1)) else { return text.len() };
            line.start + line.text.char_indices().nth(marker.col()).map_or(line.text.len(), |(offset, _)| offset)
        };
        let mut open: Vec<OpenCollection> = Vec::new();
        let mut has_root = false;
        for event in Parser::new_from_str(text) {
            let (event, span) = event.map_err(|error| {
                Refusal(format!("line {} is not valid YAML ({})", error.marker().line(), error.info()))
            })?;
            let span = offset_of(span.start)..offset_of(span.end);
            let value = match event {
                Event::Scalar(text, ScalarStyle::Plain, ..) if matches!(&*text, "" | "~" | "null") => Value::Null,
                Event::Scalar(text, ..) => Value::Scalar(text.into_owned()),
                Event::Alias(_) => Value::Alias,
                Event::SequenceStart(..) => Value::List,
                Event::MappingStart(..) => Value::Table,
                Event::SequenceEnd | Event::MappingEnd => {
                    open.pop();
                    continue;
                }
                _ => continue,
            };
            let (path, key_start) = match open.last_mut() {
                Some(parent) => match parent.place(&value, span.start)? {
                    Some(place) => place,
                    None => continue,
                },
                None if value == Value::Null => continue,
                None if value == Value::Table && !has_root => (String::new(), span.start),
                None => return Err(Refusal("it is not one YAML document of settings".into())),
            };
            has_root = true;
            if matches!(value, Value::List | Value::Table) {
                open.push(OpenCollection { path: path.clone(), is_list: value == Value::List, items: 0, key: None });
            }
            if open.len() > DEEPEST {
                return Err(Refusal("it is nested too deeply".into()));
            }
            self.entries.push(Entry { path, value, span, key_start });
        }
        Ok(())
    }
}

/// A YAML list or mapping whose end has not been read yet.
struct OpenCollection {
    path: String,
    is_list: bool,
    items: usize,
    /// The path and the start of a key that waits for its value.
    key: Option<(String, usize)>,
}

impl OpenCollection {
    /// The path of the next node and the start of its key. Nothing, if the node is itself a key.
    fn place(&mut self, node: &Value, start: usize) -> Result<Option<(String, usize)>, Refusal> {
        if self.is_list {
            self.items += 1;
            return Ok(Some((join(&self.path, &(self.items - 1).to_string()), start)));
        }
        if self.key.is_some() {
            return Ok(self.key.take());
        }
        let Value::Scalar(key) = node else { return Err(Refusal("one of its keys is not text".into())) };
        self.key = Some((join(&self.path, key), start));
        Ok(None)
    }
}

/// A dot within a key is hidden, so that it does not look like a step of the path.
fn join(path: &str, key: &str) -> String {
    let key = key.replace('.', "%2E");
    if path.is_empty() { key } else { format!("{path}.{key}") }
}
