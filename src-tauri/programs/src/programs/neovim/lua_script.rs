//! Reads just enough Lua to tell code from comments, and whether a statement can follow the last one.

use crate::{
    lines,
    program::Refusal,
    programs::lua_tokens::{self, Kind, Token},
};

/// Words after which a statement is not finished.
const UNFINISHED: [&str; 5] = ["and", "goto", "local", "not", "or"];

/// The script with only the line ends of its comments, so that each line keeps its number.
pub(super) fn without_comments(script: &str) -> Result<String, Refusal> {
    let mut code = String::new();
    for token in lua_tokens::all(script)? {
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
    let code = lua_tokens::code(script)?;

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
