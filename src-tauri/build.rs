//! Builds the pages when they are out of date, so that `cargo build` and `cargo install` give a whole app.

use std::{fs, path::Path, process::Command, time::SystemTime};

const PAGE_SOURCES: &[&str] = &["ui", "src-tauri/plugin/guest-js/src", "vite.config.ts", "package-lock.json"];

fn main() {
    for source in PAGE_SOURCES.iter().chain(&["dist/index.html"]) {
        println!("cargo::rerun-if-changed={source}");
    }
    if PAGE_SOURCES.iter().map(|source| last_change(source.as_ref())).max().flatten()
        > last_change("dist/index.html".as_ref())
    {
        if !Path::new("node_modules").exists() {
            npm(&["ci", "--include=dev"]);
        }
        npm(&["run", "build:ui"]);
    }
    tauri_build::build();
}

fn last_change(path: &Path) -> Option<SystemTime> {
    let inside = fs::read_dir(path).into_iter().flatten().flatten().map(|entry| last_change(&entry.path()));
    inside.chain([fs::metadata(path).and_then(|file| file.modified()).ok()]).max().flatten()
}

fn npm(arguments: &[&str]) {
    let program = if cfg!(windows) { "npm.cmd" } else { "npm" };
    match Command::new(program).args(arguments).stdout(std::io::stderr()).status() {
        Ok(status) => assert!(status.success(), "`npm {}` failed", arguments.join(" ")),
        Err(error) => {
            panic!("the app's pages are built with Node.js 20.19 or later, but npm could not be run: {error}")
        }
    }
}
