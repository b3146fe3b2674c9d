use std::time::{Duration, SystemTime};

use super::*;
use crate::programs::vscode::VsCode;

const LIST: &str = ".vscode/extensions/extensions.json";

#[test]
fn the_settings_that_are_in_effect_are_chosen() {
    let home = Home::new();
    let selected = home.round_trip(&VsCode, "{\n    \"workbench.colorTheme\": \"A\", // mine\n}");
    assert_eq!(selected, "{\n    \"workbench.colorTheme\": \"Redye\", // mine\n}");

    let selected = home.round_trip(&VsCode, r#"{"workbench.colorTheme": "A", "window.autoDetectColorScheme": true}"#);
    let settings: Value = serde_json::from_str(&selected).unwrap();
    assert_eq!(settings["workbench.colorTheme"], "A");
    assert_eq!(settings["workbench.preferredDarkColorTheme"], "Redye");
    assert_eq!(settings["workbench.preferredLightColorTheme"], "Redye");
    assert_eq!(home.obstacle(&VsCode, &selected), "");
}

#[test]
fn customizations_for_this_theme_are_an_obstacle() {
    let obstacle = |block| {
        let config = format!(r#"{{"workbench.colorTheme": "Redye", "workbench.colorCustomizations": {block}}}"#);
        Home::new().obstacle(&VsCode, &config)
    };
    assert_eq!(obstacle(r#"{"[Other]": {"a": "b"}}"#), "");
    assert!(obstacle(r#"{"[Other][Redye]": {"a": "b"}}"#).contains("colorCustomizations"));
    assert!(obstacle(r#"{"a": "b"}"#).contains("colorCustomizations"));
}

#[test]
fn the_manifest_follows_the_mode() {
    let home = Home::new();
    let layout = home.layout(&VsCode);
    for (mode, base) in [(Mode::Light, "vs"), (Mode::Dark, "vs-dark")] {
        home.write_theme(&VsCode, mode);
        VsCode.reload(&home.machine, &layout).unwrap();
        let manifest = json_in(&layout.theme_file.with_file_name("package.json"));
        let contribution = &manifest["contributes"]["themes"][0];
        assert_eq!(contribution["uiTheme"], base);
        assert_eq!(contribution["_watch"], true);
        assert_eq!(json_in(&layout.theme_file.with_file_name(contribution["path"].as_str().unwrap()))["name"], "Redye");
    }
    assert!(!home.path(LIST).exists());
}

#[test]
fn the_extension_is_listed_once_and_taken_out_again() {
    for list in ["[]", r#"[{"version":"1","identifier":{"id":"a.b"}}]"#] {
        let home = Home::new();
        let layout = home.layout(&VsCode);
        home.write(LIST, list);
        assert!(home.obstacle(&VsCode, r#"{"workbench.colorTheme": "Redye"}"#).contains("does not list"));
        VsCode.reload(&home.machine, &layout).unwrap();
        VsCode.reload(&home.machine, &layout).unwrap();
        let folder = json_in(&home.path(LIST))[0]["relativeLocation"].as_str().unwrap().to_owned();
        assert!(home.path(LIST).with_file_name(folder).join("package.json").is_file());
        VsCode.reload_unlinked(&home.machine, &layout).unwrap();
        assert_eq!(fs::read_to_string(home.path(LIST)).unwrap(), list);
    }
}

#[test]
fn a_list_that_was_rewritten_loses_only_our_entry_and_a_broken_one_is_left() {
    let home = Home::new();
    let layout = home.layout(&VsCode);
    home.write(LIST, r#"[{"identifier":{"id":"a.b"}},{"identifier":{"id":"redye.linked-theme"}}]"#);
    VsCode.reload_unlinked(&home.machine, &layout).unwrap();
    assert_eq!(fs::read_to_string(home.path(LIST)).unwrap(), r#"[{"identifier":{"id":"a.b"}}]"#);

    home.write(LIST, "[{");
    assert!(VsCode.reload(&home.machine, &layout).unwrap_err().message.contains("line 1"));
    assert_eq!(fs::read_to_string(home.path(LIST)).unwrap(), "[{");
}

#[test]
fn an_open_window_gets_time_to_read_the_settings_before_the_extension_goes() {
    let home = Home::new();
    home.write(".config/Code/code.lock", "1234");
    home.write(LIST, r#"[{"identifier":{"id":"redye.linked-theme"}}]"#);
    let settings_restored = SystemTime::now();
    VsCode.reload_unlinked(&home.machine, &home.layout(&VsCode)).unwrap();
    assert_eq!(fs::read_to_string(home.path(LIST)).unwrap(), "[]");
    let list_written = fs::metadata(home.path(LIST)).unwrap().modified().unwrap();
    assert!(list_written > settings_restored + Duration::from_millis(500));
}
