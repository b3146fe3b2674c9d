//! The slow path: walks the folder, keeps the watches in step, reads themes for the list, and saves the memory.

use std::{
    collections::HashSet,
    path::PathBuf,
    sync::{
        Arc,
        atomic::Ordering,
        mpsc::{Receiver, RecvTimeoutError},
    },
    time::{Duration, Instant},
};

use parking_lot::Mutex;

use super::{
    Shared,
    model::{Event, Progress},
    reactor::{Message, receive},
};
use crate::{
    Code, Error,
    base::files,
    live::watch::{Plan, Watches},
};

/// Work waits for this much quiet, so that a burst is handled once and a paint has the processor to itself.
const QUIET: Duration = Duration::from_millis(50);
const LONGEST_WAIT: Duration = Duration::from_millis(300);
const POLL: Duration = Duration::from_millis(500);
const BETWEEN_PROGRESS: Duration = Duration::from_millis(200);

pub(super) enum Task {
    Changed(HashSet<PathBuf>),
    /// A watched folder was removed or replaced, and its watch with it.
    Rewatch(PathBuf),
    Rescan,
    /// Someone wants the list.
    List,
    Remember,
    Stop,
}

#[derive(Default)]
struct Work {
    changed: HashSet<PathBuf>,
    stale_watches: HashSet<PathBuf>,
    rescan: bool,
    list: bool,
    remember: bool,
}

pub(super) fn run(shared: &Arc<Shared>, inbox: &Receiver<Task>) {
    let reactor = shared.reactor.clone();
    let mut watches = Watches::new(move |event| drop(reactor.send(Message::Files(event))));
    // With the watches in place already, one more look at the folder is enough.
    watch(shared, &mut watches, &HashSet::new());
    let work = Work { rescan: true, remember: true, ..Work::default() };
    perform(shared, &mut watches, work);
    // Completion in editors is a convenience, and a read-only folder is no fault.
    let _ = shared.library.write_schema(&shared.dir);
    while let Some(work) = gather(inbox, watches.refusal.is_some()) {
        perform(shared, &mut watches, work);
    }
}

/// Waits for work. Nothing, when it is time to stop.
fn gather(inbox: &Receiver<Task>, polling: bool) -> Option<Work> {
    let mut work = Work { rescan: polling, ..Work::default() };
    let (mut deadline, mut latest) = (polling.then(|| Instant::now() + POLL), None);
    loop {
        match receive(inbox, deadline) {
            Ok(Task::Changed(paths)) => work.changed.extend(paths),
            Ok(Task::Rewatch(folder)) => work.rescan |= work.stale_watches.insert(folder),
            Ok(Task::Rescan) => work.rescan = true,
            Ok(Task::Remember) => work.remember = true,
            Ok(Task::List) => return Some(Work { list: true, ..work }),
            Err(RecvTimeoutError::Timeout) => return Some(work),
            Ok(Task::Stop) | Err(RecvTimeoutError::Disconnected) => return None,
        }
        let now = Instant::now();
        if now >= *latest.get_or_insert(now + LONGEST_WAIT) {
            return Some(work);
        }
        deadline = Some(now + QUIET);
    }
}

fn perform(shared: &Shared, watches: &mut Watches, mut work: Work) {
    // An ordinary save of one of these changes nothing in the themes folder, nor in what is watched.
    for own in [shared.dir.settings(), shared.dir.custom_css()] {
        if shared.plan.lock().knows(&own) {
            work.changed.remove(&files::real_path(&own));
        }
    }
    let mut themes_changed = !work.changed.is_empty();
    if (themes_changed && !shared.library.touch(&work.changed)) || work.rescan {
        themes_changed |= rescan(shared, watches, work.stale_watches);
    }
    if themes_changed || work.rescan {
        let _ = shared.reactor.send(Message::Rescanned);
    }
    if work.remember {
        shared.remember();
    }
    if themes_changed || work.list {
        if shared.list_is_wanted.load(Ordering::Relaxed) {
            read_themes(shared);
        }
        shared.emit(Event::Themes);
    }
}

/// Says whether a watch was added.
fn watch(shared: &Shared, watches: &mut Watches, stale: &HashSet<PathBuf>) -> bool {
    let plan = Arc::new(Plan::new(&shared.dir, &shared.library.layout()));
    *shared.plan.lock() = plan.clone();
    watches.follow(&plan, stale)
}

fn rescan(shared: &Shared, watches: &mut Watches, mut stale: HashSet<PathBuf>) -> bool {
    const MOST_ROUNDS: usize = 8;
    let mut changed = false;
    // Whatever happened in a folder before its watch began has to be found by looking again.
    let settled = (0..MOST_ROUNDS).any(|_| {
        changed |= shared.library.rescan();
        !watch(shared, watches, &std::mem::take(&mut stale))
    });
    if !settled {
        shared.ask(Task::Rescan);
    }
    let polling = watches.refusal.as_ref().map(|reason| {
        Error::new(
            Code::Polling,
            format!("the config folder cannot be watched ({reason}), so it is polled twice a second"),
        )
        .help("changes still apply; on Linux, raising `fs.inotify.max_user_watches` makes them instant")
    });
    let problems: Vec<Error> =
        shared.library.problems().into_iter().chain(shared.dir.misplaced_files()).chain(polling).collect();
    if shared.inner.lock().state.folder_problems != problems {
        shared.change(|state| state.folder_problems = problems);
    }
    changed
}

/// Reads what is new for the list, and reports progress if that takes a while.
pub(super) fn read_themes(shared: &Shared) {
    let _one_at_a_time = shared.scanning.lock();
    let next_report = Mutex::new(Instant::now() + BETWEEN_PROGRESS);
    shared.library.scan(|done, total| {
        let mut next_report = next_report.lock();
        if *next_report <= Instant::now() {
            *next_report = Instant::now() + BETWEEN_PROGRESS;
            *shared.progress.lock() = Some(Progress { done, total });
            shared.emit(Event::Themes);
        }
        !shared.is_stopping.load(Ordering::Relaxed)
    });
    *shared.progress.lock() = None;
}
