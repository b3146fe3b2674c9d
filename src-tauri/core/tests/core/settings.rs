//! Settings are never lost.

use std::fs;

use redye_core::{Change, Code, Engine, ModeChoice, SettingsFile, save_settings};

use crate::{
    Folder,
    live::{eventually, start},
};

fn problem_codes(engine: &Engine) -> Vec<Code> {
    engine.status().problems.iter().map(|problem| problem.code).collect()
}

#[test]
fn a_save_keeps_comments_unknown_keys_and_line_endings() {
    let text = "// mine\r\n{\r\n\t\"theme\": \"dark\", // for now\r\n\t\"zoom\": [1, 2],\r\n}\r\n";
    let folder = Folder::new(&[("config.json", text)]);
    save_settings(&folder.dir(), &Change::default().theme("nord")).unwrap();
    assert_eq!(folder.read("config.json"), text.replace("dark", "nord"));
}

#[test]
fn a_file_that_cannot_be_parsed_is_never_replaced_and_the_choice_still_applies() {
    let folder = Folder::new(&[("config.json", "{ \"theme\": [")]);
    let engine = start(&folder);
    assert_eq!(engine.update(Change::default().theme("nord")).unwrap_err().code, Code::NotSaved);
    assert_eq!((engine.status().id.as_str(), folder.read("config.json").as_str()), ("nord", "{ \"theme\": ["));
    assert_eq!(problem_codes(&engine), [Code::BrokenSettings, Code::NotSaved]);
}

#[test]
fn a_repaired_file_leaves_a_copy() {
    let text = "My notes\n```\n{ \"mode\": \"dark\" }\n```\n";
    let folder = Folder::new(&[("config.json", text)]);
    save_settings(&folder.dir(), &Change::default().theme("nord")).unwrap();
    assert_eq!(folder.read("config.json.bak"), text);
    assert_eq!(SettingsFile::read(&folder.dir()).settings.unwrap().mode, ModeChoice::Dark);
}

#[test]
fn with_a_read_only_file_the_choice_applies_and_is_saved_with_the_next_one() {
    let folder = Folder::new(&[("config.json", "{}")]);
    let writable = fs::metadata(folder.path("config.json")).unwrap().permissions();
    let mut read_only = writable.clone();
    read_only.set_readonly(true);
    fs::set_permissions(folder.path("config.json"), read_only).unwrap();
    let engine = start(&folder);
    assert_eq!(engine.update(Change::default().theme("nord")).unwrap_err().code, Code::NotSaved);
    assert_eq!((engine.status().id.as_str(), folder.read("config.json").as_str()), ("nord", "{}"));
    assert!(engine.status().problems[0].message.contains("until exit"));

    fs::set_permissions(folder.path("config.json"), writable).unwrap();
    engine.update(Change::default().mode(ModeChoice::Dark)).unwrap();
    assert!(folder.read("config.json").contains("nord"));
    assert_eq!(problem_codes(&engine), []);
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link() {
    let folder = Folder::new(&[("dotfiles/redye.json", "{}")]);
    std::os::unix::fs::symlink("dotfiles/redye.json", folder.path("config.json")).unwrap();
    save_settings(&folder.dir(), &Change::default().theme("nord")).unwrap();
    assert!(folder.path("config.json").is_symlink() && folder.read("dotfiles/redye.json").contains("nord"));
}

#[test]
fn writers_at_the_same_moment_keep_each_others_changes() {
    for _ in 0..10 {
        let folder = Folder::new(&[]);
        let none = Change::default;
        let changes = [
            none().theme("nord"),
            none().mode(ModeChoice::Dark),
            none().accent("red".parse().ok()),
            none().custom_css(false),
        ];
        std::thread::scope(|scope| {
            for change in &changes {
                scope.spawn(|| save_settings(&folder.dir(), change).unwrap());
            }
        });
        let saved: serde_json::Value = serde_json::from_str(&folder.read("config.json")).unwrap();
        assert_eq!(
            saved,
            serde_json::json!({ "theme": "nord", "mode": "dark", "accent": "#ff0000", "customCss": false })
        );
    }
}

#[test]
fn a_hand_edit_survives_a_change_that_the_app_makes_right_after() {
    let folder = Folder::new(&[]);
    let engine = start(&folder);
    folder.write("config.json", "{ \"theme\": \"dracula\" /* by hand */ }");
    engine.update(Change::default().mode(ModeChoice::Light)).unwrap();
    assert!(["dracula", "by hand", "light"].iter().all(|part| folder.read("config.json").contains(part)));

    folder.write("config.json", "{ \"theme\": ");
    eventually(|| problem_codes(&engine) == [Code::BrokenSettings]);
    assert_eq!(engine.status().id, "dracula");
}

#[test]
fn of_a_repeated_setting_the_one_that_counts_is_changed() {
    for content in [
        r#"{"theme": {"light": "a", "dark": "b"}, "theme": {"light": "c", "dark": "d"}}"#,
        r#"{"Theme": "a", "Theme": "b"}"#,
        r#"{"theme": "a", "theme": "b", "Theme": "c"}"#,
    ] {
        let folder = Folder::new(&[("config.json", content)]);
        let pair = redye_core::ThemeChoice::Pair { light: "light".into(), dark: "nord".into() };
        let change = serde_json::from_str(r#"{"theme": {"light": "light", "dark": "nord"}}"#).unwrap();
        save_settings(&folder.dir(), &change).unwrap();
        assert_eq!(SettingsFile::read(&folder.dir()).settings.unwrap().theme, Some(pair), "{content}");
    }
}
