//! Files that are no part of the project: `$REDYE_CASES` with its `cases.json`, `$REDYE_CORPUS` with its `expected.tsv`.

use redye_core::{Library, Origin, Query, Severity, TOKENS};
use serde_json::{Value, json};

use crate::{outside_folder, words};

#[test]
fn every_case_holds() {
    let Some(folder) = outside_folder("REDYE_CASES") else { return };
    let cases: Vec<Value> = serde_json::from_slice(&std::fs::read(folder.join("cases.json")).unwrap()).unwrap();
    assert!(!cases.is_empty());
    for case in &cases {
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

#[test]
fn every_file_of_the_corpus_loads_with_its_colours_and_readable_derived_text() {
    let Some(folder) = outside_folder("REDYE_CORPUS") else { return };
    let library = Library::open(folder.join("themes"));
    library.scan(|_, _| true);
    let listed = library.list(&Query::default()).themes;
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let mut wrong = Vec::new();
    for row in table.lines().skip(1) {
        let [file, background, text] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let path = std::path::absolute(folder.join(file)).unwrap();
        let themes = library.load_file(&path);
        assert!(listed.iter().any(|entry| entry.id == themes[0].id() && entry.ok), "{file}: {:?}", themes[0].checked());
        assert_eq!(Some(themes[0].format()), file.split('/').nth(1), "{file}");
        let vars = themes[0].resolve(None, None).vars;
        for (token, expected) in [("--bg-primary", background), ("--text-primary", text)] {
            wrong.extend(
                (!expected.is_empty() && vars[token] != expected)
                    .then(|| format!("{file}: {token} is {}, not {expected}", vars[token])),
            );
        }
        for theme in
            themes.iter().flat_map(|theme| theme.modes().into_iter().map(|mode| theme.resolve(Some(mode), None)))
        {
            let derived = TOKENS.iter().filter(|token| token.is_text() && theme.origins[token.name] == Origin::Derived);
            let faint = derived.filter(|token| {
                theme.color(token.name).unwrap().contrast_on(theme.color(token.readable_on[0]).unwrap()) < 4.5
            });
            wrong.extend(faint.map(|token| format!("{}: {} is unreadable", theme.id, token.name)));
        }
    }
    assert!(table.lines().count() > 1 && wrong.is_empty(), "{wrong:#?}");
}
