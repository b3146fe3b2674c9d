//! The themes of other programs, in a home folder of the test's own.

use std::fs;

use redye_core::{Code, Library, Mode, OperatingSystem, Places};
use serde_json::json;

use crate::Folder;

pub fn places(folder: &Folder, system: OperatingSystem) -> Places {
    Places::new(system, folder.path("home"))
        .with_variable("XDG_DATA_DIRS", folder.path("system/usr/share"))
        .with_variable("XDG_CONFIG_DIRS", folder.path("system/etc/xdg"))
}

fn library(folder: &Folder) -> Library {
    Library::open(folder.dir().themes()).with_installed(places(folder, OperatingSystem::Linux))
}

pub fn kitty(background: &str) -> String {
    format!("background {background}\nforeground #eeeeee\ncolor1 #ff0000\n")
}

pub fn alacritty(background: &str) -> String {
    format!("[colors.primary]\nbackground = '{background}'\nforeground = '#eeeeee'\n")
}

pub fn add_extension(folder: &Folder, root: &str, name: &str, version: &str, label: &str, background: &str) {
    let themes = json!([{ "label": label, "uiTheme": "vs-dark", "path": "./themes/a.json" }]);
    let manifest = json!({ "publisher": "pub", "name": name, "version": version, "contributes": { "themes": themes } });
    let theme = json!({ "name": "Inner", "colors": { "editor.background": background } });
    folder.write(&format!("{root}/pub.{name}-{version}/package.json"), manifest.to_string());
    folder.write(&format!("{root}/pub.{name}-{version}/themes/a.json"), theme.to_string());
}

pub const EXTENSIONS: &str = "home/.vscode/extensions";

const ZED: &str = r##"{"name": "Tides", "themes": [
  {"name": "High Tide", "appearance": "light", "style": {"editor.background": "#f0f0f1"}},
  {"name": "Low Tide", "appearance": "dark", "style": {"editor.background": "#101011"}}]}"##;

fn installed_ids(library: &Library) -> Vec<String> {
    library.scan(|_, _| true);
    crate::ids(library).iter().filter_map(|id| id.strip_prefix("installed/")).map(String::from).collect()
}

#[track_caller]
fn background(library: &Library, query: &str) -> String {
    let theme = library.load(query).unwrap();
    theme.checked().unwrap();
    theme.resolve(None, None).vars["--bg-primary"].clone()
}

#[test]
fn each_program_is_found_in_its_places() {
    use OperatingSystem::*;
    let cases = [
        (Linux, "home/.config/alacritty/themes/themes/a.toml", "alacritty/a"),
        (Linux, "home/.alacritty.toml", "alacritty/current"),
        (Linux, "system/usr/share/ghostty/themes/Deep Sea", "ghostty/deep-sea"),
        (Linux, "system/usr/lib/helix/runtime/themes/a_b.toml", "helix/a-b"),
        (Linux, "home/.config/kitty/themes/current.conf", "kitty/current-theme"),
        (Linux, "home/.local/share/omarchy/themes/a/colors.toml", "omarchy/a"),
        (Linux, "home/.local/state/omarchy/current/theme/colors.toml", "omarchy/current"),
        (Linux, "home/.cache/wal/colors.json", "pywal/current"),
        (Linux, "home/.local/share/warp-terminal/themes/a.yaml", "warp/a"),
        (Linux, "system/etc/xdg/wezterm/colors/a.toml", "wezterm/a"),
        (MacOs, "system/Applications/Ghostty.app/Contents/Resources/ghostty/themes/a", "ghostty/a"),
        (MacOs, "home/Library/Application Support/com.mitchellh.ghostty/config", "ghostty/current"),
        (MacOs, "home/Library/Preferences/kitty/kitty.conf", "kitty/current"),
        (MacOs, "home/.warp/themes/a.yaml", "warp/a"),
        (Windows, "home/AppData/Roaming/alacritty/alacritty.toml", "alacritty/current"),
        (Windows, "home/AppData/Roaming/helix/themes/a.toml", "helix/a"),
        (Windows, "home/AppData/Roaming/warp/Warp/data/themes/a.yaml", "warp/a"),
    ];
    for (system, file, id) in cases {
        // The format is told by the content, so one serves for all.
        let folder = Folder::new(&[(file, &alacritty("#101010"))]);
        let library = Library::bundled().with_installed(places(&folder, system));
        assert_eq!(installed_ids(&library), [id], "{file}");
        assert_eq!(background(&library, &format!("installed/{id}")), "#101010");
    }
}

#[test]
fn places_follow_the_variables_and_are_left_alone_unless_asked_for() {
    let folder = Folder::new(&[("elsewhere/kitty/themes/a.conf", &kitty("#101010"))]);
    let moved = places(&folder, OperatingSystem::Linux).with_variable("XDG_CONFIG_HOME", folder.path("elsewhere"));
    assert_eq!(installed_ids(&Library::bundled().with_installed(moved)), ["kitty/a"]);
    assert!(installed_ids(&library(&folder)).is_empty());
    assert_eq!(folder.library().load("installed/kitty/a").unwrap_err().code, Code::UnknownTheme);
}

