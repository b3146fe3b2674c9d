//! Android and iOS: a window fills the screen, so only the config can say that it is transparent.

use tauri::{Runtime, Webview};

use super::Reading;

pub(super) fn read<R: Runtime>(_: &Webview<R>) -> Option<Reading> {
    Some(Reading { is_opaque: true, color: None })
}
