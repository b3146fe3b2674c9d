//! A link to the command, in a folder that is on the PATH.

use std::{fs, io, os::unix::fs::symlink, path::Path};

/// Does nothing if the link is there already, and never replaces anything.
pub fn create(command: &Path, link: &Path) -> io::Result<()> {
    // macOS runs a downloaded app from a temporary place until the user moves it.
    if command.components().any(|part| part.as_os_str() == "AppTranslocation") {
        return Err(io::Error::other("move Redye to the Applications folder first, and start it from there"));
    }
    if link.symlink_metadata().is_ok() {
        if fs::canonicalize(link).is_ok_and(|target| target == command) {
            return Ok(());
        }
        return Err(io::Error::other(format!("{} exists already; remove it and try again", link.display())));
    }
    if let Some(folder) = link.parent() {
        fs::create_dir_all(folder)?;
    }
    symlink(command, link)
}
