//! Keeps a user's text from acting on the text around it.

/// Embeddings, overrides and isolates, which reorder whatever follows them. The marks and joiners that right-to-left
/// scripts and emoji need are not among them.
pub(crate) fn is_direction_control(c: char) -> bool {
    matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

pub(crate) fn without_direction_controls(text: &str) -> String {
    text.replace(is_direction_control, "")
}

/// The text with a space for each control character and direction override, so that it keeps its columns.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() || is_direction_control(c), " ")
}
