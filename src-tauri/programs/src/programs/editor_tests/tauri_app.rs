use redye_core::{ConfigDir, Engine, Options};

use super::*;
use crate::programs::tauri_apps;

#[test]
fn apps_are_found_by_their_folder() {
    let home = Home::new();
    for folder in ["org.b.app/redye", "com.a.app/redye", "mine/redye", "bat/redye", "-x/redye", "org.c.app/other"] {
        fs::create_dir_all(home.path(".config").join(folder)).unwrap();
    }
    home.write(".config/org.d.app/redye", "a file");
    let apps = tauri_apps(&home.machine, &ConfigDir::new(home.path(".config/mine/redye")));
    assert_eq!(apps.iter().map(|app| app.name()).collect::<Vec<_>>(), ["com.a.app", "org.b.app"]);
}

#[test]
fn an_engine_that_has_started_once_is_found_and_shows_the_theme() {
    let home = Home::new();
    let start = || Engine::start(Options::new(ConfigDir::new(home.path(".config/org.b.app/redye")))).unwrap();
    drop(start());
    let app = tauri_apps(&home.machine, &ConfigDir::new(home.path(".config/redye"))).remove(0);

    home.write_theme(&*app, Mode::Light);
    home.write(".config/org.b.app/redye/config.json", &home.round_trip(&*app, r#"{ "mode": "dark" }"#));
    assert_eq!(start().status().id, "desktop");

    let bytes = fs::read(home.layout(&*app).theme_file).unwrap();
    let read_again = Library::bundled().load_bytes("desktop.json", &bytes).remove(0).resolve(Some(Mode::Dark), None);
    assert_eq!(read_again.vars, theme(Mode::Light).vars);
    assert!(home.obstacle(&*app, r##"{ "theme": "desktop", "accent": "#f00" }"##).contains("`accent`"));
    assert_eq!(home.obstacle(&*app, r#"{ "theme": "desktop", "accent": null }"#), "");
}
