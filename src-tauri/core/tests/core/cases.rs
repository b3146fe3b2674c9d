//! The files of `$REDYE_CASES` give the results that its `cases.json` lists.

use redye_core::{Library, Severity};
use serde_json::{Value, json};

use crate::{outside_folder, words};

#[test]
fn every_case_holds() {
    let Some(folder) = outside_folder("REDYE_CASES") else { return };
    let cases: Vec<Value> = serde_json::from_slice(&std::fs::read(folder.join("cases.json")).unwrap()).unwrap();
    assert!(!cases.is_empty());
    for case in cases.iter().filter(|case| case["foreign"] != true) {
        let theme = Library::bundled().load_file(&folder.join(case["file"].as_str().unwrap())).remove(0);
        assert_eq!(theme.checked().is_err(), case["error"].is_object(), "{case}");
        let resolved = json!(theme.resolve(case["args"][1].as_str().map(|mode| mode.parse().unwrap()), None));
        for (name, value) in case["vars"].as_object().into_iter().flatten() {
            assert_eq!(resolved["vars"][name], *value, "{case}");
        }
        for key in ["name", "mode"].into_iter().filter(|key| !case[key].is_null()) {
            assert_eq!(resolved[key], case[key], "{case}");
        }
        for (key, severity) in [("error", Severity::Error), ("warning", Severity::Warning)] {
            let Some(says) = case[key]["says"].as_str() else { continue };
            let is_on_line = |line: usize| case[key]["line"].is_null() || case[key]["line"] == line;
            let found = theme.diagnostics();
            assert!(
                found.iter().any(|d| d.severity == severity && is_on_line(d.line) && words(d).contains(says)),
                "{case}"
            );
        }
    }
}
