//! A stylesheet as a tree: a rule is a map under its selector, a declaration a scalar, and `@import …;` is null.

use std::ops::Range;

use cssparser::{ParseError, Parser, Token};

use super::{Entry, Node, punctuation};
use crate::base::{
    diagnostic::{Code, Problem, Report, quote},
    limits,
    text::Source,
};

/// As in a browser, a mistake costs only its own declaration or rule.
pub(crate) fn read(source: &mut Source, report: &mut Report) -> Result<Node, Problem> {
    let repaired = repair(&source.text);
    if repaired != source.text {
        let at = source.text.bytes().zip(repaired.bytes()).take_while(|(old, new)| old == new).count();
        let warning =
            Problem::warning(Code::Repaired, "this is not quite CSS, but the meaning is plain").at(at..at + 1);
        report.push(
            warning.help("use straight quotes, ordinary spaces, `--` and `/* comments */`, with no `<style>` tag"),
        );
        source.repair(repaired, report);
    }
    Reader { text: &source.text, report }.block(&mut Parser::new(&source.text), 0)
}

fn repair(text: &str) -> String {
    let mut valid = Vec::new();
    if !text.is_ascii() {
        let as_written = Reader { text, report: &mut Report::default() }.block(&mut Parser::new(text), 0);
        collect_free_text(&as_written.unwrap_or_default(), &mut valid);
    }
    punctuation::for_css(text, &valid)
}

/// The places where CSS takes a typographic quote as a letter: selectors, and the values of custom properties.
fn collect_free_text(block: &Node, ranges: &mut Vec<Range<usize>>) {
    for Entry { key, key_span, value } in block.entries() {
        if value.is_map() {
            ranges.push(key_span.start as usize..key_span.end as usize);
            collect_free_text(value, ranges);
        } else if key.starts_with("--") && !key.contains("font") {
            // A font's name is the exception, as `“Inter”` with its quotes names no font.
            ranges.push(value.span.start as usize..value.span.end as usize);
        }
    }
}

struct Reader<'a> {
    text: &'a str,
    report: &'a mut Report,
}

/// The tokens since the last `;` or `}`.
#[derive(Default)]
struct Item {
    range: Option<Range<usize>>,
    tokens: usize,
    starts_with_name: bool,
    /// Where the value starts, if the item begins like a declaration.
    after_colon: Option<usize>,
    /// A later `name:`, which means that a `;` is missing before it.
    run_on: Option<usize>,
    last_name: Option<usize>,
}

impl Reader<'_> {
    fn error(&mut self, message: String, at: Range<usize>, help: &str) {
        self.report.push(Problem::error(Code::Syntax, message).at(at).help(help));
    }

    fn block(&mut self, parser: &mut Parser<'_>, depth: usize) -> Result<Node, Problem> {
        let (mut entries, mut item) = (Vec::new(), Item::default());
        loop {
            let start = parser.position().byte_index();
            let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else { break };
            let here = start..parser.position().byte_index();
            match token {
                Token::WhiteSpace(_) => continue,
                Token::Comment(_) => {
                    if here.len() < 4 || !self.text[here].ends_with("*/") {
                        self.error("the comment is not closed".into(), start..start + 2, "end it with `*/`");
                    }
                    continue;
                }
                Token::Semicolon => {
                    entries.extend(self.statement(std::mem::take(&mut item)));
                    continue;
                }
                Token::CurlyBracketBlock if depth >= limits::NESTING => return Err(Problem::too_deep().at(here)),
                Token::CurlyBracketBlock => {
                    let value = self.nested(parser, here.clone(), |reader, inner| reader.block(inner, depth + 1))?;
                    let selector = std::mem::take(&mut item).range.unwrap_or(here);
                    entries.push(Entry { key: self.text[selector.clone()].into(), key_span: selector.into(), value });
                    continue;
                }
                Token::CloseCurlyBracket | Token::CloseParenthesis | Token::CloseSquareBracket => {
                    self.error(format!("{} closes nothing", quote(&self.text[here.clone()])), here, "remove it");
                    continue;
                }
                Token::Function(_) | Token::ParenthesisBlock | Token::SquareBracketBlock => {
                    self.nested(parser, here, |_, _| Ok(()))?
                }
                Token::BadString(_) => self.error("the string is not closed".into(), here, "add the closing quote"),
                Token::BadUrl(_) => self.error("the `url()` is malformed".into(), here, "put the address in quotes"),
                Token::Colon if item.tokens == 1 && item.starts_with_name => item.after_colon = Some(here.end),
                Token::Colon if item.after_colon.is_some() => item.run_on = item.run_on.or(item.last_name),
                _ => {}
            }
            item.last_name = matches!(token, Token::Ident(_)).then_some(start);
            item.starts_with_name |= item.tokens == 0 && item.last_name.is_some();
            item.tokens += 1;
            item.range = Some(item.range.map_or(start, |range| range.start)..parser.position().byte_index());
        }
        entries.extend(self.statement(item));
        Ok(Node::map(entries.into()))
    }

    fn nested<T>(
        &mut self,
        parser: &mut Parser<'_>,
        opener: Range<usize>,
        read: impl FnOnce(&mut Self, &mut Parser<'_>) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let inside = parser.parse_nested_block(|inner| {
            let content = read(self, inner);
            while inner.next().is_ok() {}
            Ok::<_, ParseError<()>>((content, inner.position()))
        });
        let (content, end) = inside.map_err(|_| Problem::too_deep().at(opener.clone()))?;
        if end == parser.position() {
            self.error(
                format!("{} is not closed", quote(&self.text[opener.clone()])),
                opener,
                "add the closing bracket",
            );
        }
        content
    }

    fn statement(&mut self, item: Item) -> Option<Entry> {
        let range = item.range?;
        let written = &self.text[range.clone()];
        let Some(after_colon) = item.after_colon else {
            if written.starts_with('@') {
                return Some(Entry { key: written.into(), key_span: range.into(), value: Node::default() });
            }
            self.error(
                format!("{} is neither a declaration nor a rule", quote(written)),
                range,
                "write `name: value;` or `selector { … }`",
            );
            return None;
        };
        let name = self.text[range.start..after_colon - 1].trim_end();
        let value = self.text[after_colon..range.end].trim_start();
        if let Some(next) = item.run_on {
            let end = self.text[..next].trim_end().len();
            self.error(format!("a `;` is missing after the value of {}", quote(name)), end..end, "add it");
            return None;
        }
        if value.is_empty() && !name.starts_with("--") {
            self.error(format!("{} has no value", quote(name)), range.clone(), "give it one, or remove it");
        }
        let key_span = (range.start..range.start + name.len()).into();
        Some(Entry { key: name.into(), key_span, value: Node::scalar(value, range.end - value.len()..range.end) })
    }
}
