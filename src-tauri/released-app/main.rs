//! An app written against version 0.1.0 of the plugin. If it stops compiling or passing, mend the plugin and not this file.

use std::error::Error;

use tauri::{Manager, RunEvent, Wry};
#[expect(unused_imports, reason = "the core's own test uses them; here they only have to exist")]
use tauri_plugin_redye::{
    Added, Code, Color, ConfigDir, Contrast, CustomCss, Diagnostic, Entry, Error as RedyeError, Event, ExportFormat,
    Host, Imported, Library, Loaded, Mode, ModeChoice, Origin, Page, Paint, Progress, Query, Resolved, Settings,
    Severity, Status, Subscription, ThemeChoice, Variable, create_theme, duplicate_theme, import_bytes, import_paths,
    write_atomic,
};
use tauri_plugin_redye::{Builder, Change, Engine, Redye, RedyeExt};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = std::env::args_os().nth(1).ok_or("usage: released-app CONFIG_FOLDER")?;
    let _: fn() -> Redye<Wry> = tauri_plugin_redye::init;
    let _: Builder = Builder::default().clone();
    let plugin: Redye<Wry> = Builder::new()
        .config_dir(folder)
        .stylesheet(":root { --page: #101418 }")
        .map([("--page", "var(--bg-primary)")])
        .theme("midnight", "base: dark\ncolors:\n  --bg-primary: '#0b1026'")
        .default_theme("midnight")
        .safe_mode(true)
        .build();

    let context = tauri::generate_context!("src-tauri/bench/tauri.conf.json");
    tauri::Builder::default().plugin(plugin).build(context)?.run(|app, event| {
        if let RunEvent::Ready = event {
            let engine: &Engine = app.redye();
            assert_eq!(engine.paint().theme.vars["--page"], "#0b1026");
            assert!(engine.status().safe_mode);
            let window = app.get_webview_window("main").expect("the window is open");
            window.redye().update(Change::default().theme("dracula")).expect("the theme is chosen");
            assert_eq!(engine.paint().theme.vars["--page"], "#282a36");
            app.exit(0);
        }
    });
    Ok(())
}
