//! Connects the engine to Tauri's hooks.

use std::{sync::Arc, time::Duration};

use parking_lot::Mutex;
use redye_core::{Engine, Error, Event};
use tauri::{
    AppHandle, Manager, RunEvent, Runtime, Webview, WindowEvent,
    ipc::Invoke,
    plugin::Plugin,
    webview::{PageLoadEvent, PageLoadPayload},
};

use crate::{
    Builder, commands,
    integration::Integration,
    origins::Origins,
    pages::{self, Pages},
    picker::Picker,
    shortcut::Shortcut,
    soon::Soon,
    startup, system_mode,
    windows::Windows,
};

/// Longer than a page takes to paint. A window that is restyled sooner holds that paint up, and is seen before it.
const PAGE_PAINTS_FIRST: Duration = Duration::from_millis(120);

/// The plugin. [`init`](crate::init) and [`Builder`] make one.
// Tauri's plugin builder fixes the init script once, but a window that opens later must start in the current theme.
pub struct Redye<R: Runtime> {
    options: Builder,
    integration: Integration,
    running: Option<Arc<Running<R>>>,
}

pub(crate) struct Running<R: Runtime> {
    pub engine: Engine,
    app: AppHandle<R>,
    origins: Origins,
    pages: Pages,
    picker: Picker<R>,
    windows: Windows<R>,
    dressing: Soon,
    /// The label of the webview that asked for the preview, which ends with its page.
    pub previewer: Mutex<Option<String>>,
}

impl<R: Runtime> Redye<R> {
    pub(crate) fn new(options: Builder, integration: Integration) -> Self {
        Redye { options, integration, running: None }
    }
}

impl<R: Runtime> Running<R> {
    pub fn open_picker(&self) -> Result<(), Error> {
        let webview = self.picker.target()?;
        self.picker.permit(&self.app);
        self.run_in(&webview, pages::OPEN_PICKER);
        Ok(())
    }

    fn run_in(&self, webview: &Webview<R>, script: &str) {
        // This fails only if the webview is gone.
        let _ = webview.eval(self.origins.guard(script).as_str());
    }

    fn on_themed_page(&self, webview: &Webview<R>) {
        // A page that was loading may have missed a change.
        self.run_in(webview, &self.pages.catch_up_script(&self.engine.paint()));
        self.picker.offer_in(webview);
        self.windows.note_page(webview.label(), &self.engine, true);
    }

    /// For a page that the init script may have passed over.
    fn on_remote_page(&self, webview: &Webview<R>) {
        if self.origins.admit(webview) {
            self.run_in(webview, &self.pages.start_script(&self.engine.paint()));
            self.on_themed_page(webview);
        } else {
            self.picker.withdraw_from(webview.label());
            self.windows.note_page(webview.label(), &self.engine, false);
        }
    }

    fn on_change(self: &Arc<Self>, event: &Event) {
        if let Some(script) = self.pages.script_for(event) {
            self.windows.run_everywhere(&self.origins.guard(&script));
        }
        if let Event::Paint(_) | Event::Status(_) = event {
            self.dress_soon();
        }
        if let Event::Status(status) = event {
            status.problems.iter().for_each(|problem| log::warn!("{problem}"));
        }
    }

    fn dress_soon(self: &Arc<Self>) {
        let (app, running) = (self.app.clone(), self.clone());
        let dress = move || running.windows.dress_all(&running.engine);
        // This fails only once the app is ending.
        self.dressing.run(PAGE_PAINTS_FIRST, move || drop(app.run_on_main_thread(dress)));
    }

    fn end_preview_of(&self, label: &str) {
        if self.previewer.lock().take_if(|previewer| previewer == label).is_some() {
            // Ending a preview loads nothing, so it cannot fail.
            let _ = self.engine.preview(None);
        }
    }
}

