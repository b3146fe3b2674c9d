//! Hears of a page that is lost without a navigation or a closed window.

use std::rc::Rc;

use gtk::prelude::*;
use tauri::{Runtime, Webview};
use webkit2gtk::WebViewExt;

/// Calls `listener` when the web process ends, and when the webview is closed, which it can be without its window.
pub(crate) fn on_page_lost<R: Runtime>(webview: &Webview<R>, listener: impl Fn() + Send + 'static) {
    let _ = webview.with_webview(move |native| {
        let on_crash = Rc::new(listener);
        let on_close = on_crash.clone();
        native.inner().connect_web_process_terminated(move |_, _| on_crash());
        native.inner().connect_destroy(move |_| on_close());
    });
}
