//! The native menu, which no stylesheet can hide.

use tauri::{
    AppHandle, Wry,
    menu::{Menu, MenuEvent, MenuItem, SubmenuBuilder},
};
use tauri_plugin_redye::{Change, RedyeExt};

use crate::windows;

const PREFERENCES: &str = "preferences";
const CUSTOM_CSS_OFF: &str = "custom-css-off";
const QUIT: &str = "quit";

pub fn build(app: &AppHandle) -> tauri::Result<Menu<Wry>> {
    let item = |id: &str, text: &str, keys: &str| MenuItem::with_id(app, id, text, true, Some(keys));
    let first = SubmenuBuilder::new(app, "&File")
        .item(&item(PREFERENCES, "&Preferences…", "CmdOrCtrl+,")?)
        .item(&item(CUSTOM_CSS_OFF, "Turn Off &Custom CSS", "CmdOrCtrl+Shift+X")?)
        .separator()
        .item(&item(QUIT, "&Quit", "CmdOrCtrl+Q")?);
    let menu = Menu::with_items(app, &[&first.build()?])?;
    if cfg!(target_os = "macos") {
        // On macOS the clipboard and window keys work only through menu items.
        menu.append(
            &SubmenuBuilder::new(app, "Edit").undo().redo().separator().cut().copy().paste().select_all().build()?,
        )?;
        menu.append(&SubmenuBuilder::new(app, "Window").minimize().hide().close_window().build()?)?;
    }
    Ok(menu)
}

pub fn on_event(app: &AppHandle, event: MenuEvent) {
    let app = app.clone();
    tauri::async_runtime::spawn(async move {
        let failure = match event.id().as_ref() {
            PREFERENCES => windows::open_preferences(app).await.err().map(|error| error.to_string()),
            CUSTOM_CSS_OFF => {
                app.redye().update(Change::default().custom_css(false)).err().map(|error| error.to_string())
            }
            QUIT => return app.exit(0),
            _ => None,
        };
        if let Some(failure) = failure {
            eprintln!("error: {failure}");
        }
    });
}
