//! Reads and resolves the files of a folder, so that the list can show them.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use super::{
    bases::{Effort, with_bases},
    catalog::Catalog,
    file_theme::FileTheme,
    folder::Folder,
    index::{FileStatus, PendingFile},
    lookup::{Sources, possible_base_ids, possible_file_ids},
    parallel,
};

/// Examines every new or changed file of the first folder, until `progress` returns false.
pub(super) fn scan(sources: &Sources, catalog: &Catalog, progress: impl Fn(usize, usize) -> bool + Sync) {
    refresh_installed(sources, catalog);
    let Some(folder) = sources.folders.first() else { return };
    // A search by name reads all files, so the themes that need one wait for a second pass.
    for effort in [Effort::IdsOnly, Effort::Search] {
        let mut files = folder.index.read().pending_files(|record| record.status.is_none());
        files.sort_unstable_by(|a, b| a.id.cmp(&b.id));
        let examined = AtomicUsize::new(0);
        let is_stopped = AtomicBool::new(false);
        parallel::for_each(&files, |file| {
            if is_stopped.load(Ordering::Relaxed) {
                return;
            }
            if let Some(status) = examine(sources, folder, file, effort) {
                folder.index.write().store_status(file, status);
                catalog.mark_stale();
            }
            let done = examined.fetch_add(1, Ordering::Relaxed) + 1;
            if !progress(done, files.len()) {
                is_stopped.store(true, Ordering::Relaxed);
            }
        });
        if is_stopped.into_inner() {
            return;
        }
    }
}

fn refresh_installed(sources: &Sources, catalog: &Catalog) {
    catalog.refresh_installed(sources);
    if !catalog.installed.take_is_new_to_scan() {
        return;
    }
    if let Some(folder) = sources.folders.first() {
        folder.index.write().forget_users_of_installed();
    }
    catalog.mark_stale();
}

/// Gives nothing if finding a base takes more effort than is allowed.
fn examine(sources: &Sources, folder: &Folder, file: &PendingFile, effort: Effort) -> Option<FileStatus> {
    let document = folder.read_and_summarise(file, &sources.variables);
    let mut status = FileStatus::default();
    if !document.is_theme {
        return Some(status);
    }
    for theme in FileTheme::all_in(document, &file.id) {
        let loaded = with_bases(sources, theme, effort);
        if loaded.needed_search && effort == Effort::IdsOnly {
            return None;
        }
        status.entries.push(loaded.entry());
        if loaded.needed_search || loaded.has_includes() {
            status.depends_on_any_file = true;
        }
        status.may_use_installed |= !loaded.ids_to_follow().is_empty();
        for link in &loaded.chain {
            let Some((written, _)) = &link.theme().base else { continue };
            // A new file with any of these ids may take the place of the base.
            for id in possible_base_ids(written, link) {
                status.bases.extend(possible_file_ids(&id).into_iter().map(String::from));
            }
        }
    }
    status.bases.sort_unstable();
    status.bases.dedup();
    Some(status)
}
