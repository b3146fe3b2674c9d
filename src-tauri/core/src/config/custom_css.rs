//! `custom.css`: the user's own rules.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    path::Path,
    sync::Arc,
};

use cssparser::{ParseError, Parser, Token as CssToken};
use serde::Serialize;

use crate::{
    Mode, Token,
    base::{
        diagnostic::{Code, Diagnostic, Problem, Report, quote},
        files, limits,
        text::{self, Source},
    },
    model::{app_variables::Variables, css},
    read::{
        formats::Vocabulary,
        syntax::{self, Entry, Node},
    },
};

/// The custom CSS and its problems.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct CustomCss {
    /// As it was written.
    pub text: Arc<str>,
    /// Stands for this text. A save that gives it is refused if the file has changed since.
    pub revision: String,
    /// Its problems. Rules without one still apply.
    pub diagnostics: Vec<Diagnostic>,
    /// What a page gets. Nothing, if the file could not be read.
    #[serde(skip)]
    pub(crate) rules: Option<Arc<str>>,
}

impl CustomCss {
    /// Reads a file as custom CSS. A missing one is empty.
    pub fn read(path: &Path) -> CustomCss {
        CustomCss::from_bytes(path, files::read(path, limits::CUSTOM_CSS_BYTES).map(Option::unwrap_or_default))
    }

    pub(crate) fn from_bytes(path: &Path, bytes: Result<Vec<u8>, Problem>) -> CustomCss {
        let mut report = Report::default();
        let decoded = bytes.and_then(|bytes| text::decode(&bytes, &mut report)).map_err(|problem| report.push(problem));
        let is_readable = decoded.is_ok();
        let mut source = Source::new(Some(path.into()), decoded.unwrap_or_default());
        let text: Arc<str> = source.text.as_str().into();
        let rules = rules(&mut source, &mut report).map_err(|problem| report.push(problem)).unwrap_or_default();
        let mut hasher = DefaultHasher::new();
        text.hash(&mut hasher);
        CustomCss {
            revision: format!("{:016x}", hasher.finish()),
            diagnostics: source.locate_all(&report.problems),
            rules: is_readable.then(|| rules.into()),
            text,
        }
    }
}

/// What the page should get: the closed rules of the text, without its slips.
fn rules(source: &mut Source, report: &mut Report) -> Result<String, Problem> {
    text::unwrap(source, report)?;
    let sheet = syntax::css::read(source, report)?;
    check(&sheet, &Vocabulary::new(&Variables::default()), report);
    // A declaration outside any rule would swallow the rule after it. It can only be meant for the root.
    let (mut rules, mut copied) = (String::new(), 0);
    for Entry { key, key_span, value } in sheet.entries().iter().filter(|entry| entry.value.text().is_some()) {
        let warning =
            Problem::warning(Code::Repaired, format!("{} is outside any rule, and was applied to `:root`", quote(key)));
        report.push(warning.at(*key_span).help("put it inside `:root { … }`"));
        let (start, end) = (key_span.start as usize, value.span.end as usize);
        let end = match source.text[end..].trim_start().strip_prefix(';') {
            Some(after_semicolon) => source.text.len() - after_semicolon.len(),
            None => end,
        };
        rules += &format!("{}:root {{ {} }}", &source.text[copied..start], &source.text[start..end]);
        copied = end;
    }
    rules += &source.text[copied..];
    if let Some(start) = start_of_unclosed_rule(&rules) {
        rules.truncate(start);
    }
    Ok(rules)
}

/// A browser would close such a rule itself, and so apply `* { display: none` while it is being typed.
fn start_of_unclosed_rule(rules: &str) -> Option<usize> {
    let mut parser = Parser::new(rules);
    let mut rule_start = 0;
    while let Ok(token) = parser.next() {
        if *token != CssToken::CurlyBracketBlock {
            continue;
        }
        let end_of_content = parser.parse_nested_block(|content| {
            while content.next().is_ok() {}
            Ok::<_, ParseError<()>>(content.position())
        });
        let has_closing_bracket = end_of_content.is_ok_and(|end| end != parser.position());
        if !has_closing_bracket {
            return Some(rule_start);
        }
        rule_start = parser.position().byte_index();
    }
    None
}

fn check(block: &Node, vocabulary: &Vocabulary<'_>, report: &mut Report) {
    for Entry { key, key_span, value } in block.entries() {
        if key.to_ascii_lowercase().starts_with("@import") {
            let warning = Problem::warning(Code::UnsafeValue, "`@import` is ignored in custom CSS");
            report.push(warning.at(*key_span).help("paste the rules themselves"));
        }
        match (value.text(), Token::named(key)) {
            (None, _) => check(value, vocabulary, report),
            // A name or a function may be valid in ways that only the page knows.
            (Some(text), Some(_)) if text.starts_with('#') || text.starts_with(['"', '\'']) => {
                let color = css::parse_color(text.trim_end_matches("!important").trim(), Mode::Dark);
                match color {
                    Err(problem) if problem.code == Code::InvalidColor => report.push(problem.at(value.span)),
                    _ => {}
                }
            }
            (Some(_), None) if key.starts_with("--") && report.wants_warnings() => {
                if let Some(meant) = vocabulary.near_miss(key) {
                    report.push(
                        Problem::warning(Code::UnknownToken, format!("{} is not a token", quote(key)))
                            .at(*key_span)
                            .suggest(Some(meant)),
                    );
                }
            }
            _ => {}
        }
    }
}
