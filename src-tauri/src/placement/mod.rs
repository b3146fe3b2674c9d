//! Where windows open, and the memory of where they were.

mod geometry;
#[cfg_attr(target_os = "linux", path = "linux.rs")]
#[cfg_attr(not(target_os = "linux"), path = "other.rs")]
mod system;

use std::{
    sync::mpsc::{self, Sender},
    thread,
    time::Duration,
};

use tauri::{AppHandle, Manager, WebviewWindow, WebviewWindowBuilder, Wry};
use tauri_plugin_store::StoreExt;

pub use self::geometry::Size;
use self::geometry::{Placement, Point, SMALLEST, Screen};

const STORE: &str = "windows.json";
/// A window that is being maximised has other sizes first, before it says that it is.
const SETTLED_AFTER: Duration = Duration::from_millis(300);

type Builder<'a> = WebviewWindowBuilder<'a, Wry, AppHandle>;

struct Changes(Sender<()>);

/// Call it before the first window is built.
pub fn start(app: &AppHandle) -> std::io::Result<()> {
    let (sender, changes) = mpsc::channel();
    app.manage(Changes(sender));
    let app = app.clone();
    thread::Builder::new().name("redye-placement".into()).spawn(move || {
        while changes.recv().is_ok() {
            while changes.recv_timeout(SETTLED_AFTER).is_ok() {}
            let handle = app.clone();
            // This fails only while the app is closing.
            let _ = app.run_on_main_thread(move || remember_all(&handle));
        }
    })?;
    Ok(())
}

/// A window has been moved or resized. It is remembered soon, as a logout gives no time for that.
pub fn note_change(app: &AppHandle) {
    let _ = app.state::<Changes>().0.send(());
}

/// For the main thread.
pub fn remember_all(app: &AppHandle) {
    for window in app.webview_windows().values() {
        // A window that cannot be measured is closing, and has been remembered before.
        let _ = remember(window);
    }
}

fn remember(window: &WebviewWindow) -> Result<(), Box<dyn std::error::Error>> {
    if !window.is_visible()? || window.is_minimized()? || window.is_fullscreen()? {
        return Ok(());
    }
    let app = window.app_handle();
    let earlier = remembered(app, window.label());
    let mut placement = system::measure(window)?;
    if placement.is_maximized
        && let Some(earlier) = earlier
    {
        placement = earlier.maximized_as(placement, &screens(app));
    }
    if Some(placement) != earlier {
        app.store(STORE)?.set(window.label(), serde_json::to_value(placement)?);
    }
    Ok(())
}

/// A store that is damaged counts as empty.
fn remembered(app: &AppHandle, label: &str) -> Option<Placement> {
    let value = app.store(STORE).ok()?.get(label)?;
    let placement: Placement = serde_json::from_value(value).ok()?;
    if placement.size.width > 0.0 && placement.size.height > 0.0 { Some(placement) } else { None }
}

fn remembered_or(app: &AppHandle, label: &str, size: Size) -> Placement {
    remembered(app, label).unwrap_or(Placement { size, corner: None, is_maximized: false })
}

fn screens(app: &AppHandle) -> Vec<Screen> {
    let mut screens = Vec::new();
    for monitor in app.available_monitors().unwrap_or_default() {
        let corner = monitor.work_area().position.to_logical(monitor.scale_factor());
        let size = monitor.work_area().size.to_logical(monitor.scale_factor());
        screens.push(Screen {
            corner: Point { x: corner.x, y: corner.y },
            size: Size { width: size.width, height: size.height },
        });
    }
    screens
}

/// Opens a window where it was last.
pub fn open(app: &AppHandle, builder: Builder<'_>, label: &str, first_size: Size) -> tauri::Result<()> {
    build(builder, remembered_or(app, label, first_size).fitted_to(&screens(app)))
}

/// Opens a window at its last size, over the middle of `other`.
pub fn open_over(other: &WebviewWindow, mut builder: Builder<'_>, label: &str, first_size: Size) -> tauri::Result<()> {
    let app = other.app_handle();
    let other_placement = on_main_thread(other, system::measure)?;
    if other_placement.corner.is_none() {
        // Where a window cannot choose its place, the compositor centres a child on its parent.
        builder = builder.parent(other)?;
    }
    build(builder, remembered_or(app, label, first_size).centered_on(other_placement, &screens(app)))
}

/// For the main thread. A window that has the focus has been placed, and needs its parent no longer.
pub fn note_focus(window: &WebviewWindow) {
    // This fails only if the window is closing.
    let _ = system::detach_from_parent(window);
}

pub fn bring_forward(window: &WebviewWindow, activation_token: Option<String>) -> tauri::Result<()> {
    on_main_thread(window, move |window| system::bring_forward(window, activation_token.as_deref()))
}

fn build(builder: Builder<'_>, placement: Placement) -> tauri::Result<()> {
    let Placement { size, corner, is_maximized } = placement;
    let mut builder = builder.inner_size(size.width, size.height).min_inner_size(SMALLEST.width, SMALLEST.height);
    if let Some(corner) = corner {
        builder = builder.position(corner.x, corner.y);
    }
    if !system::needs_finishing(&placement) {
        return builder.maximized(is_maximized).build().map(drop);
    }
    let window = builder.visible(false).build()?;
    on_main_thread(&window, move |window| system::finish(window, &placement))
}

/// On the main thread itself, `work` runs at once.
fn on_main_thread<T: Send + 'static>(
    window: &WebviewWindow,
    work: impl FnOnce(&WebviewWindow) -> tauri::Result<T> + Send + 'static,
) -> tauri::Result<T> {
    let (sender, result) = mpsc::channel();
    let handle = window.clone();
    window.run_on_main_thread(move || drop(sender.send(work(&handle))))?;
    result.recv().map_err(|_| tauri::Error::FailedToReceiveMessage)?
}
