//! Replaces a file by renaming a finished draft over it.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use redye_core::replace_with_draft;
use tempfile::TempPath;

use super::{access, next_step};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Durability {
    Cached,
    OnDisk,
}

pub(super) struct Draft<'a> {
    pub content: &'a [u8],
    pub durability: Durability,
    /// Whether only the user may read it, if it is a new file.
    pub is_private: bool,
}

/// Where a draft may go, best first. A rename cannot leave its file system, so the later places are nearer the target,
/// and the folder that a program may scan for themes is the last. The names are fixed, so that leftovers are found.
pub(super) fn places(own_draft: &Path, target: &Path) -> Vec<PathBuf> {
    let name = format!(".redye-{}", own_draft.file_name().unwrap_or_default().to_string_lossy());
    let mut places = vec![own_draft.to_owned()];
    let Some(folder) = target.parent() else { return places };
    if let Some(above) = folder.parent()
        && (folder.ends_with("themes") || folder.ends_with("colors"))
    {
        places.push(above.join(&name));
    }
    places.push(folder.join(&name));
    places
}

impl Draft<'_> {
    /// `last_check` runs just before the rename, and can call it off.
    pub fn replace(&self, target: &Path, own_draft: &Path, last_check: &dyn Fn() -> io::Result<()>) -> io::Result<()> {
        if let Some(folder) = target.parent()
            && !folder.is_dir()
        {
            next_step()?;
            fs::create_dir_all(folder)?;
        }
        let mut result = Ok(());
        for place in places(own_draft, target) {
            result = self.replace_from(&place, target, last_check);
            match &result {
                Err(error)
                    if matches!(error.kind(), io::ErrorKind::CrossesDevices | io::ErrorKind::PermissionDenied) => {}
                _ => break,
            }
        }
        result
    }

    fn replace_from(&self, place: &Path, target: &Path, last_check: &dyn Fn() -> io::Result<()>) -> io::Result<()> {
        next_step()?;
        let written = self.write_to(place, target);
        next_step()?;
        // From here on, a failure removes the draft.
        let draft = TempPath::try_from_path(place)?;
        written?;
        last_check()?;
        replace_with_draft(target, draft)?;
        if self.durability == Durability::OnDisk
            && let Some(folder) = target.parent()
        {
            // This keeps the steps in order across a power cut. Windows cannot open a folder in this way.
            let _ = File::open(folder).and_then(|folder| folder.sync_all());
        }
        Ok(())
    }

    fn write_to(&self, place: &Path, target: &Path) -> io::Result<()> {
        let _ = fs::remove_file(place);
        let replaces_file = target.exists();
        let mut file = if self.is_private || replaces_file {
            access::create_private_file(place)?
        } else {
            File::create_new(place)?
        };
        file.write_all(self.content)?;
        if replaces_file && !self.is_private {
            access::copy_attributes(target, &file)?;
        }
        if self.durability == Durability::OnDisk {
            file.sync_all()?;
        }
        Ok(())
    }
}
