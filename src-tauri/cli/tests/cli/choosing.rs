use serde_json::json;

use crate::{HARBOUR, Sandbox};

#[test]
fn list_has_bundled_user_and_broken_themes() {
    let sandbox =
        Sandbox::new(&[("config/themes/My Theme.yaml", HARBOUR), ("config/themes/bad.yaml", "base: nothing")]);
    let list = sandbox.json(&["list", "--json"]);
    let entry = |id: &str| list.as_array().unwrap().iter().find(|entry| entry["id"] == id).unwrap().clone();
    let path = sandbox.path("config").join("themes").join("My Theme.yaml");
    assert_eq!(
        entry("my-theme"),
        json!({"id": "my-theme", "name": "Harbour", "modes": ["dark"], "format": "redye", "path": path, "ok": true})
    );
    assert_eq!((&entry("nord")["modes"], &entry("nord")["path"]), (&json!(["dark", "light"]), &json!(null)));
    assert_eq!(entry("bad")["ok"], false);
}

#[test]
fn resolve_takes_an_id_or_a_path() {
    let sandbox = Sandbox::new(&[("harbour.yaml", HARBOUR), ("child.yaml", "base: harbour")]);
    let theme = sandbox.json(&["resolve", "child.yaml"]);
    assert_eq!(
        (&theme["id"], &theme["mode"], &theme["vars"]["--accent"]),
        (&json!("child"), &json!("dark"), &json!("#4fb3d9"))
    );
    assert_eq!(sandbox.json(&["resolve", "Nord", "--mode", "light"])["vars"]["--bg-primary"], "#eceff4");
    assert_eq!(sandbox.json(&["resolve", "dracula", "--mode", "light"])["mode"], "dark");
}

#[test]
fn use_writes_the_settings_and_keeps_the_rest() {
    let sandbox = Sandbox::new(&[("config/config.json", "{\n  // mine\n  \"theme\": \"dark\",\n  \"other\": 1\n}\n")]);
    sandbox.ok(&["use", "NORD", "--mode", "dark"]);
    assert_eq!(
        sandbox.read("config/config.json"),
        "{\n  // mine\n  \"theme\": \"nord\",\n  \"other\": 1,\n  \"mode\": \"dark\"\n}\n"
    );
}

#[test]
fn exit_codes_tell_a_bad_theme_from_a_wrong_call() {
    let sandbox = Sandbox::new(&[]);
    let unknown = sandbox.run(&["use", "drakula"]);
    assert_eq!((unknown.code, unknown.out.as_str()), (1, ""));
    assert!(unknown.err.contains("did you mean `dracula`"), "{}", unknown.err);
    assert!(!sandbox.path("config/config.json").exists());
    assert_eq!(sandbox.run(&["resolve", "nord", "--mode", "dusk"]).code, 2);
}

#[test]
fn path_is_the_config_folder() {
    let sandbox = Sandbox::new(&[]);
    assert_eq!(sandbox.ok(&["path"]).trim_end(), sandbox.path("config").to_str().unwrap());
}

#[test]
fn import_copies_what_is_valid_and_fails_for_the_rest() {
    let sandbox = Sandbox::new(&[("good.yaml", HARBOUR), ("bad.yaml", "mode: dusk")]);
    let run = sandbox.run(&["import", "bad.yaml", "good.yaml", "gone.yaml"]);
    assert_eq!((run.code, run.out.as_str()), (1, "Imported good.yaml as good\n"));
    assert!(run.err.contains("bad.yaml:1:7") && run.err.contains("no such file"), "{}", run.err);
    assert_eq!(sandbox.read("config/themes/good.yaml"), HARBOUR);
    assert!(!sandbox.path("config/themes/bad.yaml").exists());
}

#[test]
fn use_imports_a_file_from_elsewhere() {
    let sandbox = Sandbox::new(&[("sea.yaml", HARBOUR), ("config/themes/sea.yaml", "base: nord")]);
    assert!(sandbox.ok(&["use", "sea.yaml"]).ends_with("Using Harbour (sea-2)\n"));
    assert!(sandbox.read("config/config.json").contains("\"sea-2\""));
}

#[test]
fn use_brings_the_base_that_is_beside_the_file() {
    let sandbox = Sandbox::new(&[("in/child.yaml", "name: Child\nbase: sea"), ("in/sea.yaml", HARBOUR)]);
    assert!(sandbox.ok(&["use", "in/child.yaml"]).ends_with("Using Child (child)\n"));
    assert_eq!(sandbox.json(&["resolve", "child"])["vars"]["--accent"], "#4fb3d9");
}
