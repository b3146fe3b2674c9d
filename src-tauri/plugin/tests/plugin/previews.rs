//! A preview belongs to the window that asked for it. The mock runtime cannot reload, close or crash a window, so
//! tests/window/previews.test.ts has those cases.

use std::fs;

use serde_json::json;
use tauri_plugin_redye::Change;

use crate::app::{BROKEN, Page, TestApp};

fn two_windows() -> (TestApp, Page, Page) {
    let app = TestApp::with_all_permissions();
    let first = app.open("first");
    let second = app.open("second");
    (app, first, second)
}

fn preview(page: &Page, theme: &str) {
    page.call("preview", json!({ "theme": theme }));
}

fn end_preview(page: &Page) {
    page.call("preview", json!({ "theme": null }));
}

#[test]
fn only_its_own_window_ends_a_preview() {
    let (app, first, second) = two_windows();
    preview(&first, "nord");
    preview(&first, "dracula");
    end_preview(&second);
    assert_eq!(app.shown_theme(), "dracula");
    end_preview(&first);
    assert_eq!(app.shown_theme(), "default");
    assert!(!app.path("config.json").exists());
}

#[test]
fn the_earlier_preview_shows_again_when_the_later_one_ends() {
    let (app, first, second) = two_windows();
    preview(&first, "Harbour");
    preview(&second, "dracula");
    assert_eq!(app.shown_theme(), "dracula");
    end_preview(&second);
    assert_eq!(app.shown_theme(), "harbour");
    end_preview(&first);
    assert_eq!(app.shown_theme(), "default");
}

#[test]
fn a_preview_that_ends_beneath_another_does_not_come_back() {
    for later in ["dracula", "nord"] {
        let (app, first, second) = two_windows();
        preview(&first, "nord");
        preview(&second, later);
        end_preview(&first);
        assert_eq!(app.shown_theme(), later);
        end_preview(&second);
        assert_eq!(app.shown_theme(), "default");
    }
}

#[test]
fn a_failed_preview_changes_no_owner() {
    let (app, first, second) = two_windows();
    preview(&first, "nord");
    assert_eq!(second.failure("preview", json!({ "theme": "no-such-theme" })), "unknown-theme");
    assert!(first.failure("preview", json!({ "theme": "broken" })).is_string());
    end_preview(&second);
    assert_eq!(app.shown_theme(), "nord");
    end_preview(&first);
    assert_eq!(app.shown_theme(), "default");
}

#[test]
fn an_earlier_preview_that_has_broken_is_dropped() {
    let (app, first, second) = two_windows();
    preview(&first, "harbour");
    preview(&second, "nord");
    fs::write(app.path("themes/harbour.yaml"), BROKEN).unwrap();
    app.engine().rescan();
    end_preview(&second);
    assert!(!app.engine().status().previewing);
}

#[test]
fn a_choice_ends_every_preview() {
    let (app, first, second) = two_windows();
    preview(&first, "nord");
    preview(&second, "dracula");
    app.engine().update(Change::default().theme("harbour")).unwrap();
    assert_eq!(app.shown_theme(), "harbour");
    preview(&second, "dracula");
    end_preview(&second);
    assert_eq!(app.shown_theme(), "harbour");
}

#[test]
fn no_window_ends_a_preview_from_rust() {
    let (app, first, second) = two_windows();
    preview(&first, "nord");
    app.engine().preview(Some("harbour")).unwrap();
    end_preview(&first);
    assert_eq!(app.shown_theme(), "harbour");
    preview(&second, "dracula");
    end_preview(&second);
    assert_eq!(app.shown_theme(), "harbour");
}

#[test]
fn rust_can_end_every_preview() {
    let (app, first, second) = two_windows();
    preview(&first, "nord");
    preview(&second, "dracula");
    app.engine().preview(None).unwrap();
    end_preview(&second);
    assert_eq!(app.shown_theme(), "default");
}

#[test]
fn a_prepared_preview_is_what_the_preview_then_paints() {
    let (app, page, _) = two_windows();
    page.call("set_mode", json!({ "mode": "dark" }));
    page.call("set_accent", json!({ "accent": "#ec4899" }));
    let prepared = page.call("prepare_previews", json!({ "themes": ["github", "no-such-theme", "default"] }));
    assert!(!app.engine().status().previewing);
    assert!(prepared[1].is_null() && prepared[2].is_null());

    let revision = page.call("preview", json!({ "theme": "github", "withRevision": true }));
    let paint = app.engine().paint();
    assert_eq!(prepared[0]["theme"], json!(paint.theme));
    assert_eq!(prepared[0]["theme"]["vars"]["--accent"], "#ec4899");
    assert_eq!(revision, paint.revision);
    assert!(page.call("preview", json!({ "theme": "nord" })).is_null());
}
