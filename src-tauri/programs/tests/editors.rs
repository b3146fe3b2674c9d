//! The editors and a Tauri app, linked and unlinked through the public API.

use std::{fs, path::Path};

use redye_core::{ConfigDir, Library, Mode, OperatingSystem, Places, write_atomic};
use redye_programs::{Current, FileChange, Programs};
use tempfile::TempDir;

const EXTENSION_LIST: &str = ".vscode/extensions/extensions.json";
const NAMES: [&str; 5] = ["neovim", "helix", "zed", "vscode", "org.example.app"];
const FILES: [(&str, &str); 6] = [
    (".config/nvim/init.vim", "set number"),
    (".config/helix/config.toml", "theme = 'other'\n"),
    (".config/zed/settings.json", "// Mine\r\n{\r\n  \"vim_mode\": true,\r\n}\r\n"),
    (".config/Code/User/settings.json", "{\n    \"workbench.colorTheme\": \"Other\"\n}"),
    (".config/org.example.app/redye/config.json", "{}"),
    (EXTENSION_LIST, r#"[{"identifier":{"id":"a.b"}}]"#),
];

fn theme(mode: Mode) -> Current {
    Current::new(&Library::bundled().load(redye_core::DEFAULT_THEME).unwrap(), mode, None)
}

fn programs_in(home: &Path) -> Programs {
    for (path, text) in FILES {
        write_atomic(&home.join(path), text.as_bytes()).unwrap();
    }
    Programs::new(ConfigDir::new(home.join(".config/redye")), Places::new(OperatingSystem::Linux, home))
}

#[test]
fn each_follows_a_change_of_mode_and_comes_back_whole() {
    let home = TempDir::new().unwrap();
    let programs = programs_in(home.path());
    for name in NAMES {
        let update = programs.link(&programs.plan_link(name).unwrap(), &theme(Mode::Dark)).unwrap();
        assert_eq!(update.problem, None, "{name}");
    }
    let updates = programs.update(&theme(Mode::Light));
    assert_eq!(updates.iter().filter(|update| update.changed && update.problem.is_none()).count(), NAMES.len());
    for name in NAMES {
        assert_eq!(programs.plan_link(name).unwrap().changes, [], "{name}");
        assert_eq!(programs.unlink(&programs.plan_unlink(name).unwrap()).unwrap().problem, None, "{name}");
    }
    for (path, text) in FILES {
        let path = home.path().join(path);
        assert_eq!(fs::read_to_string(&path).unwrap(), text);
        assert_eq!(fs::read_dir(path.parent().unwrap()).unwrap().count(), 1, "beside {}", path.display());
    }
}

#[test]
fn the_plans_for_vscode_show_its_list_of_extensions() {
    let home = TempDir::new().unwrap();
    let programs = programs_in(home.path());
    let edits_list =
        |change: &FileChange| matches!(change, FileChange::Edit { path, .. } if path.ends_with(EXTENSION_LIST));
    let plan = programs.plan_link("vscode").unwrap();
    assert!(plan.changes.iter().any(edits_list));
    programs.link(&plan, &theme(Mode::Dark)).unwrap();
    assert!(programs.plan_unlink("vscode").unwrap().changes.iter().any(edits_list));
}
