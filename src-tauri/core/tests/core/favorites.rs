//! The favourite themes in `config.json`.

use redye_core::{Change, Code, SettingsFile, save_settings};
use serde_json::json;

use crate::{Folder, live::start};

fn stored(folder: &Folder) -> Vec<String> {
    SettingsFile::read(&folder.dir()).settings.unwrap().favorite_themes
}

#[test]
fn they_are_stored_by_id_and_left_out_of_json_while_there_are_none() {
    let folder = Folder::new(&[]);
    let engine = start(&folder);
    assert_eq!(json!(engine.status().settings).get("favoriteThemes"), None);
    engine.update(Change::default().add_favorite("Rosé Pine").add_favorite("nord").add_favorite("nord")).unwrap();
    assert_eq!(json!(engine.status().settings)["favoriteThemes"], json!(["rose-pine", "nord"]));
    assert_eq!(engine.update(Change::default().add_favorite("gone")).unwrap_err().code, Code::UnknownTheme);
    engine.update(Change::reset()).unwrap();
    assert_eq!(stored(&folder), ["rose-pine", "nord"]);
}

#[test]
fn a_change_keeps_what_was_added_and_removed_meanwhile() {
    let folder = Folder::new(&[("config.json", r#"{ "favoriteThemes": ["nord", "one"] }"#)]);
    let engine = start(&folder);
    folder.write("config.json", r#"{ "favoriteThemes": ["one", "Not Here", "gone"] }"#);
    engine.update(Change::default().add_favorite("dracula").remove_favorite("gone")).unwrap();
    assert_eq!(stored(&folder), ["one", "not-here", "dracula"]);
    engine.update(Change::default().remove_favorite("not-here")).unwrap();
    assert_eq!(engine.status().settings.favorite_themes, ["one", "dracula"]);
}

#[test]
fn comments_and_strange_items_stay() {
    let text =
        "{\n  \"favoriteThemes\": [\n    // cold\n    \"nord\", // calm\n    { \"x\": 1 },\n    \"one\"\n  ]\n}\n";
    let folder = Folder::new(&[("config.json", text)]);
    let change = Change::default().remove_favorite("nord").add_favorite("dracula").remove_favorite("one");
    save_settings(&folder.dir(), &change).unwrap();
    assert_eq!(folder.read("config.json"), text.replace("\"nord\"", "null").replace("one", "dracula"));
    assert_eq!(stored(&folder), ["dracula"]);
}

#[test]
fn a_value_that_is_no_list_is_no_problem_and_is_never_replaced() {
    for value in ["true", "\"nord\"", "{ \"theirs\": 1 }"] {
        let text = format!("{{ \"favoriteThemes\": {value} }}");
        let folder = Folder::new(&[("config.json", &text)]);
        let engine = start(&folder);
        assert_eq!(engine.update(Change::default().add_favorite("one")).unwrap_err().code, Code::Conflict);
        save_settings(&folder.dir(), &Change::default().add_favorite("one")).unwrap();
        assert_eq!(folder.read("config.json"), text);
        assert!(engine.status().problems.is_empty() && engine.status().settings.favorite_themes.is_empty());
    }
}

#[test]
fn one_that_could_not_be_saved_applies_and_is_saved_with_the_next_change() {
    let folder = Folder::new(&[("config.json", "{ \"theme\": [")]);
    let engine = start(&folder);
    assert_eq!(engine.update(Change::default().add_favorite("one")).unwrap_err().code, Code::NotSaved);
    assert_eq!(engine.status().settings.favorite_themes, ["one"]);
    folder.write("config.json", r#"{ "favoriteThemes": ["nord"] }"#);
    engine.update(Change::default().theme("dracula")).unwrap();
    assert_eq!(stored(&folder), ["nord", "one"]);
}
