//! JSON, with comments and trailing commas.

use jsonc_parser::{
    CollectOptions, ParseOptions,
    ast::Value,
    common::Ranged,
    errors::{ParseError, ParseErrorKind},
};

use super::{Entry, Kind, Node};
use crate::{
    diagnostic::{Code, Problem, Report},
    limits,
};

pub(crate) fn parse(text: &str, report: &mut Report) -> Result<Node, Problem> {
    let read = |options: &ParseOptions| jsonc_parser::parse_to_ast(text, &CollectOptions::default(), options);
    let strict = ParseOptions {
        allow_loose_object_property_names: false,
        allow_missing_commas: false,
        allow_single_quoted_strings: false,
        ..ParseOptions::default()
    };
    let parsed = read(&strict).or_else(|slip| {
        let parsed = read(&ParseOptions::default()).map_err(|error| explain(&error))?;
        let Problem { message, span, .. } = explain(&slip);
        let warning = Problem::warning(Code::Repaired, format!("{message}, but the meaning is plain")).at(span);
        report.push(warning.help("put keys and strings in double quotes, with a comma between entries"));
        Ok(parsed)
    })?;
    parsed.value.map_or_else(|| Ok(Node::default()), |value| convert(&value, 1))
}

fn explain(error: &ParseError) -> Problem {
    let span = error.range().start..error.range().end;
    let help = match error.kind() {
        ParseErrorKind::NestingDepthExceeded => return Problem::too_deep().at(span),
        ParseErrorKind::UnterminatedObject => "add the closing `}`; the file may have been cut short",
        ParseErrorKind::UnterminatedArray => "add the closing `]`; the file may have been cut short",
        ParseErrorKind::MultipleRootJsonValues => "remove what follows the closing `}`",
        ParseErrorKind::String(_) => "close the string with `\"`, and write a backslash as `\\\\`",
        _ => "write each entry as `\"key\": \"value\"`, with a comma between entries",
    };
    Problem::error(Code::Syntax, format!("invalid JSON: {}", error.kind().to_string().to_lowercase()))
        .at(span)
        .help(help)
}

fn convert(value: &Value<'_>, depth: usize) -> Result<Node, Problem> {
    let span = value.start()..value.end();
    let kind = match value {
        Value::Object(_) | Value::Array(_) if depth > limits::NESTING => return Err(Problem::too_deep().at(span)),
        Value::StringLit(string) => Kind::Scalar(string.value.as_ref().into()),
        Value::NumberLit(number) => Kind::Scalar(number.value.into()),
        Value::BooleanLit(boolean) => Kind::Scalar(boolean.value.to_string().into()),
        Value::NullKeyword(_) => Kind::Null,
        Value::Array(array) => {
            Kind::List(array.elements.iter().map(|item| convert(item, depth + 1)).collect::<Result<_, _>>()?)
        }
        Value::Object(object) => {
            let entries = object.properties.iter().map(|property| {
                let key_span = (property.name.start()..property.name.end()).into();
                Ok(Entry { key: property.name.as_str().into(), key_span, value: convert(&property.value, depth + 1)? })
            });
            Kind::Map(entries.collect::<Result<_, Problem>>()?)
        }
    };
    Ok(Node { kind, span: span.into() })
}
