//! JSON, with comments and trailing commas.

use jsonc_parser::{
    CollectOptions, ParseOptions, Scanner, ScannerOptions,
    ast::Value,
    common::Ranged,
    errors::{ParseError, ParseErrorKind},
    tokens::Token,
};

use super::{Entry, Kind, Node, punctuation};
use crate::base::{
    diagnostic::{Code, Problem, Report},
    limits,
    text::Source,
};

/// Text that is not JSON gets a second try with its punctuation put right.
pub(crate) fn read(source: &mut Source, report: &mut Report) -> Result<Node, Problem> {
    let error = match parse(&source.text, report) {
        Err(error) if error.code == Code::Syntax => error,
        done => return done,
    };
    let mut repaired = punctuation::for_json(&source.text);
    if !repaired.trim_start().starts_with(['{', '[', '/']) {
        repaired = format!("{{{}}}\n", repaired.trim_end());
    }
    // If the repair did not get there, the error that is left is the one to mend.
    let outcome = parse(&repaired, &mut Report::default());
    if repaired == source.text || outcome.as_ref().is_err_and(|left| left.span.start <= error.span.start + 2) {
        return Err(error);
    }
    let warning = Problem::warning(Code::Repaired, "this is not quite JSON, but the meaning is plain").at(error.span);
    report.push(
        warning.help("use straight double quotes, ordinary spaces, commas between entries, and braces around them"),
    );
    source.repair(repaired, report);
    outcome
}

fn parse(text: &str, report: &mut Report) -> Result<Node, Problem> {
    // The parser would build the whole tree first.
    if let Some(at) = too_deep_at(text) {
        return Err(Problem::too_deep().at(at..at + 1));
    }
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

fn too_deep_at(text: &str) -> Option<usize> {
    const LARGE: usize = 256 << 10;
    let mut depth = 0usize;
    let mut scanner = Scanner::new(text, &ScannerOptions::default());
    while let (true, Ok(Some(token))) = (text.len() > LARGE, scanner.scan()) {
        match token {
            Token::OpenBrace | Token::OpenBracket if depth == limits::NESTING => return Some(scanner.token_start()),
            Token::OpenBrace | Token::OpenBracket => depth += 1,
            Token::CloseBrace | Token::CloseBracket => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    None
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
