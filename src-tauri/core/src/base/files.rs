//! Careful reading and writing of the user's files.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::{Component, Path, PathBuf},
    time::{Duration, Instant},
};

use tempfile::TempPath;

use crate::base::{
    diagnostic::{Code, Error, Problem},
    held_files,
};

/// Reads an ordinary file of at most `limit` bytes. Nothing, if there is no such file.
pub(crate) fn read(path: &Path, limit: usize) -> Result<Option<Vec<u8>>, Problem> {
    let unreadable = |error: io::Error| {
        let problem = Problem::error(Code::Unreadable, format!("the file cannot be read: {error}"));
        if held_files::is_held(&error) {
            return problem.help("close the program that has it open");
        }
        problem.help("check its permissions, and where it points if it is a link")
    };
    let too_large = || Problem::too_large(limit);
    let metadata = match held_files::retry_read(|| fs::metadata(path)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        other => other.map_err(unreadable)?,
    };
    // Opening a pipe would wait for a writer, and a device may never end.
    if !metadata.is_file() {
        let kind = if metadata.is_dir() { "a folder" } else { "a pipe, socket or device" };
        return Err(Problem::error(Code::Unreadable, format!("this is {kind}, not an ordinary file"))
            .help("put a text file in its place"));
    }
    if metadata.len() > limit as u64 {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize + 1);
    let read_whole = || {
        bytes.clear();
        File::open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes)
    };
    held_files::retry_read(read_whole).map_err(unreadable)?;
    if bytes.len() > limit { Err(too_large()) } else { Ok(Some(bytes)) }
}

/// Like [`read`], but waits a moment for a file that has only just become empty, as one does while it is saved in place.
pub(crate) fn read_past_save(path: &Path, limit: usize) -> Result<Option<Vec<u8>>, Problem> {
    // On a busy disk, emptying a file can itself take a few tenths of a second.
    const PATIENCE: Duration = Duration::from_millis(500);
    let deadline = Instant::now() + PATIENCE;
    let is_fresh = || {
        fs::metadata(path)
            .and_then(|file| file.modified())
            .is_ok_and(|time| time.elapsed().is_ok_and(|age| age < PATIENCE))
    };
    loop {
        match read(path, limit)? {
            Some(bytes) if bytes.is_empty() && Instant::now() < deadline && is_fresh() => {
                std::thread::sleep(Duration::from_millis(1))
            }
            found => return Ok(found),
        }
    }
}

/// Reads an ordinary file that is no larger than a theme may be.
pub fn read_file(path: &Path) -> Result<Vec<u8>, Error> {
    read(path, crate::base::limits::FILE_BYTES)?
        .ok_or_else(|| Error::new(Code::Unreadable, "there is no such file").help("check the path"))
}

/// Replaces a file in one step, through any links, so that a crash leaves either the old content or the new.
pub fn write_atomic(path: &Path, content: &[u8]) -> Result<(), Error> {
    let write = || {
        let target = real_path(path);
        let existing = fs::metadata(&target).ok();
        // A rename would succeed even so, but whoever made the file read-only meant it.
        if existing.as_ref().is_some_and(|file| file.permissions().readonly()) {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        if target.is_symlink() || existing.as_ref().is_some_and(|file| !file.is_file()) {
            return Err(io::Error::other("it is not an ordinary file"));
        }
        let draft = draft_beside(&target, content)?;
        if let Some(existing) = existing {
            draft.as_file().set_permissions(existing.permissions())?;
        }
        replace_with_draft(&target, draft.into_temp_path())
    };
    write().map_err(|error| not_saved(path, &error))
}

/// Renames a finished draft over `target`. On Windows it waits up to two seconds for other programs to let go of
/// either file. If it fails, `target` is as it was and the draft is removed.
pub fn replace_with_draft(target: &Path, draft: TempPath) -> io::Result<()> {
    held_files::retry_rename(draft, |draft| draft.persist(target))
}

/// Creates a file whole, and never in place of another.
pub fn write_new(path: &Path, content: &[u8]) -> Result<(), Error> {
    let create = || {
        let draft = draft_beside(path, content)?;
        held_files::retry_rename(draft.into_temp_path(), |draft| draft.persist_noclobber(path))
    };
    create().map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => {
            Error::new(Code::Conflict, format!("{} exists already", path.display())).help("choose another name")
        }
        _ => not_saved(path, &error),
    })
}

fn draft_beside(target: &Path, content: &[u8]) -> io::Result<tempfile::NamedTempFile> {
    let folder = target.parent().unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Hidden, so that a draft left by a crash is no theme. `create_new` gives it a new file's usual permissions.
    let mut draft = tempfile::Builder::new().prefix(".redye-").make_in(folder, |path| File::create_new(path))?;
    draft.as_file_mut().write_all(content)?;
    draft.as_file().sync_all()?;
    Ok(draft)
}

pub(crate) fn not_saved(path: &Path, error: &io::Error) -> Error {
    let refusal = Error::new(Code::NotSaved, format!("{} was not saved: {error}", path.display()));
    if held_files::may_be_held(error) {
        return refusal.help("close any program that has the file open, and check its permissions");
    }
    refusal.help("check the file's permissions and the free space")
}

/// Where a path leads, even if nothing is there yet.
pub fn real_path(path: &Path) -> PathBuf {
    follow(path, &mut Vec::new())
}

/// Every place where a change would alter what `path` leads to: each link on the way, the first part that is
/// missing, and the target.
pub(crate) fn trail(path: &Path) -> Vec<PathBuf> {
    let mut trail = Vec::new();
    let target = follow(path, &mut trail);
    let first_missing = target.ancestors().take_while(|part| part.symlink_metadata().is_err()).last();
    trail.push(first_missing.unwrap_or(&target).to_owned());
    trail
}

fn follow(path: &Path, links: &mut Vec<PathBuf>) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let mut real = PathBuf::new();
    for component in absolute.components() {
        if component == Component::ParentDir {
            real.pop();
            continue;
        }
        real.push(component);
        if let (true, Ok(target)) = (links.len() < MOST_LINKS, fs::read_link(&real)) {
            links.push(real.clone());
            real.pop();
            real = follow(&real.join(dunce::simplified(&target)), links);
        }
    }
    real
}

/// An absolute path without `..`.
pub(crate) fn absolute(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    // Paths are compared by their parts, which `..` would defeat. Only the folder is followed, so a link keeps its name.
    match (absolute.parent(), absolute.file_name()) {
        _ if absolute.components().all(|part| part != Component::ParentDir) => absolute,
        (Some(folder), Some(name)) => real_path(folder).join(name),
        _ => real_path(&absolute),
    }
}
