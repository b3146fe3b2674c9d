//! Every change that linking makes to the disk. Each leaves its file whole, wherever the process is killed.

mod access;
mod draft;
mod in_place;
#[cfg(test)]
pub(crate) mod steps;

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use redye_core::{Code, Error, real_path};

pub(crate) use self::access::{create_private_folder, why_not_writable};
use self::draft::{Draft, Durability};
pub(crate) use self::in_place::is_partly_overwritten;
#[cfg(test)]
use self::steps::next_step;

const LARGEST_FILE: u64 = 64 << 20;

/// Tests stop here, as a kill would.
#[cfg(not(test))]
fn next_step() -> io::Result<()> {
    Ok(())
}

/// Nothing, if there is no such file.
pub(crate) fn read(path: &Path) -> Result<Option<Vec<u8>>, Error> {
    read_ordinary_file(path)
        .map_err(|error| Error::new(Code::Unreadable, format!("{} cannot be read: {error}", path.display())))
}

fn read_ordinary_file(path: &Path) -> io::Result<Option<Vec<u8>>> {
    let metadata = match fs::metadata(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        other => other?,
    };
    // Opening a pipe would wait for a writer.
    if !metadata.is_file() {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    if metadata.len() > LARGEST_FILE {
        return Err(io::Error::other("it is too large"));
    }
    fs::read(path).map(Some)
}

/// The folders that writing this file would create.
pub(crate) fn missing_folders(file: &Path) -> Vec<PathBuf> {
    real_path(file).ancestors().skip(1).take_while(|folder| !folder.exists()).map(Path::to_owned).collect()
}

/// Removes a file, or a link and not its target.
pub(crate) fn remove_file(path: &Path) -> Result<(), Error> {
    if path.symlink_metadata().is_err() {
        return Ok(());
    }
    next_step()
        .and_then(|()| fs::remove_file(path))
        .map_err(|error| Error::new(Code::System, format!("{} was not removed: {error}", path.display())))
}

pub(crate) fn remove_folder_if_empty(folder: &Path) {
    let _ = next_step().and_then(|()| fs::remove_dir(folder));
}

/// Writes the files of one link. Its holder has the link's lock.
pub(crate) struct Writer {
    /// In Redye's own folder, where no program looks for themes.
    pub draft: PathBuf,
}

impl Writer {
    /// For a file that can be made again, so it does not wait for the disk.
    pub fn write_quickly(&self, path: &Path, content: &[u8]) -> Result<(), Error> {
        self.write(path, &Draft { content, durability: Durability::Cached, is_private: false }, &|| Ok(()))
    }

    pub fn write_durably(&self, path: &Path, content: &[u8]) -> Result<(), Error> {
        self.write(path, &Draft { content, durability: Durability::OnDisk, is_private: false }, &|| Ok(()))
    }

    pub fn write_private(&self, path: &Path, content: &[u8]) -> Result<(), Error> {
        self.write(path, &Draft { content, durability: Durability::OnDisk, is_private: true }, &|| Ok(()))
    }

    /// Turns the user's file from `old` into `new`, where `None` is no file. It fails if someone else has changed it.
    pub fn edit(&self, path: &Path, old: Option<&[u8]>, new: Option<&[u8]>) -> Result<(), Error> {
        let check_is_unchanged = || {
            if read_ordinary_file(path)?.as_deref() == old { Ok(()) } else { Err(io::Error::other(ChangedMeanwhile)) }
        };
        let Some(content) = new else {
            check_is_unchanged().map_err(|error| not_saved(path, &error))?;
            return remove_file(&real_path(path));
        };
        if let Some(old) = old
            && access::is_bound_to_its_inode(path)
        {
            return in_place::overwrite(path, old, content, &check_is_unchanged)
                .map_err(|error| not_saved(path, &error));
        }
        self.write(path, &Draft { content, durability: Durability::OnDisk, is_private: false }, &check_is_unchanged)
    }

    /// Removes what a kill has left of an attempt to write this file.
    pub fn remove_drafts(&self, path: &Path) {
        for draft in draft::places(&self.draft, &real_path(path)) {
            let _ = remove_file(&draft);
        }
    }

    fn write(&self, path: &Path, draft: &Draft<'_>, last_check: &dyn Fn() -> io::Result<()>) -> Result<(), Error> {
        if let Some(reason) = why_not_writable(path) {
            return Err(not_saved(path, &io::Error::other(reason)));
        }
        draft.replace(&real_path(path), &self.draft, last_check).map_err(|error| not_saved(path, &error))
    }
}

#[derive(Debug)]
struct ChangedMeanwhile;

impl std::fmt::Display for ChangedMeanwhile {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("another program changed it meanwhile")
    }
}

impl std::error::Error for ChangedMeanwhile {}

fn not_saved(path: &Path, error: &io::Error) -> Error {
    let message = format!("{} was not saved: {error}", path.display());
    if error.get_ref().is_some_and(|cause| cause.is::<ChangedMeanwhile>()) {
        return Error::new(Code::Conflict, message).help("try again");
    }
    Error::new(Code::NotSaved, message).help("check its permissions and the free space")
}
