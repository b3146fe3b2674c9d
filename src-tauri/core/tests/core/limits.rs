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
