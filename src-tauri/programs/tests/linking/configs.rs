//! What linking and unlinking do to the user's files.

use std::fs;

use redye_core::{Code, Library, Mode, Query};
use redye_programs::{Current, FileChange};

use crate::home::*;

const APP: &str = "com.example.notes";

/// A home with one Tauri app, and the names of all that can be linked in it without an installed binary.
fn home_with_everything() -> (Home, Vec<&'static str>) {
    let home = Home::new();
    home.write(".config/com.example.notes/redye/config.json", "{\n  // Mine\n  \"theme\": \"nord\"\n}\n");
    (home, vec!["alacritty", "kitty", "ghostty", "wezterm", "foot", "tmux", "neovim", "helix", "zed", "vscode", APP])
}

#[test]
fn every_program_links_once_follows_and_leaves_no_trace() {
    let (home, names) = home_with_everything();
    let before = home.tree();
    for name in &names {
        assert_eq!(home.link(name).by_hand, None, "{name}");
    }
    let linked = home.tree();
    for name in &names {
        assert_eq!(home.link(name).changes, [], "{name}");
        let state = home.state(name);
        assert!(state.linked && state.problem.is_none(), "{state:?}");
    }
    assert_eq!(home.tree(), linked);

    let updates = home.programs.update(&theme("dracula"));
    assert_eq!(updates.len(), names.len());
    assert!(updates.iter().all(|update| update.changed && update.problem.is_none()), "{updates:?}");
    assert!(home.programs.update(&theme("dracula")).iter().all(|update| !update.changed));

    for name in &names {
        home.unlink(name);
    }
    assert_eq!(home.tree(), before);
    assert!(!home.programs.has_followers());
}

#[test]
fn the_files_of_every_bundled_theme_are_known_as_redyes_own() {
    let (home, names) = home_with_everything();
    let mut plans = Vec::new();
    for name in &names {
        home.link(name);
        plans.push(home.programs.plan_unlink(name).unwrap());
    }
    let library = Library::bundled();
    for entry in library.list(&Query::default()).themes {
        for mode in entry.modes {
            home.programs.update(&Current::new(&library.load(&entry.id).unwrap(), mode, None));
            for plan in &plans {
                assert_eq!(home.programs.plan_unlink(&plan.name).unwrap(), *plan, "{}", entry.id);
            }
        }
    }
}

#[test]
fn looking_changes_nothing() {
    let home = Home::new();
    home.programs.list();
    home.programs.plan_link("kitty").unwrap();
    home.programs.update(&theme("nord"));
    assert_eq!(home.unlink("kitty").changes, []);
    assert_eq!(fs::read_dir(home.path("")).unwrap().count(), 0);
}

#[test]
fn the_plan_shows_the_edit_and_holds_only_while_the_file_stays() {
    let home = Home::new();
    home.write(KITTY, "font_size 12\n");
    let plan = home.programs.plan_link("kitty").unwrap();
    let [FileChange::Write { path }, FileChange::Edit { diff, .. }] = &plan.changes[..] else { panic!("{plan:?}") };
    assert_eq!(*path, home.path(KITTY_THEME));
    assert!(
        diff.starts_with("@@") && diff.contains("\n font_size 12\n") && diff.contains("+include redye.conf"),
        "{diff}"
    );

    home.write(KITTY, "font_size 13\n");
    let before = home.tree();
    assert_eq!(home.programs.link(&plan, &theme("nord")).unwrap_err().code, Code::Conflict);
    assert_eq!(home.tree(), before);
}

#[test]
fn odd_bytes_survive_with_and_without_a_later_edit() {
    let configs: [&[u8]; 5] =
        [b"", b"font_size 12", b"# a\r\nfont_size 12\r\n", b"\xef\xbb\xbffont_size 12\n", b"# caf\xe9 \xf0\x9f\n"];
    for config in configs {
        let home = Home::new();
        home.write(KITTY, config);
        home.link("kitty");
        let linked = fs::read(home.path(KITTY)).unwrap();
        assert!(linked.starts_with(config) && linked.len() > config.len());
        if config.ends_with(b"\r\n") {
            assert_eq!(home.read(KITTY).matches('\n').count(), home.read(KITTY).matches("\r\n").count());
        }
        home.unlink("kitty");
        assert_eq!(fs::read(home.path(KITTY)).unwrap(), config);

        if config.ends_with(b"\n") {
            home.link("kitty");
            home.write(KITTY, [&linked[..], b"# later\n"].concat());
            home.unlink("kitty");
            assert_eq!(fs::read(home.path(KITTY)).unwrap(), [config, b"# later\n"].concat());
        }
    }
}

#[test]
fn a_config_in_utf16_is_left_to_the_user() {
    let home = Home::new();
    home.write(KITTY, b"\xff\xfe#\0\n\0");
    let before = home.tree();
    let by_hand = home.link("kitty").by_hand.unwrap();
    assert!(by_hand.contains("not UTF-8") && by_hand.contains("include redye.conf"), "{by_hand}");
    home.unlink("kitty");
    assert_eq!(home.tree(), before);
}

