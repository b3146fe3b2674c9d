//! Runs work on the main thread while Tauri does not hold its lock on plugins.
//!
//! Tauri holds that lock while it calls any hook of any plugin. On Windows `set_theme` reports the change before it
//! returns, and the report would wait for the same lock for ever.

use tauri::{AppHandle, Runtime};

/// Proof that no plugin's hook is running further up the stack. Only [`run`] makes one.
pub(crate) struct OutsideHooks(());

pub(crate) fn run<R: Runtime>(app: &AppHandle<R>, work: impl FnOnce(&OutsideHooks) + Send + 'static) {
    let app = app.clone();
    // Asked on the main thread, Tauri would run the work at once, inside the hook. From another, it queues it.
    tauri::async_runtime::spawn_blocking(move || {
        // This fails only once the app is ending.
        let _ = app.run_on_main_thread(move || work(&OutsideHooks(())));
    });
}

#[cfg(test)]
mod tests {
    use std::{
        sync::{Arc, mpsc},
        time::Duration,
    };

    use parking_lot::Mutex;

    #[test]
    fn work_asked_for_in_a_hook_can_take_the_lock_that_the_hook_holds() {
        const PATIENCE: Duration = Duration::from_secs(20);
        let app = tauri::test::mock_app();
        let plugins = Arc::new(Mutex::new(()));
        let (sender, receiver) = mpsc::channel();

        let held_by_hook = plugins.lock();
        let same_plugins = plugins.clone();
        super::run(app.handle(), move |_| sender.send(same_plugins.try_lock_for(PATIENCE).is_some()).unwrap());
        drop(held_by_hook);

        assert_eq!(receiver.recv_timeout(PATIENCE), Ok(true));
    }
}
