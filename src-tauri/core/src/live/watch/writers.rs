//! Knows which files are still being written, so that half a file is never taken for a theme.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use notify::{
    EventKind,
    event::{CreateKind, ModifyKind},
};

/// Only inotify says when a writer closes its file. Elsewhere a half-written file shows by failing to parse.
const REPORTS_CLOSE: bool = cfg!(target_os = "linux");
/// How long after its last write a file that stays open is read anyway.
const AFTER_WRITE: Duration = Duration::from_millis(600);
/// A hard link is created and never closed.
const AFTER_CREATE: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(crate) struct Writers {
    /// The files that are open for writing, each with the time at which it will be read anyway.
    open_files: HashMap<PathBuf, Instant>,
}

impl Writers {
    pub fn note_event(&mut self, kind: EventKind, path: &Path) {
        if !REPORTS_CLOSE {
            return;
        }
        match kind {
            EventKind::Modify(ModifyKind::Data(_)) => self.wait_for_close(path, AFTER_WRITE),
            EventKind::Create(CreateKind::File) if !path.is_symlink() => self.wait_for_close(path, AFTER_CREATE),
            EventKind::Modify(ModifyKind::Metadata(_)) => {}
            // The file was closed, renamed or removed.
            _ => {
                self.open_files.remove(path);
            }
        }
    }

    fn wait_for_close(&mut self, path: &Path, longest_wait: Duration) {
        self.open_files.insert(path.to_owned(), Instant::now() + longest_wait);
    }

    pub fn forget_quiet_writers(&mut self) {
        let now = Instant::now();
        self.open_files.retain(|_, expiry| *expiry > now);
    }

    pub fn is_writing(&self, path: &Path) -> bool {
        self.open_files.contains_key(path)
    }

    pub fn next_expiry(&self) -> Option<Instant> {
        self.open_files.values().min().copied()
    }
}
