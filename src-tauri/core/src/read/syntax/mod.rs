//! Every syntax is read into one kind of tree, with positions, so that a format only has to map it.

pub(crate) mod css;
mod detect;
mod ini;
pub(crate) mod json;
mod pairs;
pub(crate) mod plist;
mod preprocessor;
mod punctuation;
mod terminal;
mod toml;
pub(crate) mod xresources;
mod yaml;
mod yaml_slips;

use std::rc::Rc;

pub(crate) use self::ini::Dialect;
use crate::base::{
    diagnostic::{Problem, Report, Span},
    text::Source,
};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Syntax {
    Yaml,
    Json,
    Toml,
    Plist,
    Css,
    /// Lines of `key = value`.
    Assignments,
    /// Lines of `key value`.
    Words,
    /// Lines of `key = value` under `[section]` headers.
    Ini(Dialect),
    Xresources,
}

impl Syntax {
    /// Repairs the source's slips on the way.
    pub fn parse(self, source: &mut Source, report: &mut Report) -> Result<Node, Problem> {
        match self {
            Syntax::Yaml => yaml::read(source, report),
            Syntax::Json => json::read(source, report),
            Syntax::Toml => toml::read(source, report),
            Syntax::Plist => plist::read_xml(&source.text),
            Syntax::Assignments | Syntax::Words => Ok(pairs::read(&source.text, report)),
            Syntax::Ini(_) => ini::read(&source.text),
            Syntax::Xresources => xresources::read(&source.text, report),
            // As in a browser, the rest of a stylesheet still counts.
            Syntax::Css => css::read(source, report).inspect(|_| report.forgive()),
        }
    }
}

/// Cheap to clone, as YAML's aliases need.
#[derive(Debug, Clone, Default)]
pub(crate) struct Node {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Debug, Clone, Default)]
pub(crate) enum Kind {
    #[default]
    Null,
    /// A string, number or boolean as it was written: `003318` keeps its zeros.
    Scalar(Rc<str>),
    List(Rc<[Node]>),
    Map(Rc<[Entry]>),
}

#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub key: Rc<str>,
    pub key_span: Span,
    pub value: Node,
}

impl Node {
    pub fn scalar(text: &str, span: impl Into<Span>) -> Node {
        Node { kind: Kind::Scalar(text.into()), span: span.into() }
    }

    pub fn map(entries: Rc<[Entry]>) -> Node {
        Node { kind: Kind::Map(entries), ..Node::default() }
    }

    /// The same tree with every part at `span`.
    pub fn moved_to(&self, span: Span) -> Node {
        let entry = |entry: &Entry| Entry { key: entry.key.clone(), key_span: span, value: entry.value.moved_to(span) };
        let kind = match &self.kind {
            Kind::List(items) => Kind::List(items.iter().map(|item| item.moved_to(span)).collect()),
            Kind::Map(entries) => Kind::Map(entries.iter().map(entry).collect()),
            other => other.clone(),
        };
        Node { kind, span }
    }

    /// Of a key that is given twice, the later value.
    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entries().iter().rfind(|entry| &*entry.key == key).map(|entry| &entry.value)
    }

    /// Follows keys that are joined by dots.
    pub fn at(&self, path: &str) -> Option<&Node> {
        path.split('.').try_fold(self, Node::get)
    }

    pub fn text(&self) -> Option<&str> {
        match &self.kind {
            Kind::Scalar(text) => Some(text),
            _ => None,
        }
    }

    pub fn items(&self) -> &[Node] {
        match &self.kind {
            Kind::List(items) => items,
            _ => &[],
        }
    }

    pub fn entries(&self) -> &[Entry] {
        match &self.kind {
            Kind::Map(entries) => entries,
            _ => &[],
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Null)
    }

    pub fn is_map(&self) -> bool {
        matches!(self.kind, Kind::Map(_))
    }

    /// For messages: "found a list".
    pub fn describe(&self) -> &'static str {
        match self.kind {
            Kind::Null => "nothing",
            Kind::Scalar(_) => "a single value",
            Kind::List(_) => "a list",
            Kind::Map(_) => "a map",
        }
    }
}
