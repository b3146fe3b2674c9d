use std::{fs, path::Path};

use serde_json::{Value, json};

use crate::{HARBOUR, Sandbox};

const KITTY: &str = "home/.config/kitty/kitty.conf";
const KITTY_THEME: &str = "home/.config/kitty/redye.conf";
const TMUX: &str = "home/.config/tmux/tmux.conf";
const TMUX_THEME: &str = "home/.config/tmux/redye.conf";
const KITTY_TEXT: &str = "# mine\r\nfont_size 11";
const TMUX_TEXT: &str = "set -g mouse on\n";

fn with_two_programs() -> Sandbox {
    Sandbox::new(&[(KITTY, KITTY_TEXT), (TMUX, TMUX_TEXT), ("config/config.json", r#"{ "theme": "dracula" }"#)])
}

fn state(sandbox: &Sandbox, name: &str) -> Value {
    let programs = sandbox.json(&["programs", "--json"]);
    programs.as_array().unwrap().iter().find(|program| program["name"] == name).unwrap().clone()
}

fn count_files(folder: &Path) -> usize {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| if path.is_dir() { count_files(&path) } else { 1 }).sum()
}

#[test]
fn current_is_the_chosen_theme_with_its_mode_and_accent() {
    let settings = r##"{ "theme": { "light": "nord", "dark": "dracula" }, "mode": "dark", "accent": "#ff8800" }"##;
    let sandbox = Sandbox::new(&[("config/config.json", settings)]);
    assert_eq!(sandbox.ok(&["current"]), "Dracula (dracula), dark\n");
    assert_eq!(sandbox.json(&["current", "--json"])["vars"]["--accent"], "#ff8800");

    let sandbox = Sandbox::new(&[("config/config.json", r#"{ "theme": "Nord", "mode": "light" }"#)]);
    assert_eq!(sandbox.ok(&["current", "--json"]), sandbox.ok(&["resolve", "nord", "--mode", "light"]));
}

#[test]
#[cfg(target_os = "linux")]
fn without_a_bus_the_mode_is_that_of_gtk_theme() {
    let sandbox = Sandbox::new(&[]);
    assert_eq!(sandbox.json(&["current", "--json"])["mode"], "light");
    let run: crate::Run = sandbox.command(&["current"]).env("GTK_THEME", "Adwaita:dark").output().unwrap().into();
    assert!(run.out.ends_with(", dark\n"), "{}", run.out);
    assert!(!sandbox.path("config").exists());
}

#[test]
fn current_names_the_stand_in_for_a_missing_theme() {
    let sandbox = Sandbox::new(&[("config/config.json", r#"{ "theme": "drakula", "mode": "dark" }"#)]);
    let run = sandbox.run(&["current"]);
    assert_eq!(run.code, 0);
    assert!(run.out.ends_with("(default), dark\n"), "{}", run.out);
    assert!(run.err.contains("did you mean `dracula`"), "{}", run.err);
}

#[test]
fn a_dry_run_shows_the_change_and_writes_nothing() {
    let sandbox = with_two_programs();
    let shown = sandbox.ok(&["link", "kitty", "--dry-run"]);
    assert!(shown.contains("kitty.conf") && shown.contains("+include redye.conf"), "{shown}");
    assert_eq!((sandbox.read(KITTY).as_str(), count_files(sandbox.0.path())), (KITTY_TEXT, 3));

    sandbox.ok(&["link", "kitty"]);
    let linked = sandbox.read(KITTY);
    assert!(sandbox.ok(&["unlink", "--all", "--dry-run"]).contains("-include redye.conf"));
    assert_eq!(sandbox.read(KITTY), linked);
}

#[test]
fn linked_programs_follow_until_they_are_unlinked() {
    let sandbox = with_two_programs();
    assert_eq!(
        (&state(&sandbox, "kitty")["found"], &state(&sandbox, "kitty")["linked"]),
        (&json!(true), &json!(false))
    );
    sandbox.ok(&["link", "kitty", "tmux"]);
    let linked = sandbox.read(KITTY);
    sandbox.ok(&["link", "kitty", "--yes"]);
    assert_eq!(sandbox.read(KITTY), linked);
    assert_eq!(
        (&state(&sandbox, "kitty")["linked"], &state(&sandbox, "kitty")["problem"]),
        (&json!(true), &json!(null))
    );
    assert!(sandbox.read(KITTY_THEME).contains("background #282a36"));

    assert_eq!(sandbox.ok(&["use", "nord", "--mode", "dark"]), "Using Nord (nord)\n");
    assert!(sandbox.read(KITTY_THEME).contains("background #2e3440"));
    sandbox.ok(&["reset"]);
    let default = sandbox.json(&["current", "--json"]);
    let background = default["vars"]["--bg-primary"].as_str().unwrap();
    assert!(sandbox.read(KITTY_THEME).contains(&format!("\nbackground {background}")));

    sandbox.ok(&["unlink", "--all"]);
    assert_eq!((sandbox.read(KITTY).as_str(), sandbox.read(TMUX).as_str()), (KITTY_TEXT, TMUX_TEXT));
    assert!(!sandbox.path(KITTY_THEME).exists());
    assert_eq!(sandbox.ok(&["unlink", "kitty"]), "kitty is not linked\n");
}

#[test]
fn importing_the_chosen_theme_updates_programs() {
    let settings = r#"{ "theme": "harbour" }"#;
    let sandbox = Sandbox::new(&[(KITTY, ""), ("config/config.json", settings), ("harbour.yaml", HARBOUR)]);
    sandbox.ok(&["link", "kitty"]);
    sandbox.ok(&["import", "harbour.yaml"]);
    assert!(sandbox.read(KITTY_THEME).contains("background #12202b"));
}

#[test]
fn an_unknown_name_gets_a_suggestion_and_stops_no_other() {
    let sandbox = with_two_programs();
    for command in ["link", "unlink"] {
        let run = sandbox.run(&[command, "kity", "tmux"]);
        assert_eq!(run.code, 1);
        assert!(run.err.contains("did you mean `kitty`"), "{}", run.err);
        assert_eq!(sandbox.path(TMUX_THEME).exists(), command == "link");
    }
    for wrong_call in [&["link"][..], &["unlink"], &["unlink", "kitty", "--all"]] {
        assert_eq!(sandbox.run(wrong_call).code, 2);
    }
}

#[test]
fn one_programs_failure_is_a_warning_for_use() {
    let sandbox = with_two_programs();
    sandbox.ok(&["link", "kitty", "tmux"]);
    fs::remove_file(sandbox.path(KITTY_THEME)).unwrap();
    fs::create_dir_all(sandbox.path(KITTY_THEME).join("in the way")).unwrap();
    let run = sandbox.run(&["use", "nord", "--mode", "dark"]);
    assert_eq!(run.code, 0);
    assert!(run.err.contains("warning: kitty: "), "{}", run.err);
    assert!(sandbox.read(TMUX_THEME).contains("#88c0d0"));
}

#[test]
fn programs_says_why_a_linked_one_would_not_follow() {
    let sandbox = with_two_programs();
    sandbox.ok(&["link", "kitty"]);
    fs::write(sandbox.path(KITTY), KITTY_TEXT).unwrap();
    let problem = state(&sandbox, "kitty")["problem"].as_str().unwrap().to_owned();
    assert!(sandbox.ok(&["programs"]).contains(problem.lines().next().unwrap()));
}

#[test]
fn a_configs_text_cannot_act_on_the_terminal() {
    let sandbox = Sandbox::new(&[(KITTY, "# \u{1b}]0;title\u{7} \u{202e}mine\n")]);
    let mut command = sandbox.command(&["link", "kitty", "\u{1b}]0;name\u{7}", "--dry-run"]);
    let run: crate::Run = command.env("CLICOLOR_FORCE", "1").output().unwrap().into();
    assert!(run.out.contains("mine"), "{}", run.out);
    assert!(!(run.out + &run.err).contains(['\u{7}', '\u{202e}']));
}
