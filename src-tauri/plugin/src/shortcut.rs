//! Key combinations, written as for Tauri's menus. Pages listen for them: WebView2 keeps keys from native menus.

use redye_core::{Code, Error};
use serde::Serialize;

/// Turns custom CSS off.
pub(crate) const RESCUE: &str = "CmdOrCtrl+Shift+X";

/// Each key's `KeyboardEvent.code`, and the character that it types on a US keyboard.
const PUNCTUATION: &[(&str, &str)] = &[
    ("Backquote", "`"),
    ("Backslash", "\\"),
    ("BracketLeft", "["),
    ("BracketRight", "]"),
    ("Comma", ","),
    ("Equal", "="),
    ("Minus", "-"),
    ("Period", "."),
    ("Quote", "'"),
    ("Semicolon", ";"),
    ("Slash", "/"),
    ("Space", " "),
];

const NAMED_KEYS: &[&str] = &[
    "ArrowDown",
    "ArrowLeft",
    "ArrowRight",
    "ArrowUp",
    "Backspace",
    "Delete",
    "End",
    "Enter",
    "Escape",
    "Home",
    "Insert",
    "PageDown",
    "PageUp",
    "Tab",
];

/// What a `KeyboardEvent` has to say. `key` is in lower case.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Shortcut {
    key: String,
    code: String,
    ctrl_key: bool,
    meta_key: bool,
    alt_key: bool,
    shift_key: bool,
}

impl Shortcut {
    pub fn parse(text: &str) -> Result<Shortcut, Error> {
        let mut parts = text.split('+').map(str::trim);
        let name = parts.next_back().unwrap_or_default();
        let Some((code, key)) = find_key(name) else {
            return Err(invalid(text, "does not end in a key"));
        };
        let mut shortcut = Shortcut { key: key.to_lowercase(), code, ..Shortcut::default() };
        for modifier in parts {
            match modifier.to_lowercase().as_str() {
                "cmdorctrl" | "cmdorcontrol" | "commandorctrl" | "commandorcontrol" => {
                    if cfg!(target_vendor = "apple") {
                        shortcut.meta_key = true;
                    } else {
                        shortcut.ctrl_key = true;
                    }
                }
                "ctrl" | "control" => shortcut.ctrl_key = true,
                "cmd" | "command" | "super" | "meta" => shortcut.meta_key = true,
                "alt" | "option" => shortcut.alt_key = true,
                "shift" => shortcut.shift_key = true,
                _ => return Err(invalid(text, &format!("has the unknown modifier `{modifier}`"))),
            }
        }
        let has_modifier = shortcut.ctrl_key || shortcut.meta_key || shortcut.alt_key;
        if !has_modifier && !is_function_key(&shortcut.code) {
            return Err(invalid(text, "needs CmdOrCtrl, Ctrl, Cmd or Alt, or it would get in the way of typing"));
        }
        Ok(shortcut)
    }

    /// Like [`Shortcut::parse`], but refuses the keys that turn custom CSS off.
    pub fn parse_unreserved(text: &str) -> Result<Shortcut, Error> {
        let shortcut = Shortcut::parse(text)?;
        if shortcut == Shortcut::parse(RESCUE)? {
            return Err(invalid(text, "is taken: it turns custom CSS off"));
        }
        Ok(shortcut)
    }
}

/// The `code` and the `key` of the key with this name.
fn find_key(name: &str) -> Option<(String, String)> {
    let name = name.to_ascii_uppercase();
    let short = name.strip_prefix("KEY").or(name.strip_prefix("DIGIT")).unwrap_or(&name);
    match short.as_bytes() {
        [b'A'..=b'Z'] => return Some((format!("Key{short}"), short.into())),
        [b'0'..=b'9'] => return Some((format!("Digit{short}"), short.into())),
        _ => {}
    }
    if is_function_key(&name) {
        return Some((name.clone(), name));
    }
    for (code, key) in PUNCTUATION {
        if name == *key || name.eq_ignore_ascii_case(code) {
            return Some((code.to_string(), key.to_string()));
        }
    }
    for code in NAMED_KEYS {
        if name.eq_ignore_ascii_case(code) || name.eq_ignore_ascii_case(code.trim_start_matches("Arrow")) {
            return Some((code.to_string(), code.to_string()));
        }
    }
    None
}

fn is_function_key(name: &str) -> bool {
    (1..=24).any(|number| name == format!("F{number}"))
}

fn invalid(text: &str, why: &str) -> Error {
    Error::new(Code::InvalidValue, format!("the shortcut `{text}` {why}"))
        .help("write modifiers and then one key, as in `CmdOrCtrl+Shift+T`")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_are_read_by_name_or_character_in_any_case() {
        for (text, code, key) in [
            ("Ctrl+t", "KeyT", "t"),
            ("control + KeyT", "KeyT", "t"),
            ("Alt+1", "Digit1", "1"),
            ("Cmd+,", "Comma", ","),
            ("Ctrl+space", "Space", " "),
            ("Ctrl+Up", "ArrowUp", "arrowup"),
            ("F9", "F9", "f9"),
        ] {
            let shortcut = Shortcut::parse(text).unwrap();
            assert_eq!((shortcut.code.as_str(), shortcut.key.as_str()), (code, key));
        }
    }

    #[test]
    fn a_bad_shortcut_says_why() {
        for (text, why) in [
            ("", "does not end in a key"),
            ("Ctrl+Shift", "does not end in a key"),
            ("Ctrl+é", "does not end in a key"),
            ("F25", "does not end in a key"),
            ("Ctlr+T", "unknown modifier `Ctlr`"),
            ("Shift+T", "typing"),
            ("Shift+CommandOrControl+x", "is taken"),
        ] {
            let message = Shortcut::parse_unreserved(text).unwrap_err().message;
            assert!(message.contains(why), "{message}");
        }
    }
}
