//! Every syntax is read into one kind of tree, with positions, so that a format only has to map it.

pub(crate) mod json;
pub(crate) mod yaml;

use std::rc::Rc;

use crate::diagnostic::Span;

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
