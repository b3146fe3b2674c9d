//! The quick path: from a file event to a new paint, with no debounce. Everything slow is left to the scanner.

use std::{
    collections::HashSet,
    path::PathBuf,
    sync::mpsc::{Receiver, RecvTimeoutError},
    time::{Duration, Instant},
};

use notify::{EventKind, event::ModifyKind};

use super::{
    inbox::{Message, Task, receive},
    reload::{IfHalfWritten, Reload},
    shared::Shared,
};
use crate::{base::held_files, live::watch::Writers};

/// How long a file that looks half-written has to become whole before its error is shown.
const GRACE: Duration = Duration::from_millis(150);
/// No event tells when another program lets go of a file.
const BETWEEN_LOOKS_AT_HELD_FILES: Duration = Duration::from_millis(50);
/// An endless stream of events must not put off the reload for ever.
const MOST_MESSAGES_AT_ONCE: usize = 4096;

#[derive(Default)]
struct Reactor {
    writers: Writers,
    /// Changed paths that the scanner has not been told of yet.
    changed: HashSet<PathBuf>,
    /// Files that another program keeps from being read. They count as changed once it lets go.
    held: HashSet<PathBuf>,
    reload_is_due: bool,
    /// When a file that looks half-written will be taken as it is.
    grace_ends: Option<Instant>,
}

pub(super) fn run(shared: &Shared, inbox: &Receiver<Message>) {
    let mut reactor = Reactor::default();
    loop {
        let mut messages = match receive(inbox, reactor.next_deadline()) {
            Ok(message) => vec![message],
            Err(RecvTimeoutError::Timeout) => Vec::new(),
            Err(RecvTimeoutError::Disconnected) => return,
        };
        messages.extend(inbox.try_iter().take(MOST_MESSAGES_AT_ONCE));
        for message in messages {
            match message {
                Message::FileEvent(Ok(event)) if !event.need_rescan() => reactor.note_event(shared, event),
                // Events were lost, so anything may have changed.
                Message::FileEvent(_) => shared.ask_scanner(Task::Rescan),
                Message::Rescanned => reactor.reload_is_due = true,
                Message::Stop => return,
            }
        }
        reactor.handle_changes(shared);
    }
}

impl Reactor {
    fn next_deadline(&self) -> Option<Instant> {
        let next_look = if self.held.is_empty() { None } else { Some(Instant::now() + BETWEEN_LOOKS_AT_HELD_FILES) };
        [self.writers.next_expiry(), self.grace_ends, next_look].into_iter().flatten().min()
    }

    fn note_event(&mut self, shared: &Shared, event: notify::Event) {
        let plan = shared.plan();
        let may_replace_folder =
            matches!(event.kind, EventKind::Create(_) | EventKind::Remove(_) | EventKind::Modify(ModifyKind::Name(_)));
        for path in event.paths {
            if !plan.concerns(&path) {
                continue;
            }
            if may_replace_folder && plan.is_watched_folder(&path) {
                shared.ask_scanner(Task::Rewatch(path.clone()));
            }
            self.writers.note_event(event.kind, &path);
            self.changed.insert(path);
        }
    }

    fn handle_changes(&mut self, shared: &Shared) {
        self.writers.forget_quiet_writers();
        self.set_held_files_aside();
        let finished: HashSet<PathBuf> = self.changed.extract_if(|path| !self.writers.is_writing(path)).collect();
        if self.grace_is_over() {
            self.reload_is_due = true;
        }
        if finished.is_empty() && !self.reload_is_due {
            return;
        }

        let in_use = shared.paths_in_use();
        if !finished.is_disjoint(&in_use) {
            // Each new save gets the whole grace.
            self.grace_ends = None;
            self.reload_is_due = true;
        }
        if in_use.iter().any(|path| self.writers.is_writing(path)) {
            // The reload waits until the writer closes the file or goes quiet.
            self.grace_ends = None;
        } else if self.reload_is_due {
            self.held.extend(in_use.into_iter().filter(|path| held_files::blocks_reading(path)));
            self.reload(shared);
        }

        if !finished.is_empty() {
            shared.ask_scanner(Task::FilesChanged(finished));
        }
    }

    fn set_held_files_aside(&mut self) {
        self.changed.extend(self.held.drain());
        self.held.extend(self.changed.extract_if(|path| held_files::blocks_reading(path)));
    }

    fn reload(&mut self, shared: &Shared) {
        self.reload_is_due = false;
        let if_half_written = if self.grace_is_over() { IfHalfWritten::Accept } else { IfHalfWritten::Postpone };
        match shared.reload(if_half_written) {
            Reload::Done => self.grace_ends = None,
            Reload::Postponed => {
                if self.grace_ends.is_none() {
                    self.grace_ends = Some(Instant::now() + GRACE);
                }
            }
        }
    }

    fn grace_is_over(&self) -> bool {
        self.grace_ends.is_some_and(|end| end <= Instant::now())
    }
}
