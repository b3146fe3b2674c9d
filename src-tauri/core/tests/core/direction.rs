//! Direction overrides in a user's text never reach the text around it.

use crate::{Folder, HARBOUR, load, only_error};

#[test]
fn names_and_authors_lose_their_overrides_in_every_format() {
    for control in ('\u{202a}'..='\u{202e}').chain('\u{2066}'..='\u{2069}') {
        for (file, text) in [
            ("a.yaml", "name: \"Se@a\"\nauthor: \"M@e\"\nbase: dark"),
            ("a.json", r##"{"name": "Se@a", "author": "M@e", "colors": {"editor.background": "#102030"}}"##),
            ("a.json", r##"{"name": "Se@a", "background": "#102030", "foreground": "#ffffff"}"##),
            ("a.conf", "## name: Se@a\nbackground #102030\nforeground #ffffff\ncolor0 #000000"),
            ("Se@a.yaml", "base: dark"),
        ] {
            let control = control.to_string();
            let theme = load(&file.replace('@', &control), text.replace('@', &control));
            assert_eq!((theme.name(), theme.author().unwrap_or("Me")), ("Sea", "Me"), "{text}");
            assert!(theme.id().is_ascii());
        }
    }
}

#[test]
fn right_to_left_names_and_joined_emoji_stay_whole() {
    for name in ["ערכת נושא\u{200f} 2", "می\u{200c}خواهم", "👩\u{200d}🎨 Studio"] {
        assert_eq!(load("a.json", serde_json::json!({"name": name, "base": "dark"}).to_string()).name(), name);
    }
}

#[test]
fn errors_show_no_override() {
    let error = only_error(&load("a.yaml", "base: \"no\u{202e}such\""));
    assert_eq!(error.source, "base: \"no such\"");
    assert!(!error.message.contains('\u{202e}'));
    let folder = Folder::new(&[]);
    let refusal = redye_core::import_bytes(&folder.dir(), &folder.library(), "a\u{202e}b.yaml", b"mode: dusk");
    assert!(!refusal.unwrap_err().message.contains('\u{202e}'));
    let added = redye_core::import_bytes(&folder.dir(), &folder.library(), "a\u{202e}b.yaml", HARBOUR.as_bytes());
    assert!(added.unwrap().path.ends_with("a-b.yaml"));
}
