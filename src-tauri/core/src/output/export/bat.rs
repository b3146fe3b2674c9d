//! A TextMate theme, for bat and delta.

use serde_json::{Map, json};

use super::{
    Sheet,
    editor_style::{Colors, Font, Role, ansi_key, on_one_line},
    textmate,
};

const SETTINGS: &[(&str, Role)] = &[
    ("background", Role::Background),
    ("foreground", Role::Text),
    ("caret", Role::Cursor),
    ("selection", Role::Selection),
    ("lineHighlight", Role::Occurrence),
    ("findHighlight", Role::SearchMatch),
    ("invisibles", Role::Whitespace),
    ("gutter", Role::Background),
    ("gutterForeground", Role::LineNumber),
];

const FONTS: &[(Font, &str)] = &[(Font::Bold, "bold"), (Font::Italic, "italic"), (Font::Underline, "underline")];

pub(super) fn write(sheet: &Sheet<'_>) -> String {
    let colors = Colors::of_first_mode(sheet);
    let mut settings = Map::new();
    for &(key, role) in SETTINGS {
        settings.insert(key.into(), json!(colors.get(role).to_string()));
    }
    // bat passes over these. VS Code and Redye read them.
    for number in 0..16 {
        settings.insert(ansi_key(number), json!(colors.terminal(number).to_string()));
    }
    let mut rules = vec![json!({ "settings": settings })];
    rules.extend(textmate::rules(&colors, FONTS));

    let mut theme = json!({ "name": on_one_line(sheet.name), "settings": rules });
    if let Some(author) = sheet.author {
        theme["author"] = json!(on_one_line(author));
    }
    let mut xml = Vec::new();
    plist::to_writer_xml(&mut xml, &theme).expect("strings, lists and maps always make a property list");
    format!("{}\n", String::from_utf8_lossy(&xml))
}
