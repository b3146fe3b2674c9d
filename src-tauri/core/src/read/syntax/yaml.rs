//! YAML, built from the parser's events so that limits apply before anything is expanded.

use std::{borrow::Cow, collections::HashMap};

use saphyr_parser::{Event, Marker, Parser, ScalarStyle, ScanError};

use super::{Entry, Kind, Node, yaml_slips};
use crate::base::{
    diagnostic::{Code, Problem, Report, Span},
    limits,
    text::{self, Source},
};

/// What a node amounts to once its aliases are expanded.
#[derive(Clone, Copy, Default)]
struct Weight {
    nodes: usize,
    bytes: usize,
    height: usize,
}

struct Open {
    is_map: bool,
    anchor: usize,
    span: Span,
    children: Vec<Node>,
    total_before: Weight,
    height: usize,
}

#[derive(Default)]
struct Builder {
    open: Vec<Open>,
    anchors: HashMap<usize, (Node, Weight)>,
    total: Weight,
    documents: Vec<Node>,
}

/// After an error in a variable's line it reads on without that line, so that one pass shows every problem.
pub(super) fn read(source: &mut Source, report: &mut Report) -> Result<Node, Problem> {
    const MOST_RETRIES: usize = 8;
    const LARGEST_RETRIED: usize = 64 << 10;
    yaml_slips::repair(source, report);
    let mut text = Cow::from(&source.text);
    for _ in 0..MOST_RETRIES {
        let problem = match parse(&text, report) {
            Err(problem) if problem.code == Code::Syntax && text.len() < LARGEST_RETRIED => problem,
            done => return done,
        };
        let line = text::lines(&text).take_while(|(start, _)| *start <= problem.span.start as usize).last();
        let Some((start, line)) = line.filter(|(_, line)| line.trim_start().starts_with("--")) else {
            return Err(problem);
        };
        let length = line.len();
        text.to_mut().replace_range(start..start + length, &" ".repeat(length));
        report.push(problem);
    }
    parse(&text, report)
}

fn parse(text: &str, report: &mut Report) -> Result<Node, Problem> {
    // The parser holds all of a `[…]` in memory before its first event, so a vast one has to be refused unread.
    if text.len() > 2 * limits::YAML_NODES && flow_entries(text) > limits::YAML_NODES {
        return Err(Problem::too_many_nodes());
    }
    let offsets = Offsets::new(text);
    let mut builder = Builder::default();
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|error| explain(&error, offsets.of(error.marker())))?;
        let span = Span::from(offsets.of(&span.start)..offsets.of(&span.end));
        builder.accept(event, span).map_err(|problem| problem.at(span))?;
    }
    let mut documents = builder.documents.into_iter().filter(|document| !document.is_null());
    let first = documents.next().unwrap_or_default();
    if let Some(second) = documents.next() {
        let warning = Problem::warning(Code::Syntax, "only the first YAML document of a file is read");
        report.push(warning.at(second.span).help("remove the `---` above, or move the rest to a file of its own"));
    }
    Ok(first)
}

impl Builder {
    fn accept(&mut self, event: Event<'_>, span: Span) -> Result<(), Problem> {
        match event {
            Event::Scalar(text, style, anchor, _) => {
                let is_null = style == ScalarStyle::Plain && matches!(&*text, "" | "~" | "null" | "Null" | "NULL");
                let node = if is_null { Node { kind: Kind::Null, span } } else { Node::scalar(&text, span) };
                let weight = Weight { nodes: 1, bytes: text.len(), height: 0 };
                self.count(weight)?;
                self.place(node, weight, anchor);
            }
            Event::Alias(anchor) => {
                let circular =
                    || Problem::error(Code::Syntax, "an alias stands inside its own anchor").help("remove it");
                let (node, weight) = self.anchors.get(&anchor).cloned().ok_or_else(circular)?;
                self.count(weight)?;
                self.place(node, weight, 0);
            }
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                let (is_map, total_before) = (matches!(event, Event::MappingStart(..)), self.total);
                self.count(Weight { nodes: 1, bytes: 0, height: 1 })?;
                self.open.push(Open { is_map, anchor, span, children: Vec::new(), total_before, height: 0 });
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let Some(Open { is_map, anchor, span, children, total_before, height }) = self.open.pop() else {
                    return Ok(());
                };
                let kind = if is_map { Kind::Map(pair_up(&children).into()) } else { Kind::List(children.into()) };
                let (nodes, bytes) = (self.total.nodes - total_before.nodes, self.total.bytes - total_before.bytes);
                self.place(Node { kind, span }, Weight { nodes, bytes, height: height + 1 }, anchor);
            }
            _ => {}
        }
        Ok(())
    }

    fn count(&mut self, weight: Weight) -> Result<(), Problem> {
        self.total.nodes += weight.nodes;
        self.total.bytes += weight.bytes;
        if self.open.len() + weight.height > limits::NESTING {
            Err(Problem::too_deep())
        } else if self.total.nodes > limits::YAML_NODES {
            Err(Problem::too_many_nodes())
        } else if self.total.bytes > 2 * limits::FILE_BYTES {
            let message =
                format!("with its aliases expanded, the file is past the limit of {} MiB", limits::FILE_BYTES >> 20);
            Err(Problem::error(Code::Limit, message).help("use fewer aliases"))
        } else {
            Ok(())
        }
    }

    fn place(&mut self, node: Node, weight: Weight, anchor: usize) {
        if anchor != 0 {
            self.anchors.insert(anchor, (node.clone(), weight));
        }
        match self.open.last_mut() {
            Some(parent) => {
                parent.height = parent.height.max(weight.height);
                parent.children.push(node);
            }
            None => self.documents.push(node),
        }
    }
}

