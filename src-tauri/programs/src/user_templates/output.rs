//! Writes a template's output, and keeps a copy of whatever was there that Redye did not write.

use std::{
    fs::{self, File},
    hash::{DefaultHasher, Hasher},
    io::{self, Read, Seek, Write},
    path::Path,
};

use redye_core::{Code, ConfigDir, Error, limits, read_file, real_path, replace_with_draft, write_atomic};

/// Returns false if the file has this content already.
pub(super) fn write_if_changed(dir: &ConfigDir, path: &Path, content: &[u8]) -> Result<bool, Error> {
    if content.len() > limits::FILE_BYTES {
        let message = format!("the output is past the limit of {} MiB", limits::FILE_BYTES >> 20);
        return Err(Error::new(Code::Limit, message));
    }
    // Without a record, as in a read-only config folder, every earlier content counts as the user's.
    let mut record = Record::lock(dir, path).ok();
    if let Some(existing) = read_existing(path)? {
        if existing == content {
            return Ok(false);
        }
        if !record.as_mut().is_some_and(|record| record.is_of(&existing)) {
            back_up(path, &existing).map_err(|error| not_written(path, &error))?;
        }
    }
    write_atomic(path, content)?;
    if let Some(record) = &mut record {
        // At worst, the next write keeps a copy too many.
        let _ = record.set(content);
    }
    Ok(true)
}

fn read_existing(path: &Path) -> Result<Option<Vec<u8>>, Error> {
    if matches!(path.try_exists(), Ok(false)) {
        return Ok(None);
    }
    read_file(path).map(Some).map_err(|error| not_written(path, &error))
}

fn not_written(path: &Path, cause: &dyn std::fmt::Display) -> Error {
    Error::new(Code::NotSaved, format!("{} was not written: {cause}", path.display()))
}

/// The first copy is never replaced. Later ones share one name, so that a program that rewrites the file cannot fill
/// its folder.
fn back_up(path: &Path, content: &[u8]) -> io::Result<()> {
    let permissions = path.metadata()?.permissions();
    if permissions.readonly() {
        return Err(io::Error::other("the file is read-only"));
    }
    let first = path.with_added_extension("redye-backup");
    if read_file(&first).is_ok_and(|kept| kept == content) {
        return Ok(());
    }
    let backup = if first.symlink_metadata().is_err() { first } else { path.with_added_extension("redye-edited") };
    let mut draft = tempfile::Builder::new().prefix(".redye-").tempfile_in(path.parent().unwrap_or(path))?;
    draft.write_all(content)?;
    draft.as_file().set_permissions(permissions)?;
    draft.as_file().sync_all()?;
    replace_with_draft(&backup, draft.into_temp_path())
}

/// A checksum of what Redye last wrote to an output. It is locked, so that the app and the CLI take turns.
struct Record(File);

impl Record {
    fn lock(dir: &ConfigDir, output: &Path) -> io::Result<Record> {
        let folder = dir.path().join(".state").join("templates");
        fs::create_dir_all(&folder)?;
        let name = checksum(real_path(output).as_os_str().as_encoded_bytes());
        let file = File::options().create(true).truncate(false).read(true).write(true).open(folder.join(name))?;
        file.lock()?;
        Ok(Record(file))
    }

    fn is_of(&mut self, content: &[u8]) -> bool {
        let mut recorded = String::new();
        self.0.read_to_string(&mut recorded).is_ok() && recorded == checksum(content)
    }

    fn set(&mut self, content: &[u8]) -> io::Result<()> {
        self.0.rewind()?;
        self.0.write_all(checksum(content).as_bytes())
    }
}

/// Always 16 digits. A later Rust may give others, which costs one needless copy.
fn checksum(bytes: &[u8]) -> String {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    format!("{:016x}", hasher.finish())
}
