//! Apple's property lists, XML or binary. A binary one can refer to one object many times, so limits apply as it is read.

use std::{cell::RefCell, fmt, io::Cursor, rc::Rc};

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{Entry, Kind, Node};
use crate::base::{
    diagnostic::{Code, Problem},
    limits,
};

// Serde lets only words out of a visitor.
const TOO_DEEP: &str = "too deep";
const TOO_MANY: &str = "too many";
const TOO_LARGE: &str = "too large";

pub(crate) fn read_binary(bytes: &[u8]) -> Result<Node, Problem> {
    plist::from_reader::<_, Tree>(Cursor::new(bytes)).map(|tree| tree.0).map_err(|error| explain(&error))
}

pub(super) fn read_xml(text: &str) -> Result<Node, Problem> {
    let root = plist::from_reader_xml::<_, Tree>(text.as_bytes()).map_err(|error| explain(&error))?.0;
    Ok(if root.is_map() { with_places(&root, text) } else { root })
}

fn explain(error: &plist::Error) -> Problem {
    let said = error.to_string();
    let offset = said.split_once("offset ").and_then(|(_, rest)| rest.trim_end_matches(')').parse().ok()).unwrap_or(0);
    let cause = match said {
        _ if said.contains(TOO_DEEP) => return Problem::too_deep(),
        _ if said.contains(TOO_MANY) => return Problem::too_many_nodes(),
        _ if said.contains(TOO_LARGE) => return Problem::too_large(limits::FILE_BYTES),
        _ if said.contains("Eof") || said.contains("Unclosed") => "it ends too soon",
        _ => "it is malformed",
    };
    Problem::error(Code::Syntax, format!("invalid property list: {cause}"))
        .at(offset..offset)
        .help("export or download the file again")
}

/// The parser gives no positions, so each top-level entry gets that of its key.
fn with_places(root: &Node, text: &str) -> Node {
    let mut keys = text.match_indices("<key>").map(|(at, tag)| at + tag.len());
    let entries = root.entries().iter().map(|entry| {
        let start = keys.find(|&at| text[at..].starts_with(&*entry.key)).unwrap_or(0);
        let span = (start..start + entry.key.len()).into();
        Entry { key: entry.key.clone(), key_span: span, value: Node { span, ..entry.value.clone() } }
    });
    Node::map(entries.collect())
}

struct Tree(Node);

#[derive(Default)]
struct Tally {
    nodes: usize,
    bytes: usize,
}

impl<'de> Deserialize<'de> for Tree {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Tree, D::Error> {
        Builder { depth: 1, tally: &RefCell::default() }.deserialize(from).map(Tree)
    }
}

#[derive(Clone, Copy)]
struct Builder<'a> {
    depth: usize,
    tally: &'a RefCell<Tally>,
}

impl Builder<'_> {
    fn count<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        let mut tally = self.tally.borrow_mut();
        (tally.nodes, tally.bytes) = (tally.nodes + 1, tally.bytes + bytes);
        let limits = [
            (self.depth > limits::NESTING + 1, TOO_DEEP),
            (tally.nodes > limits::YAML_NODES, TOO_MANY),
            (tally.bytes > limits::FILE_BYTES, TOO_LARGE),
        ];
        limits.iter().find(|(is_past, _)| *is_past).map_or(Ok(()), |(_, refusal)| Err(E::custom(refusal)))
    }

    fn scalar<E: de::Error>(self, text: &str) -> Result<Kind, E> {
        self.count(text.len()).map(|()| Kind::Scalar(text.into()))
    }

    fn inner(self) -> Self {
        Builder { depth: self.depth + 1, ..self }
    }
}

impl<'de> DeserializeSeed<'de> for Builder<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<Node, D::Error> {
        Ok(Node { kind: from.deserialize_any(self)?, ..Node::default() })
    }
}

impl<'de> Visitor<'de> for Builder<'_> {
    type Value = Kind;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a property list")
    }

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<Kind, E> {
        self.scalar(&value.to_string())
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Kind, E> {
        self.scalar(&value.to_string())
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Kind, E> {
        self.scalar(&value.to_string())
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Kind, E> {
        self.scalar(&(value as f32).to_string())
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<Kind, E> {
        self.scalar(value)
    }

    fn visit_bytes<E: de::Error>(self, data: &[u8]) -> Result<Kind, E> {
        self.count(data.len()).map(|()| Kind::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Kind, A::Error> {
        self.count(0)?;
        let items = std::iter::from_fn(|| items.next_element_seed(self.inner()).transpose());
        Ok(Kind::List(items.collect::<Result<_, _>>()?))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Kind, A::Error> {
        self.count(0)?;
        let mut entries = Vec::new();
        while let Some((key, value)) = map.next_entry_seed(self.inner(), self.inner())? {
            let key_text = if let Kind::Scalar(text) = key.kind { text } else { Rc::from("") };
            entries.push(Entry { key: key_text, key_span: key.span, value });
        }
        Ok(Kind::Map(entries.into()))
    }
}
