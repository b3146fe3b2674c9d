//! Rendered files, and writing them all or none.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
};

use redye_core::{Code, Error, printable, real_path, replace_with_draft};
use tempfile::TempPath;

use crate::version_control;

/// One result of a template.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Output {
    /// A file in the working folder or below it. Nothing, for standard output.
    pub path: Option<PathBuf>,
    /// Its content.
    pub text: String,
}

pub(crate) fn checked_name(name: &str) -> Result<PathBuf, String> {
    let (target, here) = (real_path(name.as_ref()), real_path(".".as_ref()));
    if name.trim().is_empty() || printable(name) != name || target == here {
        Err(format!("{name:?} is no file name"))
    } else if !target.starts_with(&here) {
        Err(format!("the output `{name}` would leave the working folder"))
    } else if version_control::owns(name.as_ref(), &here) {
        Err(format!("the output `{name}` would be among the files of version control"))
    } else {
        Ok(name.into())
    }
}

/// Writes those that have a path. No file is replaced until all of them are on disk in full.
pub fn write_outputs(outputs: &[Output]) -> Result<(), Error> {
    let failed = |path: &Path, error: io::Error| {
        Error::new(Code::NotSaved, format!("{} was not written: {error}", path.display()))
    };
    let files = outputs.iter().filter_map(|output| Some((output.path.as_deref()?, &output.text)));
    for (path, _) in files.clone() {
        check_replaceable(path).map_err(|error| failed(path, error))?;
    }
    let drafts = files.map(|(path, text)| draft(path, text).map_err(|error| failed(path, error)));
    for (draft, target) in drafts.collect::<Result<Vec<_>, _>>()? {
        replace_with_draft(&target, draft).map_err(|error| failed(&target, error))?;
    }
    Ok(())
}

fn check_replaceable(path: &Path) -> io::Result<()> {
    if fs::metadata(real_path(path)).is_ok_and(|file| !file.is_file() || file.permissions().readonly()) {
        return Err(io::Error::other("it is read-only, or not an ordinary file"));
    }
    Ok(())
}

fn draft(path: &Path, text: &str) -> io::Result<(TempPath, PathBuf)> {
    let target = real_path(path);
    let existing = fs::metadata(&target).ok();
    let folder = target.parent().unwrap_or(&target);
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::Builder::new().prefix(".redye-").make_in(folder, |path| File::create_new(path))?;
    draft.write_all(text.as_bytes())?;
    existing.map(|file| draft.as_file().set_permissions(file.permissions())).transpose()?;
    Ok((draft.into_temp_path(), target))
}
