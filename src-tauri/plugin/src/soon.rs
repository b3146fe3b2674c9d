//! Work that should happen a moment from now, once however often it is asked for meanwhile.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

#[derive(Default)]
pub(crate) struct Soon(Arc<AtomicBool>);

impl Soon {
    pub fn run(&self, delay: Duration, work: impl FnOnce() + Send + 'static) {
        if !self.0.swap(true, Ordering::AcqRel) {
            let is_due = self.0.clone();
            tauri::async_runtime::spawn_blocking(move || {
                std::thread::sleep(delay);
                is_due.store(false, Ordering::Release);
                work();
            });
        }
    }
}
