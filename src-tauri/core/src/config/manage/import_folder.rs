//! Copies a pack of themes. It keeps its shape and its files' names, as they may build on each other.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use super::{Added, Imported, MOST_NAMESAKES, checked, holds, with_base};
use crate::{
    Code, ConfigDir, Error, Library, Loaded,
    base::{files, names},
    themes::library::is_standard_base,
};

pub(super) fn import_folder(
    dir: &ConfigDir,
    library: &Library,
    folder: &Path,
    progress: &mut impl FnMut(usize, usize),
) -> Vec<Imported> {
    let mut pack = Pack::open(dir, library, folder);
    let sources = pack.around.files();
    let mut checks = Vec::new();
    for (done, source) in sources.iter().enumerate() {
        let themes = pack.around.load_file(source);
        if themes.iter().any(Loaded::is_theme) {
            let check = checked(&themes, source).and_then(|warnings| {
                pack.take_in(&themes[0], source)?;
                Ok((warnings, themes[0].includes().to_vec()))
            });
            checks.push((source, check));
        }
        progress(done + 1, sources.len());
    }

    let failure = |error| Imported { source: folder.into(), outcome: Err(error) };
    let destination = match pack.destination() {
        Ok(destination) => destination,
        Err(error) => return vec![failure(error)],
    };
    let copies: BTreeMap<&PathBuf, Result<Added, Error>> =
        pack.files.iter().map(|(source, file)| (source, pack.write(file, &destination))).collect();
    let mut imported = Vec::new();
    for (source, check) in checks {
        let outcome = check.and_then(|(warnings, includes)| {
            for included in &includes {
                copies[included].clone()?;
            }
            Ok(Added { warnings, ..copies[source].clone()? })
        });
        imported.push(Imported { source: source.clone(), outcome });
    }
    if imported.is_empty() {
        imported.push(failure(Error::new(Code::NotATheme, format!("{} has no theme files", folder.display()))));
    }
    imported.extend(pack.around.problems().into_iter().map(failure));
    imported
}

struct Pack<'a> {
    dir: &'a ConfigDir,
    library: &'a Library,
    /// The pack's themes before the library's.
    around: Library,
    root: PathBuf,
    name: String,
    /// What is to be copied, by source.
    files: BTreeMap<PathBuf, PackFile>,
}

struct PackFile {
    /// Below the pack's root.
    path: PathBuf,
    /// Its id within the pack. A file that is only included has none.
    id: Option<String>,
    content: Vec<u8>,
}

impl<'a> Pack<'a> {
    fn open(dir: &'a ConfigDir, library: &'a Library, folder: &Path) -> Self {
        let root = files::real_path(folder);
        let name = names::file_stem(&root.file_name().unwrap_or_default().to_string_lossy());
        let name = name.unwrap_or_else(|| "imported".into());
        Pack { dir, library, around: library.extended_by_tree(&root), root, name, files: BTreeMap::new() }
    }

    /// Notes a theme's file, and those that it includes.
    fn take_in(&mut self, theme: &Loaded, source: &Path) -> Result<(), Error> {
        for included in theme.includes() {
            if !self.files.contains_key(included) {
                self.insert(included, None, files::read_file(included)?);
            }
        }
        let content = match self.base_within_pack(theme) {
            Some(base) => with_base(theme, &base),
            None => files::read_file(source)?,
        };
        self.insert(source, Some(theme.file_id().to_owned()), content);
        Ok(())
    }

    fn insert(&mut self, source: &Path, id: Option<String>, content: Vec<u8>) {
        let path = source.strip_prefix(&self.root).unwrap_or(source).to_owned();
        self.files.insert(source.to_owned(), PackFile { path, id, content });
    }

    /// Another way to write a base of the pack's own, if the copy would otherwise find one outside the pack.
    fn base_within_pack(&self, theme: &Loaded) -> Option<String> {
        let written = theme.written_base()?;
        let (base_file, _) = theme.base_file()?;
        let is_installed = self.root.starts_with(files::real_path(&self.dir.themes()));
        if is_installed {
            return None;
        }
        if base_file.starts_with(&self.root) {
            return is_standard_base(written).then(|| format!("./{written}"));
        }
        // An id that starts with the pack's name would lead to the version that was imported first.
        let id = names::id_of(written.as_ref());
        let own_id = id.strip_prefix(&self.name)?.strip_prefix('/')?;
        self.around.file_with_id(own_id)?;
        Some(format!("./{own_id}"))
    }

    /// The first folder in which no file has other content, so that two versions of a pack never mix.
    fn destination(&self) -> Result<String, Error> {
        for number in 1..=MOST_NAMESAKES {
            let folder = if number == 1 { self.name.clone() } else { format!("{}-{number}", self.name) };
            let fits = |file: &PackFile| {
                let target = self.target(file, &folder);
                target.symlink_metadata().is_err() || holds(&target, &file.content)
            };
            if !self.dir.themes().join(&folder).is_file() && self.files.values().all(fits) {
                return Ok(folder);
            }
        }
        let message = format!("{MOST_NAMESAKES} folders are called {}", self.name);
        Err(Error::new(Code::Conflict, message).help("choose another name"))
    }

    fn target(&self, file: &PackFile, folder: &str) -> PathBuf {
        let namesake = file.id.as_ref().and_then(|id| self.library.file_with_id(&format!("{folder}/{id}")));
        namesake.unwrap_or_else(|| self.dir.themes().join(folder).join(&file.path))
    }

    fn write(&self, file: &PackFile, folder: &str) -> Result<Added, Error> {
        let path = self.target(file, folder);
        let is_new = !holds(&path, &file.content);
        if is_new {
            files::write_new(&path, &file.content)?;
        }
        let id = file.id.clone().unwrap_or_else(|| names::id_of(&file.path));
        Ok(Added { id: format!("{folder}/{id}"), path, is_new, warnings: Vec::new() })
    }
}
