//! Measures and shows a window on Windows and macOS.

use tauri::WebviewWindow;

use super::geometry::{Placement, Point, Size};

pub fn measure(window: &WebviewWindow) -> tauri::Result<Placement> {
    let scale = window.scale_factor()?;
    let size = window.inner_size()?.to_logical(scale);
    let corner = window.outer_position()?.to_logical(scale);
    Ok(Placement {
        size: Size { width: size.width, height: size.height },
        corner: Some(Point { x: corner.x, y: corner.y }),
        is_maximized: window.is_maximized()?,
    })
}

/// On Windows the menu bar is taken out of a new window's size, so it would shrink by that at each launch.
pub fn needs_finishing(_: &Placement) -> bool {
    cfg!(windows)
}

pub fn finish(window: &WebviewWindow, placement: &Placement) -> tauri::Result<()> {
    window.set_size(tauri::LogicalSize::new(placement.size.width, placement.size.height))?;
    if placement.is_maximized {
        window.maximize()?;
    }
    window.show()?;
    window.set_focus()
}

/// No window has a parent here, as each can choose its place.
pub fn detach_from_parent(_: &WebviewWindow) -> tauri::Result<()> {
    Ok(())
}

pub fn bring_forward(window: &WebviewWindow, _activation_token: Option<&str>) -> tauri::Result<()> {
    window.unminimize()?;
    // On macOS the whole app may be hidden.
    #[cfg(target_os = "macos")]
    tauri::Manager::app_handle(window).show()?;
    window.set_focus()
}
