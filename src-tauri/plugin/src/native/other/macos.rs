//! macOS: Tauri turns `opaque` off for a transparent window.

use objc2::{msg_send, runtime::AnyObject};
use tauri::{Runtime, Webview};

use super::reading::Reading;

#[allow(unsafe_code)]
pub(super) fn read<R: Runtime>(webview: &Webview<R>) -> Option<Reading> {
    let pointer = webview.window().ns_window().ok()?;
    // SAFETY: this is the main thread, so the `NSWindow` lives throughout the call. `isOpaque` returns a `BOOL`.
    let is_opaque: bool = unsafe {
        let window = pointer.cast::<AnyObject>().as_ref()?;
        msg_send![window, isOpaque]
    };
    Some(Reading { is_opaque, color: None })
}

/// Only the app can listen for a crash here. Unless it does, a recent Tauri reloads the page, and that load is heard.
pub(crate) fn on_page_lost<R: Runtime>(_: &Webview<R>, _: impl Fn() + Send + 'static) {}
