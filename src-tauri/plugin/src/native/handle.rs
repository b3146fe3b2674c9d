//! Reaches the system's own webview behind Tauri's.

use std::sync::mpsc;

use tauri::{Runtime, Webview, webview::PlatformWebview};

/// Tauri runs the work at once when it is asked on the main thread. From any other there is no result.
pub(super) fn with_native_webview<R: Runtime, T: Send + 'static>(
    webview: &Webview<R>,
    work: impl FnOnce(PlatformWebview) -> T + Send + 'static,
) -> Option<T> {
    let (sender, receiver) = mpsc::channel();
    let send_result = move |native| {
        let _ = sender.send(work(native));
    };
    webview.with_webview(send_result).ok()?;
    receiver.try_recv().ok()
}
