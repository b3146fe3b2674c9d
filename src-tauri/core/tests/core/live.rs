//! The engine on a real folder.

use std::{
    fs,
    sync::mpsc,
    thread::sleep,
    time::{Duration, Instant},
};

use redye_core::{Change, Code, Engine, Event, Mode, Options, Query, ThemeChoice};

use crate::Folder;

pub fn theme(background: &str) -> String {
    format!("colors:\n  --bg-primary: '{background}'\n")
}

pub fn start(folder: &Folder) -> Engine {
    Engine::start(Options::new(folder.dir())).unwrap()
}

pub fn chosen() -> (Folder, Engine) {
    let folder = Folder::new(&[("config.json", r#"{"theme": "mine"}"#), ("themes/mine.yaml", &theme("#111111"))]);
    let engine = start(&folder);
    (folder, engine)
}

#[track_caller]
pub fn eventually(condition: impl Fn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(20);
    while !condition() {
        assert!(Instant::now() < deadline, "it never happened");
        sleep(Duration::from_millis(5));
    }
}

#[track_caller]
pub fn shows(engine: &Engine, background: &str) {
    eventually(|| engine.paint().theme.vars["--bg-primary"] == background);
}

#[test]
fn a_storm_of_saves_ends_on_the_last_and_never_shows_another_theme() {
    let (folder, engine) = chosen();
    let (sender, events) = mpsc::channel();
    engine.subscribe(move |event| drop(sender.send(event.clone())));
    for n in 0..=255 {
        folder.write("themes/mine.yaml", theme(&format!("#0000{n:02x}")));
    }
    shows(&engine, "#0000ff");
    for event in events.try_iter() {
        match event {
            Event::Paint(paint) => assert!(paint.theme.vars["--bg-primary"].starts_with("#0000")),
            Event::Status(status) => assert_eq!(status.problems, []),
            _ => {}
        }
    }
}

#[test]
fn the_themes_folder_can_be_replaced_again_and_again() {
    let (folder, engine) = chosen();
    for (n, background) in ["#200000", "#002000", "#000020", "#202020"].into_iter().enumerate() {
        match n % 2 {
            0 => fs::remove_dir_all(folder.path("themes")).unwrap(),
            _ => fs::rename(folder.path("themes"), folder.path(&format!("old-{n}"))).unwrap(),
        }
        folder.write("themes/mine.yaml", theme("#333333"));
        shows(&engine, "#333333");
        folder.write("themes/mine.yaml", theme(background));
        shows(&engine, background);
    }
}

#[cfg(unix)]
#[test]
fn the_whole_config_folder_can_be_a_link_that_is_repointed() {
    let generation =
        |background| Folder::new(&[("config.json", r#"{"theme": "mine"}"#), ("themes/mine.yaml", &theme(background))]);
    let (first, second, home) = (generation("#200000"), generation("#002000"), Folder::new(&[]));
    let point_at = |target: &Folder| {
        std::os::unix::fs::symlink(target.path(""), home.0.path().join("next")).unwrap();
        fs::rename(home.0.path().join("next"), home.0.path().join("config")).unwrap();
    };
    point_at(&first);
    let engine = start(&home);
    shows(&engine, "#200000");
    point_at(&second);
    shows(&engine, "#002000");
    second.write("themes/mine.yaml", theme("#000020"));
    shows(&engine, "#000020");
}

#[test]
fn a_new_file_can_shadow_the_base_on_screen() {
    let folder = Folder::new(&[("config.json", r#"{"theme": "mine"}"#), ("themes/mine.yaml", "base: dracula")]);
    let engine = start(&folder);
    folder.write("themes/dracula.yaml", theme("#200000"));
    shows(&engine, "#200000");
}

#[test]
fn the_list_follows_the_folder() {
    let (folder, engine) = chosen();
    let is_ok = || {
        engine.list_so_far(&Query::default()).0.themes.iter().find(|theme| theme.id == "sub/new").map(|theme| theme.ok)
    };
    folder.write("themes/sub/new.yaml", theme("red"));
    eventually(|| is_ok() == Some(true));
    folder.write("themes/sub/new.yaml", theme("rde"));
    eventually(|| is_ok() == Some(false));
    fs::remove_file(folder.path("themes/sub/new.yaml")).unwrap();
    eventually(|| is_ok().is_none());
}

#[test]
fn the_last_good_version_outlives_a_restart_and_still_takes_an_accent() {
    let (folder, engine) = chosen();
    let before = engine.paint().theme.vars.clone();
    drop(engine);
    folder.write("themes/mine.yaml", "colors: [");
    let engine = start(&folder);
    assert_eq!((&engine.paint().theme.vars, engine.status().problems[0].code), (&before, Code::BrokenTheme));
    engine.update(Change::default().accent("red".parse().ok())).unwrap();
    assert_ne!(engine.paint().theme.vars["--accent-hover"], before["--accent-hover"]);
}

#[test]
fn a_day_and_night_pair_follows_the_system() {
    let (_folder, engine) = chosen();
    engine.update(Change::default().theme(ThemeChoice::Pair { light: "Nord".into(), dark: "dracula".into() })).unwrap();
    for (mode, id) in [(Mode::Dark, "dracula"), (Mode::Light, "nord")] {
        engine.set_system_mode(mode);
        assert_eq!((engine.status().id.as_str(), engine.status().mode), (id, mode));
    }
}

#[test]
fn a_preview_is_never_saved() {
    let (folder, engine) = chosen();
    engine.preview(Some("dracula")).unwrap();
    engine.update(Change::default().custom_css(false)).unwrap();
    assert_eq!((engine.status().id.as_str(), engine.status().chosen.as_str()), ("dracula", "mine"));
    assert!(!folder.read("config.json").contains("dracula"));
    engine.preview(None).unwrap();
    assert_eq!(engine.status().id, "mine");
}

#[test]
fn a_listener_can_call_back_and_be_removed() {
    let (_folder, engine) = chosen();
    let engine = std::sync::Arc::new(engine);
    let ((sender, names), weak) = (mpsc::channel(), std::sync::Arc::downgrade(&engine));
    let subscription =
        engine.subscribe(move |_| drop(sender.send(weak.upgrade().map(|engine| engine.status().name.clone()))));
    engine.update(Change::default().theme("dracula")).unwrap();
    assert!(names.iter().any(|name| name.as_deref() == Some("Dracula")));
    subscription.unsubscribe();
    eventually(|| names.try_recv() == Err(mpsc::TryRecvError::Disconnected));
}

#[test]
fn a_listener_that_panics_stops_neither_the_engine_nor_other_listeners() {
    let (folder, engine) = chosen();
    let (sender, calls) = mpsc::channel();
    for name in ["panics", "works"] {
        let sender = sender.clone();
        engine.subscribe(move |event| {
            let Event::Paint(paint) = event else { return };
            let _ = sender.send((name, paint.theme.vars["--bg-primary"].clone()));
            assert_ne!(name, "panics", "this listener panics on purpose");
        });
    }
    for background in ["#200000", "#002000"] {
        folder.write("themes/mine.yaml", theme(background));
        for name in ["panics", "works"] {
            assert_eq!(calls.recv_timeout(Duration::from_secs(20)), Ok((name, background.to_owned())));
        }
    }
}

#[test]
fn the_half_of_a_pair_that_is_not_on_screen_follows_its_file() {
    let settings = r#"{"theme": {"light": "day", "dark": "night"}}"#;
    let folder = Folder::new(&[
        ("config.json", settings),
        ("themes/day.yaml", &theme("#eeeeee")),
        ("themes/night.yaml", &theme("#111111")),
    ]);
    let engine = start(&folder);
    folder.write("themes/night.yaml", theme("#200000"));
    folder.write("themes/day.yaml", theme("#ffeeee"));
    shows(&engine, "#ffeeee");
    engine.set_system_mode(Mode::Dark);
    shows(&engine, "#200000");
}

#[test]
fn a_preview_follows_its_file() {
    let (folder, engine) = chosen();
    folder.write("themes/other.yaml", theme("#200000"));
    engine.rescan();
    eventually(|| engine.preview(Some("other")).is_ok());
    folder.write("themes/other.yaml", theme("#002000"));
    shows(&engine, "#002000");
    assert!(engine.status().previewing);
}

#[test]
fn a_loaded_preview_is_not_swapped_for_the_librarys_theme_of_that_id() {
    let (folder, engine) = chosen();
    let file = engine.library().load_bytes("mine.yaml", theme("#123456").as_bytes()).remove(0);
    engine.preview_loaded(file.into()).unwrap();

    folder.write("themes/mine.yaml", theme("#222222"));
    eventually(|| engine.chosen().theme.resolve(None, None).vars["--bg-primary"] == "#222222");
    assert_eq!(engine.paint().theme.vars["--bg-primary"], "#123456");

    let broken = engine.library().load_bytes("broken.yaml", theme("#12").as_bytes()).remove(0);
    assert_eq!(engine.preview_loaded(broken.into()).unwrap_err().code, Code::BrokenTheme);
    assert_eq!(engine.loaded_preview().unwrap().id(), "mine");

    engine.update(Change::default().theme("mine")).unwrap();
    assert!(engine.loaded_preview().is_none());
    assert_eq!(engine.paint().theme.vars["--bg-primary"], "#222222");
}

#[test]
fn safe_mode_can_be_entered_while_running() {
    let folder = Folder::new(&[("custom.css", "body { display: none }")]);
    let engine = start(&folder);
    engine.update(Change::default().custom_css(true)).unwrap();
    assert!(!engine.paint().css.is_empty());

    engine.enter_safe_mode();
    assert!(engine.paint().css.is_empty());
    assert!(engine.status().safe_mode && engine.status().settings.custom_css);
}