/// About how many entries the flow collections have: their commas and brackets, outside quotes and comments.
fn flow_entries(text: &str) -> usize {
    let (mut entries, mut depth, mut closer, mut before) = (0, 0usize, None, b' ');
    for byte in text.bytes() {
        match (closer, byte) {
            (Some(end), _) if byte == end || byte == b'\n' => closer = None,
            (Some(_), _) => {}
            (None, b'"' | b'\'') if !before.is_ascii_alphanumeric() => closer = Some(byte),
            (None, b'#') if before.is_ascii_whitespace() => closer = Some(b'\n'),
            (None, b'[' | b'{') => (depth, entries) = (depth + 1, entries + usize::from(depth < limits::NESTING)),
            (None, b']' | b'}') => depth = depth.saturating_sub(1),
            (None, b',') if depth > 0 => entries += 1,
            _ => {}
        }
        before = byte;
    }
    entries
}

/// Makes entries of alternating keys and values, and applies `<<` merges.
fn pair_up(children: &[Node]) -> Vec<Entry> {
    let (mut own, mut merged) = (Vec::new(), Vec::new());
    for [key, value] in children.as_chunks().0 {
        match &key.kind {
            Kind::Scalar(key) if &**key == "<<" => {
                merged.extend(value.items().iter().chain([value]).flat_map(Node::entries));
            }
            Kind::Scalar(text) => own.push(Entry { key: text.clone(), key_span: key.span, value: value.clone() }),
            _ => own.push(Entry { key: "".into(), key_span: key.span, value: value.clone() }),
        }
    }
    if !merged.is_empty() {
        let mut keys: std::collections::HashSet<_> = own.iter().map(|entry| entry.key.clone()).collect();
        own.extend(merged.into_iter().filter(|entry| keys.insert(entry.key.clone())).cloned());
    }
    own
}

fn explain(error: &ScanError, at: usize) -> Problem {
    let cause = error.info();
    let help = match cause {
        _ if cause.contains("recursion limit") => return Problem::too_deep().at(at..at),
        _ if cause.contains("quoted scalar") => "close the quote, with nothing after it on the line",
        _ if cause.contains("flow") => "close the `[` or `{`, or put the value in quotes",
        _ if cause.contains("mapping values") => {
            "indent this line like its neighbours, and quote a value that holds `: `"
        }
        _ if cause.contains("anchor") || cause.contains("character") => "put the value in quotes",
        _ => "write each entry as `key: value`, indented like its neighbours",
    };
    Problem::error(Code::Syntax, format!("invalid YAML: {cause}")).at(at..at + 1).help(help)
}

/// Turns the parser's lines and character columns into byte offsets.
struct Offsets {
    /// The index of each line's first character.
    lines: Vec<u32>,
    /// The offset of each character, unless all are one byte long.
    chars: Option<Vec<u32>>,
    end: usize,
}

impl Offsets {
    fn new(text: &str) -> Self {
        let after_newlines = text.chars().zip(1..).filter(|(c, _)| *c == '\n').map(|(_, index)| index);
        let chars = (!text.is_ascii()).then(|| text.char_indices().map(|(offset, _)| offset as u32).collect());
        Offsets { lines: std::iter::once(0).chain(after_newlines).collect(), chars, end: text.len() }
    }

    fn of(&self, marker: &Marker) -> usize {
        let Some(&line) = self.lines.get(marker.line().saturating_sub(1)) else { return self.end };
        let index = line as usize + marker.col();
        match &self.chars {
            Some(chars) => chars.get(index).map_or(self.end, |&offset| offset as usize),
            None => index.min(self.end),
        }
    }
}
