//! What is drawn around and behind a page: the background, the title bar and, on Linux, the menus. Also the news of
//! a crashed page, which only the system's own webview gives.
//!
//! Everything here runs on the main thread. Calls into a window fail only when it is closing, so their results are
//! dropped.

mod corrections;
#[cfg(any(target_os = "linux", windows))]
mod handle;
#[cfg(target_os = "linux")]
pub(crate) mod linux;
mod look;
#[cfg(not(target_os = "linux"))]
mod other;
mod title_bars;

#[cfg(target_os = "linux")]
pub(crate) use self::linux::{Background, on_page_lost};
#[cfg(not(target_os = "linux"))]
pub(crate) use self::other::{Background, on_page_lost};
pub(crate) use self::{look::Look, title_bars::TitleBars};
