//! Ids, and the comparison of names as people type them.

use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use crate::base::text::floor_char_boundary;

/// Lower case, with Latin letters stripped of their accents. In other scripts a mark makes another letter.
fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let mut after_latin = false;
    let plain = text.nfkd().filter(|&c| {
        let is_accent = ('\u{300}'..='\u{36f}').contains(&c);
        after_latin = if is_accent { after_latin } else { c.is_ascii() };
        !(is_accent && after_latin)
    });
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
    // Windows keeps some names for devices, and the scan passes over those of a repository's own files.
    let is_device =
        matches!(stem.trim_end_matches(|c: char| c.is_ascii_digit()), "con" | "prn" | "aux" | "nul" | "com" | "lpt");
    let is_reserved = is_device || !crate::base::file_name::may_be_theme(&format!("{stem}.yaml"));
    (!stem.is_empty()).then(|| if is_reserved { format!("{stem}-theme") } else { stem.into() })
}

/// What is left of a name when case, accents and separators are ignored.
pub(crate) fn key(name: &str) -> String {
    slug(name).replace('-', "")
}

/// The id for a path below the themes folder, or for an id as someone typed it.
pub(crate) fn id_of(relative: &Path) -> String {
    let path = relative.to_string_lossy();
    let segments =
        crate::base::file_name::strip_extension(&path).split(['/', '\\']).filter(|s| !matches!(*s, "" | "."));
    let slugs = segments.map(|segment| Some(slug(segment)).filter(|slug| !slug.is_empty()));
    slugs.map(|slug| slug.unwrap_or_else(|| "untitled".into())).collect::<Vec<_>>().join("/")
}

pub(crate) fn last_segment(id: &str) -> &str {
    id.rsplit('/').next().unwrap_or(id)
}

/// The candidate that `typed` is most likely a misspelling of.
pub(crate) fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    within(typed, candidates, |length| (length / 3).clamp(1, 3))
}

/// Like [`closest`], but only so close that an honest name of someone's own is unlikely to be caught.
pub(crate) fn near_miss<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    within(typed, candidates, |length| if length < 9 { 1 } else { 2 })
}

fn within<'a>(
    typed: &str,
    candidates: impl IntoIterator<Item = &'a str>,
    allowed: impl Fn(usize) -> usize,
) -> Option<&'a str> {
    let typed = key(typed);
    let allowed = allowed(typed.len());
    candidates
        .into_iter()
        .map(|candidate| (key(candidate), candidate))
        .filter(|(key, _)| key.len().abs_diff(typed.len()) <= allowed)
        .map(|(key, candidate)| (strsim::osa_distance(&typed, &key), candidate))
        .filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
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
