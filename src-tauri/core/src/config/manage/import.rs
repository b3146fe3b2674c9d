//! Copies theme files in, once they are known to be valid.

use std::{collections::HashSet, path::PathBuf};

use super::{
    Added, Imported, add, checked,
    import_file::{FileImporter, listed_name},
    import_folder::import_folder,
};
use crate::{Code, ConfigDir, Error, Library};

/// Imports content that stands for a file called `name`. Any folders in the name are ignored.
pub fn import_bytes(dir: &ConfigDir, library: &Library, name: &str, content: &[u8]) -> Result<Added, Error> {
    let name = listed_name(name.rsplit(['/', '\\']).next().unwrap_or(name));
    let warnings = checked(&library.load_bytes(&name, content), name.as_ref())?;
    Ok(Added { warnings, ..add(dir, library, name.as_ref(), content)? })
}

/// Imports files, and the themes in folders. A base that lies beside a file comes along, and is listed last.
/// `progress` gets the number of files done and the number to do.
pub fn import_paths(
    dir: &ConfigDir,
    library: &Library,
    paths: &[PathBuf],
    mut progress: impl FnMut(usize, usize),
) -> Vec<Imported> {
    let (mut folders, mut files): (Vec<&PathBuf>, Vec<&PathBuf>) = paths.iter().partition(|path| path.is_dir());
    let file_count = files.len();
    let mut files_done = 0;
    let mut importer = FileImporter::new(dir, library, &files);
    let mut tally = Tally::default();
    library.rescan();
    // One path may build on another, so those that lack a base get another try after any round that added something.
    loop {
        let added_before = tally.added.len();
        let mut waiting_folders = Vec::new();
        for folder in folders {
            let results = import_folder(dir, library, folder, &mut progress);
            if results.iter().any(lacks_base) {
                waiting_folders.push(folder);
            }
            for result in results {
                tally.record(result);
            }
        }
        let mut waiting_files = Vec::new();
        for file in files {
            let result = Imported { source: file.clone(), outcome: importer.import(file) };
            if lacks_base(&result) {
                waiting_files.push(file);
            } else {
                files_done += 1;
            }
            progress(files_done, file_count);
            tally.record(result);
        }
        library.rescan();

        folders = waiting_folders;
        files = waiting_files;
        if tally.added.len() == added_before || (folders.is_empty() && files.is_empty()) {
            break;
        }
    }
    tally.finish(importer.into_bases())
}

fn lacks_base(result: &Imported) -> bool {
    let Err(error) = &result.outcome else { return false };
    error.diagnostics.iter().any(|diagnostic| matches!(diagnostic.code, Code::UnknownBase | Code::BrokenBase))
}

/// The results of all rounds, in which a file may come up several times.
#[derive(Default)]
struct Tally {
    added: Vec<Imported>,
    added_sources: HashSet<PathBuf>,
    failed: Vec<Imported>,
}

impl Tally {
    fn record(&mut self, result: Imported) {
        if result.outcome.is_err() {
            self.failed.push(result);
        } else if self.added_sources.insert(result.source.clone()) {
            self.added.push(result);
        }
    }

    fn finish(self, bases: Vec<Imported>) -> Vec<Imported> {
        let mut seen = HashSet::new();
        let mut failures = Vec::new();
        // The last try says best what is still wrong.
        for result in self.failed.into_iter().rev() {
            let Err(error) = &result.outcome else { continue };
            if !self.added_sources.contains(&result.source)
                && seen.insert((result.source.clone(), error.message.clone()))
            {
                failures.push(result);
            }
        }
        failures.reverse();
        [self.added, failures, bases].concat()
    }
}
