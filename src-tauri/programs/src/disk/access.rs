//! Who may write a file, and what has to outlive its replacement.

use std::{
    fs::{self, File},
    io,
    path::Path,
};

use redye_core::real_path;

/// A clause, such as "it is read-only". Whoever took away the write bits meant it, so they count for root too.
pub(crate) fn why_not_writable(path: &Path) -> Option<String> {
    let target = real_path(path);
    if target.is_symlink() {
        return Some("its links go round in a circle".into());
    }
    if let Ok(metadata) = fs::metadata(&target) {
        if !metadata.is_file() {
            return Some("it is not an ordinary file".into());
        }
        if metadata.permissions().readonly() || !system::may_write(&target) {
            return Some("it is read-only".into());
        }
    }
    let folder = target.ancestors().skip(1).find(|folder| folder.exists())?;
    if system::may_write(folder) {
        return None;
    }
    Some(format!("it is in the read-only folder {}", folder.display()))
}

pub(crate) fn create_private_folder(folder: &Path) -> io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    builder.recursive(true);
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.create(folder)
}

pub(super) fn create_private_file(path: &Path) -> io::Result<File> {
    let mut options = File::options();
    options.write(true).create_new(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.open(path)
}

pub(super) use self::system::{copy_attributes, is_bound_to_its_inode};

#[cfg(unix)]
mod system {
    use std::{
        fs::{self, File},
        io,
        os::unix::fs::{MetadataExt, fchown},
        path::Path,
    };

    use rustix::{fs::Access, process};
    use xattr::FileExt;

    pub fn may_write(path: &Path) -> bool {
        let has_write_bit = fs::metadata(path).is_ok_and(|metadata| !metadata.permissions().readonly());
        has_write_bit && rustix::fs::access(path, Access::WRITE_OK).is_ok()
    }

    /// Whether a new file in its place would lose its other hard links, or an owner that only root can give.
    pub fn is_bound_to_its_inode(path: &Path) -> bool {
        let Ok(metadata) = fs::metadata(path) else { return false };
        let user = process::geteuid();
        let is_own_group = metadata.gid() == process::getegid().as_raw()
            || process::getgroups().is_ok_and(|groups| groups.iter().any(|group| group.as_raw() == metadata.gid()));
        let can_give_owner = user.is_root() || (metadata.uid() == user.as_raw() && is_own_group);
        metadata.nlink() > 1 || !can_give_owner
    }

    pub fn copy_attributes(from: &Path, to: &File) -> io::Result<()> {
        let metadata = fs::metadata(from)?;
        // Some file systems have neither owners nor extended attributes, which hold access lists on Linux.
        let _ = fchown(to, Some(metadata.uid()), Some(metadata.gid()));
        for name in xattr::list(from).into_iter().flatten() {
            if let Ok(Some(value)) = xattr::get(from, &name) {
                let _ = to.set_xattr(&name, &value);
            }
        }
        to.set_permissions(metadata.permissions())
    }
}

#[cfg(not(unix))]
mod system {
    use std::{fs::File, io, path::Path};

    /// On Windows, the read-only flag of a folder does not keep anyone from writing in it.
    pub fn may_write(_: &Path) -> bool {
        true
    }

    pub fn is_bound_to_its_inode(_: &Path) -> bool {
        false
    }

    pub fn copy_attributes(_: &Path, _: &File) -> io::Result<()> {
        Ok(())
    }
}
