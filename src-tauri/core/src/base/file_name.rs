//! What a file's name says. It decides only whether the file is looked at; the format is told by the content.

use std::path::Path;

use crate::base::diagnostic::{Code, Problem};

/// The first is preferred where two files would have one id.
const USUAL: &[&str] = &["yaml", "yml", "json", "jsonc", "json5", "itermcolors", "tmtheme", "toml"];
/// Themes have these, but so does much else. The last are what Notepad adds, and slips of the finger.
const POSSIBLE: &[&str] = &["conf", "css", "ghostty", "plist", "txt", "ymal", "yam", "yalm", "jsn", "josn", "jason"];
/// Version 0.1.0 passed over files with these. They come last for an id, and are part of the name before another extension.
const ADDED: &[&str] = &["ini", "colorscheme", "xresources", "xdefaults"];
/// The stems of the files that every repository has.
const NEVER_THEMES: &[&str] =
    &["package", "package-lock", "pnpm-lock", "tsconfig", "readme", "license", "licence", "changelog"];

/// In lower case. The `2` of `Theme v1.2` and the ` Who` of `Dr. Who` are none.
fn extension(name: &str) -> Option<String> {
    let extension = name.rsplit_once('.')?.1.trim_end();
    let is_word = extension.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
    (is_word && extension.contains(|c: char| c.is_ascii_alphabetic())).then(|| extension.to_ascii_lowercase())
}

/// The file's place in the order of preference, if its extension is a theme's or it has none.
pub(crate) fn extension_rank(name: &str) -> Option<usize> {
    let extension = extension(name).unwrap_or_default();
    USUAL.iter().chain(POSSIBLE).chain(&[""]).chain(ADDED).position(|known| *known == extension)
}

pub(crate) fn has_added_extension(name: &str) -> bool {
    stem(name, ADDED).is_some()
}

/// The name without its last extension, if that is one of `extensions`.
fn stem<'a>(name: &'a str, extensions: &[&str]) -> Option<&'a str> {
    if !extensions.contains(&extension(name)?.as_str()) {
        return None;
    }
    name.rsplit_once('.').map(|(stem, _)| stem)
}

fn stem_of_original_extension(name: &str) -> Option<&str> {
    stem(name, USUAL).or_else(|| stem(name, POSSIBLE))
}

/// Without its extension, or both of `nord.yaml.txt`.
pub(crate) fn strip_extension(name: &str) -> &str {
    if let Some(stem) = stem(name, ADDED) {
        // `.Xresources` is a whole name.
        return if stem.is_empty() { name } else { stem };
    }
    let once = stem_of_original_extension(name).unwrap_or(name);
    stem_of_original_extension(once).unwrap_or(once)
}

pub(crate) fn may_be_theme(name: &str) -> bool {
    let is_numbered_backup = extension(name).is_none()
        && name.rsplit_once('.').is_some_and(|(stem, _)| stem_of_original_extension(stem).is_some());
    let fits = extension_rank(name).is_some() && !is_numbered_backup;
    fits && !NEVER_THEMES.iter().any(|never| never.eq_ignore_ascii_case(strip_extension(name)))
}

pub(crate) struct FileName(String);

impl FileName {
    pub fn of(path: Option<&Path>) -> FileName {
        FileName(path.and_then(Path::file_name).map_or("bundled.yaml".into(), |name| name.to_string_lossy().into()))
    }

    /// Whether a file of this name that cannot be read at all was still probably meant as a theme.
    pub fn suggests_theme(&self) -> bool {
        let without_txt = self.0.rsplit_once('.').filter(|_| self.has(&["txt"])).map_or(&*self.0, |(stem, _)| stem);
        may_be_theme(without_txt) && FileName(without_txt.into()).has(USUAL)
    }

    /// Whether a file that failed to parse in this way was meant as a theme.
    pub fn meant_as_theme(&self, failure: &Problem, text: &str) -> bool {
        const WORDS: [&str; 9] = ["colors", "Color", "colours", "background", "base", "name", "palette", "--", "dark"];
        match failure.code {
            Code::FailedDownload => may_be_theme(&self.0) && !self.has(&["txt"]) || self.suggests_theme(),
            Code::Syntax if self.has(&["toml"]) => ["colors", "\"ui."].iter().any(|word| text.contains(word)),
            Code::Syntax => self.suggests_theme() && (text.is_empty() || WORDS.iter().any(|word| text.contains(word))),
            _ => self.suggests_theme(),
        }
    }

    pub fn has(&self, extensions: &[&str]) -> bool {
        extension(&self.0).is_some_and(|extension| extensions.contains(&extension.as_str()))
    }
}
