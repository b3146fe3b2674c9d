//! A folder whose `cases.json` says what each of its files must give.

use std::{fs, path::Path};

use redye_core::{Diagnostic, Library, Severity, slug};
use serde_json::{Value, json};

pub fn check(folder: &Path) -> usize {
    let list = fs::read(folder.join("cases.json")).expect("the folder must have a cases.json");
    let cases: Vec<Value> = serde_json::from_slice(&list).unwrap();
    for case in &cases {
        check_case(folder, case);
    }
    cases.len()
}

/// The value that follows a flag in the case's `args`.
fn option<'a>(case: &'a Value, flag: &str) -> Option<&'a str> {
    let args = case["args"].as_array()?;
    let position = args.iter().position(|arg| arg == flag)?;
    args[position + 1].as_str()
}

fn check_case(folder: &Path, case: &Value) {
    let file = folder.join(case["file"].as_str().unwrap());
    // A missing file has an error too, and would pass for a case that expects one.
    assert!(file.exists(), "{file:?} is missing");
    let themes = Library::bundled().load_trusted_file(&file);
    let theme = match option(case, "--variant") {
        Some(variant) => themes.iter().find(|theme| slug(theme.name()) == variant).expect("the variant is missing"),
        None => &themes[0],
    };
    assert_eq!(theme.checked().is_err(), case["error"].is_object(), "{case}");

    let mode = option(case, "--mode").map(|mode| mode.parse().unwrap());
    let resolved = json!(theme.resolve(mode, None));
    if let Some(vars) = case["vars"].as_object() {
        for (name, value) in vars {
            assert_eq!(resolved["vars"][name], *value, "{case}");
        }
    }
    for key in ["name", "mode"] {
        if !case[key].is_null() {
            assert_eq!(resolved[key], case[key], "{case}");
        }
    }

    let diagnostics = theme.diagnostics();
    for (key, severity) in [("error", Severity::Error), ("warning", Severity::Warning)] {
        let Some(words) = case[key]["says"].as_str() else { continue };
        let line = &case[key]["line"];
        let is_expected = |found: &Diagnostic| {
            let text = format!("{} {}", found.message, found.help.as_deref().unwrap_or_default());
            found.severity == severity && (line.is_null() || *line == found.line) && text.contains(words)
        };
        assert!(diagnostics.iter().any(is_expected), "{case}: {diagnostics:#?}");
    }
}
