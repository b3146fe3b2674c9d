//! The system's dark or light mode. It follows the plugin's rules, so that the commands agree with the app.

#[cfg_attr(target_os = "linux", path = "portal.rs")]
#[cfg_attr(not(target_os = "linux"), path = "native.rs")]
mod platform;

use std::{
    sync::mpsc::{self, Receiver},
    thread,
    time::Duration,
};

use redye_core::Mode;

/// A running portal answers in a millisecond, and a missing one is refused as fast. Only a slow one costs this.
const LONGEST_WAIT: Duration = Duration::from_secs(1);

pub struct SystemMode {
    modes: Receiver<Mode>,
}

impl SystemMode {
    pub fn listen() -> SystemMode {
        let (sender, modes) = mpsc::channel();
        // Without the thread the channel closes, and the mode counts as unknown.
        let _ = thread::Builder::new().name("redye-mode".into()).spawn(move || platform::report_to(&sender));
        SystemMode { modes }
    }

    /// Nothing, if the system does not answer in time.
    pub fn first(&self) -> Option<Mode> {
        self.modes.recv_timeout(LONGEST_WAIT).ok()
    }

    /// Waits for each later mode. It ends when no more can come.
    pub fn changes(self) -> impl Iterator<Item = Mode> {
        self.modes.into_iter()
    }
}
