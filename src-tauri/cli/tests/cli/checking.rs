//! `check`, `new`, `schema`, `reset`, and how the program talks.

use std::process::Stdio;

use serde_json::{Value, json};

use crate::{HARBOUR, Run, Sandbox};

#[test]
fn check_shows_the_line_and_the_fix() {
    let run = Sandbox::new(&[("a.yaml", "base: drakula\n")]).run(&["check", "a.yaml"]);
    assert_eq!((run.code, run.out.as_str()), (1, "Checked 1 file: 1 error, 0 warnings\n"));
    for part in ["error[unknown-base]", "a.yaml:1:7", "1 | base: drakula", "^^^^^^^", "did you mean `dracula`?"] {
        assert!(run.err.contains(part), "{}", run.err);
    }
}

#[test]
fn check_takes_folders_and_fails_on_warnings_only_when_strict() {
    let sandbox =
        Sandbox::new(&[("pack/a.yaml", HARBOUR), ("pack/sub/b.yaml", "Base: a\n"), ("pack/package.json", "{}")]);
    let files = sandbox.json(&["check", "pack", "--json"]);
    assert_eq!(files.as_array().unwrap().len(), 2);
    let warning = &files[1]["diagnostics"][0];
    let fields = ["severity", "code", "line", "column", "help"].map(|key| &warning[key]);
    assert_eq!(json!(fields), json!(["warning", "repaired", 1, 1, "write `base`"]));

    let strict = sandbox.run(&["check", "pack", "--json", "--strict"]);
    let files: Value = serde_json::from_str(&strict.out).unwrap();
    assert_eq!((strict.code, &files[0]["ok"], &files[1]["ok"]), (1, &json!(true), &json!(false)));
    assert_eq!([sandbox.run(&["check", "gone.yaml"]).code, sandbox.run(&["check"]).code], [1, 2]);
}

#[test]
fn new_writes_a_clean_file_whose_schema_is_there_and_never_overwrites() {
    let sandbox = Sandbox::new(&[]);
    let name = "../A \"b\": #c";
    let path = sandbox.ok(&["new", name, "--base", "Nord", "--accent", "teal"]);
    assert_eq!(path.trim(), sandbox.path("config").join("themes").join("a-b-c.yaml").to_str().unwrap());
    sandbox.ok(&["check", "--strict", path.trim()]);
    let theme = sandbox.json(&["resolve", "a-b-c"]);
    assert_eq!((&theme["name"], &theme["vars"]["--accent"]), (&json!(name), &json!("#008080")));

    let text = sandbox.read(path.trim());
    let schema = text.lines().next().unwrap().strip_prefix("# yaml-language-server: $schema=").unwrap();
    assert_eq!(sandbox.read(&format!("config/themes/{schema}")), sandbox.ok(&["schema"]));
    assert_eq!((sandbox.run(&["new", "a b c"]).code, sandbox.read(path.trim())), (1, text));
}

#[test]
fn the_schema_has_every_token() {
    let schema = Sandbox::new(&[]).json(&["schema"]);
    let variables = &schema["definitions"]["colors"]["properties"];
    assert!(redye_core::TOKENS.iter().all(|token| variables[token.name]["description"].is_string()));
}

#[test]
fn reset_deletes_nothing() {
    let sandbox = Sandbox::new(&[("config/config.json", r#"{"theme":"nord","own":1}"#), ("config/custom.css", "a{}")]);
    sandbox.ok(&["reset"]);
    let settings: Value = serde_json::from_str(&sandbox.read("config/config.json")).unwrap();
    assert_eq!(settings, json!({ "theme": null, "own": 1, "mode": "system", "customCss": false }));
    assert_eq!(sandbox.read("config/custom.css"), "a{}");
}

#[test]
fn every_command_has_an_example_and_a_completion() {
    let sandbox = Sandbox::new(&[]);
    let (help, completions) = (sandbox.ok(&["--help"]), sandbox.ok(&["completions", "zsh"]));
    let commands =
        help.lines().skip_while(|line| *line != "Commands:").skip(1).map_while(|line| line.split_whitespace().next());
    let commands: Vec<&str> = commands.filter(|command| *command != "help").collect();
    assert!(commands.len() > 8);
    for command in commands {
        assert!(sandbox.ok(&[command, "--help"]).contains("Example") && completions.contains(command), "{command}");
    }
}

#[test]
fn swatches_show_only_where_colour_is_wanted() {
    let sandbox = Sandbox::new(&[]);
    let list = |variables: &[&str]| {
        Run::from(sandbox.command(&["list"]).envs(variables.iter().map(|name| (name, "1"))).output().unwrap()).out
    };
    assert!(list(&["CLICOLOR_FORCE"]).contains("\x1b[48;2;40;42;54m"));
    for plain in [list(&[]), list(&["CLICOLOR_FORCE", "NO_COLOR"])] {
        assert!(plain.contains("dracula") && !plain.contains(['\x1b', '■']));
    }
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let sandbox = Sandbox::new(&[]);
    for args in [&["list"][..], &["schema"], &["resolve", "nord"], &["completions", "bash"], &["--help"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = Run::from(sandbox.command(args).stdout(writer).stderr(Stdio::piped()).output().unwrap());
        assert_eq!((run.code, run.err.as_str()), (0, ""), "{args:?}");
    }
}

#[test]
fn each_named_file_finds_its_base_in_its_own_folder() {
    let sandbox =
        Sandbox::new(&[("one/parent.yaml", HARBOUR), ("one/a.yaml", "base: parent"), ("two/b.yaml", "base: parent")]);
    let run = sandbox.run(&["check", "--json", "one/a.yaml", "two/b.yaml", "one/parent.yaml"]);
    let files: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(json!([files[0]["ok"], files[1]["ok"], files[2]["ok"]]), json!([true, false, true]));
}
