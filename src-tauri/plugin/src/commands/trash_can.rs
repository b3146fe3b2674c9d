//! Where deleted files go. A link goes there itself, and its target stays.

use std::path::Path;

use redye_core::ConfigDir;

#[cfg(all(desktop, not(target_os = "macos")))]
pub(super) fn put(_: &ConfigDir, file: &Path) -> Result<(), trash::Error> {
    trash::delete(file)
}

/// The default method scripts Finder, for which macOS asks the user's permission.
#[cfg(target_os = "macos")]
pub(super) fn put(_: &ConfigDir, file: &Path) -> Result<(), trash::Error> {
    use trash::macos::{DeleteMethod, TrashContextExtMacos};

    let mut context = trash::TrashContext::default();
    context.set_delete_method(DeleteMethod::NsFileManager);
    context.delete(file)
}

/// Phones have no trash, so the config folder keeps one.
#[cfg(mobile)]
pub(super) fn put(dir: &ConfigDir, file: &Path) -> std::io::Result<()> {
    move_into(&dir.path().join(".trash"), file)
}

/// Each file gets a numbered folder of its own, so that it keeps its name and replaces nothing.
#[cfg(any(mobile, test))]
fn move_into(trash: &Path, file: &Path) -> std::io::Result<()> {
    use std::{fs, io::ErrorKind};

    fs::create_dir_all(trash)?;
    let mut number = 1_u64;
    loop {
        let folder = trash.join(number.to_string());
        match fs::create_dir(&folder) {
            Ok(()) => return fs::rename(file, folder.join(file.file_name().unwrap_or_default())),
            Err(error) if error.kind() == ErrorKind::AlreadyExists => number += 1,
            Err(error) => return Err(error),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    #[test]
    fn the_trash_of_a_phone_keeps_every_file_of_one_name() {
        let folder = tempfile::tempdir().unwrap();
        let trash = folder.path().join(".trash");
        let file = folder.path().join("sea.yaml");
        for content in ["first", "second"] {
            fs::write(&file, content).unwrap();
            super::move_into(&trash, &file).unwrap();
            assert!(!file.exists());
        }
        assert_eq!(fs::read_to_string(trash.join("1/sea.yaml")).unwrap(), "first");
        assert_eq!(fs::read_to_string(trash.join("2/sea.yaml")).unwrap(), "second");
    }
}
