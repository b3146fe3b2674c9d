//! Runs work after a delay, once however often it is asked for meanwhile.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

pub(crate) struct Debouncer {
    delay: Duration,
    is_waiting: Arc<AtomicBool>,
}

impl Debouncer {
    pub fn new(delay: Duration) -> Debouncer {
        Debouncer { delay, is_waiting: Arc::default() }
    }

    /// Does nothing if earlier work is still waiting.
    pub fn schedule(&self, work: impl FnOnce() + Send + 'static) {
        let was_waiting = self.is_waiting.swap(true, Ordering::AcqRel);
        if was_waiting {
            return;
        }
        let delay = self.delay;
        let is_waiting = self.is_waiting.clone();
        tauri::async_runtime::spawn_blocking(move || {
            std::thread::sleep(delay);
            is_waiting.store(false, Ordering::Release);
            work();
        });
    }
}
