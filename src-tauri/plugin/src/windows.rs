//! The native side of each window: the colour behind the page, and the title bar's mode.

use parking_lot::Mutex;
use redye_core::{Color, Engine, Mode};
use tauri::{Manager, Runtime, Theme, Webview, window};

use crate::system_mode;

#[derive(Clone, Copy, PartialEq)]
struct Look {
    background: Color,
    title_bar: Option<Theme>,
}

impl Look {
    fn of(engine: &Engine) -> Look {
        let (theme, system) = (&engine.paint().theme, engine.status().system_mode);
        // Where a forced window hears nothing more from the system, force it only while it has to differ.
        let is_forced = system_mode::IS_HEARD_WHILE_FORCED || theme.mode != system;
        let title_bar = is_forced.then_some(if theme.mode == Mode::Dark { Theme::Dark } else { Theme::Light });
        Look { background: theme.background(), title_bar }
    }
}

pub(crate) struct Windows<R: Runtime> {
    webviews: Mutex<Vec<Webview<R>>>,
    /// What all windows wear, as far as is known.
    look: Mutex<Option<Look>>,
}

impl<R: Runtime> Default for Windows<R> {
    fn default() -> Self {
        Windows { webviews: Mutex::default(), look: Mutex::default() }
    }
}

// Calls into a window fail only when it is closing, so their results are dropped.
impl<R: Runtime> Windows<R> {
    pub fn add(&self, webview: Webview<R>, engine: &Engine) {
        let mut webviews = self.webviews.lock();
        webviews.retain(|known| known.label() != webview.label());
        webviews.push(webview.clone());
        let is_first = webviews.len() == 1;
        drop(webviews);
        let look = Look::of(engine);
        // Where the others wear another, the next change is applied to all in full.
        let mut worn = self.look.lock();
        *worn = Some(look).filter(|look| is_first || *worn == Some(*look));
        drop(worn);
        dress(&webview, look, None);
    }

    /// Returns the labels of the window's webviews.
    pub fn remove(&self, window: &str) -> Vec<String> {
        self.webviews
            .lock()
            .extract_if(.., |webview| webview.window().label() == window)
            .map(|webview| webview.label().into())
            .collect()
    }

    /// A copy, so that no lock is held while Tauri runs.
    fn all(&self) -> Vec<Webview<R>> {
        self.webviews.lock().clone()
    }

    pub fn run_everywhere(&self, script: &str) {
        self.all().iter().for_each(|webview| drop(webview.eval(script)));
    }

    /// Call it on the main thread: looks then land in order, and those that it was too busy for are skipped.
    pub fn dress_all(&self, engine: &Engine) {
        let look = Look::of(engine);
        let before = self.look.lock().replace(look);
        self.all().iter().for_each(|webview| dress(webview, look, before));
    }

    /// With Tauri's `dbus` feature, a change of the desktop's mode overrides a forced one, until the next dressing.
    /// Never answer a report directly: most are late echoes of our own changes, and each answer has echoes too.
    pub fn note_title_bar(&self, reported: Theme) {
        if let Some(Look { title_bar: Some(forced), .. }) = &mut *self.look.lock() {
            *forced = reported;
        }
    }
}

fn dress<R: Runtime>(webview: &Webview<R>, look: Look, before: Option<Look>) {
    let window = webview.window();
    let is_transparent =
        || window.config().app.windows.iter().any(|config| config.label == window.label() && config.transparent);
    if before.is_none_or(|before| before.background != look.background) && !is_transparent() {
        let Color { r, g, b, a } = look.background;
        let _ = window.set_background_color(Some(window::Color(r, g, b, a)));
        let _ = webview.set_background_color(Some(window::Color(r, g, b, a)));
    }
    if before.is_none_or(|before| before.title_bar != look.title_bar) {
        let _ = window.set_theme(look.title_bar);
    }
}
