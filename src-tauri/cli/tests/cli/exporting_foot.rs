//! The export for foot, whose versions disagree on the names of the sections.

use std::{fs, os::unix::fs::PermissionsExt};

use crate::{Run, Sandbox};

fn export_with_foot(version: Option<&str>) -> String {
    let sandbox = Sandbox::new(&[]);
    if let Some(version) = version {
        fs::write(sandbox.path("foot"), format!("#!/bin/sh\necho foot version: {version}\n")).unwrap();
        fs::set_permissions(sandbox.path("foot"), fs::Permissions::from_mode(0o755)).unwrap();
    }
    let mut command = sandbox.command(&["export", "dracula", "--format", "foot"]);
    let run: Run = command.env("PATH", sandbox.path("")).output().unwrap().into();
    assert_eq!(run.code, 0, "{}", run.err);
    run.out
}

#[test]
fn the_sections_are_those_of_the_installed_version() {
    let cases = [
        (None, "[colors]"),
        (Some("1.13.1"), "[colors]"),
        (Some("1.23.0"), "[colors] [colors2]"),
        (Some("1.28.0"), "[colors-dark] [colors-light]"),
    ];
    for (version, expected) in cases {
        let export = export_with_foot(version);
        let sections: Vec<&str> = export.lines().filter(|line| line.starts_with('[')).collect();
        assert_eq!(sections.join(" "), expected);
    }
}

#[test]
fn each_is_read_back_with_the_same_colours() {
    for version in ["1.13.1", "1.23.0", "1.28.0"] {
        let sandbox = Sandbox::new(&[("back.ini", &export_with_foot(Some(version)))]);
        let (original, back) = (sandbox.json(&["resolve", "dracula"]), sandbox.json(&["resolve", "back.ini"]));
        assert_eq!(back["mode"], "dark", "{version}");
        for token in ["--bg-primary", "--text-primary", "--ansi-1", "--ansi-15"] {
            assert!(original["vars"][token].is_string(), "{token}");
            assert_eq!(back["vars"][token], original["vars"][token], "{version} {token}");
        }
    }
}