#[test]
fn the_newest_version_of_each_extension_counts() {
    let folder = Folder::new(&[("home/.vscode/extensions/.obsolete", r#"{"pub.gone-1.0.0": true}"#)]);
    add_extension(&folder, EXTENSIONS, "sea", "1.9.0", "Deep Sea", "#000019");
    add_extension(&folder, EXTENSIONS, "sea", "1.10.0", "Deep Sea", "#000110");
    add_extension(&folder, EXTENSIONS, "twin", "1.0.0", "Deep Sea", "#000002");
    add_extension(&folder, EXTENSIONS, "gone", "1.0.0", "Gone", "#000003");
    add_extension(&folder, "home/.cursor/extensions", "nls", "1.0.0", "%label%", "#000004");
    folder.write("home/.cursor/extensions/pub.nls-1.0.0/package.nls.json", r#"{"label": "Worded"}"#);
    folder.write("home/.vscode/extensions/bad/package.json", "{");
    let outside =
        json!({ "contributes": { "themes": [{ "label": "Out", "path": "../pub.gone-1.0.0/themes/a.json" }] } });
    folder.write("home/.vscode/extensions/out/package.json", outside.to_string());

    let library = library(&folder);
    assert_eq!(installed_ids(&library), ["cursor/worded", "vscode/deep-sea", "vscode/deep-sea-pub-twin"]);
    assert_eq!(background(&library, "installed/vscode/deep-sea"), "#000110");
    let theme = library.load("worded").unwrap();
    assert_eq!((theme.name(), theme.program()), ("Worded", Some("Cursor")));

    fs::remove_dir_all(folder.path("home/.vscode/extensions/pub.sea-1.10.0")).unwrap();
    add_extension(&folder, EXTENSIONS, "sea", "2.0.0", "Deep Sea", "#000200");
    assert_eq!(background(&library, "installed/vscode/deep-sea"), "#000200");
}

#[test]
fn current_is_what_the_settings_choose() {
    let code = r##"{ // mine
        "token": "hunter2", "workbench.colorTheme": "Deep Sea", "workbench.colorCustomizations": {
        "[Deep*]": { "editor.foreground": "#abcdef" }, "[Other]": { "editor.background": "#330000" } } }"##;
    let folder = Folder::new(&[
        ("home/.config/Code/User/settings.json", code),
        ("home/.local/share/zed/extensions/installed/tides/themes/t.json", ZED),
        (
            "home/.config/zed/settings.json",
            r#"{"theme": {"mode": "system", "light": "High Tide", "dark": "Low Tide"}}"#,
        ),
        ("home/.config/helix/config.toml", "theme = 'a_b'\n"),
        ("home/.config/helix/themes/a_b.toml", &alacritty("#000001")),
        ("home/.wezterm.lua", "-- config.color_scheme = 'b'\nconfig.color_scheme = \"a\"\n"),
        ("home/.config/wezterm/colors/a.toml", &alacritty("#000002")),
        ("home/.config/warp-terminal/settings.toml", "[appearance.themes]\ntheme = { custom = { path = '~/w.toml' } }"),
        ("home/w.toml", &alacritty("#000003")),
    ]);
    add_extension(&folder, EXTENSIONS, "sea", "1.0.0", "Deep Sea", "#000004");
    let library = library(&folder);
    for (program, color) in [("helix", "#000001"), ("wezterm", "#000002"), ("warp", "#000003"), ("vscode", "#000004")] {
        assert_eq!(background(&library, &format!("installed/{program}/current")), color);
    }
    let code = library.load("installed/vscode/current").unwrap();
    assert_eq!(code.resolve(None, None).vars["--text-primary"], "#abcdef");
    assert!(!code.text().contains("hunter2"));

    let zed = library.load("installed/zed/current").unwrap();
    assert_eq!(zed.resolve(Some(Mode::Light), None).vars["--bg-primary"], "#f0f0f1");
    assert_eq!(zed.resolve(Some(Mode::Dark), None).vars["--bg-primary"], "#101011");
    assert_eq!(background(&library, "installed/zed/low-tide"), "#101011");
}

#[test]
fn no_name_is_taken_from_another_theme_and_any_can_be_a_base() {
    let folder = Folder::new(&[
        ("home/.config/kitty/themes/Dracula.conf", &kitty("#000001")),
        ("home/.config/kitty/themes/Harbour.conf", &kitty("#000002")),
        ("home/.config/kitty/themes/Twice.conf", &kitty("#000003")),
        ("home/.config/alacritty/themes/twice.toml", &alacritty("#000004")),
        ("themes/pack/mine.yaml", crate::HARBOUR),
        ("themes/child.yaml", "base: installed/vscode/deep-sea\ncolors:\n  --accent: red\n"),
    ]);
    add_extension(&folder, EXTENSIONS, "sea", "1.0.0", "Deep Sea", "#000005");
    let library = library(&folder);
    assert_eq!(library.load("Dracula").unwrap().id(), "dracula");
    assert_eq!(library.load("Harbour").unwrap().id(), "pack/mine");
    assert_eq!(library.load("twice").unwrap_err().code, Code::AmbiguousTheme);
    assert_eq!(background(&library, "child"), "#000005");
    library.scan(|_, _| true);
    assert!(crate::ids(&library).contains(&"child".into()));
}

#[test]
fn only_the_colours_of_a_whole_config_can_be_read() {
    let kitty_config = format!("env TOKEN=hunter2\n{}include hunter2.conf\ncolor2 hunter2\n", kitty("#101010"));
    let folder = Folder::new(&[
        ("home/.config/kitty/kitty.conf", &kitty_config),
        ("home/.alacritty.toml", &format!("{}[env]\nhunter2 = 1\nhunter2 = 2\n", alacritty("#101010"))),
        ("themes/child.yaml", "base: installed/alacritty/current\n"),
    ]);
    let library = library(&folder);
    for id in ["installed/kitty/current", "installed/alacritty/current", "child"] {
        let theme = library.load(id).unwrap();
        let told = format!("{} {:?}", theme.text(), theme.diagnostics());
        assert!(!told.contains("hunter2") && !theme.diagnostics().is_empty(), "{told}");
    }
    assert!(library.load("installed/kitty/current").unwrap().text().contains("#101010"));
    assert_eq!(library.load("installed/alacritty/current").unwrap().diagnostics()[0].line, 6);
}
