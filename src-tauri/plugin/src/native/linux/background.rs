//! The colour behind a page. It is set in WebKit itself, which can also say what it was. Early versions of Tauri 2
//! would pass it on at the wrong scale.

use std::cell::RefCell;

use gtk::{gdk::RGBA, glib::WeakRef, prelude::*};
use redye_core::Color;
use tauri::{Runtime, Webview};
use webkit2gtk::{WebView, WebViewExt};

use super::style;
use crate::native::handle::with_native_webview;

struct Painted {
    webview: WeakRef<WebView>,
    own: RGBA,
    ours: RGBA,
}

thread_local! {
    // Not in `Background`, since a webview can be painted before Tauri tells of it.
    static PAINTED: RefCell<Vec<Painted>> = const { RefCell::new(Vec::new()) };
}

pub(crate) struct Background;

impl Background {
    pub fn of<R: Runtime>(_: &Webview<R>) -> Background {
        Background
    }

    /// Sets the colour, or gives back the app's own, unless the webview is transparent. Says whether it is opaque.
    pub fn apply<R: Runtime>(&self, webview: &Webview<R>, color: Option<Color>) -> bool {
        with_native_webview(webview, move |native| paint(&native.inner(), color)).unwrap_or(false)
    }
}

pub(super) fn paint(webview: &WebView, color: Option<Color>) -> bool {
    let shown = webview.background_color();
    let own = match take_painted(webview) {
        Some(painted) if painted.ours == shown => painted.own,
        // It was never painted, or the app has set another colour since.
        _ => shown,
    };
    let window = webview.toplevel();
    // Tauri makes a transparent window draw its own background.
    let is_opaque = own.alpha() >= 1.0 && !window.as_ref().is_some_and(|window| window.is_app_paintable());
    let ours = if is_opaque { color.map(to_rgba) } else { None };

    if let Some(window) = &window {
        style::set_themed(window, ours.is_some());
    }
    let wanted = ours.unwrap_or(own);
    if wanted != shown {
        webview.set_background_color(&wanted);
    }
    if ours.is_some() {
        // Read back, since WebKit rounds it.
        let painted = Painted { webview: webview.downgrade(), own, ours: webview.background_color() };
        PAINTED.with_borrow_mut(|all| all.push(painted));
    }
    is_opaque
}

fn take_painted(webview: &WebView) -> Option<Painted> {
    PAINTED.with_borrow_mut(|all| {
        all.retain(|painted| painted.webview.upgrade().is_some());
        let position = all.iter().position(|painted| painted.webview.upgrade().as_ref() == Some(webview))?;
        Some(all.swap_remove(position))
    })
}

fn to_rgba(Color { r, g, b, a }: Color) -> RGBA {
    let [r, g, b, a] = [r, g, b, a].map(|channel| f64::from(channel) / 255.0);
    RGBA::new(r, g, b, a)
}
