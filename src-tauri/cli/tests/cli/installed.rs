//! The themes of other programs.

use crate::Sandbox;

const MOSS: (&str, &str) = ("home/.config/kitty/themes/Moss.conf", "background #102010\nforeground #e0f0e0\n");

#[test]
fn an_installed_theme_is_listed_and_chosen_without_a_copy() {
    let sandbox = Sandbox::new(&[MOSS]);
    let list = sandbox.json(&["list", "--json"]);
    let entry = list.as_array().unwrap().iter().find(|entry| entry["id"] == "installed/kitty/moss").unwrap();
    assert_eq!(entry["program"], "kitty");
    sandbox.ok(&["use", "moss"]);
    assert!(sandbox.read("config/config.json").contains("installed/kitty/moss"));
    assert!(!sandbox.path("config/themes/Moss.conf").exists());
}

#[test]
fn the_setting_turns_them_off() {
    let sandbox = Sandbox::new(&[MOSS, ("config/config.json", r#"{"installed": false}"#)]);
    assert!(!sandbox.ok(&["list"]).contains("installed/"));
    let run = sandbox.run(&["resolve", "installed/kitty/moss"]);
    assert!(run.code != 0 && run.err.contains("installed themes are off"), "{}", run.err);
}
