//! The engine while a save has to wait.

use std::{
    env,
    fs::{self, File},
    io::{self, BufRead, BufReader, Read},
    process::{Child, Command, Stdio},
    thread,
};

use redye_core::{Change, Mode, ModeChoice, SettingsFile};

use crate::{
    Folder,
    live::{chosen, eventually, shows, theme},
};

const LOCK_FILE_VARIABLE: &str = "REDYE_TEST_LOCK_FILE";
const LOCKED: &str = "the lock is held";

/// A second process that holds the settings' lock until this is dropped.
struct LockHolder(Child);

impl Drop for LockHolder {
    fn drop(&mut self) {
        drop(self.0.stdin.take());
        self.0.wait().unwrap();
    }
}

fn lock_settings(folder: &Folder) -> LockHolder {
    fs::create_dir_all(folder.path(".state")).unwrap();
    let child = Command::new(env::current_exe().unwrap())
        .args(["--exact", "live_saving::hold_the_lock", "--ignored", "--nocapture"])
        .env(LOCK_FILE_VARIABLE, folder.path(".state/config.lock"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn();
    let mut holder = LockHolder(child.unwrap());
    let mut lines = BufReader::new(holder.0.stdout.as_mut().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().ends_with(LOCKED)), "the second process ended without the lock");
    holder
}

#[test]
#[ignore = "the second process of the other tests in this file"]
fn hold_the_lock() {
    let Some(path) = env::var_os(LOCK_FILE_VARIABLE) else { return };
    let file = File::create(path).unwrap();
    fs4::FileExt::lock(&file).unwrap();
    println!("{LOCKED}");
    io::stdin().read_to_end(&mut Vec::new()).unwrap();
}

#[test]
fn windows_and_reloads_go_on_while_the_settings_are_locked() {
    let (folder, engine) = chosen();
    let lock = lock_settings(&folder);
    thread::scope(|scope| {
        let save = scope.spawn(|| engine.update(Change::default().accent("#ff0000".parse().ok())));
        eventually(|| engine.status().settings.accent.is_some());

        engine.set_system_mode(Mode::Dark);
        assert_eq!(engine.status().system_mode, Mode::Dark);
        engine.set_custom_css("a { top: 0 }", None).unwrap();
        assert_eq!(&*engine.custom_css().text, "a { top: 0 }");
        folder.write("themes/mine.yaml", theme("#200000"));
        shows(&engine, "#200000");
        engine.flush();

        assert!(!folder.read("config.json").contains("accent"), "something waited for the save");
        drop(lock);
        save.join().unwrap().unwrap();
    });
    assert!(folder.read("config.json").contains("#ff0000"));
}

#[test]
fn changes_that_wait_show_at_once_and_are_saved_in_order() {
    let (folder, engine) = chosen();
    let (sender, events) = std::sync::mpsc::channel();
    engine.subscribe(move |event| {
        if let redye_core::Event::Paint(paint) = event {
            let _ = sender.send(paint.theme.id.clone());
        }
    });
    let lock = lock_settings(&folder);
    thread::scope(|scope| {
        let engine = &engine;
        for id in ["dracula", "nord", "default"] {
            scope.spawn(move || engine.update(Change::default().theme(id)).unwrap());
            eventually(|| engine.status().id == id);
        }
        assert!(folder.read("config.json").contains("mine"), "a change waited for the save before it");
        drop(lock);
    });
    assert_eq!(SettingsFile::read(&folder.dir()).settings.unwrap().theme, Some("default".into()));

    // The preview marks the end, so that a step back to an earlier choice would show before it.
    engine.preview(Some("mine")).unwrap();
    assert_eq!(events.iter().take(4).collect::<Vec<_>>(), ["dracula", "nord", "default", "mine"]);
}

#[test]
fn a_waiting_change_is_merged_with_what_the_holder_of_the_lock_wrote() {
    let (folder, engine) = chosen();
    let lock = lock_settings(&folder);
    thread::scope(|scope| {
        scope.spawn(|| engine.update(Change::default().theme("dracula")).unwrap());
        eventually(|| engine.status().id == "dracula");
        folder.write("config.json", r#"{"theme": "nord", "mode": "dark"}"#);
        eventually(|| engine.status().settings.mode == ModeChoice::Dark);
        assert_eq!(engine.status().id, "dracula");
        drop(lock);
    });
    let saved = SettingsFile::read(&folder.dir()).settings.unwrap();
    assert_eq!((&saved.theme, saved.mode), (&Some("dracula".into()), ModeChoice::Dark));
    assert_eq!(engine.status().settings, saved);
}
