//! One folder of theme files, and its index.

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
    sync::Arc,
};

use parking_lot::{Mutex, RwLock};

use super::{
    index::{Head, Index, Record, Stamp, Summary},
    walk::{self, Walk},
};
use crate::{
    base::{
        diagnostic::{Code, Problem},
        file_name, files, limits, names,
    },
    model::app_variables::Variables,
    read::formats::{self, Document},
};

pub(super) struct Folder {
    pub root: PathBuf,
    pub deep: bool,
    pub index: RwLock<Index>,
    /// The last walk, less its files, which the index has.
    pub layout: Mutex<Arc<Walk>>,
}

/// A file whose record is being filled in.
pub(super) struct Job {
    pub file: PathBuf,
    pub id: String,
    pub generation: u64,
}

impl Folder {
    pub fn open(root: PathBuf, deep: bool) -> Folder {
        let folder = Folder { root, deep, index: RwLock::default(), layout: Mutex::default() };
        folder.rescan();
        folder
    }

    /// Looks at the whole folder again, and says whether anything changed.
    pub fn rescan(&self) -> bool {
        let mut walk = walk::walk(&self.root, self.deep);
        let came_or_went = self.index.write().set_files(std::mem::take(&mut walk.files));
        *self.layout.lock() = Arc::new(walk);
        let stamp = |(file, record): (&PathBuf, &Record)| Some((file.clone(), record.summary.as_ref()?.stamp.clone()));
        let stamps: Vec<_> = self.index.read().records.iter().filter_map(stamp).collect();
        let edited: Vec<PathBuf> = stamps
            .into_iter()
            .filter(|(file, stamp)| Stamp::of(&self.root.join(file)) != *stamp)
            .map(|(file, _)| file)
            .collect();
        self.index.write().forget(&edited);
        came_or_went || !edited.is_empty()
    }

    /// Forgets the files at these real paths. Says whether that covers them all, or a rescan is needed.
    pub fn touch(&self, paths: &HashSet<PathBuf>) -> bool {
        let layout = self.layout.lock().clone();
        let below_root = |path: &PathBuf| {
            let (_, folder) = layout.folders.iter().find(|(real, _)| Some(real.as_path()) == path.parent())?;
            Some(folder.join(path.file_name()?)).filter(|file| self.index.read().records.contains_key(file))
        };
        let known: Vec<PathBuf> = paths.iter().filter_map(below_root).collect();
        self.index.write().forget(&known);
        // With links about, an edited file may be listed under a second name.
        known.len() == paths.len()
            && layout.links.is_empty()
            && paths.iter().all(|path| path.is_file() && !path.is_symlink())
    }

    pub fn jobs(&self, wanted: impl Fn(&Record) -> bool) -> Vec<Job> {
        let index = self.index.read();
        let records = index.records.iter().filter(|(_, record)| wanted(record));
        records
            .map(|(file, record)| Job { file: file.clone(), id: record.id.clone(), generation: record.generation })
            .collect()
    }

    pub fn read(&self, file: &Path, host: &Variables) -> Document {
        read_file(&self.root.join(file), &self.root, host)
    }

    /// Reads a file, and notes what it holds.
    pub fn summarise(&self, job: &Job, host: &Variables) -> Document {
        // Taken first: a change during the read then shows as a change at the next rescan.
        let stamp = Stamp::of(&self.root.join(&job.file));
        let document = self.read(&job.file, host);
        let heads = if document.is_theme { heads(&document, &job.id) } else { Vec::new() };
        self.store(job, |record| record.summary = Some(Summary { stamp, format: document.format, heads }));
        document
    }

    pub fn store(&self, job: &Job, update: impl FnOnce(&mut Record)) {
        if let Some(record) =
            self.index.write().records.get_mut(&job.file).filter(|record| record.generation == job.generation)
        {
            update(record);
        }
    }
}

/// What the file includes has to be inside `root`.
pub(super) fn read_file(path: &Path, root: &Path, host: &Variables) -> Document {
    let read_included = |file: &Path| {
        let refuse = |cause: String| Problem::error(Code::UnknownBase, cause).help("put the file beside this one");
        if !file.starts_with(root) {
            return Err(refuse(format!("it is outside {}", root.display())));
        }
        files::read_past_save(file, limits::FILE_BYTES)?.ok_or_else(|| refuse("there is no such file".into()))
    };
    let problem = match files::read_past_save(path, limits::FILE_BYTES) {
        Ok(Some(bytes)) => return formats::read(&bytes, Some(path), host, &read_included),
        Ok(None) if path.is_symlink() => {
            Problem::error(Code::Unreadable, "the link leads to no file").help("point it at a theme, or remove it")
        }
        Ok(None) => Problem::error(Code::Unreadable, "there is no such file").help("check the path"),
        Err(problem) => problem,
    };
    Document::failed(Some(path.to_owned()), problem)
}

/// The names of a document's themes. A theme without one goes by its file's.
pub(super) fn heads(document: &Document, file_id: &str) -> Vec<Head> {
    let file_name = document.source.path.as_deref().and_then(Path::file_name).map(|name| name.to_string_lossy());
    let fallback = formats::one_line(file_name.as_deref().map_or(file_id, file_name::strip_extension));
    let mut taken = HashSet::new();
    let themes = document.themes.iter().zip(1..).map(|(theme, number)| {
        let name = theme.name.clone().filter(|name| !name.is_empty()).unwrap_or_else(|| fallback.clone());
        let variant = (document.themes.len() > 1).then(|| {
            let mut slug = names::slug(&name);
            while slug.is_empty() || !taken.insert(slug.clone()) {
                slug = names::slug(&format!("{slug} {number}"));
            }
            slug
        });
        let keys = [names::key(&name), names::key(variant.as_deref().unwrap_or(names::last_segment(file_id)))];
        Head { variant, name, keys }
    });
    themes.collect()
}
