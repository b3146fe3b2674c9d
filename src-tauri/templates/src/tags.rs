//! Finds a template's tags in its text. Tera's own tree keeps no positions.

use std::ops::Range;

/// Each `{{ … }}` and `{% … %}`, apart from those in comments and raw blocks.
pub(crate) fn find(text: &str) -> Vec<Range<usize>> {
    let (mut tags, mut at) = (Vec::new(), 0);
    while let Some(start) = text[at..].find('{').map(|found| at + found) {
        let rest = &text[start..];
        at = match rest.as_bytes().get(1) {
            Some(b'#') => start + rest.find("#}").map_or(rest.len(), |end| end + 2),
            Some(b'{') => start + length(rest, "}}"),
            Some(b'%') => start + length(rest, "%}"),
            _ => start + 1,
        };
        if rest.starts_with("{{") || rest.starts_with("{%") {
            tags.push(start..at);
            if keyword(&text[start..at]) == Some("raw") {
                at += text[at..].find("endraw").unwrap_or(text.len() - at);
            }
        }
    }
    tags
}

/// The first word of a `{% … %}` tag.
pub(crate) fn keyword(tag: &str) -> Option<&str> {
    tag.strip_prefix("{%")?.split(|c: char| !c.is_alphanumeric() && c != '_').find(|word| !word.is_empty())
}

/// The tag's text as code and quoted strings in turn, each with whether it is a string.
pub(crate) fn parts(mut tag: &str) -> impl Iterator<Item = (&str, bool)> {
    std::iter::from_fn(move || {
        let first = tag.chars().next()?;
        let is_string = is_quote(first);
        let end = if is_string { tag[1..].find(first).map(|end| end + 2) } else { tag.find(is_quote) };
        let (part, rest) = tag.split_at(end.unwrap_or(tag.len()));
        tag = rest;
        Some((part, is_string))
    })
}

fn is_quote(c: char) -> bool {
    matches!(c, '"' | '\'' | '`')
}

fn length(from_opener: &str, closer: &str) -> usize {
    let mut quote = None;
    for (at, c) in from_opener.char_indices().skip(2) {
        match quote {
            Some(open) => quote = quote.filter(|_| c != open),
            None if is_quote(c) => quote = Some(c),
            None if from_opener[at..].starts_with(closer) => return at + closer.len(),
            None => {}
        }
    }
    from_opener.len()
}
