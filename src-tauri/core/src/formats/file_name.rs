//! What a file's name says. It decides only whether the file is looked at; the format is told by the content.

use std::path::Path;

/// The first is preferred where two files would have one id.
const USUAL: &[&str] = &["yaml", "yml", "json", "jsonc", "json5", "conf"];
/// What Notepad adds, and slips of the finger.
const MISTAKEN: &[&str] = &["txt", "ymal", "yam", "yalm", "jsn", "josn", "jason"];
/// The stems of the files that every repository has.
const NEVER_THEMES: &[&str] =
    &["package", "package-lock", "pnpm-lock", "tsconfig", "readme", "license", "licence", "changelog"];

fn extension(name: &str) -> Option<String> {
    name.rsplit_once('.').map(|(_, extension)| extension.trim().to_ascii_lowercase())
}

/// The extension's place in the order of preference, if it is a theme's.
pub(crate) fn extension_rank(name: &str) -> Option<usize> {
    let extension = extension(name)?;
    USUAL.iter().chain(MISTAKEN).position(|known| *known == extension)
}

/// Without its extension, or both of `nord.yaml.txt`. The `.2` of `Theme v1.2` stays.
pub(crate) fn strip_extension(name: &str) -> &str {
    let strip =
        |name| str::rsplit_once(name, '.').filter(|_| extension_rank(name).is_some()).map_or(name, |(stem, _)| stem);
    strip(strip(name))
}

pub(crate) fn may_be_theme(name: &str) -> bool {
    let stem = strip_extension(name);
    extension_rank(name).is_some() && !NEVER_THEMES.iter().any(|never| never.eq_ignore_ascii_case(stem))
}

pub(super) struct FileName(String);

impl FileName {
    pub fn of(path: Option<&Path>) -> FileName {
        FileName(path.and_then(Path::file_name).map_or("bundled.yaml".into(), |name| name.to_string_lossy().into()))
    }

    /// Whether a file of this name that cannot be read at all was still probably meant as a theme.
    pub fn suggests_theme(&self) -> bool {
        let without_txt = self.0.rsplit_once('.').filter(|_| self.has(&["txt"])).map_or(&*self.0, |(stem, _)| stem);
        may_be_theme(without_txt)
    }

    pub fn has(&self, extensions: &[&str]) -> bool {
        extension(&self.0).is_some_and(|extension| extensions.contains(&extension.as_str()))
    }

    pub fn is_mistaken(&self) -> bool {
        self.has(MISTAKEN)
    }
}
