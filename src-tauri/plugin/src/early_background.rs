//! Linux: colours a window from its birth. One that is opened from another thread can be drawn before Tauri tells
//! plugins of it.

use gtk::{gio, prelude::*};
use redye_core::Color;

/// Call it on the main thread.
pub(crate) fn install(background: impl Fn() -> Option<Color> + 'static) {
    let application = gio::Application::default().and_downcast::<gtk::Application>();
    let Some(application) = application.filter(|_| gtk::is_initialized_main_thread()) else { return };
    application.connect_window_added(move |_, window| {
        let (Some(color), style) = (background(), gtk::CssProvider::new()) else { return };
        if style.load_from_data(format!("window {{ background-color: {color} }}").as_bytes()).is_ok() {
            // Below Tauri's own, which takes over. A transparent window draws neither.
            window.style_context().add_provider(&style, gtk::STYLE_PROVIDER_PRIORITY_APPLICATION - 1);
        }
    });
}
