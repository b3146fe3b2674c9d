//! Every syntax is read into one kind of tree, with positions, so that a format only has to map it.

pub(crate) mod css;
pub(crate) mod json;
mod punctuation;
mod yaml;
mod yaml_slips;

use std::rc::Rc;

use crate::{
    diagnostic::{Problem, Report, Span},
    text::Source,
};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Syntax {
    Yaml,
    Json,
}

impl Syntax {
    /// Tells the syntax by the content, whatever the file is called.
    pub fn of(text: &str) -> Syntax {
        if without_leading_comments(text).starts_with(['{', '[']) { Syntax::Json } else { Syntax::Yaml }
    }

    /// Repairs the source's slips on the way.
    pub fn parse(self, source: &mut Source, report: &mut Report) -> Result<Node, Problem> {
        match self {
            Syntax::Yaml => yaml::read(source, report),
            Syntax::Json => json::read(source, report),
        }
    }
}

fn without_leading_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || crate::text::is_invisible(c));
        let end = [("//", "\n"), ("/*", "*/")].into_iter().find(|(start, _)| text.starts_with(start));
        let Some((_, end)) = end else { return text };
        text = text.split_once(end).map_or("", |(_, rest)| rest);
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
