//! The text of Windows' `Path` variable.

/// The list with `folder` at its end, or nothing if it has the folder already. The other entries stay as written.
pub fn with_folder(list: &str, folder: &str) -> Option<String> {
    let wanted = comparable(folder);
    if entries(list).any(|entry| comparable(entry) == wanted) {
        return None;
    }
    let separator = if list.is_empty() || list.ends_with(';') { "" } else { ";" };
    let quote = if folder.contains(';') { "\"" } else { "" };
    Some(format!("{list}{separator}{quote}{folder}{quote}"))
}

/// A semicolon between quotes is part of its entry.
fn entries(list: &str) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    list.split(move |character| {
        if character == '"' {
            is_quoted = !is_quoted;
        }
        character == ';' && !is_quoted
    })
}

fn comparable(entry: &str) -> String {
    entry.trim().trim_matches('"').replace('/', "\\").trim_end_matches('\\').to_lowercase()
}
