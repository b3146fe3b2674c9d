//! Connects the engine to Tauri's hooks.

use std::{sync::Arc, time::Duration};

use parking_lot::Mutex;
use redye_core::{ConfigDir, Engine, Event, Options};
use tauri::{
    AppHandle, Manager, RunEvent, Runtime, Webview, WindowEvent,
    ipc::Invoke,
    plugin::Plugin,
    webview::{PageLoadEvent, PageLoadPayload},
};

use crate::{Builder, commands, integration::Integration, pages::Pages, soon::Soon, system_mode, windows::Windows};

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
    pub integration: Integration,
    app: AppHandle<R>,
    pages: Pages,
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
    /// Whether the app is to look exactly as it does without the plugin.
    #[allow(dead_code)]
    pub fn is_untouched(&self) -> bool {
        self.integration.leaves_untouched(&self.engine.paint().theme)
    }

    fn on_change(self: &Arc<Self>, event: &Event) {
        if let Some(script) = self.pages.script_for(event) {
            self.windows.run_everywhere(&script);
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
        let mut options = engine_options(app, &builder, self.integration)?;
        options.system_mode = system.first();
        // Tauri shows only the text of this error, and its help is what the app's author needs.
        let engine = Engine::start(options)
            .map_err(|error| error.help.iter().fold(error.to_string(), |text, help| format!("{text}; {help}")))?;
        let (pages, windows) = (Pages::new(self.integration, engine.paint()), Windows::new(self.integration));
        let running = Arc::new(Running {
            engine,
            integration: self.integration,
            app: app.clone(),
            pages,
            windows,
            dressing: Soon::default(),
            previewer: Mutex::default(),
        });

        let weak = Arc::downgrade(&running);
        running.engine.subscribe(move |event| weak.upgrade().iter().for_each(|running| running.on_change(event)));
        let weak = Arc::downgrade(&running);
        system.follow(move |mode| weak.upgrade().iter().for_each(|running| running.engine.set_system_mode(mode)));
        running.engine.status().problems.iter().for_each(|problem| log::warn!("{problem}"));
        #[cfg(target_os = "linux")]
        {
            let weak = Arc::downgrade(&running);
            let integration = self.integration;
            let look = move || crate::native::Look::of(&weak.upgrade()?.engine, integration);
            app.run_on_main_thread(move || crate::native::linux::install(integration, look))?;
        }
        app.manage(running.clone());
        self.running = Some(running);
        Ok(())
    }

    fn initialization_script(&self) -> Option<String> {
        self.running.as_ref().map(|running| running.pages.start_script(&running.engine.paint()))
    }

    fn webview_created(&mut self, webview: Webview<R>) {
        if let Some(running) = &self.running {
            running.windows.add(webview, &running.engine, |_| true);
        }
    }

    fn on_page_load(&mut self, webview: &Webview<R>, payload: &PageLoadPayload<'_>) {
        let Some(running) = &self.running else { return };
        if payload.event() == PageLoadEvent::Started {
            running.end_preview_of(webview.label());
        }
        // A page that was loading may have missed a change. This fails only if the webview is gone.
        let _ = webview.eval(running.pages.catch_up_script(&running.engine.paint()).as_str());
        running.windows.note_page(webview.label(), &running.engine, true);
    }

    fn on_event(&mut self, _: &AppHandle<R>, event: &RunEvent) {
        let Some(running) = &self.running else { return };
        match event {
            RunEvent::WindowEvent { label, event: WindowEvent::Destroyed, .. } => {
                running.windows.remove(label).iter().for_each(|webview| running.end_preview_of(webview));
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

fn engine_options<R: Runtime>(
    app: &AppHandle<R>,
    builder: &Builder,
    integration: Integration,
) -> tauri::Result<Options> {
    let dir = match (&builder.dir, integration) {
        (Some(dir), _) => dir.clone(),
        (None, Integration::Tokens) => ConfigDir::new(app.path().app_config_dir()?),
        // Many apps have a `config.json` of their own.
        (None, Integration::Auto) => ConfigDir::new(app.path().app_config_dir()?.join("redye")),
    };
    let mut host = builder.host.clone();
    match integration {
        Integration::Tokens => {
            if let Some(css) = &builder.stylesheet {
                host = host.stylesheet(css);
            }
            host = host.map(builder.mapping.clone());
        }
        Integration::Auto => {
            if builder.stylesheet.is_some() {
                log::warn!("`stylesheet` has no effect with `auto()`, which finds the app's colours in its pages");
            }
        }
    }
    let mut options = Options::new(dir);
    options.default_theme = builder.default_theme.clone();
    options.safe_mode = builder.safe_mode;
    options.host = host;
    Ok(options)
}
