//! Asks GTK itself, where Tauri's answer is not the one that restores a window. Every function is for the main thread.

use std::ffi::{CStr, CString};

use gtk::prelude::*;
use tauri::WebviewWindow;

use super::geometry::{Placement, Point, Size};

/// Wayland does not tell a window its place, or let it choose one.
fn is_on_wayland(window: &gtk::ApplicationWindow) -> bool {
    window.display().backend().is_wayland()
}

/// Tauri's size includes the title bar and shadow that GTK draws, so a window would grow by them at each launch.
pub fn measure(window: &WebviewWindow) -> tauri::Result<Placement> {
    let window = window.gtk_window()?;
    let (width, height) = window.size();
    let (x, y) = window.position();
    Ok(Placement {
        size: Size { width: width.into(), height: height.into() },
        corner: if is_on_wayland(&window) { None } else { Some(Point { x: x.into(), y: y.into() }) },
        is_maximized: window.is_maximized(),
    })
}

/// Tauri maximises a new window only once it has been shown at its other size.
pub fn needs_finishing(placement: &Placement) -> bool {
    placement.is_maximized
}

pub fn finish(window: &WebviewWindow, _: &Placement) -> tauri::Result<()> {
    window.gtk_window()?.maximize();
    window.show()
}

/// A child is kept above its parent, and so would hide it for good.
pub fn detach_from_parent(window: &WebviewWindow) -> tauri::Result<()> {
    window.gtk_window()?.set_transient_for(None::<&gtk::Window>);
    Ok(())
}

/// A desktop gives the focus only to a window that proves that the user has just asked for it.
pub fn bring_forward(window: &WebviewWindow, activation_token: Option<&str>) -> tauri::Result<()> {
    let window = window.gtk_window()?;
    if let Some(token) = activation_token.filter(|token| !token.is_empty())
        && let Ok(token) = CString::new(token)
    {
        offer_token(&window, &token);
    }
    match window.window().and_downcast::<gdkx11::X11Window>() {
        Some(surface) => window.present_with_time(gdkx11::x11_get_server_time(&surface)),
        None => window.present(),
    }
    Ok(())
}

/// The safe binding for Wayland would bring a whole client library along.
#[allow(unsafe_code)]
fn offer_token(window: &gtk::ApplicationWindow, token: &CStr) {
    if !is_on_wayland(window) {
        window.set_startup_id(&token.to_string_lossy());
        return;
    }
    let display = window.display();
    // SAFETY: the display is a Wayland one, both pointers outlive the call, and GDK copies the text.
    unsafe {
        gdk_wayland_sys::gdk_wayland_display_set_startup_notification_id(display.as_ptr().cast(), token.as_ptr())
    };
}
