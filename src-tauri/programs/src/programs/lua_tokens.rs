//! Splits Lua into tokens, so that nothing in a comment or a string is taken for code.

use crate::{lines, program::Refusal};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Space,
    Comment,
    String,
    Word,
    Symbol,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub start: usize,
    /// A string has its quotes, and a symbol is one character.
    pub text: &'a str,
}

/// The tokens without space and comments.
pub(super) fn code(script: &str) -> Result<Vec<Token<'_>>, Refusal> {
    let mut tokens = all(script)?;
    tokens.retain(|token| !matches!(token.kind, Kind::Space | Kind::Comment));
    Ok(tokens)
}

pub(super) fn all(script: &str) -> Result<Vec<Token<'_>>, Refusal> {
    let mut tokens = Vec::new();
    let mut start = 0;
    while start < script.len() {
        let rest = &script[start..];
        let found = if start == 0 && rest.starts_with('#') { Some(line_comment(rest)) } else { first_token(rest) };
        let Some((kind, length)) = found else {
            let line = lines::number_at(script, start);
            return Err(Refusal(format!("line {line} starts a string or a comment that is not closed")));
        };
        tokens.push(Token { kind, start, text: &rest[..length] });
        start += length;
    }
    Ok(tokens)
}

/// The kind and the length. Nothing, if it is not closed.
fn first_token(text: &str) -> Option<(Kind, usize)> {
    if let Some(comment) = text.strip_prefix("--") {
        return match closing_long_bracket(comment) {
            Some(closing) => Some((Kind::Comment, text.find(&closing)? + closing.len())),
            None => Some(line_comment(text)),
        };
    }
    if let Some(closing) = closing_long_bracket(text) {
        return Some((Kind::String, text.find(&closing)? + closing.len()));
    }
    let first = text.chars().next()?;
    if first == '"' || first == '\'' {
        return Some((Kind::String, quoted_length(text, first)?));
    }
    if is_in_word(first) {
        return Some((Kind::Word, text.find(|letter| !is_in_word(letter)).unwrap_or(text.len())));
    }
    let kind = if first.is_whitespace() { Kind::Space } else { Kind::Symbol };
    Some((kind, first.len_utf8()))
}

fn is_in_word(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '_' || !letter.is_ascii()
}

fn line_comment(text: &str) -> (Kind, usize) {
    (Kind::Comment, text.find(['\r', '\n']).unwrap_or(text.len()))
}

/// `]==]`, if the text starts with `[==[`.
fn closing_long_bracket(text: &str) -> Option<String> {
    let rest = text.strip_prefix('[')?;
    let after_signs = rest.trim_start_matches('=');
    if !after_signs.starts_with('[') {
        return None;
    }
    Some(format!("]{}]", "=".repeat(rest.len() - after_signs.len())))
}

fn quoted_length(text: &str, quote: char) -> Option<usize> {
    let mut letters = text.char_indices().skip(1).peekable();
    while let Some((offset, letter)) = letters.next() {
        if letter == quote {
            return Some(offset + 1);
        }
        if letter == '\n' {
            return None;
        }
        if letter == '\\' {
            // `\z` skips the space after it, and an escaped line end may have two bytes.
            let (_, escaped) = letters.next()?;
            if escaped == 'z' || escaped == '\r' {
                while letters.next_if(|(_, next)| next.is_ascii_whitespace()).is_some() {}
            }
        }
    }
    None
}
