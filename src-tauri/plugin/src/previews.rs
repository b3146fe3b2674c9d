//! Who each preview belongs to.
//!
//! The engine shows one preview, but several pages can each have one. The latest is on screen, and when it ends the one
//! before it shows again. A page can end only its own, which also ends when the page goes away. Choosing a theme ends
//! them all, and so does `Engine::preview(None)`.

use std::{
    collections::HashMap,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
};

use parking_lot::Mutex;
use redye_core::{Engine, Error, Loaded};

/// One load of a page in a webview.
#[derive(Default)]
pub(crate) struct Page {
    is_gone: AtomicBool,
    has_asked_for_preview: AtomicBool,
}

enum Owner {
    Page(Arc<Page>),
    /// The app's own code, through `Engine::preview` or `Engine::preview_loaded`.
    Rust,
}

enum Theme {
    Listed {
        id: String,
    },
    /// Its id may also be that of another theme in the library.
    Loaded(Arc<Loaded>),
}

impl Theme {
    fn on_screen(engine: &Engine) -> Theme {
        match engine.loaded_preview() {
            Some(theme) => Theme::Loaded(theme),
            None => Theme::Listed { id: engine.status().id.clone() },
        }
    }

    fn is_same_as(&self, other: &Theme) -> bool {
        match (self, other) {
            (Theme::Listed { id }, Theme::Listed { id: other_id }) => id == other_id,
            (Theme::Loaded(theme), Theme::Loaded(other_theme)) => Arc::ptr_eq(theme, other_theme),
            _ => false,
        }
    }

    fn show(&self, engine: &Engine) -> Result<(), Error> {
        match self {
            Theme::Listed { id } => engine.preview(Some(id)),
            Theme::Loaded(theme) => engine.preview_loaded(theme.clone()),
        }
    }
}

struct Preview {
    owner: Owner,
    theme: Theme,
}

impl Preview {
    fn belongs_to(&self, page: &Arc<Page>) -> bool {
        match &self.owner {
            Owner::Page(owner) => Arc::ptr_eq(owner, page),
            Owner::Rust => false,
        }
    }
}

/// The methods that take the engine can read files, so they are not for the main thread. The others never wait for them.
#[derive(Default)]
pub(crate) struct Previews {
    /// The current page of each open webview, by label.
    pages: Mutex<HashMap<String, Arc<Page>>>,
    /// From the oldest to the one on screen.
    stack: Mutex<Vec<Preview>>,
}

impl Previews {
    pub fn add_webview(&self, label: &str) {
        self.pages.lock().entry(label.into()).or_default();
    }

    /// For a navigation, a reload or a crash. Returns the old page if it may have a preview to end.
    #[must_use]
    pub fn replace_page(&self, label: &str) -> Option<Arc<Page>> {
        let old_page = std::mem::take(self.pages.lock().get_mut(label)?);
        mark_gone(old_page)
    }

    /// Returns the webview's page if it may have a preview to end.
    #[must_use]
    pub fn remove_webview(&self, label: &str) -> Option<Arc<Page>> {
        let page = self.pages.lock().remove(label)?;
        mark_gone(page)
    }

    /// The page that a request from this webview comes from, unless the webview has closed since.
    pub fn page_asking_in(&self, label: &str) -> Option<Arc<Page>> {
        let pages = self.pages.lock();
        let page = pages.get(label)?;
        page.has_asked_for_preview.store(true, Ordering::SeqCst);
        Some(page.clone())
    }

    /// Shows a theme in place of the page's earlier preview. If the theme cannot be shown, nothing changes.
    pub fn start(&self, engine: &Engine, page: &Arc<Page>, theme: &str) -> Result<(), Error> {
        let mut stack = self.stack.lock();
        if page.is_gone.load(Ordering::SeqCst) {
            return Ok(());
        }
        catch_up_with(engine, &mut stack);
        engine.preview(Some(theme))?;
        stack.retain(|preview| !preview.belongs_to(page));
        // `theme` may be a name or a part of one, so the id is taken from the engine.
        stack.push(Preview { owner: Owner::Page(page.clone()), theme: Theme::on_screen(engine) });
        Ok(())
    }

