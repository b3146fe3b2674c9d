//! Finds the files that may be themes. It reads names only, so it is quick enough to run before the first frame.

use std::{
    collections::{HashSet, VecDeque},
    ffi::OsStr,
    fs,
    path::{Path, PathBuf},
};

use crate::base::{
    diagnostic::{Code, Error},
    file_name, files, limits,
};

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

pub(super) fn walk(root: &Path, deep: bool) -> Walk {
    let mut walk = Walk::default();
    let real_root = files::real_path(root);
    let mut visited = HashSet::new();
    // Linked folders wait at the back, so that a folder which is reachable twice is listed under its own name.
    let mut queue = VecDeque::from([(real_root.clone(), PathBuf::new())]);
    while let Some((real, relative)) = queue.pop_front() {
        if !visited.insert(real.clone()) {
            continue;
        }
        let mut entries: Vec<_> = match fs::read_dir(&real) {
            Ok(entries) => {
                entries.flatten().filter_map(|entry| Some((entry.file_name(), entry.file_type().ok()?))).collect()
            }
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => continue,
            Err(error) => {
                let message = format!("the folder {} cannot be read: {error}", root.join(&relative).display());
                walk.problems.push(Error::new(Code::Unreadable, message).help("check its permissions"));
                continue;
            }
        };
        entries.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        walk.folders.push((real.clone(), relative.clone()));
        for (name, kind) in entries.into_iter().filter(|(name, _)| !is_ignored(name)) {
            if kind.is_symlink() {
                walk.links.push(real.join(&name));
            }
            if kind.is_dir() {
                queue.extend(deep.then(|| (real.join(&name), relative.join(&name))));
                queue.rotate_right(usize::from(deep));
            } else if kind.is_symlink() && real.join(&name).is_dir() {
                let target = files::real_path(&real.join(&name));
                // A link to a folder above would take in everything around the themes folder.
                queue.extend((deep && !real_root.starts_with(&target)).then(|| (target, relative.join(&name))));
            } else if may_be_theme(&name) {
                if walk.files.len() == limits::FILES {
                    walk.problems.push(too_many_files(root));
                    return walk;
                }
                walk.files.push(relative.join(&name));
            }
        }
    }
    walk
}

fn too_many_files(root: &Path) -> Error {
    let message =
        format!("{} is past the limit of {},000 files; the rest are left out", root.display(), limits::FILES / 1000);
    Error::new(Code::Limit, message).help("move some out of the folder")
}
