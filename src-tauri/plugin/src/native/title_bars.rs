//! Sets each window's dark or light mode through Tauri, and gives back the one that the app had.

use std::{collections::HashMap, time::Instant};

use parking_lot::Mutex;
use redye_core::Mode;
use tauri::{Manager, Runtime, Theme, Window};

use super::{corrections::Corrections, look::Look};
use crate::{integration::Integration, outside_hooks::OutsideHooks, system_mode};

#[derive(Clone, Copy, PartialEq)]
struct Wanted {
    mode: Theme,
    /// The argument for `set_theme`. Without one, the window follows the system.
    forced: Option<Theme>,
}

impl Wanted {
    fn for_look(look: &Look) -> Wanted {
        let mode = to_tauri(look.theme().mode);
        // On some systems a forced window is not told when the system's mode changes, so it is forced only if need be.
        let is_forced = system_mode::IS_HEARD_WHILE_FORCED || look.theme().mode != look.system_mode;
        Wanted { mode, forced: if is_forced { Some(mode) } else { None } }
    }
}

struct TitleBar {
    wanted: Wanted,
    /// What the app had forced, as far as is known.
    own: Option<Theme>,
    is_overridden: bool,
    corrections: Corrections,
}

enum Step {
    Keep,
    Set(Option<Theme>),
}

pub(crate) struct TitleBars {
    /// Only `auto()` ever gives a window its own mode back.
    remembers_own: bool,
    /// On Linux, `auto()` sets the mode in GTK itself.
    is_set_in_gtk: bool,
    /// By window label. A window that is left untouched has no entry.
    themed: Mutex<HashMap<String, TitleBar>>,
}

impl TitleBars {
    pub fn new(integration: Integration) -> TitleBars {
        let is_auto = integration == Integration::Auto;
        TitleBars {
            remembers_own: is_auto,
            is_set_in_gtk: is_auto && cfg!(target_os = "linux"),
            themed: Mutex::default(),
        }
    }

    pub fn apply<R: Runtime>(&self, windows: &[Window<R>], look: Option<&Look>, _: &OutsideHooks) {
        self.set_modes(windows, look);
    }

    /// For a new window's first frame. It does not exist on Windows, where it would never return.
    #[cfg(not(windows))]
    pub fn apply_inside_hook<R: Runtime>(&self, window: Window<R>, look: Option<&Look>) {
        self.set_modes(&[window], look);
    }

    /// The app, or the desktop with Tauri's `dbus` feature, can override the mode until the next `apply`.
    /// A report is only noted here. Most come late from our own changes, and setting the mode for each would loop.
    pub fn note_report(&self, window: &str, reported: Theme) {
        if let Some(bar) = self.themed.lock().get_mut(window) {
            bar.is_overridden = reported != bar.wanted.mode;
        }
    }

    pub fn forget(&self, window: &str) {
        self.themed.lock().remove(window);
    }

    fn set_modes<R: Runtime>(&self, windows: &[Window<R>], look: Option<&Look>) {
        if self.is_set_in_gtk {
            return;
        }
        // Every window is looked at first, since setting one can change the others.
        let steps: Vec<Step> = windows.iter().map(|window| self.next_step(window, look)).collect();
        for (window, step) in windows.iter().zip(steps) {
            if let Step::Set(mode) = step {
                set_mode(window, mode);
            }
        }
    }

    fn next_step<R: Runtime>(&self, window: &Window<R>, look: Option<&Look>) -> Step {
        let mut themed = self.themed.lock();
        let Some(look) = look else {
            return match themed.remove(window.label()) {
                Some(bar) => Step::Set(bar.own),
                None => Step::Keep,
            };
        };
        let wanted = Wanted::for_look(look);
        let Some(bar) = themed.get_mut(window.label()) else {
            let own = match themed.values().next() {
                // On macOS all windows share one mode, so this one already reports the theme's and not its own.
                Some(other) if cfg!(target_os = "macos") => other.own,
                _ if self.remembers_own => own_mode(window, look.system_mode),
                _ => None,
            };
            let bar = TitleBar { wanted, own, is_overridden: false, corrections: Corrections::default() };
            themed.insert(window.label().into(), bar);
            return Step::Set(wanted.forced);
        };
        let is_overridden = std::mem::take(&mut bar.is_overridden);
        if bar.wanted != wanted {
            bar.wanted = wanted;
            bar.corrections = Corrections::default();
            return Step::Set(wanted.forced);
        }
        if !is_overridden {
            return Step::Keep;
        }
        if self.remembers_own
            && let Ok(shown) = window.theme()
            && shown != wanted.mode
        {
            bar.own = Some(shown);
        }
        if bar.corrections.allow_another(Instant::now()) { Step::Set(wanted.forced) } else { Step::Keep }
    }
}

#[cfg(desktop)]
fn set_mode<R: Runtime>(window: &Window<R>, mode: Option<Theme>) {
    let _ = window.set_theme(mode);
}

/// A phone has no title bar, and Tauri 2.10 and earlier have no `set_theme` there.
#[cfg(mobile)]
fn set_mode<R: Runtime>(_: &Window<R>, _: Option<Theme>) {}

/// Tauri does not say whether a mode is forced. One that differs from the system's is, and so is a configured one.
fn own_mode<R: Runtime>(window: &Window<R>, system_mode: Mode) -> Option<Theme> {
    let shown = window.theme().ok()?;
    let configs = &window.config().app.windows;
    let is_configured = configs.iter().any(|config| config.label == window.label() && config.theme == Some(shown));
    let is_forced = is_configured || shown != to_tauri(system_mode);
    if is_forced { Some(shown) } else { None }
}

fn to_tauri(mode: Mode) -> Theme {
    match mode {
        Mode::Dark => Theme::Dark,
        Mode::Light => Theme::Light,
    }
}
