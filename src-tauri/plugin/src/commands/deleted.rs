//! Deletes a theme's file so that it can be put back.
//!
//! Undo writes the file again from a copy in memory, because macOS has no call that takes a file out of the trash.

use std::{
    collections::VecDeque,
    fs, io,
    path::{Path, PathBuf},
};

use parking_lot::Mutex;
use redye_core::{Code, Engine, Error, Loaded};

use super::{
    blocking::{Reply, system_error},
    trash_can,
};

const MOST_REMEMBERED: usize = 16;

/// The latest deletions, the newest first.
#[derive(Default)]
pub(super) struct DeletedThemes(Mutex<VecDeque<Deletion>>);

struct Deletion {
    id: String,
    path: PathBuf,
    backup: Backup,
}

enum Backup {
    File { content: Vec<u8>, permissions: fs::Permissions },
    Link { target: PathBuf },
}

impl DeletedThemes {
    pub fn delete(&self, engine: &Engine, id: &str) -> Reply {
        let mut deletions = self.0.lock();
        let path = file_with_exact_id(engine, id)?;
        let backup = Backup::of(&path);
        trash_can::put(engine.dir(), &path)
            .map_err(|error| system_error(&format!("{} could not be moved to the trash", path.display()), error))?;

        deletions.retain(|earlier| earlier.id != id);
        // A file that cannot be read has no Undo, but is in the trash all the same.
        if let Some(backup) = backup {
            deletions.push_front(Deletion { id: id.to_owned(), path, backup });
            deletions.truncate(MOST_REMEMBERED);
        }
        Ok(())
    }

    pub fn restore(&self, id: &str) -> Reply {
        let mut deletions = self.0.lock();
        let Some(index) = deletions.iter().position(|deletion| deletion.id == id) else {
            let error = Error::new(Code::UnknownTheme, format!("there is no deletion of `{id}` to undo"));
            return Err(error.help("look for its file in the trash"));
        };
        let Deletion { path, backup, .. } = &deletions[index];
        if path.symlink_metadata().is_ok() {
            let error = Error::new(Code::Conflict, format!("another file is now at {}", path.display()));
            return Err(error.help("the deleted one is still in the trash"));
        }
        backup.write_new(path).map_err(|error| error.help("the deleted file is still in the trash"))?;
        deletions.remove(index);
        Ok(())
    }
}

/// The library also finds themes by name and by other spellings, which is too loose for deleting.
fn file_with_exact_id(engine: &Engine, id: &str) -> Reply<PathBuf> {
    let theme = engine.library().load(id)?;
    if let Some(program) = theme.program() {
        let error = Error::new(Code::InvalidValue, format!("{} belongs to {program}", theme.name()));
        return Err(error.help("uninstall it there"));
    }
    if theme.id() != id && !is_id_of_its_file(id, &theme, &engine.dir().themes()) {
        let error = Error::new(Code::UnknownTheme, format!("no theme has the id `{id}`"));
        return Err(error.help(format!("deleting takes an exact id, such as `{}`", theme.id())));
    }
    match theme.path() {
        Some(path) => Ok(path.to_owned()),
        None => Err(Error::new(Code::InvalidValue, format!("{} is bundled, and has no file", theme.name()))),
    }
}

/// In a file of several themes, each id is the file's id and one more part.
fn is_id_of_its_file(id: &str, theme: &Loaded, themes_folder: &Path) -> bool {
    let Some((parent_id, _)) = theme.id().rsplit_once('/') else { return false };
    let Some(Ok(file)) = theme.path().map(|path| path.strip_prefix(themes_folder)) else { return false };
    parent_id == id && file.components().count() == id.split('/').count()
}

impl Backup {
    fn of(path: &Path) -> Option<Backup> {
        if let Ok(target) = fs::read_link(path) {
            return Some(Backup::Link { target });
        }
        let content = redye_core::read_file(path).ok()?;
        let permissions = fs::metadata(path).ok()?.permissions();
        Some(Backup::File { content, permissions })
    }

    fn write_new(&self, path: &Path) -> Reply {
        let written = match self {
            Backup::File { content, permissions } => {
                redye_core::write_new(path, content)?;
                fs::set_permissions(path, permissions.clone())
            }
            Backup::Link { target } => create_link(target, path),
        };
        written.map_err(|error| system_error(&format!("{} could not be put back", path.display()), error))
    }
}

fn create_link(target: &Path, link: &Path) -> io::Result<()> {
    #[cfg(unix)]
    use std::os::unix::fs::symlink;
    #[cfg(windows)]
    use std::os::windows::fs::symlink_file as symlink;

    if let Some(folder) = link.parent() {
        fs::create_dir_all(folder)?;
    }
    symlink(target, link)
}
