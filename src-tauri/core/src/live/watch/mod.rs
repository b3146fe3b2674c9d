//! Watches the config folder. It watches folders, never files, so that a save by rename is like any other; and an
//! event only ever means "look again".

mod plan;
mod writers;

use std::{collections::HashSet, path::PathBuf};

use notify::{
    Config, ErrorKind, Event, EventHandler, EventKind, RecommendedWatcher, RecursiveMode, Watcher,
    event::{AccessKind, AccessMode},
};

pub(crate) use self::{plan::Plan, writers::Writers};

/// The system's watches, kept in step with a [`Plan`].
pub(crate) struct Watches {
    watcher: Option<Box<dyn Watcher + Send>>,
    watched: HashSet<PathBuf>,
    /// Why some folder is not watched. While there is a reason, the caller polls.
    pub refusal: Option<String>,
}

impl Watches {
    pub fn new(mut handler: impl EventHandler) -> Watches {
        if std::env::var_os("REDYE_POLL").is_some_and(|value| !value.is_empty() && value != "0") {
            return Watches::with(Err("REDYE_POLL is set".into()));
        }
        let without_reads = move |event: notify::Result<Event>| {
            if !event.as_ref().is_ok_and(is_read) {
                handler.handle_event(event);
            }
        };
        Watches::with(
            RecommendedWatcher::new(without_reads, Config::default())
                .map(|watcher| Box::new(watcher) as _)
                .map_err(|error| error.to_string()),
        )
    }

    fn with(watcher: Result<Box<dyn Watcher + Send>, String>) -> Watches {
        Watches { refusal: watcher.as_ref().err().cloned(), watcher: watcher.ok(), watched: HashSet::new() }
    }

    /// Says whether a watch was added, in which case that folder may have changed unseen.
    /// `stale` are paths where a watched folder may have been replaced by another.
    pub fn follow(&mut self, plan: &Plan, stale: &HashSet<PathBuf>) -> bool {
        let Some(watcher) = &mut self.watcher else { return false };
        let wanted = plan.watches();
        let is_stale = |folder: &PathBuf| folder.ancestors().any(|path| stale.contains(path));
        for folder in self.watched.extract_if(|folder| !wanted.contains_key(folder) || is_stale(folder)) {
            // This fails if the folder is gone, and then so is the watch.
            let _ = watcher.unwatch(&folder);
        }
        let mut added = false;
        self.refusal = None;
        for (folder, recursive) in
            wanted.into_iter().filter(|(folder, _)| !self.watched.contains(folder)).collect::<Vec<_>>()
        {
            let depth = if recursive { RecursiveMode::Recursive } else { RecursiveMode::NonRecursive };
            match watcher.watch(&folder, depth) {
                Ok(()) => added |= self.watched.insert(folder),
                Err(error) if matches!(error.kind, ErrorKind::PathNotFound) || !folder.exists() => added = true,
                Err(error) => self.refusal = Some(error.to_string()),
            }
        }
        added
    }
}

/// Looking at a file must not be a reason to look again.
fn is_read(event: &Event) -> bool {
    match event.kind {
        EventKind::Access(access) => access != AccessKind::Close(AccessMode::Write),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use notify::WatcherKind;

    use super::*;
    use crate::{ConfigDir, Library};

    struct Exhausted;

    impl Watcher for Exhausted {
        fn new<F: EventHandler>(_: F, _: Config) -> notify::Result<Self> {
            Ok(Exhausted)
        }
        fn watch(&mut self, _: &Path, _: RecursiveMode) -> notify::Result<()> {
            Err(notify::Error::new(ErrorKind::MaxFilesWatch))
        }
        fn unwatch(&mut self, _: &Path) -> notify::Result<()> {
            Ok(())
        }
        fn kind() -> WatcherKind {
            WatcherKind::NullWatcher
        }
    }

    #[test]
    fn a_refused_watch_gives_the_reason_to_poll() {
        let folder = tempfile::tempdir().unwrap();
        let dir = ConfigDir::new(folder.path());
        let mut watches = Watches::with(Ok(Box::new(Exhausted)));
        assert!(!watches.follow(&Plan::new(&dir, &Library::open(dir.themes()).layout()), &HashSet::new()));
        assert!(watches.refusal.unwrap().contains("limit"));
    }
}
