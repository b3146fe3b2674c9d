//! `render` and `export`.

use std::{fs::File, process::Stdio};

use serde_json::json;

use crate::{Run, Sandbox};

const TERMINAL: &str = "---
whiskers:
  version: ^2.5.1
  matrix: [flavor]
  filename: themes/{{ flavor.identifier }}.toml
  hex_format: '#{{r}}{{g}}{{b}}'
---
[colors.primary]
background = \"{{ base.hex }}\"
foreground = \"{{ text.hex }}\"
[colors.normal]
red = \"{{ red.hex }}\"
";

#[test]
fn a_theme_through_a_terminals_template_reads_back_as_itself() {
    let sandbox = Sandbox::new(&[("a.tera", TERMINAL)]);
    assert_eq!(sandbox.ok(&["render", "a.tera", "--theme", "dracula"]), "");
    let vars = &sandbox.json(&["resolve", "themes/dracula.toml"])["vars"];
    assert_eq!(
        json!([vars["--bg-primary"], vars["--text-primary"], vars["--ansi-1"]]),
        json!(["#282a36", "#f8f8f2", "#ff5555"])
    );
}

#[test]
fn dry_run_and_check_write_nothing() {
    let sandbox = Sandbox::new(&[("a.tera", TERMINAL), ("colors.json", r#"{"mocha": {"base": "000000"}}"#)]);
    assert_eq!(
        sandbox.ok(&["render", "a.tera", "-f", "mocha", "--dry-run"]),
        "Would write 95 bytes into themes/mocha.toml\n"
    );
    assert_eq!((sandbox.run(&["render", "a.tera", "--check"]).code, sandbox.path("themes").exists()), (1, false));
    sandbox.ok(&["render", "a.tera"]);
    sandbox.ok(&["render", "a.tera", "--check"]);

    let run = Run::from(
        sandbox
            .command(&["render", "a.tera", "--color-overrides", "colors.json", "--check"])
            .env("DIFFTOOL", "cat")
            .output()
            .unwrap(),
    );
    assert!(run.code == 1 && run.err.contains("does not match themes/mocha.toml"), "{}", run.err);
    assert!(cfg!(windows) || (run.out.contains("#000000") && run.out.contains("#1e1e2e")));
    assert!(sandbox.read("themes/mocha.toml").contains("#1e1e2e"));
}

#[test]
fn a_single_output_from_standard_input() {
    let sandbox = Sandbox::new(&[
        ("in", "{{ read_file(path='word') }} {{ n }} {{ red.hex }}"),
        ("word", "red"),
        ("good", "red 1 d20f39"),
    ]);
    let run = |more: &[&str]| {
        let mut command =
            sandbox.command(&[&["render", "-", "--flavor", "latte", "--overrides", "{\"n\": 1}"], more].concat());
        Run::from(command.stdin(Stdio::from(File::open(sandbox.path("in")).unwrap())).output().unwrap())
    };
    assert_eq!(run(&[]).out, "red 1 d20f39");
    assert_eq!(
        [&["--check", "good"][..], &["--check", "word"], &["--check"], &["--theme", "nord"]].map(|more| run(more).code),
        [0, 1, 2, 2]
    );
}

#[test]
fn a_failure_in_the_last_output_leaves_no_file() {
    let sandbox =
        Sandbox::new(&[("a.tera", &format!("{TERMINAL}{{% if flavor.order == 3 %}}{{{{ nope }}}}{{% endif %}}"))]);
    let run = sandbox.run(&["render", "a.tera"]);
    assert!(
        run.code == 1 && run.err.contains("a.tera:13:27") && run.err.contains("`nope` is not defined"),
        "{}",
        run.err
    );
    assert!(!sandbox.path("themes").exists());
}

#[test]
fn an_output_cannot_leave_the_working_folder() {
    let (sandbox, outside) = (Sandbox::new(&[]), Sandbox::new(&[]));
    #[cfg(unix)]
    std::os::unix::fs::symlink(outside.path(""), sandbox.path("link")).unwrap();
    let names = ["../out".into(), "a/../../out".into(), outside.path("out").display().to_string()];
    for name in names.into_iter().chain(cfg!(unix).then(|| "link/out".into())) {
        std::fs::write(sandbox.path("a.tera"), format!("---\nwhiskers:\n  filename: '{name}'\n---\n")).unwrap();
        let run = sandbox.run(&["render", "a.tera"]);
        assert!(run.code == 1 && run.err.contains("leave the working folder"), "{name}: {}", run.err);
    }
    assert!(!outside.path("out").exists());
}

#[test]
fn lists() {
    let sandbox = Sandbox::new(&[]);
    assert_eq!(sandbox.ok(&["render", "--list-flavors", "-o", "plain"]), "latte\nfrappe\nmacchiato\nmocha\n");
    assert!(
        sandbox
            .ok(&["render", "--list-accents", "--output-format", "markdown"])
            .starts_with("### Accents\n\n* Rosewater\n")
    );
    let mix = &sandbox.json(&["render", "--list-functions"])["filters"][3];
    assert_eq!(json!([mix["name"], mix["examples"][0]["output"]]), json!(["mix", "#e08097"]));
}

#[test]
fn export_gives_a_terminal_the_first_mode_or_the_one_asked_for() {
    let sandbox = Sandbox::new(&[]);
    assert!(sandbox.ok(&["export", "nord", "--format", "kitty"]).contains("\nbackground #2e3440\n"));
    assert!(sandbox.ok(&["export", "nord", "--format", "kitty", "--mode", "light"]).contains("\nbackground #eceff4\n"));
    assert_eq!(sandbox.run(&["export", "nord", "--format", "kitty", "--palette"]).code, 2);
}

#[test]
fn export_prints_each_format() {
    let sandbox = Sandbox::new(&[]);
    assert_eq!(sandbox.json(&["export", "dracula", "--format", "json"])["colors"]["--accent"], "#bd93f9");
    let css = sandbox.ok(&["export", "catppuccin", "--format", "css", "--palette"]);
    assert!(css.contains("@media (prefers-color-scheme: dark)") && css.contains("    --color-surface0: #313244;"));
    assert_eq!(
        [&["export", "nord", "--format", "shadcn", "--palette"][..], &["export", "nord", "--format", "pdf"]]
            .map(|args| sandbox.run(args).code),
        [2, 2]
    );
}
