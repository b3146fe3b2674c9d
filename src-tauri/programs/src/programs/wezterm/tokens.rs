//! Splits Lua into words and signs, so that nothing in a comment or a string is taken for code.

#[derive(Debug, Clone, Copy)]
pub(super) struct Token<'a> {
    pub start: usize,
    /// A word, a string with its quotes, or one other character.
    pub text: &'a str,
}

/// Nothing, if a string or a comment is not closed.
pub(super) fn split(code: &str) -> Option<Vec<Token<'_>>> {
    let mut tokens = Vec::new();
    let mut start = 0;
    while let Some(first) = code[start..].chars().next() {
        let rest = &code[start..];
        if let Some(comment) = rest.strip_prefix("--") {
            start += 2 + comment_length(comment)?;
            continue;
        }
        let length = if let Some(closer) = long_bracket_closer(rest) {
            rest.find(&closer)? + closer.len()
        } else if first == '"' || first == '\'' {
            string_length(rest, first)?
        } else if is_in_word(first) {
            rest.find(|c| !is_in_word(c)).unwrap_or(rest.len())
        } else {
            first.len_utf8()
        };
        if !first.is_whitespace() {
            tokens.push(Token { start, text: &rest[..length] });
        }
        start += length;
    }
    Some(tokens)
}

fn is_in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

fn comment_length(after_dashes: &str) -> Option<usize> {
    match long_bracket_closer(after_dashes) {
        Some(closer) => Some(after_dashes.find(&closer)? + closer.len()),
        None => Some(after_dashes.find('\n').unwrap_or(after_dashes.len())),
    }
}

/// `]==]` for a text that starts with `[==[`.
fn long_bracket_closer(text: &str) -> Option<String> {
    let inside = text.strip_prefix('[')?;
    let after_signs = inside.trim_start_matches('=');
    let signs = &inside[..inside.len() - after_signs.len()];
    after_signs.starts_with('[').then(|| format!("]{signs}]"))
}

fn string_length(text: &str, quote: char) -> Option<usize> {
    let mut characters = text.char_indices().skip(1);
    while let Some((offset, character)) = characters.next() {
        if character == quote {
            return Some(offset + 1);
        }
        if character == '\\' {
            characters.next();
        }
    }
    None
}
