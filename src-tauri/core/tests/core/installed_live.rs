//! The engine follows the themes of other programs.

use std::fs;

use redye_core::{Change, Engine, OperatingSystem, Options, Query};

use crate::{
    Folder,
    installed::{EXTENSIONS, add_extension, alacritty, kitty, places},
    live::{eventually, shows},
};

fn start(folder: &Folder) -> Engine {
    let mut options = Options::new(folder.dir());
    options.installed = Some(places(folder, OperatingSystem::Linux));
    Engine::start(options).unwrap()
}

fn on_screen(engine: &Engine) -> String {
    engine.paint().theme.vars["--bg-primary"].clone()
}

#[test]
fn current_follows_the_config_also_as_a_base() {
    let config = "home/.config/kitty/kitty.conf";
    let folder = Folder::new(&[(config, &kitty("#000001")), ("themes/child.yaml", "base: installed/kitty/current\n")]);
    let engine = start(&folder);
    for (theme, background) in [("installed/kitty/current", "#000002"), ("child", "#000003")] {
        engine.update(Change::default().theme(theme)).unwrap();
        folder.write(config, kitty(background));
        shows(&engine, background);
    }
}

#[cfg(unix)]
#[test]
fn omarchy_is_followed_through_swaps_of_its_folder() {
    let current = "home/.local/state/omarchy/current";
    let folder = Folder::new(&[("config.json", r#"{"theme": "installed/omarchy/current"}"#)]);
    folder.write(&format!("{current}/theme/colors.toml"), alacritty("#000001"));
    let engine = start(&folder);
    assert_eq!(on_screen(&engine), "#000001");
    for background in ["#000002", "#000003", "#000004"] {
        folder.write(&format!("{current}/next-theme/colors.toml"), alacritty(background));
        fs::remove_dir_all(folder.path(&format!("{current}/theme"))).unwrap();
        fs::rename(folder.path(&format!("{current}/next-theme")), folder.path(&format!("{current}/theme"))).unwrap();
        shows(&engine, background);
        std::thread::sleep(std::time::Duration::from_millis(300));
    }
    assert_eq!(engine.status().problems, []);
}

#[test]
fn a_chosen_theme_outlives_an_update_and_its_removal() {
    let folder = Folder::new(&[("config.json", r#"{"theme": "installed/vscode/deep-sea"}"#)]);
    let remove = |version: &str| fs::remove_dir_all(folder.path(&format!("{EXTENSIONS}/pub.sea-{version}"))).unwrap();
    add_extension(&folder, EXTENSIONS, "sea", "1.0.0", "Deep Sea", "#000001");
    let engine = start(&folder);
    shows(&engine, "#000001");
    add_extension(&folder, EXTENSIONS, "sea", "2.0.0", "Deep Sea", "#000002");
    remove("1.0.0");
    shows(&engine, "#000002");

    remove("2.0.0");
    let is_told = |engine: &Engine| engine.status().problems.iter().any(|told| told.message.contains("not installed"));
    eventually(|| is_told(&engine));
    assert_eq!(on_screen(&engine), "#000002");
    drop(engine);

    let engine = start(&folder);
    assert_eq!(on_screen(&engine), "#000002");
    eventually(|| is_told(&engine));
    assert_eq!(on_screen(&engine), "#000002");
    add_extension(&folder, EXTENSIONS, "sea", "3.0.0", "Deep Sea", "#000003");
    folder.write(&format!("{EXTENSIONS}/extensions.json"), "[]");
    shows(&engine, "#000003");
}

#[test]
fn the_setting_turns_them_off_and_on() {
    let folder = Folder::new(&[("home/.config/kitty/themes/a.conf", &kitty("#000001"))]);
    let engine = start(&folder);
    let is_listed = || engine.list_so_far(&Query::default()).0.themes.iter().any(|theme| theme.program.is_some());
    eventually(is_listed);
    folder.write("config.json", r#"{"installed": false}"#);
    eventually(|| !is_listed());
    folder.write("config.json", r#"{"installed": true}"#);
    eventually(is_listed);
}
