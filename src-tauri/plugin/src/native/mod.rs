//! What is drawn around and behind a page: the background, the title bar and, on Linux, the menus.
//!
//! Everything here runs on the main thread. Calls into a window fail only when it is closing, so their results are
//! dropped.

mod corrections;
#[cfg(target_os = "linux")]
pub(crate) mod linux;
mod look;
#[cfg(not(target_os = "linux"))]
mod other;
mod title_bars;

#[cfg(target_os = "linux")]
pub(crate) use self::linux::Background;
#[cfg(not(target_os = "linux"))]
pub(crate) use self::other::Background;
pub(crate) use self::{look::Look, title_bars::TitleBars};

/// Tauri runs the work at once when it is asked on the main thread. From any other there is no result.
#[cfg(any(target_os = "linux", windows))]
fn with_native_webview<R: tauri::Runtime, T: Send + 'static>(
    webview: &tauri::Webview<R>,
    work: impl FnOnce(tauri::webview::PlatformWebview) -> T + Send + 'static,
) -> Option<T> {
    let (sender, result) = std::sync::mpsc::channel();
    webview.with_webview(move |native| drop(sender.send(work(native)))).ok()?;
    result.try_recv().ok()
}
