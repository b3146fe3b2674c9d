//! One folder of theme files, and its index.

use std::{
    collections::{HashMap, HashSet},
    path::{Path, PathBuf},
    sync::Arc,
};

use parking_lot::{Mutex, RwLock};

use super::{
    file_theme::ThemeName,
    index::{FileSummary, FileVersion, Index, PendingFile},
    name_table::NameTable,
    parallel,
    walk::{self, Depth, Walk},
};
use crate::{
    base::{
        diagnostic::{Code, Problem},
        files, limits,
        reach::Reach,
    },
    model::app_variables::Variables,
    read::formats::{self, Document},
};

pub(super) struct Folder {
    pub root: PathBuf,
    pub depth: Depth,
    pub index: RwLock<Index>,
    /// The last walk without its files, which the index has.
    pub layout: Mutex<Arc<Walk>>,
    cached_names: Mutex<Option<CachedNames>>,
}

struct CachedNames {
    names_generation: u64,
    table: Arc<NameTable>,
}

impl Folder {
    pub fn open(root: PathBuf, depth: Depth) -> Folder {
        let folder =
            Folder { root, depth, index: RwLock::default(), layout: Mutex::default(), cached_names: Mutex::default() };
        folder.rescan();
        folder
    }

    /// Looks at the whole folder again, and says whether anything changed.
    pub fn rescan(&self) -> bool {
        let mut walk = walk::walk(&self.root, self.depth);
        let files = std::mem::take(&mut walk.files);
        let files_came_or_went = self.index.write().set_files(files);
        *self.layout.lock() = Arc::new(walk);
        let edited = self.edited_files();
        self.index.write().forget(&edited);
        files_came_or_went || !edited.is_empty()
    }

    fn edited_files(&self) -> Vec<Arc<Path>> {
        // The versions are copied, so that the index is not locked while the disk is asked.
        let mut versions = Vec::new();
        for (file, record) in &self.index.read().records {
            if let Some(summary) = &record.summary {
                versions.push((file.clone(), summary.version.clone()));
            }
        }
        let mut edited = Vec::new();
        for (file, version) in versions {
            if FileVersion::of(&self.root.join(&file)) != version {
                edited.push(file);
            }
        }
        edited
    }

    /// Forgets the files at these real paths. Returns false if that is not enough, and a rescan is needed.
    pub fn forget_paths(&self, paths: &HashSet<PathBuf>) -> bool {
        let layout = self.layout.lock().clone();
        let below_root: HashMap<&Path, &PathBuf> =
            layout.folders.iter().map(|(real, relative)| (real.as_path(), relative)).collect();
        let mut known = Vec::new();
        for path in paths {
            let Some(folder) = path.parent().and_then(|parent| below_root.get(parent)) else { continue };
            let Some(name) = path.file_name() else { continue };
            let file: Arc<Path> = folder.join(name).into();
            if self.index.read().records.contains_key(&file) {
                known.push(file);
            }
        }
        self.index.write().forget(&known);

        // Through a link, an edited file may be listed under a second name.
        if known.len() < paths.len() || !layout.links.is_empty() {
            return false;
        }
        paths.iter().all(|path| path.is_file() && !path.is_symlink())
    }

    /// The path below the root of the file that has this id.
    pub fn file_with_id(&self, file_id: &str) -> Option<PathBuf> {
        self.index.read().by_id.get(file_id).map(|file| file.to_path_buf())
    }

    pub fn id_of_file(&self, path: &Path) -> Option<String> {
        let file = path.strip_prefix(&self.root).ok()?;
        self.index.read().records.get(file).map(|record| record.id.to_string())
    }

    pub fn read(&self, file: &Path, host: &Variables) -> Document {
        read_file(&self.root.join(file), Reach::Within(&self.root), host)
    }

    /// Reads a file, and notes in the index what it holds.
    pub fn read_and_summarise(&self, pending: &PendingFile, host: &Variables) -> Document {
        // The version is taken first, so that the next rescan notices a change made during the read.
        let version = FileVersion::of(&self.root.join(&pending.file));
        let document = self.read(&pending.file, host);
        let names = if document.is_theme { ThemeName::all_in(&document, &pending.id) } else { Vec::new() };
        self.index.write().store_summary(pending, FileSummary { version, names: names.into() });
        document
    }

    /// The names of all its themes. They are inside the files, so this reads every file that has not been read yet.
    pub fn name_table(&self, host: &Variables) -> Arc<NameTable> {
        let mut cache = self.cached_names.lock();
        if let Some(cached) = &*cache
            && cached.names_generation == self.index.read().names_generation
        {
            return cached.table.clone();
        }

        let unread = self.index.read().pending_files(|record| record.summary.is_none());
        parallel::for_each(&unread, |pending| {
            self.read_and_summarise(pending, host);
        });

        let index = self.index.read();
        let mut table = NameTable::default();
        let mut is_complete = true;
        for record in index.records.values() {
            match &record.summary {
                Some(summary) => {
                    for name in &summary.names {
                        table.add(&record.id, name);
                    }
                }
                // The file changed while it was being read.
                None => is_complete = false,
            }
        }
        let table = Arc::new(table);
        if is_complete {
            *cache = Some(CachedNames { names_generation: index.names_generation, table: table.clone() });
        }
        table
    }
}

/// Reads a theme file, with the files that it includes.
pub(super) fn read_file(path: &Path, reach: Reach<'_>, host: &Variables) -> Document {
    let problem = match files::read_past_save(path, limits::FILE_BYTES) {
        Ok(Some(bytes)) => return formats::read(&bytes, Some(path), host, reach),
        Ok(None) if path.is_symlink() => {
            Problem::error(Code::Unreadable, "the link leads to no file").help("point it at a theme, or remove it")
        }
        Ok(None) => Problem::error(Code::Unreadable, "there is no such file").help("check the path"),
        Err(problem) => problem,
    };
    Document::failed(Some(path.to_owned()), problem)
}
