//! The script that a new webview starts with. Later updates are tested in src/scripts.rs.

use std::fs;

use serde_json::{Value, json};
use tauri::{
    plugin::Plugin,
    test::{MockRuntime, mock_app},
};
use tauri_plugin_redye::{Builder, Redye, RedyeExt};

type Finish = fn(Builder) -> Redye<MockRuntime>;

fn init_script(finish: Finish, files: &[(&str, &str)]) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("themes")).unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let app = mock_app();
    let mut plugin = finish(Builder::new().config_dir(folder.path()));
    plugin.initialize(app.handle(), Value::Null).unwrap();
    assert_eq!(app.redye().status().problems, []);
    plugin.initialization_script().unwrap()
}

/// The setup and the first update. They parse as JSON only if nothing in them has become code.
fn start_arguments(script: &str) -> (Value, Value) {
    let (_, call) = script.rsplit_once("\nredyeRuntime.start(").unwrap();
    let arguments = call.strip_suffix(");\n})();\n}").unwrap();
    serde_json::from_str(&format!("[{arguments}]")).unwrap()
}

#[test]
fn a_users_text_stays_text() {
    let name = r#"It's "mine"); `${run()}` </script> \"#;
    let css = "a::after { content: \"');\u{2028}`${run()}`\" }\nredyeRuntime.start({}, {});\n";
    let theme = json!({ "name": name, "base": "dark", "colors": { "--bg-primary": "#12202b" } }).to_string();
    let settings = r#"{ "theme": "mine", "customCss": true }"#;
    let files = [("config.json", settings), ("themes/mine.json", &theme), ("custom.css", css)];
    for finish in [Builder::build as Finish, Builder::auto] {
        let (_, update) = start_arguments(&init_script(finish, &files));
        assert_eq!(update["name"], name);
        assert_eq!(update["css"], css);
    }
}

#[test]
fn only_auto_dyes_and_only_once_a_theme_is_chosen() {
    let dracula = [("config.json", r#"{ "theme": "dracula" }"#)];

    let (setup, update) = start_arguments(&init_script(Builder::build, &dracula));
    assert_eq!(setup["isAuto"], false);
    assert_eq!(update["vars"]["--bg-primary"], "#282a36");
    assert_eq!(update["dye"], Value::Null);

    let (setup, update) = start_arguments(&init_script(Builder::auto, &dracula));
    assert_eq!(setup["isAuto"], true);
    assert!(update["dye"].is_object());

    let (_, update) = start_arguments(&init_script(Builder::auto, &[]));
    assert_eq!(update["dye"], Value::Null);
}

#[test]
fn the_whole_script_stands_behind_the_test_of_the_origin() {
    let script = init_script(Builder::auto, &[]);
    let (condition, body) = script.split_once(")) {\nif (!window.__REDYE__)").unwrap();
    assert!(condition.starts_with("if (window === top && ("));
    let own_pages = if cfg!(windows) { r#"".localhost""# } else { r#"location.protocol !== "https:""# };
    assert!(condition.contains(own_pages), "{condition}");
    assert!(body.ends_with("})();\n}"));
}

#[test]
fn a_mistake_in_the_options_stops_the_start_and_says_what_to_do() {
    let folder = tempfile::tempdir().unwrap();
    let mut plugin = Builder::new().config_dir(folder.path()).shortcut("Ctlr+K").auto();
    let message = plugin.initialize(mock_app().handle(), Value::Null).unwrap_err().to_string();
    assert!(message.contains("unknown modifier `Ctlr`"), "{message}");
    assert!(message.contains("write modifiers and then one key"), "{message}");
}
