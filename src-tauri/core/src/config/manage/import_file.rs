//! Copies single files to the top of the themes folder, each with the bases that lie beside it.

use std::{
    collections::{BTreeMap, HashMap, HashSet},
    path::{Path, PathBuf},
};

use super::{Added, Imported, add, checked, with_base};
use crate::{
    ConfigDir, Error, ExportFormat, Library, Loaded,
    base::{file_name, files, names, printable::is_direction_control},
    themes::library::walk,
};

pub(super) struct FileImporter<'a> {
    dir: &'a ConfigDir,
    library: &'a Library,
    /// The files that were asked for, as opposed to their bases.
    requested: HashSet<PathBuf>,
    libraries_by_folder: HashMap<PathBuf, Library>,
    copies: BTreeMap<PathBuf, Added>,
}

impl<'a> FileImporter<'a> {
    pub fn new(dir: &'a ConfigDir, library: &'a Library, requested: &[&PathBuf]) -> Self {
        let requested = requested.iter().map(|file| files::absolute(file)).collect();
        FileImporter { dir, library, requested, libraries_by_folder: HashMap::new(), copies: BTreeMap::new() }
    }

    pub fn import(&mut self, source: &Path) -> Result<Added, Error> {
        let file = files::absolute(source);
        if let Some(copy) = self.copies.get(&file) {
            return Ok(copy.clone());
        }
        // A page may have written a file of the themes folder, so that one is read as the app reads it.
        let themes = if self.is_installed(&file) {
            self.library.load_file(&file)
        } else {
            self.library_around(&file).load_trusted_file(&file)
        };
        let warnings = checked(&themes, source)?;
        let content = self.content_of_copy(&themes[0], &file)?;
        let mut name = self.name_of_copy(&file);
        if !themes[0].includes().is_empty() {
            name = name_of_merged_copy(&name, &themes[0]);
        }
        let copy = Added { warnings, ..add(self.dir, self.library, name.as_ref(), &content)? };
        self.copies.insert(file, copy.clone());
        Ok(copy)
    }

    /// The files that came along without being asked for.
    pub fn into_bases(self) -> Vec<Imported> {
        let bases = self.copies.into_iter().filter(|(source, _)| !self.requested.contains(source));
        bases.map(|(source, copy)| Imported { source, outcome: Ok(copy) }).collect()
    }

    fn is_installed(&self, file: &Path) -> bool {
        file.starts_with(files::absolute(&self.dir.themes()))
    }

    fn library_around(&mut self, file: &Path) -> &Library {
        let folder = file.parent().unwrap_or(file);
        self.libraries_by_folder.entry(folder.to_owned()).or_insert_with(|| self.library.extended_by_folder(folder))
    }

    /// Imports the theme's base first, as the copy has to name the id that the base gets.
    fn content_of_copy(&mut self, theme: &Loaded, file: &Path) -> Result<Vec<u8>, Error> {
        if !theme.includes().is_empty() {
            // The names of the included files may be taken, so they are merged into the copy.
            return Ok(theme.export(ExportFormat::Json).into());
        }
        if let Some(written) = theme.written_base()
            && let Some((base_file, variant)) = theme.base_file()
            && !self.is_installed(base_file)
            && base_file.parent() == file.parent()
        {
            let base_id = self.import(base_file)?.id + variant;
            if base_id != names::id_of(written.as_ref()) {
                return Ok(with_base(theme, &base_id));
            }
        }
        files::read_file(file)
    }

    fn name_of_copy(&self, file: &Path) -> String {
        let name = listed_name(&file.file_name().unwrap_or_default().to_string_lossy());
        if self.requested.contains(file) {
            return name;
        }
        // A base that only comes along must not take the place of a bundled theme, which others build on.
        let namesake = self.library.load_by_id(&name);
        if namesake.is_some_and(|theme| theme.path().is_none()) {
            let (stem, extension) = name.split_at(file_name::strip_extension(&name).len());
            return format!("{stem}-base{extension}");
        }
        name
    }
}

/// A merged copy is JSON. Ghostty's `config` must not become a `config.json`, which is taken for the settings.
fn name_of_merged_copy(name: &str, theme: &Loaded) -> String {
    match file_name::strip_extension(name) {
        "config" => format!("{}.json", theme.format()),
        stem => format!("{stem}.json"),
    }
}

/// The name itself if every system allows it and the scan would list it, and otherwise a plain one like it.
pub(super) fn listed_name(name: &str) -> String {
    let stem = file_name::strip_extension(name);
    let plain = names::file_stem(stem).unwrap_or_else(|| "theme".into());
    let is_portable = plain == names::slug(stem)
        && name.len() < 200
        && !name.contains(|c: char| c.is_control() || is_direction_control(c) || "<>:\"/\\|?*".contains(c));
    if is_portable && walk::may_be_theme(name.as_ref()) && !name.ends_with([' ', '.']) {
        return name.into();
    }
    let extension = name[stem.len()..].trim();
    format!("{plain}{}", if extension.is_empty() { ".conf" } else { extension })
}
