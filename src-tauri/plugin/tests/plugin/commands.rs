//! Each command, called as a page calls it. `preview` has a file of its own.

use std::fs;

use serde_json::{Value, json};

use crate::app::{BROKEN, HARBOUR, TestApp};

fn saved_settings(app: &TestApp) -> Value {
    serde_json::from_str(&app.read("config.json")).unwrap()
}

#[test]
fn set_theme_takes_one_theme_a_pair_or_none() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    page.call("set_theme", json!({ "theme": "harbour" }));
    assert_eq!(page.call("current", json!({}))["name"], "Harbour");
    assert_eq!(saved_settings(&app)["theme"], "harbour");

    assert_eq!(page.failure("set_theme", json!({ "theme": "no-such-theme" })), "unknown-theme");
    assert_eq!(app.shown_theme(), "harbour");

    page.call("set_theme", json!({ "theme": { "light": "light", "dark": "nord" } }));
    page.call("set_mode", json!({ "mode": "dark" }));
    assert_eq!(app.shown_theme(), "nord");
    page.call("set_mode", json!({ "mode": "light" }));
    assert_eq!(app.shown_theme(), "light");

    page.call("set_theme", json!({ "theme": null }));
    assert_eq!(app.shown_theme(), "default");
}

#[test]
fn next_theme_follows_the_list_and_skips_broken_themes() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    let listing = page.call("list", json!({}));
    let themes = listing["themes"].as_array().unwrap();
    let broken = themes.iter().position(|theme| theme["id"] == "broken").unwrap();
    let before = &themes[(broken + themes.len() - 1) % themes.len()];
    let after = &themes[(broken + 1) % themes.len()];

    page.call("set_theme", json!({ "theme": before["id"] }));
    page.call("next_theme", json!({}));
    assert_eq!(after["id"], app.shown_theme());
}

#[test]
fn set_accent_takes_only_colours() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    let accent = || app.engine().paint().theme.vars["--accent"].clone();
    let own = accent();
    page.call("set_accent", json!({ "accent": "rgb(255 0 0)" }));
    assert_eq!(accent(), "#ff0000");
    assert!(page.failure("set_accent", json!({ "accent": "red; color: blue" })).is_string());
    assert_eq!(accent(), "#ff0000");
    page.call("set_accent", json!({ "accent": null }));
    assert_eq!(accent(), own);
}

#[test]
fn custom_css_is_saved_switched_and_kept_from_a_stale_edit() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    let empty = page.call("custom_css", json!({}));
    page.call("set_custom_css", json!({ "text": "a { top: 0 }", "revision": empty["revision"] }));
    assert_eq!(page.failure("set_custom_css", json!({ "text": "b {}", "revision": empty["revision"] })), "conflict");
    assert_eq!(app.read("custom.css"), "a { top: 0 }");

    page.call("enable_custom_css", json!({ "enabled": true }));
    assert_eq!(&*app.engine().paint().css, "a { top: 0 }");
    page.call("enable_custom_css", json!({ "enabled": false }));
    assert_eq!(&*app.engine().paint().css, "");
    assert_eq!(page.call("custom_css", json!({}))["text"], "a { top: 0 }");
}

#[test]
fn reset_goes_back_to_the_defaults_and_deletes_nothing() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    page.call("set_theme", json!({ "theme": "harbour" }));
    page.call("set_custom_css", json!({ "text": "a { top: 0 }" }));
    page.call("reset", json!({}));
    assert_eq!(app.shown_theme(), "default");
    assert_eq!(&*app.engine().paint().css, "");
    assert_eq!(app.read("custom.css"), "a { top: 0 }");
    assert_eq!(app.read("themes/harbour.yaml"), HARBOUR);
}

#[test]
fn list_gives_the_variables_asked_for_or_the_error() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    let search =
        |text| page.call("list", json!({ "query": { "search": text }, "options": { "vars": ["--bg-primary"] } }));
    let harbour = search("harbour");
    assert_eq!(harbour["themes"][0]["id"], "harbour");
    assert_eq!(harbour["samples"][0]["vars"], json!({ "--bg-primary": "#12202b" }));
    assert!(search("broken")["samples"][0]["code"].is_string());

    let partial = page.call("list", json!({ "query": { "search": "harbour" }, "options": { "partial": true } }));
    assert_eq!(partial["themes"], harbour["themes"]);
    assert_eq!(partial["samples"], json!([]));
}

#[test]
fn resolve_reads_any_theme_and_inspect_the_one_on_screen() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    page.call("set_theme", json!({ "theme": "dracula" }));
    assert_eq!(page.call("resolve", json!({ "theme": "harbour" }))["vars"]["--bg-primary"], "#12202b");
    assert_eq!(page.call("resolve", json!({ "theme": "default", "mode": "dark" }))["mode"], "dark");

    let variables = page.call("inspect", json!({}));
    let background = variables.as_array().unwrap().iter().find(|variable| variable["name"] == "--bg-primary");
    assert_eq!(background.unwrap()["value"], "#282a36");
}

