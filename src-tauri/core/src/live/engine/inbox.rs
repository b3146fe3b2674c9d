//! What the engine's threads are told, and how they wait for it.

use std::{
    collections::HashSet,
    path::PathBuf,
    sync::mpsc::{Receiver, RecvTimeoutError},
    time::Instant,
};

use super::model::Event;

/// For the reactor.
pub(super) enum Message {
    FileEvent(notify::Result<notify::Event>),
    /// Files came or went, so an id may now mean another file.
    Rescanned,
    Stop,
}

/// For the scanner.
pub(super) enum Task {
    FilesChanged(HashSet<PathBuf>),
    /// A watched folder was removed or replaced, and its watch with it.
    Rewatch(PathBuf),
    Rescan,
    ReadList,
    SaveMemory,
    Stop,
}

/// One for each thread.
pub(super) struct Inboxes {
    pub reactor: Receiver<Message>,
    pub scanner: Receiver<Task>,
    pub events: Receiver<Event>,
}

/// Without a deadline the thread sleeps until there is work.
pub(super) fn receive<T>(inbox: &Receiver<T>, deadline: Option<Instant>) -> Result<T, RecvTimeoutError> {
    match deadline {
        Some(deadline) => inbox.recv_timeout(deadline.saturating_duration_since(Instant::now())),
        None => Ok(inbox.recv()?),
    }
}
