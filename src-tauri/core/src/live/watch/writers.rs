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
pub(crate) struct Writers(HashMap<PathBuf, Instant>);

impl Writers {
    pub fn observe(&mut self, kind: EventKind, path: &Path) {
        let patience = match kind {
            EventKind::Modify(ModifyKind::Data(_)) if REPORTS_CLOSE => AFTER_WRITE,
            EventKind::Create(CreateKind::File) if REPORTS_CLOSE && !path.is_symlink() => AFTER_CREATE,
            EventKind::Modify(ModifyKind::Metadata(_)) => return,
            _ => {
                self.0.remove(path);
                return;
            }
        };
        self.0.insert(path.to_owned(), Instant::now() + patience);
    }

    /// Gives up on writers that have gone quiet.
    pub fn expire(&mut self) {
        let now = Instant::now();
        self.0.retain(|_, until| *until > now);
    }

    pub fn is_writing(&self, path: &Path) -> bool {
        self.0.contains_key(path)
    }

    pub fn next_expiry(&self) -> Option<Instant> {
        self.0.values().min().copied()
    }
}
