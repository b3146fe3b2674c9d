//! A config folder that version 0.1.0 wrote opens whole.

use std::{
    fs,
    path::{Path, PathBuf},
};

use redye_core::{Change, Engine, Mode, ModeChoice, Options, Query, SettingsFile};
use serde_json::{Value, json};

use crate::Folder;

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/release/fixtures").join(name)
}

/// Every file below a folder, with its bytes.
fn files_below(folder: &Path) -> Vec<(PathBuf, Vec<u8>)> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(files_below(&path));
        } else {
            files.push((path.clone(), fs::read(path).unwrap()));
        }
    }
    files
}

fn released_folder() -> Folder {
    let folder = Folder::new(&[]);
    for (path, bytes) in files_below(&fixture("config")) {
        folder.write(path.strip_prefix(fixture("config")).unwrap().to_str().unwrap(), bytes);
    }
    folder
}

fn start(folder: &Folder) -> Engine {
    Engine::start(Options::new(folder.dir())).unwrap()
}

#[track_caller]
fn assert_shows_the_choice(engine: &Engine) {
    let theme = &engine.paint().theme;
    assert_eq!((&*theme.name, theme.mode), ("Harbour", Mode::Dark));
    assert_eq!(theme.vars["--bg-primary"], "#12202b");
    assert_eq!(theme.vars["--radius"], "6px");
    assert_eq!(theme.vars["--accent"], "#f97316");
}

#[test]
fn the_settings_and_custom_css_apply_and_no_file_of_the_user_changes() {
    let folder = released_folder();
    let mut before = files_below(&folder.path("themes"));
    for file in ["config.json", "custom.css"] {
        before.push((folder.path(file), fs::read(folder.path(file)).unwrap()));
    }
    let engine = start(&folder);
    engine.list(&Query::default());
    engine.flush();
    assert_shows_the_choice(&engine);
    assert_eq!(engine.status().problems, []);
    assert_eq!(json!(engine.status().settings.theme), json!({ "light": "paper", "dark": "harbour" }));
    assert_eq!(*engine.paint().css, folder.read("custom.css"));
    drop(engine);
    for (path, bytes) in before {
        assert!(fs::read(&path).unwrap() == bytes, "{path:?} has changed");
    }
}

#[test]
fn every_theme_keeps_its_id_its_name_and_the_values_that_its_files_give() {
    let folder = released_folder();
    let library = folder.library();
    let expected: Vec<Value> = serde_json::from_slice(&fs::read(fixture("themes.json")).unwrap()).unwrap();
    assert!(!expected.is_empty());
    for theme in expected {
        let loaded = library.load(theme["id"].as_str().unwrap()).unwrap();
        loaded.checked().unwrap();
        let resolved = json!(loaded.resolve(theme["mode"].as_str().unwrap().parse().ok(), None));
        for key in ["id", "name", "mode"] {
            assert_eq!(resolved[key], theme[key]);
        }
        for (name, value) in theme["vars"].as_object().unwrap() {
            assert_eq!(resolved["vars"][name], *value, "{name} of {}", theme["id"]);
        }
    }
}

#[test]
fn the_last_good_state_stands_in_for_files_that_have_broken_since() {
    let folder = released_folder();
    folder.write("themes/harbour.yaml", "colors: [");
    folder.write("config.json", "{ \"theme\": [");
    assert!(SettingsFile::read(&folder.dir()).settings.is_none());
    assert_shows_the_choice(&start(&folder));
}

#[test]
fn a_change_keeps_the_rest_of_the_settings_file() {
    let folder = released_folder();
    let before = folder.read("config.json");
    let engine = start(&folder);
    engine.update(Change::default().mode(ModeChoice::Light)).unwrap();
    engine.flush();
    assert_eq!(engine.paint().theme.name, "Paper");
    assert_eq!(folder.read("config.json"), before.replace(r#""mode": "dark""#, r#""mode": "light""#));
}