impl<R: Runtime> Plugin<R> for Redye<R> {
    fn name(&self) -> &'static str {
        "redye"
    }

    fn initialize(&mut self, app: &AppHandle<R>, _: serde_json::Value) -> Result<(), Box<dyn std::error::Error>> {
        let system = system_mode::Source::start();
        let builder = std::mem::take(&mut self.options);
        let picker_key = builder.shortcut.as_deref().map(Shortcut::parse_free).transpose().map_err(with_help)?;
        let pins = startup::pins(&builder, self.integration).map_err(with_help)?;
        let pages = Pages::new(self.integration, pins, picker_key)?;
        let dir = startup::config_dir(app, &builder, self.integration)?;
        let name = &app.package_info().name;
        let engine = startup::start_engine(dir, name, &builder, self.integration, &system).map_err(with_help)?;
        let windows = Windows::new(self.integration);
        let running = Arc::new(Running {
            engine,
            app: app.clone(),
            origins: Origins::new(app.config()),
            pages,
            picker: Picker::new(),
            windows,
            dressing: Soon::default(),
            previewer: Mutex::default(),
        });

        let weak = Arc::downgrade(&running);
        running.engine.subscribe(move |event| {
            if let Some(running) = weak.upgrade() {
                running.on_change(event);
            }
        });
        let weak = Arc::downgrade(&running);
        system.follow(move |mode| {
            if let Some(running) = weak.upgrade() {
                running.engine.set_system_mode(mode);
            }
        });
        running.engine.status().problems.iter().for_each(|problem| log::warn!("{problem}"));
        #[cfg(target_os = "linux")]
        {
            let weak = Arc::downgrade(&running);
            let integration = self.integration;
            let look = move || crate::native::Look::of(&weak.upgrade()?.engine, integration);
            app.run_on_main_thread(move || crate::native::linux::install(integration, look))?;
        }
        if builder.shortcut.is_some() {
            running.picker.permit(app);
        }
        app.manage(running.clone());
        self.running = Some(running);
        Ok(())
    }

    fn initialization_script(&self) -> Option<String> {
        let running = self.running.as_ref()?;
        Some(running.origins.guard(&running.pages.start_script(&running.engine.paint())))
    }

    fn webview_created(&mut self, webview: Webview<R>) {
        if let Some(running) = &self.running {
            running.windows.add(webview.clone(), &running.engine, |_| running.origins.admit(&webview));
        }
    }

    fn on_page_load(&mut self, webview: &Webview<R>, payload: &PageLoadPayload<'_>) {
        let Some(running) = &self.running else { return };
        if payload.event() == PageLoadEvent::Started {
            running.end_preview_of(webview.label());
        }
        if running.origins.is_in_config(payload.url()) {
            running.on_themed_page(webview);
            return;
        }
        // On a desktop this runs at once. Android calls this hook on a thread that must not wait for the webview.
        let (running, loading) = (running.clone(), webview.clone());
        let _ = webview.run_on_main_thread(move || running.on_remote_page(&loading));
    }

    fn on_event(&mut self, _: &AppHandle<R>, event: &RunEvent) {
        let Some(running) = &self.running else { return };
        match event {
            RunEvent::WindowEvent { label, event: WindowEvent::Destroyed, .. } => {
                for webview in running.windows.remove(label) {
                    running.end_preview_of(&webview);
                    running.picker.withdraw_from(&webview);
                }
            }
            RunEvent::WindowEvent {
                label,
                event: event @ (WindowEvent::ThemeChanged(_) | WindowEvent::Focused(true)),
                ..
            } => {
                if let Some(mode) = system_mode::read_again() {
                    running.engine.set_system_mode(mode);
                }
                if let WindowEvent::ThemeChanged(theme) = event {
                    running.windows.note_title_bar(label, *theme);
                    running.dress_soon();
                }
            }
            RunEvent::Exit => running.engine.flush(),
            _ => {}
        }
    }

    fn extend_api(&mut self, invoke: Invoke<R>) -> bool {
        commands::handle(invoke)
    }
}

/// Tauri shows only the text of an error at start, and its help is what the app's author needs.
fn with_help(error: Error) -> String {
    match &error.help {
        Some(help) => format!("{error}; {help}"),
        None => error.to_string(),
    }
}
