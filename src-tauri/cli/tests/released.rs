//! Calls that version 0.1.0 answered still give the same exit status, and JSON with every field that it had.

#[path = "cli/home.rs"]
mod home;

use std::{fs, mem::discriminant, path::Path, process::Command};

use serde_json::Value;

/// A shape is a JSON value whose contents do not count, and whose arrays hold only their first item.
fn assert_has_shape(found: &Value, shape: &Value, place: &str) {
    assert_eq!(discriminant(found), discriminant(shape), "{place} is {found}");
    match shape {
        Value::Object(fields) => {
            for (key, inner) in fields {
                let field = found.get(key).unwrap_or_else(|| panic!("{place} has lost `{key}`"));
                assert_has_shape(field, inner, &format!("{place}.{key}"));
            }
        }
        Value::Array(items) if !items.is_empty() => assert_has_shape(&found[0], &items[0], &format!("{place}[0]")),
        _ => {}
    }
}

#[test]
fn the_released_commands_flags_and_json_still_work() {
    let fixture = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/release/fixtures/cli.json");
    let recorded: Value = serde_json::from_slice(&fs::read(fixture).unwrap()).unwrap();
    let home = tempfile::tempdir().unwrap();
    for (name, text) in recorded["files"].as_object().unwrap() {
        fs::write(home.path().join(name), text.as_str().unwrap()).unwrap();
    }
    let calls = recorded["calls"].as_array().unwrap();
    assert!(!calls.is_empty());
    for call in calls {
        let line = call["line"].as_str().unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_redye"));
        command.args(line.split(' ')).current_dir(home.path());
        home::confine(&mut command, home.path());
        command.env("REDYE_CONFIG_DIR", home.path().join("config"));
        let output = command.env_remove("REDYE_THEME").env_remove("DIFFTOOL").output().unwrap();

        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!(call["status"], output.status.code().unwrap(), "redye {line}: {errors}");
        if let Some(text) = call["text"].as_str() {
            assert_eq!(String::from_utf8_lossy(&output.stdout), text, "redye {line}");
        }
        if let Some(shape) = call.get("shape") {
            assert_has_shape(&serde_json::from_slice(&output.stdout).unwrap(), shape, &format!("`redye {line}`"));
        }
    }
}
