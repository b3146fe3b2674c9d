//! Finds a theme by its id, or by what people call it.

use std::{path::Path, sync::Arc};

use super::{Library, folder::heads, index::Head, parallel};
use crate::{
    base::{
        diagnostic::{Code, Error, quote},
        names,
    },
    read::formats::Document,
};

/// One theme of a document.
#[derive(Debug, Clone)]
pub(super) struct Found {
    pub id: String,
    pub file_id: String,
    pub name: String,
    pub document: Arc<Document>,
    pub position: usize,
}

impl Found {
    pub fn new(document: Arc<Document>, file_id: &str, position: usize, head: &Head) -> Found {
        Found { id: head.id(file_id), file_id: file_id.into(), name: head.name.clone(), document, position }
    }

    /// Every theme of a document.
    pub fn all(document: impl Into<Arc<Document>>, file_id: &str) -> Vec<Found> {
        let document = document.into();
        let heads = heads(&document, file_id);
        heads.iter().enumerate().map(|(position, head)| Found::new(document.clone(), file_id, position, head)).collect()
    }

    pub fn path(&self) -> Option<&Path> {
        self.document.source.path.as_deref()
    }

    pub fn is(&self, other: &Found) -> bool {
        self.position == other.position && self.path() == other.path() && (self.path().is_some() || self.id == other.id)
    }
}

impl Library {
    /// The theme with exactly this id. It reads no other file. `asker` is passed over, so that a file can name the
    /// bundled theme that it shadows as its base.
    pub(super) fn find_by_id(&self, id: &str, asker: Option<&Found>) -> Option<Found> {
        let file_ids = [Some(id), id.rsplit_once('/').map(|(file_id, _)| file_id)];
        let is_wanted =
            |found: &Found| (found.id == id || found.file_id == id) && !asker.is_some_and(|asker| asker.is(found));
        let in_folder = |(folder, file_id): (&super::Folder, &str)| {
            let file = folder.index.read().by_id.get(file_id)?.clone();
            let document = Some(folder.read(&file, &self.variables)).filter(|document| document.is_theme)?;
            Found::all(document, file_id).into_iter().find(is_wanted)
        };
        // A bundled theme builds on bundled themes only, whatever the user shadows.
        let folders = self.folders.iter().filter(|_| asker.is_none_or(|asker| asker.path().is_some()));
        let mut places =
            folders.flat_map(|folder| file_ids.into_iter().flatten().map(move |file_id| (folder, file_id)));
        places
            .find_map(in_folder)
            .or_else(|| file_ids.into_iter().flatten().flat_map(|id| self.bundled.find(id)).find(is_wanted))
    }

    /// The theme that a base names, where that takes no search: by id, or as a file beside the asker's.
    pub(super) fn find_base_by_id(&self, written: &str, asker: &Found) -> Option<Found> {
        let id = names::id_of(Path::new(written));
        let beside = || self.find_by_id(&format!("{}/{id}", asker.file_id.rsplit_once('/')?.0), Some(asker));
        self.find_by_id(&id, Some(asker)).or_else(beside)
    }

    pub(super) fn find(&self, query: &str) -> Result<Found, Error> {
        let id = names::id_of(Path::new(query));
        let found = self.find_by_id(&id, None).map_or_else(|| self.search(query, None, true), Ok);
        found.or_else(|error| self.find_unlisted(&id).filter(|_| error.code == Code::UnknownTheme).ok_or(error))
    }

    /// A file so broken that it no longer looks like a theme, or shows which themes it had, is not a missing one.
    pub(super) fn find_unlisted(&self, id: &str) -> Option<Found> {
        let folder = self.folders.first()?;
        let mut file_ids = [Some(id), id.rsplit_once('/').map(|(file_id, _)| file_id)].into_iter().flatten();
        let (file_id, file) =
            file_ids.find_map(|file_id| Some((file_id, folder.index.read().by_id.get(file_id)?.clone())))?;
        let document = Some(folder.read(&file, &self.variables))
            .filter(|document| document.report.has_errors() && folder.root.join(&file).exists())?;
        Found::all(document, file_id).into_iter().next().map(|found| Found { id: id.into(), ..found })
    }

    /// Ignores case, accents and separators, and takes a last segment or a display name that only one theme has.
    /// Names are inside the files, so this reads every file that has not been read yet.
    pub(super) fn search(&self, query: &str, asker: Option<&Found>, suggest: bool) -> Result<Found, Error> {
        let key = names::key(query);
        let is_asker = |file_id: &str, head: &Head| {
            asker
                .is_some_and(|asker| asker.file_id == file_id && asker.id == head.id(file_id) && asker.path().is_some())
        };
        let (mut by_id, mut by_name) = (Vec::new(), Vec::new());
        self.each_head(|file_id, head, is_bundled| {
            if !key.is_empty() && (is_bundled || !is_asker(file_id, head)) {
                if key.ends_with(&head.keys[1]) && names::key(&head.id(file_id)) == key {
                    by_id.push(head.id(file_id));
                } else if head.keys.contains(&key) {
                    by_name.push(head.id(file_id));
                }
            }
        });
        let mut matches = if by_id.is_empty() { by_name } else { by_id };
        matches.sort();
        matches.dedup();
        match matches.as_slice() {
            [only] => self.find_by_id(only, asker).ok_or_else(|| self.unknown(query, false)),
            [] => Err(self.unknown(query, suggest)),
            several => {
                Err(Error::new(Code::AmbiguousTheme, format!("{} themes go by {}", several.len(), quote(query)))
                    .help(format!("use an id: `{}`", several[..several.len().min(8)].join("`, `"))))
            }
        }
    }

    fn each_head(&self, mut visit: impl FnMut(&str, &Head, bool)) {
        for folder in &self.folders {
            parallel::for_each(&folder.jobs(|record| record.summary.is_none()), |job| {
                drop(folder.summarise(job, &self.variables))
            });
            for record in folder.index.read().records.values() {
                record
                    .summary
                    .iter()
                    .flat_map(|summary| &summary.heads)
                    .for_each(|head| visit(&record.id, head, false));
            }
        }
        for (file_id, document) in self.bundled.documents() {
            heads(&document, file_id).iter().for_each(|head| visit(file_id, head, true));
        }
    }

    fn unknown(&self, query: &str, suggest: bool) -> Error {
        let error = Error::new(Code::UnknownTheme, format!("there is no theme {}", quote(query)))
            .help("`redye list` shows the ids");
        let mut known: Vec<(String, String)> = Vec::new();
        if suggest {
            self.each_head(|file_id, head, _| {
                known.extend(head.keys.iter().map(|key| (key.clone(), head.id(file_id))))
            });
            known.sort();
        }
        let nearest = names::closest(names::last_segment(query), known.iter().map(|(key, _)| key.as_str()));
        match known.iter().find(|(key, _)| Some(key.as_str()) == nearest) {
            Some((_, id)) => error.help(format!("did you mean `{id}`?")),
            None => error,
        }
    }

    /// The id that a file has in one of the folders, or would have at the top of one.
    pub(super) fn id_of_file(&self, path: &Path) -> String {
        let listed = self.folders.iter().find_map(|folder| {
            Some(folder.index.read().records.get(path.strip_prefix(&folder.root).ok()?)?.id.clone())
        });
        listed.unwrap_or_else(|| names::id_of(path.file_name().unwrap_or_default().as_ref()))
    }
}
