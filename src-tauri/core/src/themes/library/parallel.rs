//! Spreads file work over the cores, without a pool that would outlive it.

use std::{
    sync::atomic::{AtomicUsize, Ordering},
    thread,
};

pub(super) fn for_each<T: Sync>(items: &[T], work: impl Fn(&T) + Sync) {
    const ITEMS_WORTH_A_THREAD: usize = 32;
    const MOST_THREADS: usize = 8;
    let next = AtomicUsize::new(0);
    let worker = || {
        while let Some(item) = items.get(next.fetch_add(1, Ordering::Relaxed)) {
            work(item);
        }
    };
    if items.len() < 2 * ITEMS_WORTH_A_THREAD {
        return worker();
    }
    let cores = thread::available_parallelism().map_or(1, usize::from);
    // There are more threads than cores, as each spends part of its time waiting for the disk.
    let threads = (3 * cores).min(MOST_THREADS).min(items.len() / ITEMS_WORTH_A_THREAD);
    thread::scope(|scope| {
        for _ in 1..threads {
            // If the system has no thread to spare, the others do its share.
            let _ = thread::Builder::new().spawn_scoped(scope, worker);
        }
        worker();
    });
}
