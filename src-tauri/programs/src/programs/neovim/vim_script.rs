//! Reads just enough Vim script to tell code from comments, and whether a last line would run.

use crate::{lines, program::Refusal};

/// Comments are only those that fill a line, since a `"` after a command may start a string.
pub(super) fn without_comments(script: &str) -> String {
    lines::replace(script, |line| {
        let text = line.text.trim_start();
        // The second is a comment in a block of Lua.
        if text.starts_with('"') || text.starts_with("--") { Some(String::new()) } else { None }
    })
}

/// The line that ends the block of text which this line starts, as `lua << EOF` does.
fn end_marker(line: &str) -> Option<&str> {
    let (command, rest) = line.split_once("<<")?;
    let command = command.trim();
    let is_language = ["lua", "py", "python", "py3", "python3", "pyx", "pythonx", "perl", "ruby"].contains(&command);
    let is_assignment = command.starts_with("let ") && command.ends_with('=');
    if !is_language && !is_assignment {
        return None;
    }
    Some(rest.split_whitespace().find(|word| !matches!(*word, "trim" | "eval")).unwrap_or("."))
}

/// Refuses a script where an added last line would not be run as a command.
pub(super) fn check_appendable(script: &str) -> Result<(), Refusal> {
    let mut open_text: Option<(&str, usize)> = None;
    let mut depth = 0usize;
    for line in lines::split(script) {
        let text = line.text.trim().trim_start_matches(':');
        if let Some((marker, _)) = open_text {
            if text == marker {
                open_text = None;
            }
            continue;
        }
        if text.starts_with('"') {
            continue;
        }
        if let Some(marker) = end_marker(text) {
            open_text = Some((marker, line.number));
            continue;
        }
        if text == "finish" && depth == 0 && line.text.starts_with(text) {
            return Err(Refusal(format!("`finish` on line {} ends the file", line.number)));
        }
        match text.split([' ', '(']).next() {
            Some("if") if !text.ends_with("endif") => depth += 1,
            Some("endif" | "end" | "en") => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    match open_text {
        Some((marker, number)) => Err(Refusal(format!("the block on line {number} has no `{marker}` at its end"))),
        None => Ok(()),
    }
}
