//! What the system says of a webview that has not been painted.

use tauri::window::Color;

pub(super) struct Reading {
    pub is_opaque: bool,
    /// Only if the app has set one.
    pub color: Option<Color>,
}
