//! Keeps track of the app's webviews, and keeps the native side of each in step with the theme.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use parking_lot::Mutex;
use redye_core::Engine;
use tauri::{Runtime, Theme, Webview};

use crate::{
    integration::Integration,
    native::{Background, Look, TitleBars},
    outside_hooks::OutsideHooks,
};

struct View<R: Runtime> {
    webview: Webview<R>,
    background: Background,
    /// A foreign page is drawn on the background that it expects.
    page_gets_theme: AtomicBool,
    /// Whether it is known that nothing shows through the webview.
    is_opaque: AtomicBool,
}

impl<R: Runtime> View<R> {
    fn apply_background(&self, look: Option<&Look>) {
        let color = match look {
            Some(look) if self.page_gets_theme.load(Ordering::Relaxed) => Some(look.theme().background()),
            _ => None,
        };
        let is_opaque = self.background.apply(&self.webview, color);
        let was_opaque = self.is_opaque.swap(is_opaque, Ordering::Relaxed);
        if was_opaque != is_opaque {
            self.tell_page_of_opacity(is_opaque);
        }
    }

    fn tell_page_of_opacity(&self, is_opaque: bool) {
        if self.page_gets_theme.load(Ordering::Relaxed) {
            // This fails only if the webview is gone.
            let _ = self.webview.eval(format!("window.__REDYE__?.internal.setOpaque({is_opaque})").as_str());
        }
    }
}

/// The methods that take the engine are for the main thread.
pub(crate) struct Windows<R: Runtime> {
    integration: Integration,
    views: Mutex<Vec<Arc<View<R>>>>,
    title_bars: TitleBars,
}

impl<R: Runtime> Windows<R> {
    pub fn new(integration: Integration) -> Self {
        Windows { integration, views: Mutex::default(), title_bars: TitleBars::new(integration) }
    }

    /// On Windows this leaves the title bar to the next `apply_native_colors`.
    pub fn add(&self, webview: Webview<R>, engine: &Engine, gets_theme: impl FnOnce() -> bool) {
        // Only WebKitGTK has a URL before the first page loads. On macOS, asking for it can panic.
        let has_url = cfg!(target_os = "linux") && webview.url().is_ok();
        let view = Arc::new(View {
            background: Background::of(&webview),
            page_gets_theme: AtomicBool::new(!has_url || gets_theme()),
            is_opaque: AtomicBool::new(false),
            webview,
        });
        let mut views = self.views.lock();
        views.retain(|known| known.webview.label() != view.webview.label());
        views.push(view.clone());
        drop(views);

        let look = Look::of(engine, self.integration);
        #[cfg(target_os = "linux")]
        crate::native::linux::apply_to_app(look.as_ref(), self.integration);
        view.apply_background(look.as_ref());
        #[cfg(not(windows))]
        self.title_bars.apply_inside_hook(view.webview.window(), look.as_ref());
    }

    pub fn note_themed_page(&self, label: &str, engine: &Engine) {
        let Some(view) = self.find(label) else { return };
        let had_theme = view.page_gets_theme.swap(true, Ordering::Relaxed);
        if !had_theme {
            view.apply_background(Look::of(engine, self.integration).as_ref());
        }
        view.tell_page_of_opacity(view.is_opaque.load(Ordering::Relaxed));
    }

    pub fn note_foreign_page(&self, label: &str, engine: &Engine) {
        let Some(view) = self.find(label) else { return };
        let had_theme = view.page_gets_theme.swap(false, Ordering::Relaxed);
        if had_theme {
            view.apply_background(Look::of(engine, self.integration).as_ref());
        }
    }

    /// Returns the labels of the window's webviews.
    pub fn remove(&self, window: &str) -> Vec<String> {
        self.title_bars.forget(window);
        self.views
            .lock()
            .extract_if(.., |view| view.webview.window().label() == window)
            .map(|view| view.webview.label().into())
            .collect()
    }

    pub fn run_everywhere(&self, script: &str) {
        for view in self.all() {
            // This fails only if the webview is gone.
            let _ = view.webview.eval(script);
        }
    }

    /// It reads the theme as it runs, so a late call never applies an old one.
    pub fn apply_native_colors(&self, engine: &Engine, outside_hooks: &OutsideHooks) {
        let look = Look::of(engine, self.integration);
        #[cfg(target_os = "linux")]
        crate::native::linux::apply_to_app(look.as_ref(), self.integration);
        let views = self.all();
        for view in &views {
            view.apply_background(look.as_ref());
        }
        let windows: Vec<_> = views.iter().map(|view| view.webview.window()).collect();
        self.title_bars.apply(&windows, look.as_ref(), outside_hooks);
    }

    pub fn note_title_bar(&self, window: &str, reported: Theme) {
        self.title_bars.note_report(window, reported);
    }

    fn find(&self, label: &str) -> Option<Arc<View<R>>> {
        self.views.lock().iter().find(|view| view.webview.label() == label).cloned()
    }

    /// A copy, so that no lock is held while Tauri runs.
    fn all(&self) -> Vec<Arc<View<R>>> {
        self.views.lock().clone()
    }
}
