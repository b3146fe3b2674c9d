//! Which other files a theme's file may bring in.

use std::{
    fs,
    path::{Path, PathBuf},
};

use crate::base::{
    diagnostic::{Code, Problem},
    files, limits,
};

/// It depends on who can have written the theme's file. The paths that it is asked about have no `..` in them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Reach<'a> {
    /// For content that has no folder around it.
    Nothing,
    /// For the themes folder and for a pack. A page can put any text there, and must not read other files through it.
    Within(&'a Path),
    /// For a file that the user named, or that another program keeps. It may include what that program could.
    Anywhere,
}

impl Reach<'_> {
    /// The disk is not asked, so a refusal does not tell whether the file exists.
    pub fn check(self, path: &Path) -> Result<(), Problem> {
        match self {
            Reach::Nothing => Err(Problem::error(Code::UnknownBase, "only this one file is at hand")
                .help("put both in the themes folder")),
            Reach::Within(root) if !path.starts_with(root) => {
                let cause = format!("it is outside {}, and a theme there reads only that folder", root.display());
                Err(Problem::error(Code::UnknownBase, cause).help(
                    "put the file beside this one, or `redye import` the original, which merges what it includes",
                ))
            }
            Reach::Within(_) | Reach::Anywhere => Ok(()),
        }
    }

    /// Nothing, if there is no such file.
    pub fn read(self, path: &Path) -> Result<Option<Vec<u8>>, Problem> {
        self.check(path)?;
        files::read_past_save(path, limits::FILE_BYTES)
    }

    /// What a folder holds, sorted. A folder that cannot be read holds nothing.
    pub fn list(self, folder: &Path) -> Result<Vec<PathBuf>, Problem> {
        self.check(folder)?;
        let Ok(entries) = fs::read_dir(folder) else { return Ok(Vec::new()) };
        let mut paths: Vec<PathBuf> = entries.flatten().take(limits::FILES).map(|entry| entry.path()).collect();
        paths.sort();
        Ok(paths)
    }
}
