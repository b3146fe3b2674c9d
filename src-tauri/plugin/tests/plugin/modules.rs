//! The crate's modules import each other in one direction.

use std::{fs, path::Path};

/// From the bottom up. A module may use only those before it, and nothing from the crate's root.
const ORDER: &[&str] = &[
    "debouncer",
    "integration",
    "options",
    "outside_hooks",
    "previews",
    "shortcut",
    "system_mode",
    "origins",
    "picker",
    "scripts",
    "native",
    "windows",
    "startup",
    "running",
    "commands",
    "plugin",
    "builder",
];

/// The Rust in a file or below a folder, without its comment lines.
fn code_in(path: &Path) -> String {
    if path.is_dir() {
        return fs::read_dir(path).unwrap().map(|entry| code_in(&entry.unwrap().path())).collect();
    }
    let text = fs::read_to_string(path).unwrap();
    text.lines().filter(|line| !line.trim_start().starts_with("//")).collect()
}

fn first_name(path: &str) -> &str {
    let path = path.trim_start();
    let end = path.find(|letter: char| !letter.is_alphanumeric() && letter != '_').unwrap_or(path.len());
    &path[..end]
}

/// The first name of each path in the text that follows `crate::`, which may be a group in braces.
fn first_names(text: &str) -> Vec<&str> {
    if !text.starts_with('{') {
        return vec![first_name(text)];
    }
    let mut names = Vec::new();
    let mut depth = 0;
    for (position, letter) in text.char_indices() {
        match letter {
            '{' => depth += 1,
            '}' if depth == 1 => break,
            '}' => depth -= 1,
            _ => {}
        }
        if depth == 1 && matches!(letter, '{' | ',') {
            names.push(first_name(&text[position + 1..]));
        }
    }
    names.retain(|name| !name.is_empty());
    names
}

#[test]
fn imports_go_only_downward() {
    let mut modules_read = 0;
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).unwrap() {
        let path = entry.unwrap().path();
        let module = path.file_stem().unwrap().to_str().unwrap();
        let is_rust = path.is_dir() || path.extension().is_some_and(|extension| extension == "rs");
        if !is_rust || module == "lib" {
            continue;
        }
        let Some(place) = ORDER.iter().position(|name| *name == module) else { panic!("add {module} to ORDER") };
        for text in code_in(&path).split("crate::").skip(1) {
            for name in first_names(text) {
                assert!(ORDER[..=place].contains(&name), "{module} uses {name}, which is not below it");
            }
        }
        modules_read += 1;
    }
    assert_eq!(modules_read, ORDER.len());
}
