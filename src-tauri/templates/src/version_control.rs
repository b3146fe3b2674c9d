//! Tells the files of version control, where a written line can become a command that runs.

use std::path::Path;

use redye_core::real_path;

const NAMES: &[&str] =
    &[".git", ".hg", ".svn", "_svn", ".jj", ".sl", ".bzr", ".pijul", "_darcs", ".repo", ".fslckout", "_fossil_"];

/// Whether a path, from the working folder `here`, is in a version-control folder or would take the place of one.
pub(crate) fn owns(path: &Path, here: &Path) -> bool {
    let target = real_path(path);
    // A link may lead into such a folder, and another out of it again.
    let passes_through = path.ancestors().any(|part| has_reserved_part(&real_path(&here.join(part))));
    if passes_through || has_reserved_part(path) {
        return true;
    }
    // People call folders of their own `cvs` too, so this name counts only below the working folder.
    if target.strip_prefix(here).is_ok_and(|below| below.iter().any(|part| spelling(&part.to_string_lossy()) == "cvs"))
    {
        return true;
    }
    target.ancestors().skip(1).any(|folder| is_git_store(folder) || links_to_store_of(folder, &target))
}

fn has_reserved_part(path: &Path) -> bool {
    path.to_string_lossy().split(['/', '\\']).any(is_reserved)
}

fn is_reserved(part: &str) -> bool {
    let part = spelling(part);
    NAMES.iter().any(|name| part == *name || is_short_name(&part, name))
}

/// A name without what some file system ignores: case, a stream, trailing dots and spaces, and invisible characters.
fn spelling(part: &str) -> String {
    let is_invisible =
        |c: char| matches!(c, '\u{200c}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{206a}'..='\u{206f}' | '\u{feff}');
    let visible = part.replace(is_invisible, "");
    let without_stream = visible.split(':').next().unwrap_or_default();
    // By way of upper case, `ſ` becomes `s`.
    without_stream.trim_end_matches(['.', ' ']).to_uppercase().to_lowercase()
}

/// Windows also knows `.git` as `git~1`.
fn is_short_name(part: &str, name: &str) -> bool {
    let Some((stem, number)) = part.split_once('~') else { return false };
    let name = name.trim_start_matches('.');
    stem == &name[..name.len().min(6)] && number.parse::<u32>().is_ok()
}

/// A bare repository, or the folder that a `.git` file points to, can have any name.
fn is_git_store(folder: &Path) -> bool {
    folder.join("HEAD").is_file() && (folder.join("objects").is_dir() || folder.join("commondir").is_file())
}

fn links_to_store_of(folder: &Path, target: &Path) -> bool {
    NAMES.iter().map(|name| folder.join(name)).any(|link| link.is_symlink() && target.starts_with(real_path(&link)))
}
