//! Runs work after a delay, once however often it is asked for meanwhile.

use std::{
    sync::Arc,
    time::{Duration, Instant},
};

use parking_lot::Mutex;

pub(crate) struct Debouncer {
    delay: Duration,
    /// When the waiting work runs, if there is any.
    due: Arc<Mutex<Option<Instant>>>,
}

impl Debouncer {
    pub fn new(delay: Duration) -> Debouncer {
        Debouncer { delay, due: Arc::default() }
    }

    /// Does nothing if earlier work is still waiting.
    pub fn schedule(&self, work: impl FnOnce() + Send + 'static) {
        let mut due = self.due.lock();
        if due.is_some() {
            return;
        }
        *due = Some(Instant::now() + self.delay);
        let due = self.due.clone();
        tauri::async_runtime::spawn_blocking(move || {
            while let Some(time_left) = time_left_or_clear(&due) {
                std::thread::sleep(time_left);
            }
            work();
        });
    }

    /// Has the waiting work wait at least this much longer.
    pub fn postpone(&self, pause: Duration) {
        if let Some(due) = self.due.lock().as_mut() {
            *due = (*due).max(Instant::now() + pause);
        }
    }
}

/// Both happen under one lock, so that no request falls between them.
fn time_left_or_clear(due: &Mutex<Option<Instant>>) -> Option<Duration> {
    let mut due = due.lock();
    let time_left = due.as_ref()?.checked_duration_since(Instant::now());
    if time_left.is_none() {
        *due = None;
    }
    time_left
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::*;

    const DELAY: Duration = Duration::from_millis(500);
    const PATIENCE: Duration = Duration::from_secs(20);

    #[test]
    fn postponed_work_runs_once_a_whole_delay_later() {
        let debouncer = Debouncer::new(DELAY);
        let (sender, runs) = mpsc::channel();
        let schedule = || {
            let sender = sender.clone();
            debouncer.schedule(move || sender.send(Instant::now()).unwrap());
        };

        schedule();
        schedule();
        std::thread::sleep(DELAY / 10);
        let postponed_at = Instant::now();
        debouncer.postpone(DELAY);
        debouncer.postpone(Duration::ZERO);
        assert!(runs.recv_timeout(PATIENCE).unwrap() >= postponed_at + DELAY);

        let scheduled_again_at = Instant::now();
        schedule();
        assert!(runs.recv_timeout(PATIENCE).unwrap() >= scheduled_again_at + DELAY);
    }
}
