//! Finds the files that may be themes. It reads names only, so it is quick enough to run before the first frame.

use std::{
    collections::{HashSet, VecDeque},
    ffi::{OsStr, OsString},
    fs, io,
    path::{Path, PathBuf},
};

use crate::base::{
    diagnostic::{Code, Error},
    file_name, files, limits,
};

/// How much of a folder is looked at.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Depth {
    TopOnly,
    WithSubfolders,
}

/// What a walk through a folder found.
#[derive(Debug, Default)]
pub(crate) struct Walk {
    /// Below the root, as the user sees them.
    pub files: Vec<PathBuf>,
    /// Each folder's real path, with its path below the root.
    pub folders: Vec<(PathBuf, PathBuf)>,
    /// Every link, whether or not it leads anywhere yet.
    pub links: Vec<PathBuf>,
    pub problems: Vec<Error>,
}

/// Hidden files, editors' swap and backup files, and folders that hold no one's themes.
pub(crate) fn is_ignored(name: &OsStr) -> bool {
    let name = name.to_string_lossy();
    name.starts_with(['.', '#', '~'])
        || name.ends_with('~')
        || name.contains("___jb_")
        || matches!(&*name, "node_modules" | "__MACOSX")
}

pub(crate) fn may_be_theme(name: &OsStr) -> bool {
    !is_ignored(name) && file_name::may_be_theme(&name.to_string_lossy())
}

pub(super) fn walk(root: &Path, depth: Depth) -> Walk {
    let mut walk = Walk::default();
    let real_root = files::real_path(root);
    let mut visited = HashSet::new();
    let mut queue = VecDeque::from([(real_root.clone(), PathBuf::new())]);
    while let Some((real_folder, relative_folder)) = queue.pop_front() {
        if !visited.insert(real_folder.clone()) {
            continue;
        }
        let entries = match sorted_entries(&real_folder) {
            Ok(entries) => entries,
            Err(error) if error.kind() == io::ErrorKind::NotFound => continue,
            Err(error) => {
                walk.problems.push(unreadable_folder(&root.join(&relative_folder), &error));
                continue;
            }
        };
        walk.folders.push((real_folder.clone(), relative_folder.clone()));
        for (name, kind) in entries {
            let relative = relative_folder.join(&name);
            if kind.is_dir() {
                if depth == Depth::WithSubfolders {
                    queue.push_front((real_folder.join(&name), relative));
                }
                continue;
            }
            if kind.is_symlink() {
                let link = real_folder.join(&name);
                walk.links.push(link.clone());
                if link.is_dir() {
                    let target = files::real_path(&link);
                    // A link to a folder above would take in everything around the themes folder.
                    if depth == Depth::WithSubfolders && !real_root.starts_with(&target) {
                        // Links go last, so that a folder which is reachable twice is listed under its own name.
                        queue.push_back((target, relative));
                    }
                    continue;
                }
            }
            if may_be_theme(&name) {
                if walk.files.len() == limits::FILES {
                    walk.problems.push(too_many_files(root));
                    return walk;
                }
                walk.files.push(relative);
            }
        }
    }
    walk
}

/// A folder's entries by name, without the ignored ones.
fn sorted_entries(folder: &Path) -> io::Result<Vec<(OsString, fs::FileType)>> {
    let mut entries = Vec::new();
    for entry in fs::read_dir(folder)?.flatten() {
        let name = entry.file_name();
        if !is_ignored(&name)
            && let Ok(kind) = entry.file_type()
        {
            entries.push((name, kind));
        }
    }
    entries.sort_unstable_by(|(a, _), (b, _)| a.cmp(b));
    Ok(entries)
}

fn unreadable_folder(folder: &Path, error: &io::Error) -> Error {
    let message = format!("the folder {} cannot be read: {error}", folder.display());
    Error::new(Code::Unreadable, message).help("check its permissions")
}

fn too_many_files(root: &Path) -> Error {
    let message =
        format!("{} is past the limit of {},000 files; the rest are left out", root.display(), limits::FILES / 1000);
    Error::new(Code::Limit, message).help("move some out of the folder")
}
