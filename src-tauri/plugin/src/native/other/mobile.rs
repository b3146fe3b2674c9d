//! Android and iOS: a window fills the screen, so only the config can say that it is transparent.

use tauri::{Runtime, Webview};

use super::reading::Reading;

pub(super) fn read<R: Runtime>(_: &Webview<R>) -> Option<Reading> {
    Some(Reading { is_opaque: true, color: None })
}

/// A plugin is not told of a crash here. The preview ends when the page is loaded again.
pub(crate) fn on_page_lost<R: Runtime>(_: &Webview<R>, _: impl Fn() + Send + 'static) {}
