//! Records that are damaged, lost, or another config folder's.

use std::fs;

use redye_core::{Code, ConfigDir};
use redye_programs::Programs;

use crate::home::*;

const DAMAGE: &[fn(&Home)] = &[
    |home| fs::remove_file(home.path(KITTY_RECORD)).unwrap(),
    |home| home.write(KITTY_RECORD, &home.read(KITTY_RECORD)[..90]),
    |home| home.write(KITTY_RECORD, home.read(KITTY_RECORD).replace("\"version\": 1", "\"version\": 2")),
];

#[test]
fn without_a_record_only_unlink_touches_anything() {
    for damage in DAMAGE {
        let home = Home::new();
        home.write(KITTY, "font_size 12\n");
        let before = home.tree();
        home.link("kitty");
        let linked = home.tree();
        damage(&home);

        home.programs.update(&theme("dracula"));
        let state = home.state("kitty");
        assert_eq!(state.problem.is_some(), home.path(KITTY_RECORD).exists());
        assert_eq!(home.tree(), linked);

        home.unlink("kitty");
        assert_eq!(home.tree(), before);
        assert!(!home.state("kitty").linked);
    }
}

#[test]
fn linking_again_replaces_a_damaged_record() {
    let home = Home::new();
    home.write(KITTY, "font_size 12\n");
    let before = home.tree();
    home.link("kitty");
    home.write(KITTY_RECORD, "{");
    home.link("kitty");
    assert_eq!(home.read(".local/state/redye/links/kitty.damaged"), "{");
    assert!(home.programs.update(&theme("dracula"))[0].changed);
    home.unlink("kitty");
    assert_eq!(home.tree(), before);
}

#[test]
fn another_config_folder_does_not_drive_a_link_but_can_undo_it() {
    let home = Home::new();
    home.link("kitty");
    let other = Programs::new(ConfigDir::new(home.path("other")), home.places.clone());
    assert!(!other.has_followers() && other.update(&theme("dracula")).is_empty());
    assert!(home.read(KITTY_THEME).contains(NORD));
    assert_eq!(other.plan_link("kitty").unwrap_err().code, Code::Conflict);
    let state = other.list().into_iter().find(|state| state.name == "kitty").unwrap();
    assert!(!state.linked && state.problem.unwrap().contains("follows the config folder"));

    other.unlink(&other.plan_unlink("kitty").unwrap()).unwrap();
    assert!(home.tree().is_empty());
}
