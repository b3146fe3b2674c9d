//! Android and iOS: a window's mode cannot be forced, so what it reports is taken for the system's.

use redye_core::Mode;
use tauri::{AppHandle, Manager, Runtime, Theme};

pub(crate) const IS_HEARD_WHILE_FORCED: bool = false;

pub(crate) fn read_again<R: Runtime>(app: &AppHandle<R>) -> Option<Mode> {
    let window = app.webview_windows().into_values().next()?;
    match window.theme().ok()? {
        Theme::Dark => Some(Mode::Dark),
        _ => Some(Mode::Light),
    }
}

pub(crate) struct Source;

impl Source {
    pub fn start() -> Source {
        Source
    }

    /// There is no window to ask yet.
    pub fn first(&self) -> Option<Mode> {
        None
    }

    /// Changes come as window events here.
    pub fn follow(self, _: impl Fn(Mode) + Send + 'static) {}
}
