//! A folder whose `cases.json` says what each of its files must give.

use std::{fs, path::Path};

use redye_core::{Diagnostic, Library, Severity};
use serde_json::{Value, json};

pub fn check(folder: &Path) -> usize {
    let list = fs::read(folder.join("cases.json")).expect("the folder must have a cases.json");
    let cases: Vec<Value> = serde_json::from_slice(&list).unwrap();
    for case in &cases {
        check_case(folder, case);
    }
    cases.len()
}

fn check_case(folder: &Path, case: &Value) {
    let file = folder.join(case["file"].as_str().unwrap());
    // A missing file has an error too, and would pass for a case that expects one.
    assert!(file.exists(), "{file:?} is missing");
    let theme = Library::bundled().load_file(&file).remove(0);
    assert_eq!(theme.checked().is_err(), case["error"].is_object(), "{case}");

    let mode = case["args"][1].as_str().map(|mode| mode.parse().unwrap());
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
