//! Links, modes and read-only places.

use std::{
    fs::{self, Permissions},
    os::unix::fs::{MetadataExt, PermissionsExt, symlink},
};

use redye_core::Code;

use crate::home::*;

fn set_mode(home: &Home, path: &str, mode: u32) {
    fs::set_permissions(home.path(path), Permissions::from_mode(mode)).unwrap();
}

fn mode(home: &Home, path: &str) -> u32 {
    fs::metadata(home.path(path)).unwrap().mode() & 0o7777
}

fn link_config_to(home: &Home, target: &str) {
    fs::create_dir_all(home.path(".config/kitty")).unwrap();
    symlink(target, home.path(KITTY)).unwrap();
}

#[test]
fn a_chain_of_links_and_the_mode_survive() {
    let home = Home::new();
    home.write("dotfiles/kitty.conf", "font_size 12\n");
    set_mode(&home, "dotfiles/kitty.conf", 0o640);
    symlink("dotfiles/kitty.conf", home.path("middle")).unwrap();
    link_config_to(&home, "../../middle");
    let before = home.tree();
    home.link("kitty");
    assert!(home.path(KITTY).is_symlink() && home.path("middle").is_symlink());
    assert!(home.read("dotfiles/kitty.conf").contains("include redye.conf"));
    assert_eq!(
        [mode(&home, KITTY), mode(&home, KITTY_RECORD), mode(&home, ".local/state/redye/links")],
        [0o640, 0o600, 0o700]
    );
    home.unlink("kitty");
    assert_eq!((home.tree(), mode(&home, KITTY)), (before, 0o640));
}

#[test]
fn a_dangling_link_dangles_again() {
    let home = Home::new();
    link_config_to(&home, "../../dotfiles/kitty/kitty.conf");
    let before = home.tree();
    home.link("kitty");
    assert!(home.read("dotfiles/kitty/kitty.conf").contains("include redye.conf"));
    home.unlink("kitty");
    assert_eq!(home.tree(), before);
}

#[test]
fn a_circle_of_links_is_left_alone() {
    let home = Home::new();
    link_config_to(&home, "kitty.conf");
    let before = home.tree();
    assert!(home.link("kitty").by_hand.is_some());
    home.unlink("kitty");
    assert_eq!(home.tree(), before);
}

#[test]
fn hard_links_stay_one_file() {
    let home = Home::new();
    home.write(KITTY, "font_size 12\n");
    fs::hard_link(home.path(KITTY), home.path("twin")).unwrap();
    home.link("kitty");
    assert!(home.read("twin").contains("include redye.conf"));
    home.unlink("kitty");
    assert_eq!(home.read("twin"), "font_size 12\n");
}

#[test]
fn a_read_only_config_gets_the_line_to_add_and_the_theme_follows() {
    for (path, read_only) in [("store/kitty.conf", 0o444), ("store", 0o555)] {
        let home = Home::new();
        home.write("store/kitty.conf", "font_size 12\n");
        link_config_to(&home, "../../store/kitty.conf");
        set_mode(&home, path, read_only);
        let before = home.tree();
        let by_hand = home.link("kitty").by_hand.unwrap();
        assert!(by_hand.contains("read-only") && by_hand.contains("include redye.conf"), "{by_hand}");
        assert_eq!(home.read(KITTY), "font_size 12\n");
        assert!(home.state("kitty").problem.is_some());
        home.programs.update(&theme("dracula"));
        assert!(home.read(KITTY_THEME).contains(DRACULA));
        assert_eq!(home.unlink("kitty").by_hand, None);
        assert_eq!(home.tree(), before);
        set_mode(&home, path, 0o755);
    }
}

#[test]
fn the_theme_stays_until_a_line_that_cannot_be_removed_is_gone() {
    let home = Home::new();
    home.write(KITTY, "font_size 12\n");
    let before = home.tree();
    home.link("kitty");
    set_mode(&home, KITTY, 0o444);
    assert!(home.unlink("kitty").by_hand.unwrap().contains("read-only"));
    assert!(!home.state("kitty").linked && home.programs.update(&theme("dracula")).is_empty());
    assert!(home.read(KITTY_THEME).contains(NORD));

    assert_ne!(home.link("kitty").changes, []);
    assert!(home.state("kitty").linked);
    home.unlink("kitty");

    set_mode(&home, KITTY, 0o644);
    home.write(KITTY, "font_size 12\n");
    home.unlink("kitty");
    assert_eq!(home.tree(), before);
}

#[test]
fn the_theme_of_a_read_only_folder_goes_elsewhere_if_the_program_allows() {
    let home = Home::new();
    for (folder, config) in [(".config/foot", "foot.ini"), (".config/helix", "config.toml")] {
        home.write(&format!("{folder}/{config}"), "# Mine\n");
        set_mode(&home, folder, 0o555);
    }
    let before = home.tree();
    let theme_file = ".local/state/redye/themes/foot/redye.ini";
    let by_hand = home.link("foot").by_hand.unwrap();
    assert!(by_hand.contains(theme_file), "{by_hand}");
    assert!(home.read(theme_file).contains(&NORD[1..]));
    assert_eq!(home.programs.plan_link("helix").unwrap_err().code, Code::NotSaved);
    assert_eq!(home.tree(), before);
    for folder in [".config/foot", ".config/helix"] {
        set_mode(&home, folder, 0o755);
    }
}

#[test]
fn a_theme_file_that_cannot_be_written_is_reported_until_it_can() {
    let home = Home::new();
    home.link("kitty");
    set_mode(&home, KITTY_THEME, 0o444);
    assert!(home.programs.update(&theme("dracula"))[0].problem.is_some());
    assert!(home.state("kitty").problem.unwrap().contains("read-only"));
    set_mode(&home, KITTY_THEME, 0o644);
    home.programs.update(&theme("dracula"));
    assert_eq!(home.state("kitty").problem, None);
}