#[test]
fn a_replaced_value_comes_back_after_an_edit() {
    let home = Home::new();
    let config = ".config/helix/config.toml";
    home.write(config, "theme = \"onedark\"\n");
    home.link("helix");
    home.write(config, home.read(config) + "[editor]\nmouse = false\n");
    home.unlink("helix");
    assert_eq!(home.read(config), "theme = \"onedark\"\n[editor]\nmouse = false\n");
}

#[test]
fn the_list_says_what_is_wrong_and_linking_again_mends_it() {
    let home = Home::new();
    home.write(KITTY, "font_size 12\n");
    home.link("kitty");
    let linked = home.read(KITTY);
    for config in ["font_size 13\n".to_owned(), linked + "background #000000\n"] {
        home.write(KITTY, config);
        assert!(home.state("kitty").problem.is_some());
        home.link("kitty");
        assert_eq!(home.state("kitty").problem, None);
        assert_eq!(home.read(KITTY).matches("include redye.conf").count(), 1);
    }
    fs::remove_file(home.path(KITTY_THEME)).unwrap();
    assert!(home.state("kitty").problem.unwrap().contains("missing"));
    home.link("kitty");
    assert_eq!(home.state("kitty").problem, None);
    home.unlink("kitty");
    assert_eq!(home.read(KITTY), "font_size 12\nbackground #000000\n");
}

#[test]
fn a_file_of_the_users_in_the_themes_place_is_never_lost() {
    let (home, _) = home_with_everything();
    home.write(KITTY, "include redye.conf\n");
    home.write(KITTY_THEME, "background #101010\n");
    home.write(".config/com.example.notes/redye/themes/desktop.json", r##"{"colors": {"--accent": "#ff0000"}}"##);
    let before = home.tree();
    for name in ["kitty", APP] {
        assert_eq!(home.programs.plan_link(name).unwrap_err().code, Code::Conflict);
        assert_eq!(home.unlink(name).changes, []);
    }
    assert_eq!(home.tree(), before);
}

#[test]
fn an_earlier_export_is_given_back() {
    let home = Home::new();
    home.link_with("kitty", &theme("dracula"));
    let export = home.read(KITTY_THEME) + "# and my note\n";
    home.unlink("kitty");
    home.write(KITTY, "include redye.conf\n");
    home.write(KITTY_THEME, export);
    let before = home.tree();
    home.link("kitty");
    assert!(home.read(KITTY_THEME).contains(NORD));
    home.unlink("kitty");
    assert_eq!(home.tree(), before);
}

#[test]
fn a_removed_program_stays_removed_and_can_be_unlinked() {
    let (home, _) = home_with_everything();
    home.link("kitty");
    home.link(APP);
    fs::remove_dir_all(home.path(".config")).unwrap();
    let updates = home.programs.update(&Current::new(&Library::bundled().load("dracula").unwrap(), Mode::Dark, None));
    assert_eq!(updates.iter().filter(|update| update.problem.is_some()).count(), 2);
    for name in ["kitty", APP] {
        assert!(home.state(name).problem.is_some());
        assert_ne!(home.unlink(name).changes, []);
    }
    assert!(home.tree().is_empty() && !home.programs.has_followers());
}

#[test]
fn an_unknown_name_is_refused() {
    let home = Home::new();
    for name in ["kity", "", "../kitty", "a/b"] {
        assert!(home.programs.plan_link(name).unwrap_err().help.unwrap().contains("kitty"));
        assert!(home.programs.plan_unlink(name).is_err());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_state_folder_may_be_on_another_file_system() {
    use std::os::unix::fs::MetadataExt;

    let mut home = Home::new();
    let state = tempfile::tempdir_in("/dev/shm").unwrap();
    assert_ne!(fs::metadata(state.path()).unwrap().dev(), fs::metadata(home.path("")).unwrap().dev());
    let places = home.places.clone().with_variable("XDG_STATE_HOME", state.path());
    home.programs = redye_programs::Programs::new(home.dir.clone(), places);
    home.write(".config/zed/settings.json", "{}");
    let before = home.tree();
    home.link("zed");
    assert!(home.programs.update(&theme("dracula"))[0].changed);
    assert_eq!(home.tree().len(), before.len() + 2);
    home.unlink("zed");
    assert_eq!(home.tree(), before);
}

#[test]
fn a_line_that_the_user_appends_does_not_run_on_from_ours() {
    let home = Home::new();
    let config = ".config/kitty/kitty.conf";
    home.write(config, "font_size 12");
    home.link("kitty");
    home.write(config, home.read(config) + "scrollback_lines 100\n");
    assert_eq!(home.state("kitty").problem, None);
    home.unlink("kitty");
    assert_eq!(home.read(config), "font_size 12\nscrollback_lines 100\n");
}
