//! The permission sets allow what docs/plugin.md says, and no more.

use std::{collections::BTreeSet, fs};

use serde_json::{Value, json};
use tauri_plugin_redye::Builder;

use crate::app::{HARBOUR, Page, TestApp};

macro_rules! with_commands {
    ($($name:ident),* $(,)?) => { &[$(stringify!($name)),*] };
}

const ALL: &[&str] = include!("../../src/command_list.in");
const READING: &[&str] = &[
    "current",
    "list",
    "resolve",
    "prepare_previews",
    "inspect",
    "source",
    "check",
    "check_file",
    "export_theme",
    "custom_css",
];
const CHOOSING: &[&str] = &[
    "set_theme",
    "next_theme",
    "preview",
    "set_mode",
    "set_accent",
    "set_custom_css",
    "enable_custom_css",
    "set_favorite",
    "reset",
    "open_themes_folder",
];
const PICKING: &[&str] =
    &["current", "list", "resolve", "set_theme", "preview", "set_mode", "enable_custom_css", "open_themes_folder"];
const MANAGING: &[&str] = &["create_theme", "import_theme", "duplicate_theme", "delete_theme", "restore_theme"];

/// Arguments that suit every command. The theme is a bundled one, so that nothing goes to the trash.
fn arguments() -> Value {
    json!({
        "theme": "dracula",
        "themes": ["dracula"],
        "base": "dark",
        "name": "mine.yaml",
        "content": HARBOUR.as_bytes(),
        "file": "themes/harbour.yaml",
        "format": "json",
        "mode": "dark",
        "accent": "red",
        "text": "a { top: 0 }",
        "enabled": true,
        "favorite": true,
    })
}

fn is_allowed(page: &Page, command: &str) -> bool {
    // Tauri refuses with a string. The plugin's own errors are objects.
    let Err(Value::String(refusal)) = page.try_call(command, arguments()) else { return true };
    assert!(refusal.contains("not allowed") || refusal.contains("denied"), "{command}: {refusal}");
    false
}

fn allowed_commands(app: &TestApp, page: &Page) -> BTreeSet<&'static str> {
    // With a file in place of the folder, `open_themes_folder` opens no file manager.
    fs::remove_dir_all(app.path("themes")).unwrap();
    fs::write(app.path("themes"), "").unwrap();
    ALL.iter().copied().filter(|command| is_allowed(page, command)).collect()
}

fn allowed_by(permissions: &[&str]) -> BTreeSet<&'static str> {
    let app = TestApp::with_permissions(permissions);
    allowed_commands(&app, &app.open("main"))
}

fn set_of(lists: &[&[&'static str]]) -> BTreeSet<&'static str> {
    lists.concat().into_iter().collect()
}

#[test]
fn each_set_allows_exactly_its_commands() {
    assert_eq!(allowed_by(&[]), set_of(&[]));
    assert_eq!(allowed_by(&["redye:read-only"]), set_of(&[READING]));
    assert_eq!(allowed_by(&["redye:picker"]), set_of(&[PICKING]));
    assert_eq!(allowed_by(&["redye:default"]), set_of(&[READING, CHOOSING]));
    assert_eq!(allowed_by(&["redye:manage"]), set_of(&[MANAGING]));
}

#[test]
fn every_command_is_in_a_set() {
    assert_eq!(allowed_by(&["redye:default", "redye:manage"]), set_of(&[ALL]));
}

#[test]
fn read_only_changes_nothing() {
    let app = TestApp::with_permissions(&["redye:read-only"]);
    let page = app.open("main");
    let status = app.engine().status();
    for command in READING {
        page.call(command, arguments());
    }
    for command in [CHOOSING, MANAGING].concat() {
        assert!(!is_allowed(&page, command), "{command}");
    }
    assert_eq!(app.engine().status().settings, status.settings);
    assert_eq!(app.shown_theme(), "default");
    assert!(!app.path("config.json").exists());
    assert!(!app.path("custom.css").exists());
    assert_eq!(fs::read_dir(app.path("themes")).unwrap().count(), 2);
    assert_eq!(app.read("themes/harbour.yaml"), HARBOUR);
}

#[test]
fn a_shortcut_grants_the_picker_and_a_denial_still_wins() {
    let app = TestApp::new(Builder::new().shortcut("CmdOrCtrl+K"), &["redye:deny-set-theme"]);
    let mut expected = set_of(&[PICKING]);
    expected.remove("set_theme");
    assert_eq!(allowed_commands(&app, &app.open("main")), expected);
    assert_eq!(app.engine().status().settings.theme, None);
}

#[test]
fn a_foreign_page_can_call_nothing() {
    let app = TestApp::new(Builder::new().shortcut("CmdOrCtrl+K"), &["redye:default", "redye:manage"]);
    assert_eq!(allowed_commands(&app, &app.open_remote("main", "https://sign-in.test")), set_of(&[]));
}
