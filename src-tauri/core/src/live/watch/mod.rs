//! Watches the config folder. It watches folders, never files, so that a save by rename is like any other; and an
//! event only ever means "look again".

mod plan;
mod writers;

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
};

use notify::{
    Config, ErrorKind, Event, EventHandler, EventKind, RecommendedWatcher, Watcher,
    event::{AccessKind, AccessMode},
};

pub(crate) use self::{plan::Plan, writers::Writers};

/// The system's watches, kept in step with a [`Plan`].
pub(crate) struct Watches {
    watcher: Option<Box<dyn Watcher + Send>>,
    watched: HashSet<PathBuf>,
    refusal: Option<String>,
}

/// Whether the watches can have missed something.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Coverage {
    Unbroken,
    /// A folder has only now got its watch, or has gone. The caller has to look again.
    HadGap,
}

impl Watches {
    pub fn new(mut handler: impl EventHandler) -> Watches {
        if std::env::var_os("REDYE_POLL").is_some_and(|value| !value.is_empty() && value != "0") {
            return Watches::refused("REDYE_POLL is set".into());
        }
        let handle_all_but_reads = move |event: notify::Result<Event>| {
            if !event.as_ref().is_ok_and(is_read) {
                handler.handle_event(event);
            }
        };
        match RecommendedWatcher::new(handle_all_but_reads, Config::default()) {
            Ok(watcher) => Watches::using(Box::new(watcher)),
            Err(error) => Watches::refused(error.to_string()),
        }
    }

    fn using(watcher: Box<dyn Watcher + Send>) -> Watches {
        Watches { watcher: Some(watcher), watched: HashSet::new(), refusal: None }
    }

    fn refused(reason: String) -> Watches {
        Watches { watcher: None, watched: HashSet::new(), refusal: Some(reason) }
    }

    /// Why some folder is not watched. While there is a reason, the caller polls.
    pub fn refusal(&self) -> Option<&str> {
        self.refusal.as_deref()
    }

    /// Drops the watches at and below these paths. A watch stays with a folder that was moved away, so the folder
    /// that took its place needs a new one from [`Watches::follow`].
    pub fn unwatch_within(&mut self, replaced: &HashSet<PathBuf>) {
        self.unwatch_where(|folder| folder.ancestors().any(|path| replaced.contains(path)));
    }

    /// Watches the plan's folders, and no others.
    pub fn follow(&mut self, plan: &Plan) -> Coverage {
        let wanted = plan.folders_to_watch();
        self.unwatch_where(|folder| !wanted.contains_key(folder));

        let Some(watcher) = &mut self.watcher else { return Coverage::Unbroken };
        let mut coverage = Coverage::Unbroken;
        self.refusal = None;
        for (folder, depth) in wanted {
            if self.watched.contains(&folder) {
                continue;
            }
            match watcher.watch(&folder, depth) {
                Ok(()) => {
                    self.watched.insert(folder);
                    coverage = Coverage::HadGap;
                }
                Err(error) if matches!(error.kind, ErrorKind::PathNotFound) || !folder.exists() => {
                    coverage = Coverage::HadGap;
                }
                Err(error) => self.refusal = Some(error.to_string()),
            }
        }
        coverage
    }

    fn unwatch_where(&mut self, is_unwanted: impl Fn(&Path) -> bool) {
        let Some(watcher) = &mut self.watcher else { return };
        for folder in self.watched.extract_if(|folder| is_unwanted(folder)) {
            // This fails if the folder is gone, and then so is the watch.
            let _ = watcher.unwatch(&folder);
        }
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
    use notify::{RecursiveMode, WatcherKind};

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
        let mut watches = Watches::using(Box::new(Exhausted));
        let plan = Plan::new(&dir, &Library::open(dir.themes()).layout());
        assert_eq!(watches.follow(&plan), Coverage::Unbroken);
        assert!(watches.refusal().unwrap().contains("limit"));
    }
}