    /// Ends the page's preview, if it has one.
    pub fn end(&self, engine: &Engine, page: &Arc<Page>) {
        let mut stack = self.stack.lock();
        catch_up_with(engine, &mut stack);
        let was_on_screen = stack.last().is_some_and(|preview| preview.belongs_to(page));
        stack.retain(|preview| !preview.belongs_to(page));
        if was_on_screen {
            show_latest(engine, &mut stack);
        }
    }
}

fn mark_gone(page: Arc<Page>) -> Option<Arc<Page>> {
    page.is_gone.store(true, Ordering::SeqCst);
    if page.has_asked_for_preview.load(Ordering::SeqCst) { Some(page) } else { None }
}

/// Takes in what has been done to the engine directly: a choice of theme, or a preview from Rust.
fn catch_up_with(engine: &Engine, stack: &mut Vec<Preview>) {
    if !engine.status().previewing {
        stack.clear();
        return;
    }
    let theme = Theme::on_screen(engine);
    let is_known = stack.last().is_some_and(|preview| preview.theme.is_same_as(&theme));
    if !is_known {
        // The earlier ones can never show again, since whatever ends this one ends them all.
        *stack = vec![Preview { owner: Owner::Rust, theme }];
    }
}

/// A preview whose theme has been broken or removed meanwhile is dropped.
fn show_latest(engine: &Engine, stack: &mut Vec<Preview>) {
    while let Some(latest) = stack.last() {
        if latest.theme.show(engine).is_ok() {
            return;
        }
        stack.pop();
    }
    // Ending a preview loads nothing, so it cannot fail.
    let _ = engine.preview(None);
}

#[cfg(test)]
mod tests {
    use redye_core::{ConfigDir, Options};

    use super::*;

    #[test]
    fn a_request_that_outlives_its_page_shows_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let engine = Engine::start(Options::new(ConfigDir::new(folder.path()))).unwrap();
        let previews = Previews::default();
        previews.add_webview("main");

        let reloaded = previews.page_asking_in("main").unwrap();
        assert!(previews.replace_page("main").is_some());
        previews.start(&engine, &reloaded, "nord").unwrap();
        assert!(!engine.status().previewing);

        let closed = previews.page_asking_in("main").unwrap();
        assert!(previews.remove_webview("main").is_some());
        previews.start(&engine, &closed, "nord").unwrap();
        assert!(!engine.status().previewing);
        assert!(previews.page_asking_in("main").is_none());
    }

    #[test]
    fn a_loaded_theme_shows_again_after_a_pages_preview_of_its_namesake() {
        let folder = tempfile::tempdir().unwrap();
        let engine = Engine::start(Options::new(ConfigDir::new(folder.path()))).unwrap();
        let previews = Previews::default();
        previews.add_webview("main");
        let page = previews.page_asking_in("main").unwrap();
        let file = engine.library().load_bytes("dracula.yaml", b"colors:\n  --bg-primary: '#123456'\n").remove(0);
        engine.preview_loaded(Arc::new(file)).unwrap();

        previews.start(&engine, &page, "dracula").unwrap();
        assert_eq!(engine.paint().theme.vars["--bg-primary"], "#282a36");
        previews.end(&engine, &page);
        assert_eq!(engine.paint().theme.vars["--bg-primary"], "#123456");
    }

    #[test]
    fn the_late_end_of_an_old_page_leaves_the_new_pages_preview() {
        let folder = tempfile::tempdir().unwrap();
        let engine = Engine::start(Options::new(ConfigDir::new(folder.path()))).unwrap();
        let previews = Previews::default();
        previews.add_webview("main");
        previews.start(&engine, &previews.page_asking_in("main").unwrap(), "dracula").unwrap();

        let old_page = previews.replace_page("main").unwrap();
        let new_page = previews.page_asking_in("main").unwrap();
        previews.start(&engine, &new_page, "dracula").unwrap();
        previews.end(&engine, &old_page);
        assert_eq!(engine.status().id, "dracula");

        previews.end(&engine, &new_page);
        assert!(!engine.status().previewing);
    }
}
