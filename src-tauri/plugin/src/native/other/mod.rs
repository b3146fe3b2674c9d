//! The colour behind a page on systems other than Linux, where it is set through Tauri.

#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(target_os = "macos", path = "macos.rs")]
#[cfg_attr(not(any(windows, target_os = "macos")), path = "mobile.rs")]
mod platform;
mod reading;

use parking_lot::Mutex;
use redye_core::Color;
use tauri::{Manager, Runtime, Webview, window};

pub(crate) use self::platform::on_page_lost;
use self::reading::Reading;

pub(crate) struct Background {
    is_opaque: bool,
    own: Option<window::Color>,
    painted: Mutex<Option<Color>>,
}

impl Background {
    pub fn of<R: Runtime>(webview: &Webview<R>) -> Background {
        let window = webview.window();
        let config = window.config().app.windows.iter().find(|config| config.label == window.label());
        // A webview that cannot be read may be transparent.
        let reading = platform::read(webview).unwrap_or(Reading { is_opaque: false, color: None });
        Background {
            is_opaque: reading.is_opaque && !config.is_some_and(|config| config.transparent),
            own: reading.color.or(config.and_then(|config| config.background_color)),
            painted: Mutex::default(),
        }
    }

    /// Sets the colour, or gives back the app's own, unless the webview is transparent. Says whether it is opaque.
    pub fn apply<R: Runtime>(&self, webview: &Webview<R>, color: Option<Color>) -> bool {
        if !self.is_opaque {
            return false;
        }
        let before = std::mem::replace(&mut *self.painted.lock(), color);
        if before != color {
            let wanted = color.map(|Color { r, g, b, a }| window::Color(r, g, b, a)).or(self.own);
            // On a phone the webview fills its window, and Tauri 2.10 and earlier have no such method.
            #[cfg(desktop)]
            let _ = webview.window().set_background_color(wanted);
            let _ = webview.set_background_color(wanted);
        }
        true
    }
}
