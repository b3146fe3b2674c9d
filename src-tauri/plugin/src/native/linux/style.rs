//! The GTK stylesheet that colours windows, menu bars and menus.

use std::cell::RefCell;

use gtk::{CssProvider, StyleContext, gdk::Screen, prelude::*};
use redye_core::Resolved;

use crate::integration::Integration;

/// Marks the windows that take the theme's background, which leaves out dialogs and tooltips.
const THEMED_CLASS: &str = "redye-themed";
/// Above a background colour that is set through Tauri, and below the user's own gtk.css.
const PRIORITY: u32 = gtk::STYLE_PROVIDER_PRIORITY_APPLICATION + 1;

thread_local! {
    static INSTALLED: RefCell<Option<(String, CssProvider)>> = const { RefCell::new(None) };
}

pub(super) fn set_themed(window: &gtk::Widget, is_themed: bool) {
    if is_themed {
        window.style_context().add_class(THEMED_CLASS);
    } else {
        window.style_context().remove_class(THEMED_CLASS);
    }
}

pub(super) fn stylesheet(theme: &Resolved, integration: Integration) -> String {
    let window = format!("window.{THEMED_CLASS} {{ background-color: {} }}", theme.background());
    match integration {
        Integration::Tokens => window,
        Integration::Auto => window + &menu_rules(theme),
    }
}

fn menu_rules(theme: &Resolved) -> String {
    // GTK 3 reads no `#rrggbbaa`, so every colour is made opaque.
    let color_on = |name, surface| theme.color(name).map_or(surface, |color| color.over(surface));
    let surface = color_on("--bg-secondary", theme.background());
    let text = color_on("--text-primary", surface);
    let muted = color_on("--text-muted", surface);
    let border = color_on("--border", surface);
    let hovered = color_on("--bg-selected", surface);
    let hovered_text = color_on("--text-selected", hovered);
    format!(
        "menubar, menu {{ background-color: {surface}; background-image: none; color: {text}; border-color: {border} }}
        menubar {{ box-shadow: inset 0 -1px {border} }}
        menuitem {{ color: {text}; text-shadow: none }}
        menuitem:hover {{ background-color: {hovered}; background-image: none; color: {hovered_text}; box-shadow: none }}
        menuitem:disabled {{ color: {muted} }}
        menuitem label, menuitem arrow {{ color: inherit }}
        menu separator {{ background-color: {border} }}"
    )
}

/// Replaces the stylesheet, or takes it away.
pub(super) fn apply(css: Option<String>) {
    let Some(screen) = Screen::default() else { return };
    if INSTALLED.with_borrow(|installed| installed.as_ref().map(|(css, _)| css) == css.as_ref()) {
        return;
    }
    if let Some((_, provider)) = INSTALLED.take() {
        StyleContext::remove_provider_for_screen(&screen, &provider);
    }
    let Some(css) = css else { return };
    let provider = CssProvider::new();
    if let Err(error) = provider.load_from_data(css.as_bytes()) {
        log::warn!("the windows do not take the theme's colours: {error}");
        return;
    }
    StyleContext::add_provider_for_screen(&screen, &provider, PRIORITY);
    INSTALLED.set(Some((css, provider)));
}
