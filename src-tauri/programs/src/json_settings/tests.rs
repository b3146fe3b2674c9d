use super::*;

const THEME: ThemeSetting = ThemeSetting { path: &["theme"], ours: "Redye", defaults: ["Day", "Night"] };
const NESTED: ThemeSetting = ThemeSetting { path: &["a", "b", "theme"], ..THEME };

#[test]
fn every_layout_comes_back_byte_for_byte() {
    let layouts = [
        "",
        "// only a comment",
        "// only a comment\n",
        "{}",
        "{ }\n",
        "{\n}\n",
        "{\n\n}",
        "{ // why\n}\n",
        "{ /* é\n */ \"x\": 1 }",
        "{\"x\":1}",
        "{\n\t// about x\n\t\"x\": 1, // one\n}\n",
        "{\n  \"a\": {},\n  \"theme\" :  \"Old\" // mine\n}\n",
        "{\n  \"a\": { \"b\": {\n  } }\n}",
        "{ \"theme\": null, \"a\": { \"b\": { \"theme\": { \"dark\": \"Old\" } } } }",
        "{\n  \"theme\": {\n    \"mode\": \"system\",\n    // day\n    \"light\": \"A\",\n    \"dark\": \"B\",\n  },\n}\n",
        "{ \"theme\": {} }",
        "{ \"theme\": \"First\", \"theme\": \"Second\" }",
    ];
    for layout in layouts {
        for text in [layout.to_owned(), layout.replace('\n', "\r\n")] {
            for setting in [THEME, NESTED] {
                let selected = setting.select(&text).unwrap();
                assert!(setting.is_selected(&read(&selected).unwrap()), "{selected}");
                assert_eq!(setting.select(&selected).unwrap(), selected);
                assert_eq!(setting.deselect(&selected, Some(&text)).unwrap(), text, "{selected}");
                if text.contains('\r') {
                    assert!(!selected.replace("\r\n", "").contains('\n'), "{selected:?}");
                }
            }
        }
    }
}

#[test]
fn a_new_entry_is_one_line() {
    assert_eq!(THEME.select("{\n\t\"x\": 1\n}").unwrap(), "{\n\t\"theme\": \"Redye\",\n\t\"x\": 1\n}");
    assert_eq!(THEME.select("").unwrap(), "{\n  \"theme\": \"Redye\"\n}\n");
}

#[test]
fn later_edits_stay() {
    let original = Some(r#"{ "theme": "Old" }"#);
    let deselect = |text| THEME.deselect(text, original).unwrap();
    assert_eq!(deselect(r#"{ "x": 1, "theme": "Redye" }"#), r#"{ "x": 1, "theme": "Old" }"#);
    assert_eq!(deselect(r#"{ "theme": "New" }"#), r#"{ "theme": "New" }"#);
    assert_eq!(
        deselect(r#"{ "theme": { "light": "New", "dark": "Redye" } }"#),
        r#"{ "theme": { "light": "New", "dark": "Old" } }"#
    );
}

#[test]
fn without_the_original_the_settings_stay_valid() {
    let deselect = |text| THEME.deselect(text, None).unwrap();
    assert_eq!(deselect("{\n  \"x\": 1, // one\n  \"theme\": \"Redye\"\n}"), "{\n  \"x\": 1 // one\n}");
    assert_eq!(deselect("{\n  \"theme\": \"Redye\", // mine\n  \"x\": 1\n}"), "{\n   // mine\n  \"x\": 1\n}");
    assert_eq!(deselect(r#"{"theme": {"light": "Redye", "dark": "Redye"}}"#), "{}");
    assert_eq!(
        deselect(r#"{"theme": {"light": "Redye", "dark": "B"}}"#),
        r#"{"theme": {"light": "Day", "dark": "B"}}"#
    );
}

#[test]
fn broken_settings_are_refused_with_their_line() {
    for text in ["{\n  \"x\": }", "{ \"x\": 1\n\"y\" }", "\n[]", "{\n  'x': 1 }", "{\n  \"a\": [] }"] {
        let Refusal(reason) = NESTED.select(text).unwrap_err();
        assert!(reason.contains("line 2") || reason.contains("line 1 has an error: Expected comma"), "{reason}");
    }
    assert!(THEME.select(&"{\"a\":".repeat(5000)).is_err());
}
