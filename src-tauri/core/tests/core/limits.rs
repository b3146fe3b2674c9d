//! Input past a limit is refused with a message that gives it, and odd files hide no other.

use redye_core::{Code, CustomCss, limits};

use crate::{Folder, HARBOUR, load, words};

#[track_caller]
fn assert_refused(diagnostics: &[redye_core::Diagnostic], figure: &str) {
    let says = |text: String| text.contains("limit") && text.contains(figure);
    assert!(
        diagnostics.iter().any(|d| d.is_error() && d.code == Code::Limit && says(words(d))),
        "{:?}",
        diagnostics.first()
    );
}

#[test]
fn each_limit_of_a_file() {
    let laughs: String = (1..10).map(|n| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9))).collect();
    let doubling: String = (1..40).map(|n| format!("  --v{n}: var(--v{0}) var(--v{0})\n", n - 1)).collect();
    let staircase: String = (0..70).map(|n| format!("{}k:\n", " ".repeat(n))).collect();
    for (name, content, figure) in [
        ("a.yaml", format!("{HARBOUR}#{}", "x".repeat(limits::FILE_BYTES)), "4 MiB"),
        ("a.json", "[".repeat(1 << 20), "64"),
        ("a.json", format!("{}1{}", "{\"a\":".repeat(65), "}".repeat(65)), "64"),
        ("a.yaml", staircase, "64"),
        ("a.toml", format!("[colors]\na = {}", "[".repeat(20_000)), "64"),
        ("a.toml", format!("[colors{}]", ".a".repeat(20_000)), "64"),
        ("a.itermcolors", format!("<plist>{}", "<array>".repeat(100_000)), "64"),
        ("a.css", ":root {".repeat(100_000), "64"),
        ("a.yaml", format!("a: {}", "[".repeat(100_000)), "64"),
        ("a.yaml", format!("colors:\n  --a: calc{}1{}", "(".repeat(99), ")".repeat(99)), "64"),
        ("a.yaml", format!("a0: &a0 x\n{laughs}"), "100,000"),
        ("a.yaml", format!("a: [{}]", "1,".repeat(200_000)), "100,000"),
        ("a.yaml", format!("colors:\n  --v0: word\n{doubling}"), "64 KiB"),
    ] {
        assert_refused(&load(name, content).diagnostics(), figure);
    }
}

#[test]
fn a_chain_may_have_32_bases() {
    let folder = Folder::new(&[("themes/t0.yaml", "colors:\n  --bg-primary: navy")]);
    (1..=33).for_each(|n| folder.write(&format!("themes/t{n}.yaml"), format!("base: t{}", n - 1)));
    assert_eq!(folder.library().load("t32").unwrap().checked(), Ok(Vec::new()));
    assert_refused(&folder.library().load("t33").unwrap().diagnostics(), "32");
}

#[test]
fn custom_css_may_have_1_mib() {
    let folder = Folder::new(&[("custom.css", &" ".repeat(limits::CUSTOM_CSS_BYTES + 1))]);
    assert_refused(&CustomCss::read(&folder.dir().custom_css()).diagnostics, "1 MiB");
}

#[test]
fn a_folder_may_have_50_000_files() {
    let folder = Folder::new(&[("themes/a.yaml", "")]);
    (0..limits::FILES).for_each(|n| drop(std::fs::File::create(folder.path(&format!("themes/{n}.yaml")))));
    let library = redye_core::Library::open(folder.dir().themes());
    assert_eq!(library.files().len(), limits::FILES);
    assert!(library.problems()[0].message.contains("limit of 50,000"));
}