#[test]
fn source_check_and_check_file_place_an_error() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    let source = page.call("source", json!({ "theme": "broken" }));
    assert_eq!(source["text"], BROKEN);
    let by_content = page.call("check", json!({ "name": "broken.yaml", "content": BROKEN.as_bytes() }));
    let by_path = page.call("check_file", json!({ "file": "themes/broken.yaml" }));
    for diagnostics in [&source["diagnostics"], &by_content, &by_path] {
        assert_eq!(diagnostics[0]["severity"], "error");
        assert_eq!(diagnostics[0]["line"], 2, "{diagnostics}");
    }
    assert_eq!(page.failure("check_file", json!({ "file": "../outside.yaml" })), "invalid-value");
}

#[test]
fn an_export_imports_again_without_replacing_a_file() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    let text = page.call("export_theme", json!({ "theme": "harbour", "format": "json" }));
    let added =
        page.call("import_theme", json!({ "name": "harbour.json", "content": text.as_str().unwrap().as_bytes() }));
    assert_ne!(added["id"], "harbour");
    assert_eq!(page.call("resolve", json!({ "theme": added["id"] }))["vars"]["--bg-primary"], "#12202b");
    assert_eq!(app.read("themes/harbour.yaml"), HARBOUR);
    assert!(page.failure("export_theme", json!({ "theme": "broken", "format": "json" })).is_string());
}

#[test]
fn a_created_or_duplicated_theme_can_be_used_at_once() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    let created = page.call("create_theme", json!({ "name": "Mine", "base": "dracula" }));
    let copy = page.call("duplicate_theme", json!({ "theme": "dracula" }));
    for added in [created, copy] {
        assert!(fs::exists(added["path"].as_str().unwrap()).unwrap());
        assert_eq!(page.call("resolve", json!({ "theme": added["id"] }))["vars"]["--bg-primary"], "#282a36");
    }
}

// When these two succeed they reach the user's trash and file manager, so that is left to the window tests.

#[test]
fn delete_theme_refuses_a_theme_without_a_file() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    assert_eq!(page.failure("delete_theme", json!({ "theme": "dracula" })), "invalid-value");
    assert_eq!(page.failure("delete_theme", json!({ "theme": "no-such-theme" })), "unknown-theme");
}

#[test]
fn delete_theme_takes_no_loose_match() {
    let app = TestApp::with_all_permissions();
    fs::create_dir(app.path("themes/sea")).unwrap();
    fs::write(app.path("themes/sea/deep.yaml"), "name: Sea\nbase: dark\n").unwrap();
    app.engine().rescan();
    let page = app.open("main");
    for loose in ["Harbour", "harbour.yaml", "sea", "deep"] {
        assert_eq!(page.failure("delete_theme", json!({ "theme": loose })), "unknown-theme", "{loose}");
    }
    assert_eq!(page.failure("restore_theme", json!({ "theme": "harbour" })), "unknown-theme");
}

#[test]
fn edits_need_not_wait_for_each_other_and_the_newest_wins() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    let revision = app.engine().custom_css().revision;
    let edit = |text: &str, number: u64| json!({ "text": text, "revision": revision, "edit": { "series": "one", "number": number } });
    for (text, number) in [("a {}", 1), ("abc {}", 3), ("ab {}", 2)] {
        page.call("set_custom_css", edit(text, number));
    }
    assert_eq!(app.read("custom.css"), "abc {}");

    fs::write(app.path("custom.css"), "theirs {}").unwrap();
    assert_eq!(page.failure("set_custom_css", edit("abcd {}", 4)), "conflict");
    assert_eq!(app.read("custom.css"), "theirs {}");
}

#[test]
fn only_closed_rules_apply_and_the_whole_text_is_saved() {
    let app = TestApp::with_all_permissions();
    let page = app.open("main");
    for unclosed in
        ["* { display: none", "* { top: 0; b {}", "@media all { * { top: 0 }", "* { --a: '}'", "* { /* } */"]
    {
        let text = format!("a {{ top: 0 }} {unclosed}");
        page.call("set_custom_css", json!({ "text": text }));
        assert_eq!(&*app.engine().paint().css, "a { top: 0 }", "{unclosed}");
        assert_eq!(app.read("custom.css"), text);
    }
}

#[test]
fn open_themes_folder_says_when_there_can_be_no_folder() {
    let app = TestApp::with_all_permissions();
    fs::remove_dir_all(app.path("themes")).unwrap();
    fs::write(app.path("themes"), "").unwrap();
    assert_eq!(app.open("main").failure("open_themes_folder", json!({})), "system");
}
