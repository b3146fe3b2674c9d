//! macOS: Tauri turns `opaque` off for a transparent window.

use objc2::{msg_send, runtime::AnyObject};
use tauri::{Runtime, Webview};

use super::Reading;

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
