//! TOML.

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::{Entry, Kind, Node};
use crate::base::{
    diagnostic::{Code, Problem, Report},
    limits,
    text::{self, Source},
};

/// Text that is not TOML gets a second try with plain quotes and spaces.
pub(super) fn read(source: &mut Source, report: &mut Report) -> Result<Node, Problem> {
    parse(&source.text).or_else(|error| {
        let repaired: String = source.text.chars().filter_map(text::plain).collect();
        let Some(root) = (repaired != source.text).then(|| parse(&repaired).ok()).flatten() else { return Err(error) };
        let warning =
            Problem::warning(Code::Repaired, "this is not quite TOML, but the meaning is plain").at(error.span);
        report.push(warning.help("use straight quotes and ordinary spaces"));
        source.repair(repaired, report);
        Ok(root)
    })
}

fn parse(text: &str) -> Result<Node, Problem> {
    // The parser holds every token at once, at many times the size of the text.
    if text.len() > limits::YAML_NODES
        && text.bytes().filter(|byte| b"=,.[{\n".contains(byte)).count() > limits::YAML_NODES
    {
        return Err(Problem::too_many_nodes());
    }
    let root = DeTable::parse(text).map_err(|error| {
        let problem = if error.message().contains("recurs") {
            Problem::too_deep()
        } else {
            Problem::error(Code::Syntax, format!("invalid TOML: {}", error.message()))
                .help("write each entry as `key = \"value\"`, under a `[table]`")
        };
        problem.at(error.span().unwrap_or_default())
    })?;
    Ok(Node { kind: table(root.get_ref(), text, 1)?, ..Node::default() })
}

fn table(table: &DeTable<'_>, text: &str, depth: usize) -> Result<Kind, Problem> {
    let entries = table.iter().map(|(key, value)| {
        Ok(Entry {
            key: key.get_ref().as_ref().into(),
            key_span: key.span().into(),
            value: node(value, text, depth + 1)?,
        })
    });
    Ok(Kind::Map(entries.collect::<Result<_, Problem>>()?))
}

fn node(value: &Spanned<DeValue<'_>>, text: &str, depth: usize) -> Result<Node, Problem> {
    let kind = match value.get_ref() {
        DeValue::Table(_) | DeValue::Array(_) if depth > limits::NESTING => {
            return Err(Problem::too_deep().at(value.span()));
        }
        DeValue::Table(inner) => table(inner, text, depth)?,
        DeValue::Array(items) => {
            Kind::List(items.iter().map(|item| node(item, text, depth + 1)).collect::<Result<_, _>>()?)
        }
        DeValue::String(string) => Kind::Scalar(string.as_ref().into()),
        _ => Kind::Scalar(text.get(value.span()).unwrap_or_default().into()),
    };
    Ok(Node { kind, span: value.span().into() })
}
