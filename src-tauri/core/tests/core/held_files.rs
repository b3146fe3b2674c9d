//! Files that another program has open, which on Windows stands in the way of reading or replacing them.

use std::{
    fs::{self, File},
    io::Write,
    os::windows::fs::OpenOptionsExt,
    thread,
    time::Duration,
};

use redye_core::{Change, Code, read_file, write_atomic};

use crate::{
    Folder,
    live::{chosen, shows, start, theme},
};

const SHARE_NOTHING: u32 = 0;
const SHARE_READING: u32 = 1;

/// Sharing is checked between handles, so one of this process stands in the way as another program's would.
fn hold(folder: &Folder, file: &str, sharing: u32) -> File {
    File::options().read(true).write(true).share_mode(sharing).open(folder.path(file)).unwrap()
}

fn release_soon(held: File) {
    thread::spawn(move || {
        thread::sleep(Duration::from_millis(100));
        drop(held);
    });
}

#[test]
fn a_save_waits_until_the_file_is_let_go() {
    for sharing in [SHARE_NOTHING, SHARE_READING] {
        let folder = Folder::new(&[("custom.css", "old"), ("other.css", "other")]);
        let held = hold(&folder, "custom.css", sharing);
        assert!(fs::rename(folder.path("other.css"), folder.path("custom.css")).is_err(), "the file is not held");
        release_soon(held);
        write_atomic(&folder.path("custom.css"), b"new").unwrap();
        assert_eq!(folder.read("custom.css"), "new");
    }
}

#[test]
fn a_save_gives_up_with_the_cause_and_leaves_the_folder_as_it_was() {
    let folder = Folder::new(&[("custom.css", "old")]);
    let _held = hold(&folder, "custom.css", SHARE_READING);
    let error = write_atomic(&folder.path("custom.css"), b"new").unwrap_err();
    assert_eq!(error.code, Code::NotSaved);
    assert!(error.message.contains("custom.css"), "{error:?}");
    assert!(error.help.unwrap().contains("program that has the file open"));
    assert_eq!(folder.read("custom.css"), "old");
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[test]
fn a_read_waits_for_a_while_and_then_gives_the_cause() {
    let folder = Folder::new(&[("custom.css", "old")]);
    let held = hold(&folder, "custom.css", SHARE_NOTHING);
    let error = read_file(&folder.path("custom.css")).unwrap_err();
    assert_eq!(error.code, Code::Unreadable);
    assert!(error.help.unwrap().contains("program that has it open"));

    release_soon(held);
    assert_eq!(read_file(&folder.path("custom.css")).unwrap(), b"old");
}

#[test]
fn a_choice_that_cannot_be_saved_stays_in_force_and_goes_out_with_the_next() {
    for sharing in [SHARE_NOTHING, SHARE_READING] {
        let (folder, engine) = chosen();
        engine.flush();
        let held = hold(&folder, "config.json", sharing);
        assert_eq!(engine.update(Change::default().theme("dracula")).unwrap_err().code, Code::NotSaved);
        assert_eq!(engine.status().id, "dracula");
        drop(held);
        assert_eq!(folder.read("config.json"), r#"{"theme": "mine"}"#);

        engine.update(Change::default().accent("#ff0000".parse().ok())).unwrap();
        let saved = folder.read("config.json");
        assert!(saved.contains("dracula") && saved.contains("#ff0000"), "{saved}");
    }
}

#[test]
fn a_theme_is_reloaded_when_its_editor_lets_go_after_writing() {
    let (folder, engine) = chosen();
    engine.flush();
    let mut held = hold(&folder, "themes/mine.yaml", SHARE_NOTHING);
    held.write_all(theme("#200000").as_bytes()).unwrap();
    // Longer than a read waits.
    thread::sleep(Duration::from_secs(2));
    assert_eq!(engine.paint().theme.vars["--bg-primary"], "#111111");
    drop(held);
    shows(&engine, "#200000");
}

#[test]
fn a_theme_that_is_held_at_launch_shows_once_it_is_let_go() {
    let folder = Folder::new(&[("config.json", r#"{"theme": "mine"}"#), ("themes/mine.yaml", &theme("#200000"))]);
    let held = hold(&folder, "themes/mine.yaml", SHARE_NOTHING);
    let engine = start(&folder);
    // Longer than the reloads that follow a launch.
    thread::sleep(Duration::from_secs(3));
    assert_eq!(engine.status().problems[0].code, Code::BrokenTheme);
    drop(held);
    shows(&engine, "#200000");
}
