//! The plugin while the app runs: the engine, and what happens when it or a window changes.

use std::{sync::Arc, time::Duration};

use parking_lot::Mutex;
use redye_core::{Dye, Engine, Error, Event, Mode, Resolved, Status};
use tauri::{AppHandle, Runtime, Theme, Url, Webview};

use crate::{
    debouncer::Debouncer,
    integration::Integration,
    native,
    origins::Origins,
    outside_hooks,
    picker::Picker,
    previews::{Page, Previews},
    scripts::{self, Scripts},
    system_mode,
    windows::Windows,
};

/// Longer than a page takes to paint. A window that is restyled sooner holds that paint up, and is seen before it.
const NATIVE_COLORS_DELAY: Duration = Duration::from_millis(120);
/// Longer than a slow machine takes from one preview to the next. A change of mode costs many frames' time.
const PREVIEWED_MODE_DELAY: Duration = Duration::from_millis(400);

pub(crate) struct Running<R: Runtime> {
    pub engine: Engine,
    pub previews: Previews,
    app: AppHandle<R>,
    origins: Origins,
    scripts: Scripts,
    picker: Picker<R>,
    windows: Windows<R>,
    native_colors: Debouncer,
    last_mode: Mutex<Mode>,
}

impl<R: Runtime> Running<R> {
    /// Starts to follow the engine.
    pub fn start(app: &AppHandle<R>, engine: Engine, scripts: Scripts, integration: Integration) -> Arc<Self> {
        let last_mode = Mutex::new(engine.status().mode);
        let running = Arc::new(Running {
            engine,
            previews: Previews::default(),
            app: app.clone(),
            origins: Origins::new(app.config()),
            scripts,
            picker: Picker::new(),
            windows: Windows::new(integration),
            native_colors: Debouncer::new(NATIVE_COLORS_DELAY),
            last_mode,
        });
        let weak = Arc::downgrade(&running);
        running.engine.subscribe(move |event| {
            if let Some(running) = weak.upgrade() {
                running.on_engine_event(event);
            }
        });
        log_problems(&running.engine.status());
        running
    }

    pub fn follow_system_mode(self: &Arc<Self>, source: system_mode::Source) {
        let weak = Arc::downgrade(self);
        source.follow(move |mode: Mode| {
            if let Some(running) = weak.upgrade() {
                running.engine.set_system_mode(mode);
            }
        });
    }

    /// For the systems that do not report a change of mode.
    pub fn read_system_mode_again(&self) {
        if let Some(mode) = system_mode::read_again(&self.app) {
            self.engine.set_system_mode(mode);
        }
    }

    pub fn permit_picker(&self) {
        self.picker.permit(&self.app);
    }

    pub fn open_picker(&self) -> Result<(), Error> {
        let webview = self.picker.target()?;
        self.permit_picker();
        self.run_in(&webview, scripts::OPEN_PICKER);
        Ok(())
    }

    /// What a new webview runs before the scripts of each of its pages.
    pub fn initialization_script(&self) -> String {
        self.origins.guard(&self.scripts.start_script(&self.engine.paint()))
    }

    pub fn dye_for(&self, theme: &Resolved) -> Option<Dye> {
        self.scripts.dye_for(theme)
    }

    pub fn on_webview_created(self: &Arc<Self>, webview: &Webview<R>) {
        self.previews.add_webview(webview.label());
        self.windows.add(webview.clone(), &self.engine, || self.origins.admit(webview));
        if cfg!(windows) {
            self.apply_native_colors();
        }
        if cfg!(mobile) {
            self.read_system_mode_again();
        }

        let weak = Arc::downgrade(self);
        let label = webview.label().to_owned();
        native::on_page_lost(webview, move || {
            if let Some(running) = weak.upgrade() {
                running.on_page_gone(&label);
            }
        });
    }

    /// The webview's page has been left, reloaded or lost in a crash.
    pub fn on_page_gone(self: &Arc<Self>, label: &str) {
        if let Some(page) = self.previews.replace_page(label) {
            self.end_preview_in_background(page);
        }
    }

    /// Call it as a page starts to load, and as it finishes.
    pub fn on_page_load(self: &Arc<Self>, webview: &Webview<R>, url: &Url) {
        if self.origins.is_in_config(url) {
            self.on_themed_page(webview);
            return;
        }
        let running = self.clone();
        let loading = webview.clone();
        // On a desktop this runs at once. Android calls this hook on a thread that must not wait for the webview.
        let _ = webview.run_on_main_thread(move || running.on_remote_page(&loading));
    }

    pub fn on_window_mode_changed(self: &Arc<Self>, window: &str, mode: Theme) {
        self.read_system_mode_again();
        self.windows.note_title_bar(window, mode);
        self.schedule_native_colors();
    }

    pub fn on_window_destroyed(self: &Arc<Self>, window: &str) {
        for label in self.windows.remove(window) {
            self.picker.withdraw_from(&label);
            if let Some(page) = self.previews.remove_webview(&label) {
                self.end_preview_in_background(page);
            }
        }
    }

    fn on_themed_page(&self, webview: &Webview<R>) {
        // A page that was loading may have missed a change.
        self.run_in(webview, &self.scripts.catch_up_script(&self.engine.paint()));
        self.picker.offer_in(webview);
        self.windows.note_themed_page(webview.label(), &self.engine);
    }

    /// For a page that the init script may have passed over.
    fn on_remote_page(&self, webview: &Webview<R>) {
        if self.origins.admit(webview) {
            self.run_in(webview, &self.scripts.start_script(&self.engine.paint()));
            self.on_themed_page(webview);
        } else {
            self.picker.withdraw_from(webview.label());
            self.windows.note_foreign_page(webview.label(), &self.engine);
        }
    }

    fn on_engine_event(self: &Arc<Self>, event: &Event) {
        if let Some(script) = self.scripts.script_for(event) {
            self.windows.run_everywhere(&self.origins.guard(&script));
        }
        match event {
            Event::Paint(_) => self.schedule_native_colors(),
            Event::Status(status) => {
                self.schedule_native_colors();
                self.wait_for_previews_to_pause(status);
                log_problems(status);
            }
            _ => {}
        }
    }

    /// Restyling the windows for each theme that a held key passes would stall the previews.
    fn wait_for_previews_to_pause(&self, status: &Status) {
        let mode_before = std::mem::replace(&mut *self.last_mode.lock(), status.mode);
        if !status.previewing {
            return;
        }
        let pause = if status.mode == mode_before { NATIVE_COLORS_DELAY } else { PREVIEWED_MODE_DELAY };
        self.native_colors.postpone(pause);
    }

    fn schedule_native_colors(self: &Arc<Self>) {
        let running = self.clone();
        self.native_colors.schedule(move || running.apply_native_colors());
    }

    fn apply_native_colors(self: &Arc<Self>) {
        let running = self.clone();
        outside_hooks::run(&self.app, move |proof| running.windows.apply_native_colors(&running.engine, proof));
    }

    /// The preview that shows in its place may have to be read from disk, which no window must wait for.
    fn end_preview_in_background(self: &Arc<Self>, page: Arc<Page>) {
        let running = self.clone();
        tauri::async_runtime::spawn_blocking(move || running.previews.end(&running.engine, &page));
    }

    fn run_in(&self, webview: &Webview<R>, script: &str) {
        // This fails only if the webview is gone.
        let _ = webview.eval(self.origins.guard(script).as_str());
    }
}

fn log_problems(status: &Status) {
    for problem in &status.problems {
        log::warn!("{problem}");
    }
}
