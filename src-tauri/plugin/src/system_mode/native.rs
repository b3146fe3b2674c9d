//! macOS and Windows: the setting is read directly, at start and whenever a window hears of a change or gains focus.

use redye_core::Mode;
use tauri::{AppHandle, Runtime};

pub(crate) const IS_HEARD_WHILE_FORCED: bool = false;

pub(crate) fn read_again<R: Runtime>(_: &AppHandle<R>) -> Option<Mode> {
    read()
}

fn read() -> Option<Mode> {
    match dark_light::detect().ok()? {
        dark_light::Mode::Dark => Some(Mode::Dark),
        _ => Some(Mode::Light),
    }
}

pub(crate) struct Source;

impl Source {
    pub fn start() -> Source {
        Source
    }

    pub fn first(&self) -> Option<Mode> {
        read()
    }

    /// Changes come as window events here.
    pub fn follow(self, _: impl Fn(Mode) + Send + 'static) {}
}
