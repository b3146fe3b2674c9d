//! How glibc's allocator shares memory among threads.

use std::{env, thread};

/// By default nearly every thread gets a pool of its own, which keeps what the thread has freed. After thousands of
/// themes are read, that is several megabytes. A number that the user has set stays. Call this before any other thread
/// exists.
#[allow(unsafe_code)]
pub fn keep_one_pool_for_each_core() {
    if env::var_os("MALLOC_ARENA_MAX").is_some() {
        return;
    }
    let Ok(cores) = thread::available_parallelism() else { return };
    let Ok(pools) = cores.get().try_into() else { return };
    // SAFETY: no other thread can be allocating yet.
    unsafe { libc::mallopt(libc::M_ARENA_MAX, pools) };
}
