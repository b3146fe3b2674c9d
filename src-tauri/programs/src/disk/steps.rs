//! Lets a test step in before each change to the disk.

use std::{cell::RefCell, io};

type Hook = Box<dyn FnMut() -> io::Result<()>>;

thread_local! {
    static HOOK: RefCell<Option<Hook>> = const { RefCell::new(None) };
}

pub(super) fn next_step() -> io::Result<()> {
    HOOK.with_borrow_mut(|hook| match hook {
        Some(hook) => hook(),
        None => Ok(()),
    })
}

/// Runs `work`, and calls `hook` before each of its steps. A step is not taken if the hook fails.
pub(crate) fn before_each_step<T>(hook: impl FnMut() -> io::Result<()> + 'static, work: impl FnOnce() -> T) -> T {
    HOOK.set(Some(Box::new(hook)));
    let result = work();
    HOOK.set(None);
    result
}
