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
    inbox::{Message, Task, receive},
    model::{Event, Progress},
    shared::Shared,
};
use crate::{
    Code, Error,
    base::files,
    live::watch::{Coverage, Plan, Watches},
};

/// Work waits for this much quiet, so that a burst is handled once and a paint has the processor to itself.
const QUIET: Duration = Duration::from_millis(50);
const LONGEST_WAIT: Duration = Duration::from_millis(300);
const BETWEEN_POLLS: Duration = Duration::from_millis(500);
const BETWEEN_PROGRESS_REPORTS: Duration = Duration::from_millis(200);
/// While new folders keep appearing, other work gets its turn after this many walks.
const MOST_WALKS_IN_A_ROW: usize = 8;

/// The tasks of one burst, merged.
#[derive(Default)]
struct Work {
    changed_files: HashSet<PathBuf>,
    replaced_folders: HashSet<PathBuf>,
    rescan: bool,
    read_list: bool,
    save_memory: bool,
}

struct Scanner<'a> {
    shared: &'a Shared,
    watches: Watches,
}

pub(super) fn run(shared: &Shared, inbox: &Receiver<Task>) {
    let reactor = shared.reactor.clone();
    let watches = Watches::new(move |event| {
        let _ = reactor.send(Message::FileEvent(event));
    });
    let mut scanner = Scanner { shared, watches };
    scanner.start();
    while let Some(work) = scanner.wait_for_work(inbox) {
        scanner.perform(work);
    }
}

impl Scanner<'_> {
    fn start(&mut self) {
        // With the watches in place first, one more look at the folder is enough.
        self.update_watches();
        self.run_postponed_searches();
        self.perform(Work { rescan: true, save_memory: true, ..Work::default() });
        // Completion in editors is a convenience, and a read-only folder is no fault.
        let _ = self.shared.library.write_schema(&self.shared.dir);
    }

    /// The library keeps the names that a search has read. Searching here, with no lock held, means that the reload
    /// which follows is quick and holds up no change.
    fn run_postponed_searches(&self) {
        let queries = self.shared.state.lock().themes.take_postponed_searches();
        for query in queries {
            let _ = self.shared.library.load(&query);
        }
    }

    /// Returns nothing when it is time to stop.
    fn wait_for_work(&self, inbox: &Receiver<Task>) -> Option<Work> {
        let mut work = Work::default();
        let mut deadline = None;
        if self.watches.refusal().is_some() {
            work.rescan = true;
            deadline = Some(Instant::now() + BETWEEN_POLLS);
        }
        let mut first_task_at = None;
        loop {
            match receive(inbox, deadline) {
                Ok(Task::FilesChanged(paths)) => work.changed_files.extend(paths),
                Ok(Task::Rewatch(folder)) => {
                    work.replaced_folders.insert(folder);
                    work.rescan = true;
                }
                Ok(Task::Rescan) => work.rescan = true,
                Ok(Task::SaveMemory) => work.save_memory = true,
                Ok(Task::ReadList) => {
                    // Someone is waiting for the list, so this does not wait for quiet.
                    work.read_list = true;
                    return Some(work);
                }
                Err(RecvTimeoutError::Timeout) => return Some(work),
                Ok(Task::Stop) | Err(RecvTimeoutError::Disconnected) => return None,
            }
            let waiting_since = first_task_at.get_or_insert_with(Instant::now);
            if waiting_since.elapsed() >= LONGEST_WAIT {
                return Some(work);
            }
            deadline = Some(Instant::now() + QUIET);
        }
    }

    fn perform(&mut self, mut work: Work) {
        let shared = self.shared;
        self.leave_out_settings_and_css(&mut work.changed_files);

        let mut themes_changed = !work.changed_files.is_empty();
        if themes_changed {
            let only_known_files_changed = shared.library.touch(&work.changed_files);
            if !only_known_files_changed {
                work.rescan = true;
            }
        }
        if work.rescan {
            self.watches.unwatch_within(&work.replaced_folders);
            themes_changed |= self.rescan();
            self.report_folder_problems();
        }
        if themes_changed || work.rescan {
            shared.tell_reactor(Message::Rescanned);
        }
        if work.save_memory {
            shared.save_memory();
        }
        if themes_changed || work.read_list {
            if shared.list_is_wanted.load(Ordering::Relaxed) {
                read_list(shared);
            }
            shared.emit(Event::Themes);
        }
    }

    /// An ordinary save of one of these changes nothing in the themes folder, nor in what is watched.
    fn leave_out_settings_and_css(&self, changed_files: &mut HashSet<PathBuf>) {
        let plan = self.shared.plan();
        for file in [self.shared.dir.settings(), self.shared.dir.custom_css()] {
            if plan.covers_way_to(&file) {
                changed_files.remove(&files::real_path(&file));
            }
        }
    }

    /// Walks the themes folder, and says whether anything in it has changed.
    fn rescan(&mut self) -> bool {
        let mut has_changed = false;
        for _ in 0..MOST_WALKS_IN_A_ROW {
            has_changed |= self.shared.library.rescan();
            if self.update_watches() == Coverage::Unbroken {
                return has_changed;
            }
        }
        self.shared.ask_scanner(Task::Rescan);
        has_changed
    }

    fn update_watches(&mut self) -> Coverage {
        let mut plan = Plan::new(&self.shared.dir, &self.shared.library.layout());
        plan.add_paths(&self.shared.installed_files());
        let included = self.shared.state.lock().themes.included_places();
        plan.add_included(&included);
        let plan = Arc::new(plan);
        self.shared.set_plan(plan.clone());
        self.watches.follow(&plan)
    }

    fn report_folder_problems(&self) {
        let mut problems = self.shared.library.problems();
        problems.extend(self.shared.dir.misplaced_files());
        if let Some(reason) = self.watches.refusal() {
            let message = format!("the config folder cannot be watched ({reason}), so it is polled twice a second");
            let help = "changes still apply; on Linux, raising `fs.inotify.max_user_watches` makes them instant";
            problems.push(Error::new(Code::Polling, message).help(help));
        }
        let mut state = self.shared.state.lock();
        if state.folder_problems != problems {
            state.folder_problems = problems;
            self.shared.show(&mut state);
        }
    }
}

/// Reads what is new for the list, and reports progress if that takes a while.
pub(super) fn read_list(shared: &Shared) {
    let _one_at_a_time = shared.reading_list.lock();
    let last_report = Mutex::new(Instant::now());
    shared.library.scan(|done, total| {
        let mut last_report = last_report.lock();
        if last_report.elapsed() >= BETWEEN_PROGRESS_REPORTS {
            *last_report = Instant::now();
            *shared.progress.lock() = Some(Progress { done, total });
            shared.emit(Event::Themes);
        }
        !shared.is_stopping.load(Ordering::Relaxed)
    });
    *shared.progress.lock() = None;
}
