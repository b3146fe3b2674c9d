//! Undoes a word processor's punctuation in JSON and CSS. Strings and comments are left as they are.

use std::ops::Range;

use crate::base::text::{DASHES, plain};

/// Splits text into strings, comments and single characters, and maps the single ones.
/// `map` gets the text from that character on and the output so far, and returns how many bytes it has dealt with.
/// `is_text` tells, by its offset, whether a typographic quote is an ordinary character.
fn outside_strings(
    text: &str,
    line_comments: bool,
    is_text: impl Fn(usize) -> bool,
    mut map: impl FnMut(&str, &mut String) -> usize,
) -> String {
    let (mut out, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(first) = rest.chars().next() {
        let through = |end: &str, skip: usize| rest[skip..].find(end).map_or(rest.len(), |at| skip + at + end.len());
        let taken = match plain(first) {
            Some('"' | '\'') if !first.is_ascii() && is_text(text.len() - rest.len()) => {
                out.push(first);
                first.len_utf8()
            }
            Some(quote @ ('"' | '\'')) => string(rest, first, quote, &mut out),
            // An escaped quote opens no string.
            _ if rest.starts_with("\\\"") || rest.starts_with("\\'") || rest.starts_with("\\\\") => {
                out.push_str(&rest[..2]);
                2
            }
            _ if rest.starts_with("/*") || (line_comments && rest.starts_with("//")) => {
                let end = if rest.starts_with("/*") { through("*/", 2) } else { through("\n", 2) };
                out.push_str(&rest[..end]);
                end
            }
            _ => match map(rest, &mut out) {
                0 => {
                    out.extend(plain(first));
                    first.len_utf8()
                }
                taken => taken,
            },
        };
        rest = &rest[taken..];
    }
    out
}

/// Copies one string with straight quotes around it, and returns its length.
fn string(text: &str, opener: char, quote: char, out: &mut String) -> usize {
    let body = &text[opener.len_utf8()..];
    let (mut escaped, mut typeset_end, mut end) = (false, None, None);
    for (at, c) in body.char_indices().take_while(|(_, c)| *c != '\n') {
        if !escaped && plain(c) == Some(quote) {
            // A typeset quote inside a straight string is text, unless nothing else closes the string.
            if c == quote || opener != quote {
                end = Some((at, c));
                break;
            }
            typeset_end.get_or_insert((at, c));
        }
        escaped = c == '\\' && !escaped;
    }
    out.push(quote);
    let Some((at, closer)) = end.or(typeset_end) else {
        let line = body.split('\n').next().unwrap_or_default();
        out.push_str(line);
        return opener.len_utf8() + line.len();
    };
    out.push_str(&body[..at]);
    out.push(quote);
    opener.len_utf8() + at + closer.len_utf8()
}

pub(super) fn for_json(text: &str) -> String {
    let mut previous_semicolon_end = 0;
    outside_strings(
        text,
        true,
        |_| false,
        |rest, out| {
            if rest.starts_with(';') {
                // Only the output since the previous semicolon is looked at, as a run of them leaves a run of spaces.
                let since = out[previous_semicolon_end..].trim_end();
                let needs_comma = !since.is_empty() && !since.ends_with(['}', ',']);
                out.push(if needs_comma { ',' } else { ' ' });
                previous_semicolon_end = out.len();
                return 1;
            }
            let Some(after_hash) = rest.strip_prefix('#') else { return 0 };
            let digits = after_hash.bytes().take_while(u8::is_ascii_alphanumeric).count();
            if digits == 0 {
                return 0;
            }
            out.push_str(&format!("\"#{}\"", &after_hash[..digits]));
            digits + 1
        },
    )
}

/// Dashes before a name stand for `--`. Alone, they are text.
fn starts_with_typeset_dashes(text: &str) -> bool {
    let after_dashes = text.chars().take(4).find(|c| !DASHES.contains(c));
    text.starts_with(['–', '—']) && after_dashes.is_some_and(char::is_alphanumeric)
}

/// Whether the quote at `at` starts a word, and has its partner in the same declaration.
fn opens_string(text: &str, at: usize) -> bool {
    if text[..at].ends_with(|before: char| before.is_alphanumeric() || before == '\\') {
        return false;
    }
    let mut rest = text[at..].chars();
    let quote = rest.next().and_then(plain);
    rest.take_while(|c| !matches!(c, ';' | '{' | '}' | '\n')).any(|c| plain(c) == quote)
}

/// Quotes are left as they are in the ranges of `valid`, which are in order.
pub(super) fn for_css(text: &str, valid: &[Range<usize>]) -> String {
    let is_valid =
        |at| valid.get(valid.partition_point(|range| range.end <= at)).is_some_and(|range| range.start <= at);
    let is_text = |at| is_valid(at) || !opens_string(text, at);
    outside_strings(text, false, is_text, |rest, out| {
        let starts_word = out.chars().next_back().is_none_or(|before| before.is_whitespace() || "{;(".contains(before));
        let line = || rest.find('\n').unwrap_or(rest.len());
        if rest.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("url("))
            && !rest[4..].starts_with(['"', '\'', '“', '‘'])
        {
            let end = rest.find([')', '\n']).unwrap_or(rest.len());
            out.push_str(&rest[..end]);
            end
        } else if starts_word && rest.starts_with("//") {
            line()
        } else if rest.starts_with("<style") || rest.starts_with("</style") {
            rest.find(['>', '\n']).map_or(rest.len(), |end| end + usize::from(rest[end..].starts_with('>')))
        } else if starts_word && starts_with_typeset_dashes(rest) {
            out.push_str("--");
            rest.len() - rest.trim_start_matches(DASHES).len()
        } else {
            0
        }
    })
}
