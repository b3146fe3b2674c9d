//! A folder with `themes/FORMAT/…`, and an `expected.tsv` of each file's background and text.

use std::{fs, path::Path};

use redye_core::{Color, Library, Loaded, Origin, Query, READABLE, Resolved, TOKENS};

const ACCENTS: [Option<Color>; 4] =
    [None, Some(Color::rgb(0x000000)), Some(Color::rgb(0xffffff)), Some(Color::rgb(0x3b82f6))];

const FLOORS: [(&str, &str, f32); 3] = [
    ("--bg-selected", "--bg-primary", 1.1),
    ("--bg-selected", "--sidebar-bg", 1.1),
    ("--border", "--bg-primary", 1.15),
];

pub fn check(folder: &Path) -> usize {
    let table = fs::read_to_string(folder.join("expected.tsv")).expect("the folder must have an expected.tsv");
    let rows: Vec<&str> = table.lines().skip(1).collect();
    let library = Library::open(folder.join("themes"));
    library.scan(|_, _| true);
    let listed = library.list(&Query::default()).themes;

    let mut faults = Vec::new();
    for row in &rows {
        let [file, background, text] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let themes = library.load_file(&std::path::absolute(folder.join(file)).unwrap());
        let first = &themes[0];
        assert!(listed.iter().any(|entry| entry.id == first.id() && entry.ok), "{file}: {:?}", first.checked());
        assert_eq!(Some(first.format()), file.split('/').nth(1), "{file}");

        let vars = first.resolve(None, None).vars;
        for (token, expected) in [("--bg-primary", background), ("--text-primary", text)] {
            if !expected.is_empty() && vars[token] != expected {
                faults.push(format!("{file}: {token} is {}, not {expected}", vars[token]));
            }
        }
        for theme in &themes {
            for mode in theme.modes() {
                faults.extend(unreadable_derived_text(&theme.resolve(Some(mode), None)));
                if is_imported(theme) {
                    for accent in ACCENTS {
                        faults.extend(below_floors(&theme.resolve(Some(mode), accent)));
                    }
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
    rows.len()
}

fn is_imported(theme: &Loaded) -> bool {
    let is_own_stylesheet = theme.format() == "css" && theme.text().contains("--bg-primary:");
    theme.format() != "redye" && !is_own_stylesheet
}

fn below_floors(theme: &Resolved) -> Vec<String> {
    let mut faults = Vec::new();
    for (token, surface, floor) in FLOORS {
        let ratio = theme.color(token).unwrap().contrast_on(theme.color(surface).unwrap().over(theme.background()));
        if ratio < floor {
            faults.push(format!("{}: {token} has a contrast of {ratio} with {surface}", theme.id));
        }
    }
    faults
}

fn unreadable_derived_text(theme: &Resolved) -> Vec<String> {
    let mut faults = Vec::new();
    for token in TOKENS {
        if !token.is_text() || theme.origins[token.name] != Origin::Derived {
            continue;
        }
        let surface = theme.color(token.readable_on[0]).unwrap();
        if theme.color(token.name).unwrap().contrast_on(surface) < READABLE {
            faults.push(format!("{}: {} is unreadable", theme.id, token.name));
        }
    }
    faults
}
