//! The native menu, which no stylesheet can hide.

use tauri::{
    AppHandle, Wry,
    menu::{Menu, MenuEvent, MenuItem, SubmenuBuilder},
};
use tauri_plugin_redye::{Change, RedyeExt};

use crate::{closing, windows};

const PREFERENCES: &str = "preferences";
const CUSTOM_CSS_OFF: &str = "custom-css-off";
#[cfg(any(windows, target_os = "macos"))]
const INSTALL_COMMAND: &str = "install-command";
const QUIT: &str = "quit";

/// `ui/shared/shortcuts.ts` has the same keys, for when the webview keeps them from the menu.
pub fn build(app: &AppHandle) -> tauri::Result<Menu<Wry>> {
    let item = |id: &str, text: &str, keys: &str| MenuItem::with_id(app, id, text, true, Some(keys));
    let first = SubmenuBuilder::new(app, "&File")
        .item(&item(PREFERENCES, "&Preferences…", "CmdOrCtrl+,")?)
        .item(&item(CUSTOM_CSS_OFF, "Turn Off &Custom CSS", "CmdOrCtrl+Shift+X")?);
    #[cfg(any(windows, target_os = "macos"))]
    let first = first.text(INSTALL_COMMAND, "&Add the redye Command to the PATH");
    let first = first.separator().item(&item(QUIT, "&Quit", "CmdOrCtrl+Q")?);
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
        if let Err(failure) = run_menu_item(app, event.id.0).await {
            eprintln!("error: {failure}");
        }
    });
}

#[tauri::command]
pub async fn run_menu_item(app: AppHandle, id: String) -> Result<(), String> {
    match id.as_str() {
        PREFERENCES => windows::open_preferences(app, None, None).await.map_err(|error| error.to_string())?,
        CUSTOM_CSS_OFF => app.redye().update(Change::default().custom_css(false)).map_err(|error| error.to_string())?,
        #[cfg(any(windows, target_os = "macos"))]
        INSTALL_COMMAND => crate::cli_path::install(&app),
        QUIT => closing::quit(app),
        // The system handles its own items.
        _ => {}
    }
    Ok(())
}
