//! Reads just enough Lua to tell code from comments, and whether a statement can follow the last one.

use crate::{lines, program::Refusal};

/// Words after which a statement is not finished.
const UNFINISHED: [&str; 5] = ["and", "goto", "local", "not", "or"];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Space,
    Comment,
    String,
    Word,
    Symbol,
}

struct Token<'a> {
    kind: Kind,
    start: usize,
    text: &'a str,
}

fn tokens(script: &str) -> Result<Vec<Token<'_>>, Refusal> {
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

/// The script with only the line ends of its comments, so that each line keeps its number.
pub(super) fn without_comments(script: &str) -> Result<String, Refusal> {
    let mut code = String::new();
    for token in tokens(script)? {
        if token.kind == Kind::Comment {
            code.extend(token.text.matches('\n'));
        } else {
            code.push_str(token.text);
        }
    }
    Ok(code)
}

fn closer_of(opener: &str) -> Option<&'static str> {
    match opener {
        "function" | "if" | "do" => Some("end"),
        "repeat" => Some("until"),
        "(" => Some(")"),
        "{" => Some("}"),
        "[" => Some("]"),
        _ => None,
    }
}

/// Refuses a script where an added last line would be an error, or part of another statement.
pub(super) fn check_appendable(script: &str) -> Result<(), Refusal> {
    let refuse = |token: &Token<'_>, problem: &str| {
        Err(Refusal(format!("`{}` on line {} {problem}", token.text, lines::number_at(script, token.start))))
    };
    let mut code = tokens(script)?;
    code.retain(|token| !matches!(token.kind, Kind::Space | Kind::Comment));

    let mut open: Vec<&Token<'_>> = Vec::new();
    for token in &code {
        if closer_of(token.text).is_some() {
            open.push(token);
        } else if matches!(token.text, "end" | "until" | ")" | "}" | "]") {
            if open.pop().and_then(|opener| closer_of(opener.text)) != Some(token.text) {
                return refuse(token, "does not match what is open");
            }
        } else if script[token.start..].starts_with("<<<<<<<") {
            return refuse(token, "starts a merge conflict");
        } else if token.text == "return" && open.is_empty() {
            return refuse(token, "ends the file, and nothing may follow it");
        }
    }
    if let Some(opener) = open.last() {
        return refuse(opener, "is not closed");
    }
    let Some(last) = code.last() else { return Ok(()) };
    let is_operator = last.kind == Kind::Symbol && !matches!(last.text, ")" | "}" | "]" | ";" | ":");
    if is_operator || UNFINISHED.contains(&last.text) {
        return refuse(last, "leaves the last statement unfinished");
    }
    Ok(())
}
