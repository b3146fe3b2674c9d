//! A value as a tree of CSS tokens. Only an inert value parses: one that loads nothing and stays in its declaration.

use std::ops::Range;

use cssparser::{ParseError, Parser, Token};

use crate::base::{
    diagnostic::{Code, Problem, quote},
    limits,
};

/// Functions that fetch, or that turn a string into something that does.
const LOADERS: &[&str] =
    &["url", "src", "image", "image-set", "cross-fade", "element", "paint", "attr", "expression", "filter"];

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Kind {
    /// In lower case, unless it is a custom property's name.
    Ident(String),
    Hash(String),
    Number(f32),
    /// 50% is 0.5.
    Percent(f32),
    Dimension(f32, String),
    /// Brackets are a function with no name.
    Function(String, Vec<Component>),
    Delim(char),
    Other,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Component {
    pub kind: Kind,
    pub range: Range<usize>,
}

impl Component {
    pub fn is_delim(&self, wanted: char) -> bool {
        self.kind == Kind::Delim(wanted)
    }

    pub fn is_separator(&self) -> bool {
        self.is_delim(',') || self.is_delim('/')
    }

    pub fn ident(&self) -> Option<&str> {
        match &self.kind {
            Kind::Ident(name) => Some(name),
            _ => None,
        }
    }
}

pub(super) fn parse(value: &str) -> Result<Vec<Component>, Problem> {
    if value.len() > limits::VALUE_BYTES {
        return Err(Problem::value_too_long());
    }
    // CSS closes whatever is open at the end of its input. A value is whole only if a `;` after it stays outside.
    let terminated = format!("{value};");
    let mut components = read_all(&mut Parser::new(&terminated), value.len(), 0)?;
    if !components.pop().is_some_and(|last| last.is_delim(';')) {
        let message = format!("{} has a bracket, quote or comment that is not closed", quote(value));
        return Err(Problem::error(Code::InvalidValue, message).help("close it"));
    }
    // Inside a `<style>` element this would end the element, even from within a string or a comment.
    if value.contains("</") { Err(escapes("</")) } else { Ok(components) }
}

fn read_all(parser: &mut Parser<'_>, end: usize, depth: usize) -> Result<Vec<Component>, Problem> {
    if depth > limits::NESTING {
        return Err(Problem::too_deep());
    }
    let mut components = Vec::new();
    loop {
        parser.skip_whitespace();
        let start = parser.position();
        let Ok(token) = parser.next().cloned() else { return Ok(components) };
        let mut nested = |name: String| {
            let inner = parser.parse_nested_block(|inner| {
                let components = read_all(inner, end, depth + 1);
                while inner.next().is_ok() {}
                Ok::<_, ParseError<()>>(components)
            });
            Ok(Kind::Function(name, inner.unwrap_or_else(|_| Err(Problem::too_deep()))?))
        };
        let kind = match token {
            Token::Function(name) => match name.to_ascii_lowercase() {
                name if LOADERS.contains(&without_vendor(&name)) => return Err(loads(&name)),
                name => nested(name)?,
            },
            Token::ParenthesisBlock | Token::SquareBracketBlock => nested(String::new())?,
            Token::UnquotedUrl(_) | Token::BadUrl(_) => return Err(loads("url")),
            Token::Ident(name) if name.starts_with("--") => Kind::Ident(name.to_string()),
            Token::Ident(name) => Kind::Ident(name.to_ascii_lowercase()),
            Token::Hash(digits) | Token::IDHash(digits) => Kind::Hash(digits.to_string()),
            Token::Number { value, .. } => Kind::Number(value),
            Token::Percentage { unit_value, .. } => Kind::Percent(unit_value),
            Token::Dimension { value, unit, .. } => Kind::Dimension(value, unit.to_ascii_lowercase()),
            Token::Comma => Kind::Delim(','),
            Token::Semicolon if start.byte_index() == end => Kind::Delim(';'),
            Token::Delim(delim) if !matches!(delim, '!' | '\\' | '<') => Kind::Delim(delim),
            Token::QuotedString(_) | Token::Colon => Kind::Other,
            _ => return Err(escapes(parser.slice_from(start))),
        };
        components.push(Component { kind, range: start.byte_index()..parser.position().byte_index() });
    }
}

fn without_vendor(name: &str) -> &str {
    name.strip_prefix('-').and_then(|rest| rest.split_once('-')).map_or(name, |(_, name)| name)
}

fn loads(function: &str) -> Problem {
    Problem::error(Code::UnsafeValue, format!("a theme cannot use `{function}()`, which can load a URL"))
        .help("use a colour or a gradient")
}

fn escapes(token: &str) -> Problem {
    Problem::error(Code::UnsafeValue, format!("a value cannot hold {}", quote(token)))
        .help("give one plain CSS value for each variable; rules belong in custom.css")
}

impl Problem {
    pub(crate) fn value_too_long() -> Problem {
        let message = format!("the value is past the limit of {} KiB", limits::VALUE_BYTES >> 10);
        Problem::error(Code::Limit, message).help("shorten it, or the variables that it refers to")
    }
}

/// One `var()` in a value.
pub(crate) struct Reference {
    pub range: Range<usize>,
    pub name: String,
    pub fallback: Option<Range<usize>>,
}

/// The `var()`s of a value in order, apart from those inside another's fallback.
pub(crate) fn references(value: &str) -> Result<Vec<Reference>, Problem> {
    let mut found = Vec::new();
    if value.contains('(') {
        collect_references(&parse(value)?, &mut found)?;
    }
    Ok(found)
}

fn collect_references(components: &[Component], found: &mut Vec<Reference>) -> Result<(), Problem> {
    for Component { kind, range } in components {
        let Kind::Function(function, arguments) = kind else { continue };
        if function != "var" {
            collect_references(arguments, found)?;
            continue;
        }
        let name = arguments.first().and_then(Component::ident).filter(|name| name.starts_with("--"));
        let (name, fallback) = match (name, arguments.get(1)) {
            (Some(name), None) => (name, None),
            (Some(name), Some(comma)) if comma.is_delim(',') => (name, Some(comma.range.end..range.end - 1)),
            _ => {
                return Err(Problem::error(Code::InvalidValue, "`var()` needs a variable's name, with its two dashes")
                    .help("write `var(--accent)` or `var(--accent, red)`"));
            }
        };
        found.push(Reference { range: range.clone(), name: name.into(), fallback });
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn refuses_whatever_loads_or_escapes() {
        for value in [
            "url(a.png)",
            "URL( 'a.png' )",
            "u\\72l(a.png)",
            "linear-gradient(red, blue), url(a)",
            "-webkit-image-set('a.png' 1x)",
            "var(--x, src('a'))",
            "red; color: blue",
            "red } a { color: blue",
            "{ color: blue }",
            "red !important",
            "@import 'a'",
            "'</style>'",
            "1px)",
        ] {
            assert_eq!(parse(value).unwrap_err().code, Code::UnsafeValue, "{value}");
        }
        for value in ["calc(1px", "'open", "1px /* open", "a\\", "'a\\'"] {
            assert_eq!(parse(value).unwrap_err().code, Code::InvalidValue, "{value}");
        }
    }

    #[test]
    fn accepts_ordinary_values() {
        for value in ["0 1px 2px #0004", "'Fira Code', \"a;b\", monospace", "calc(1px + 2em)", "1.5", "'url(x)'"] {
            assert!(parse(value).is_ok(), "{value}");
        }
    }
}
