//! The quick path: from a file event to a new paint, with no debounce. Everything slow is left to the scanner.

use std::{
    collections::HashSet,
    path::PathBuf,
    sync::{
        Arc,
        mpsc::{Receiver, RecvTimeoutError},
    },
    time::{Duration, Instant},
};

use notify::{EventKind, event::ModifyKind};

use super::{Shared, scanner::Task};
use crate::live::watch::Writers;

/// How long a file that looks half-written has to become whole before its error is shown.
const GRACE: Duration = Duration::from_millis(150);

pub(super) enum Message {
    Files(notify::Result<notify::Event>),
    /// Files came or went, so an id may now mean another file.
    Rescanned,
    Stop,
}

#[derive(Default)]
struct Reactor {
    writers: Writers,
    changed: HashSet<PathBuf>,
    reload_is_due: bool,
    grace_ends: Option<Instant>,
}

pub(super) fn run(shared: &Arc<Shared>, inbox: &Receiver<Message>) {
    const MOST_AT_ONCE: usize = 4096;
    let mut reactor = Reactor::default();
    loop {
        let deadline = reactor.writers.next_expiry().into_iter().chain(reactor.grace_ends).min();
        let first = match receive(inbox, deadline) {
            Err(RecvTimeoutError::Disconnected) => return,
            other => other.ok(),
        };
        for message in first.into_iter().chain(inbox.try_iter().take(MOST_AT_ONCE)) {
            match message {
                Message::Files(Ok(event)) if !event.need_rescan() => reactor.observe(shared, event),
                Message::Files(_) => shared.ask(Task::Rescan),
                Message::Rescanned => reactor.reload_is_due = true,
                Message::Stop => return,
            }
        }
        reactor.act(shared);
    }
}

/// Without a deadline the thread sleeps until there is work.
pub(super) fn receive<T>(inbox: &Receiver<T>, deadline: Option<Instant>) -> Result<T, RecvTimeoutError> {
    match deadline {
        Some(deadline) => inbox.recv_timeout(deadline.saturating_duration_since(Instant::now())),
        None => Ok(inbox.recv()?),
    }
}

impl Reactor {
    fn observe(&mut self, shared: &Shared, event: notify::Event) {
        let plan = shared.plan.lock().clone();
        let replaces =
            matches!(event.kind, EventKind::Create(_) | EventKind::Remove(_) | EventKind::Modify(ModifyKind::Name(_)));
        for path in event.paths.into_iter().filter(|path| plan.concerns(path)) {
            if replaces && plan.is_watched_folder(&path) {
                shared.ask(Task::Rewatch(path.clone()));
            }
            self.writers.observe(event.kind, &path);
            self.changed.insert(path);
        }
    }

    fn act(&mut self, shared: &Shared) {
        self.writers.expire();
        let ready: HashSet<PathBuf> = self.changed.extract_if(|path| !self.writers.is_writing(path)).collect();
        let grace_is_over = self.grace_ends.is_some_and(|end| end <= Instant::now());
        if ready.is_empty() && !self.reload_is_due && !grace_is_over {
            return;
        }
        let sources = shared.inner.lock().state.sources();
        let is_saved_anew = !ready.is_disjoint(&sources);
        self.reload_is_due |= is_saved_anew || grace_is_over;
        if sources.iter().any(|source| self.writers.is_writing(source)) {
            // The writer's close or its expiry brings us back here.
            self.grace_ends = None;
        } else if std::mem::take(&mut self.reload_is_due) {
            let patient = is_saved_anew || !grace_is_over;
            let settled = shared.change(|state| state.reload(&shared.library, patient));
            let running = self.grace_ends.filter(|_| !is_saved_anew);
            self.grace_ends = (!settled).then(|| running.unwrap_or(Instant::now() + GRACE));
        }
        if !ready.is_empty() {
            shared.ask(Task::Changed(ready));
        }
    }
}
