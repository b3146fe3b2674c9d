//! Colours a window and its webview before either is drawn. Those that are opened from another thread can be laid out
//! and drawn before Tauri tells plugins of them.

use std::{cell::Cell, rc::Rc};

use gtk::{gio, prelude::*};
use webkit2gtk::{WebView, WebViewExt};

use super::{app::apply_to_app, background, mode, style};
use crate::{integration::Integration, native::look::Look};

pub(crate) fn color_new_windows(integration: Integration, current_look: impl Fn() -> Option<Look> + 'static) {
    if !gtk::is_initialized_main_thread() {
        return;
    }
    let Some(application) = gio::Application::default().and_downcast::<gtk::Application>() else { return };
    let current_look = Rc::new(current_look);
    application.connect_window_added(move |_, window| {
        let Some(look) = current_look() else { return };
        apply_to_app(Some(&look), integration);
        mode::expect_new_window();
        style::set_themed(window.upcast_ref(), true);

        // The webview is added later, with no signal. WebKit paints as soon as it is given a size, which follows this.
        let current_look = current_look.clone();
        let is_done = Cell::new(false);
        window.connect_check_resize(move |window| {
            if is_done.get() {
                return;
            }
            let Some(webview) = webview_in(window.upcast_ref()) else { return };
            is_done.set(true);
            if !may_be_foreign(&webview) {
                background::paint(&webview, current_look().map(|look| look.theme().background()));
            }
        });
    });
}

/// Such a page is left alone here. Whether it gets the theme is decided once Tauri tells of its webview.
fn may_be_foreign(webview: &WebView) -> bool {
    webview.uri().is_some_and(|uri| !uri.starts_with("tauri:"))
}

fn webview_in(widget: &gtk::Widget) -> Option<WebView> {
    if let Some(webview) = widget.downcast_ref::<WebView>() {
        return Some(webview.clone());
    }
    widget.downcast_ref::<gtk::Container>()?.children().iter().find_map(webview_in)
}
