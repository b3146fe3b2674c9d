//! Connects the running plugin to Tauri's hooks.

use std::sync::Arc;

use redye_core::Error;
use tauri::{
    AppHandle, Manager, RunEvent, Runtime, Webview, WindowEvent,
    ipc::Invoke,
    plugin::Plugin,
    webview::{PageLoadEvent, PageLoadPayload},
};

use crate::{commands, integration::Integration, options::Options, running::Running, startup, system_mode};

/// The plugin. [`init`](crate::init) and [`Builder`](crate::Builder) make one.
// Tauri's plugin builder fixes the init script once, but a window that opens later must start in the current theme.
pub struct Redye<R: Runtime> {
    options: Options,
    integration: Integration,
    running: Option<Arc<Running<R>>>,
}

impl<R: Runtime> Redye<R> {
    pub(crate) fn new(options: Options, integration: Integration) -> Self {
        Redye { options, integration, running: None }
    }
}

impl<R: Runtime> Plugin<R> for Redye<R> {
    fn name(&self) -> &'static str {
        "redye"
    }

    fn initialize(&mut self, app: &AppHandle<R>, _: serde_json::Value) -> Result<(), Box<dyn std::error::Error>> {
        let system = system_mode::Source::start();
        let options = std::mem::take(&mut self.options);
        let integration = self.integration;
        let scripts = startup::scripts(&options, integration).map_err(with_help)?;
        let dir = startup::config_dir(app, &options, integration)?;
        let app_name = &app.package_info().name;
        let engine = startup::start_engine(dir, app_name, &options, integration, &system).map_err(with_help)?;

        let running = Running::start(app, engine, scripts, integration);
        running.follow_system_mode(system);
        #[cfg(target_os = "linux")]
        color_new_windows_early(app, &running, integration)?;
        if options.shortcut.is_some() {
            running.permit_picker();
        }
        app.manage(running.clone());
        self.running = Some(running);
        Ok(())
    }

    fn initialization_script(&self) -> Option<String> {
        let running = self.running.as_ref()?;
        Some(running.initialization_script())
    }

    fn webview_created(&mut self, webview: Webview<R>) {
        let Some(running) = &self.running else { return };
        running.on_webview_created(&webview);
    }

    fn on_page_load(&mut self, webview: &Webview<R>, payload: &PageLoadPayload<'_>) {
        let Some(running) = &self.running else { return };
        if payload.event() == PageLoadEvent::Started {
            running.on_page_gone(webview.label());
        }
        running.on_page_load(webview, payload.url());
    }

    fn on_event(&mut self, app: &AppHandle<R>, event: &RunEvent) {
        let Some(running) = &self.running else { return };
        match event {
            RunEvent::WindowEvent { label, event, .. } => match event {
                WindowEvent::Destroyed => running.on_window_destroyed(label),
                WindowEvent::ThemeChanged(mode) => running.on_window_mode_changed(label, *mode),
                WindowEvent::Focused(true) => running.read_system_mode_again(),
                _ => {}
            },
            RunEvent::Exit => {
                commands::finish_css_edits(app);
                running.engine.flush();
            }
            _ => {}
        }
    }

    fn extend_api(&mut self, invoke: Invoke<R>) -> bool {
        commands::handle(invoke)
    }
}

#[cfg(target_os = "linux")]
fn color_new_windows_early<R: Runtime>(
    app: &AppHandle<R>,
    running: &Arc<Running<R>>,
    integration: Integration,
) -> tauri::Result<()> {
    use crate::native::{Look, linux};

    let weak = Arc::downgrade(running);
    let current_look = move || {
        let running = weak.upgrade()?;
        Look::of(&running.engine, integration)
    };
    app.run_on_main_thread(move || linux::color_new_windows(integration, current_look))
}

/// Tauri shows only the text of an error at start, and its help is what the app's author needs.
fn with_help(error: Error) -> String {
    match &error.help {
        Some(help) => format!("{error}; {help}"),
        None => error.to_string(),
    }
}