#[cfg(unix)]
#[test]
fn a_pipe_a_device_or_a_dead_link_hangs_nothing_and_hides_nothing() {
    use std::os::unix::fs::symlink;

    let folder = Folder::new(&[("themes/good.yaml", HARBOUR)]);
    let pipes = ["themes/pipe.yaml", "config.json", "custom.css"].map(|file| folder.path(file));
    assert!(std::process::Command::new("mkfifo").args(pipes).status().unwrap().success());
    symlink("/dev/zero", folder.path("themes/device.yaml")).unwrap();
    symlink("nowhere", folder.path("themes/dead.yaml")).unwrap();
    symlink("loop.yaml", folder.path("themes/loop.yaml")).unwrap();
    assert_eq!(folder.ids(), ["dead!", "device!", "good", "loop!", "pipe!"]);
    assert_eq!(crate::live::start(&folder).status().problems.len(), 2);
}

#[track_caller]
fn assert_told(name: &str, content: &str, figure: &str) -> redye_core::Diagnostic {
    let diagnostics = load(name, content).diagnostics();
    let mut told = diagnostics.into_iter().filter(|d| d.code == Code::Limit && d.message.contains(figure));
    let warning = told.next().unwrap_or_else(|| panic!("nothing says `{figure}`"));
    assert!(!warning.is_error() && told.next().is_none());
    warning
}

fn themes_in(css: &str) -> Vec<redye_core::Loaded> {
    redye_core::Library::bundled().load_bytes("a.css", css.as_bytes())
}

#[test]
fn a_stylesheet_says_which_themes_were_left_out() {
    for properties in ["--bg-primary: navy", "--background: navy; --foreground: white; --primary: pink"] {
        let sheet = |count| (0..count).map(|n| format!("[data-theme=t{n}] {{ {properties} }}\n")).collect::<String>();
        assert!(load("a.css", sheet(200)).diagnostics().iter().all(|d| d.code != Code::Limit));
        assert_eq!(themes_in(&sheet(205)).len(), 200);
        assert_eq!(assert_told("a.css", &sheet(205), "limit of 200 named themes, so `t200`").line, 201);
    }
    let shared: String = (0..2000).map(|n| format!("--v{n}: 1;")).collect();
    let named: String = (0..150).map(|n| format!("[data-theme=t{n}] {{ --accent: red }}")).collect();
    assert_told("a.css", &format!(":root {{ --bg-primary: navy; {shared} }} {named}"), "200,000 shared");
}

#[test]
fn every_selector_of_a_rule_gets_all_of_it() {
    let selectors: Vec<String> = (0..12).map(|n| format!("[data-theme=t{n}]")).collect();
    let themes = themes_in(&format!("{} {{ --accent: red; &.dark {{ --bg-primary: navy }} }}", selectors.join(",")));
    assert_eq!(themes.len(), 12);
    assert_eq!(themes[11].resolve(Some(redye_core::Mode::Dark), None).vars["--bg-primary"], "#000080");

    let multiplying = ".dark, .light { --bg-primary: navy; ".repeat(40) + &"}".repeat(40);
    assert_told("a.css", &multiplying, "200,000 shared");
}

#[test]
fn whatever_else_is_left_out_is_told() {
    assert_told("a.yaml", &format!("name: {}", "x".repeat(201)), "200 characters");
    assert_told("a", &"background = #000000\n".repeat(limits::YAML_NODES + 1), "100,000 settings");
    let blocks = r##"{"workbench.colorCustomizations": {"[A]": {"editor.background": "#000"}, "[B]": {}}}"##;
    assert_told("a.json", blocks, "`[B]`");
    let errors: String = (0..300).map(|n| format!("  --v{n}: url(a)\n")).collect();
    assert_told("a.yaml", &format!("colors:\n{errors}"), "200 errors");
}

#[test]
fn a_flood_of_warnings_changes_no_meaning() {
    let unknown: String = (0..300).map(|n| format!("key{n}: 1\n")).collect();
    let content = format!("--link: white\n{unknown}colours:\n  --accent: red\n");
    assert_told("a.yaml", &content, "200 warnings");
    assert_eq!(load("a.yaml", &content).resolve(None, None).vars["--accent"], "#ff0000");
}
