//! Linux: colours a window and its webview before either is drawn. Those that are opened from another thread can be
//! laid out and drawn before Tauri tells plugins of them.

use std::{cell::Cell, rc::Rc};

use gtk::{gdk::RGBA, gio, prelude::*};
use redye_core::Color;
use webkit2gtk::{WebView, WebViewExt};

/// Call it on the main thread.
pub(crate) fn install(background: impl Fn() -> Option<Color> + 'static) {
    let application = gio::Application::default().and_downcast::<gtk::Application>();
    let Some(application) = application.filter(|_| gtk::is_initialized_main_thread()) else { return };
    let background = Rc::new(background);
    application.connect_window_added(move |_, window| {
        background().into_iter().for_each(|color| color_window(window, color));
        // The webview is added later, with no signal. WebKit paints as soon as it is given a size, which follows this.
        let (background, is_done) = (background.clone(), Cell::new(false));
        window.connect_check_resize(move |window| {
            if !is_done.get()
                && let (Some(webview), Some(color)) = (webview_in(window.upcast_ref()), background())
            {
                color_webview(&webview, color);
                is_done.set(true);
            }
        });
    });
}

fn color_window(window: &gtk::Window, color: Color) {
    let style = gtk::CssProvider::new();
    if style.load_from_data(format!("window {{ background-color: {color} }}").as_bytes()).is_ok() {
        // Below Tauri's own, which takes over. A transparent window draws neither.
        window.style_context().add_provider(&style, gtk::STYLE_PROVIDER_PRIORITY_APPLICATION - 1);
    }
}

/// One that is not WebKit's white has its colour already, or is transparent.
fn color_webview(webview: &WebView, Color { r, g, b, a }: Color) {
    if webview.background_color() == RGBA::WHITE {
        let [r, g, b, a] = [r, g, b, a].map(|channel| f64::from(channel) / 255.0);
        webview.set_background_color(&RGBA::new(r, g, b, a));
    }
}

fn webview_in(widget: &gtk::Widget) -> Option<WebView> {
    let inner = || widget.downcast_ref::<gtk::Container>()?.children().iter().find_map(webview_in);
    widget.downcast_ref::<WebView>().cloned().or_else(inner)
}
