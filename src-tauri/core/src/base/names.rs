//! Ids, and the comparison of names as people type them.

use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use crate::base::{file_name, text::floor_char_boundary};

/// Lower case, with Latin letters stripped of their accents. In other scripts a mark makes another letter.
fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let mut plain = String::new();
    let mut after_latin = false;
    for c in text.nfkd() {
        let is_accent = ('\u{300}'..='\u{36f}').contains(&c);
        if is_accent && after_latin {
            continue;
        }
        if !is_accent {
            after_latin = c.is_ascii();
        }
        plain.push(c);
    }
    plain.nfc().flat_map(char::to_lowercase).collect()
}

/// A name as one segment of an id: `Rosé Pine` is `rose-pine`.
pub fn slug(name: &str) -> String {
    // Most file names need no more, and thousands of them are seen before the first frame.
    if name.split('-').all(|word| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric())) {
        return name.to_ascii_lowercase();
    }
    // `Dracula` and `Dracula+` are different themes.
    let folded = fold(name).replace('+', " plus ");
    let is_separator = |c: char| !c.is_alphanumeric() && !unicode_normalization::char::is_combining_mark(c);
    let words: Vec<&str> = folded.split(is_separator).filter(|word| !word.is_empty()).collect();
    words.join("-")
}

/// A name as the stem of a new file, on any system. Nothing, if it has no letter or digit.
pub(crate) fn file_stem(name: &str) -> Option<String> {
    const LONGEST: usize = 80;
    let slug = slug(name);
    let stem = slug[..floor_char_boundary(&slug, LONGEST)].trim_end_matches('-');
    if stem.is_empty() {
        return None;
    }
    // Windows keeps some names for devices, and the scan passes over those of a repository's own files.
    let is_device =
        matches!(stem.trim_end_matches(|c: char| c.is_ascii_digit()), "con" | "prn" | "aux" | "nul" | "com" | "lpt");
    let is_reserved = is_device || !file_name::may_be_theme(&format!("{stem}.yaml"));
    if is_reserved { Some(format!("{stem}-theme")) } else { Some(stem.to_owned()) }
}

/// What is left of a name when case, accents and separators are ignored.
pub(crate) fn key(name: &str) -> String {
    slug(name).replace('-', "")
}

/// The id for a path below the themes folder, or for an id as someone typed it.
pub(crate) fn id_of(relative: &Path) -> String {
    let path = relative.to_string_lossy();
    let mut slugs = Vec::new();
    for segment in file_name::strip_extension(&path).split(['/', '\\']) {
        if segment.is_empty() || segment == "." {
            continue;
        }
        let slug = slug(segment);
        slugs.push(if slug.is_empty() { "untitled".to_owned() } else { slug });
    }
    slugs.join("/")
}

pub(crate) fn last_segment(id: &str) -> &str {
    id.rsplit('/').next().unwrap_or(id)
}

/// How many letters of a key may be added, dropped, replaced or swapped before it counts as another word.
pub(crate) fn edits_in_a_misspelling(key: &str) -> usize {
    (key.len() / 3).clamp(1, 3)
}

/// The candidate that `typed` is most likely a misspelling of.
pub(crate) fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = key(typed);
    closest_within(&typed, candidates, edits_in_a_misspelling(&typed))
}

/// Like [`closest`], but stricter, so that a name which someone chose on purpose is unlikely to match.
pub(crate) fn near_miss<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = key(typed);
    let most_edits = if typed.len() < 9 { 1 } else { 2 };
    closest_within(&typed, candidates, most_edits)
}

/// Of equally close candidates, the first wins.
fn closest_within<'a>(
    typed_key: &str,
    candidates: impl IntoIterator<Item = &'a str>,
    most_edits: usize,
) -> Option<&'a str> {
    let mut best = None;
    let mut edits_to_beat = most_edits + 1;
    for candidate in candidates {
        let candidate_key = key(candidate);
        if candidate_key.len().abs_diff(typed_key.len()) > most_edits {
            continue;
        }
        let edits = strsim::osa_distance(typed_key, &candidate_key);
        if edits < edits_to_beat {
            best = Some(candidate);
            edits_to_beat = edits;
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_are_lower_case_paths_with_hyphens() {
        for (path, id) in [
            ("My Theme.yaml", "my-theme"),
            ("Pack/Rosé_Pine.YML", "pack/rose-pine"),
            ("Rose\u{301} Pine.json", "rose-pine"),
            ("Dracula+", "dracula-plus"),
            ("Theme v1.2", "theme-v1-2"),
            ("ダーク.yaml", "ダーク"),
            ("🎨.yaml", "untitled"),
        ] {
            assert_eq!(id_of(Path::new(path)), id);
        }
    }

    #[test]
    fn suggests_only_what_is_close() {
        assert_eq!(closest("drakula", ["dark", "dracula"]), Some("dracula"));
        assert_eq!(closest("harbour", ["dark", "dracula"]), None);
    }
}
