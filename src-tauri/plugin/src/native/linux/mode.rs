//! Holds GTK's dark preference at the theme's mode, and keeps track of what the app wants it to be. Title bars follow
//! that one setting, which is also all that Tauri's `set_theme` changes.

use std::{cell::RefCell, time::Instant};

use gtk::{Settings, glib::SignalHandlerId, prelude::*};
use redye_core::Mode;

use crate::native::corrections::Corrections;

struct Hold {
    theme_is_dark: bool,
    app_wants_dark: bool,
    /// The next change that GTK reports is ours. It can come after the setter has returned.
    expects_echo: bool,
    corrections: Corrections,
    listener: SignalHandlerId,
}

thread_local! {
    static HOLD: RefCell<Option<Hold>> = const { RefCell::new(None) };
}

pub(super) fn apply(mode: Option<Mode>) {
    let Some(settings) = Settings::default() else { return };
    match mode {
        Some(mode) => hold(&settings, mode == Mode::Dark),
        None => release(&settings),
    }
}

/// Tauri sets the mode for each new window. That must not count as the app insisting on its own mode.
pub(super) fn expect_new_window() {
    HOLD.with_borrow_mut(|hold| {
        if let Some(hold) = hold {
            hold.corrections = Corrections::default();
        }
    });
}

fn hold(settings: &Settings, theme_is_dark: bool) {
    let is_dark = settings.is_gtk_application_prefer_dark_theme();
    let mut hold = match HOLD.take() {
        Some(hold) if hold.theme_is_dark == theme_is_dark => {
            HOLD.set(Some(hold));
            return;
        }
        Some(hold) => Hold { theme_is_dark, corrections: Corrections::default(), ..hold },
        None => Hold {
            theme_is_dark,
            app_wants_dark: is_dark,
            expects_echo: false,
            corrections: Corrections::default(),
            listener: settings.connect_gtk_application_prefer_dark_theme_notify(on_change),
        },
    };
    let must_change = is_dark != theme_is_dark;
    hold.expects_echo = must_change;
    HOLD.set(Some(hold));
    if must_change {
        settings.set_gtk_application_prefer_dark_theme(theme_is_dark);
    }
}

fn release(settings: &Settings) {
    let Some(hold) = HOLD.take() else { return };
    settings.disconnect(hold.listener);
    if settings.is_gtk_application_prefer_dark_theme() != hold.app_wants_dark {
        settings.set_gtk_application_prefer_dark_theme(hold.app_wants_dark);
    }
}

fn on_change(settings: &Settings) {
    let is_dark = settings.is_gtk_application_prefer_dark_theme();
    let must_put_back = HOLD.with_borrow_mut(|hold| {
        let Some(hold) = hold else { return false };
        if std::mem::take(&mut hold.expects_echo) {
            return false;
        }
        hold.app_wants_dark = is_dark;
        let must_put_back = is_dark != hold.theme_is_dark && hold.corrections.allow_another(Instant::now());
        hold.expects_echo = must_put_back;
        must_put_back
    });
    if must_put_back {
        settings.set_gtk_application_prefer_dark_theme(!is_dark);
    }
}
