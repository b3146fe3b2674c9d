//! Changes `config.json` in place, keeping its comments, layout and other keys.

use std::{
    fs::File,
    path::Path,
    thread,
    time::{Duration, Instant},
};

use fs4::{FileExt, TryLockError};
use jsonc_parser::{
    ParseOptions,
    cst::{CstInputValue as Value, CstObject, CstObjectProp, CstRootNode},
};

use super::{Change, SettingsFile, ThemeChoice, favorites, read::KEYS};
use crate::{
    ConfigDir,
    base::{
        diagnostic::{Code, Error, Problem},
        files, limits,
        text::Source,
    },
};

/// Applies a change to the folder's `config.json`. A file that cannot be parsed is left as it is.
pub fn save(dir: &ConfigDir, change: &Change) -> Result<(), Error> {
    let path = dir.settings();
    let _lock = lock(dir);
    // Without these bytes there would be no backup, and the line ends would be lost.
    let bytes = match files::read(&path, limits::FILE_BYTES) {
        Ok(bytes) => bytes.unwrap_or_default(),
        Err(problem) => return Err(unreadable(&path, problem)),
    };
    let file = SettingsFile::read(dir);
    let root =
        file.settings.as_ref().and_then(|_| CstRootNode::parse(&file.source.text, &ParseOptions::default()).ok());
    let Some(root) = root else {
        let error = Error::new(Code::NotSaved, format!("{} was not saved, because it has an error", path.display()));
        return Err(error.help("mend or remove the file").because(file.diagnostics));
    };
    edit(&root.object_value_or_set(), change);
    let mut text = root.to_string();
    if text == file.source.text {
        return Ok(());
    }
    if file.source.original.is_some() {
        // The new file is made from the repaired text, so what the repair dropped is kept here.
        files::write_atomic(&path.with_extension("json.bak"), &bytes)?;
    }
    if bytes.windows(2).any(|pair| pair == b"\r\n") {
        text = text.replace('\n', "\r\n");
    }
    files::write_atomic(&path, text.as_bytes())
}

fn unreadable(path: &Path, problem: Problem) -> Error {
    let source = Source::new(Some(path.into()), String::new());
    let message = format!("{} was not saved, because it cannot be read", path.display());
    Error::new(Code::NotSaved, message).because(source.locate_all(&[problem]))
}

/// Keeps the app and the CLI from each writing over the other's change. Where no lock can be had, a write that might
/// race is still better than none.
fn lock(dir: &ConfigDir) -> Option<File> {
    dir.create_state_folder().ok()?;
    let file = File::options().create(true).append(true).read(true).open(dir.state_file("config.lock")).ok()?;
    let deadline = Instant::now() + Duration::from_secs(5);
    while matches!(FileExt::try_lock(&file), Err(TryLockError::WouldBlock)) && Instant::now() < deadline {
        thread::sleep(Duration::from_millis(2));
    }
    Some(file)
}

fn edit(settings: &CstObject, change: &Change) {
    let string = |text: &str| Value::String(text.into());
    let stored_pair = entry_that_counts(settings, "theme").and_then(|entry| entry.value()?.as_object());
    match (&change.theme, stored_pair) {
        (Some(Some(ThemeChoice::Pair { light, dark })), Some(pair)) => {
            set(&pair, "light", Some(string(light)));
            set(&pair, "dark", Some(string(dark)));
        }
        (Some(Some(ThemeChoice::Pair { light, dark })), None) => {
            set(
                settings,
                "theme",
                Some(Value::Object(vec![("light".into(), string(light)), ("dark".into(), string(dark))])),
            );
        }
        (Some(Some(ThemeChoice::One(id))), _) => set(settings, "theme", Some(string(id))),
        (Some(None), _) => set(settings, "theme", None),
        (None, _) => {}
    }
    if let Some(mode) = change.mode {
        set(settings, "mode", Some(string(mode.forced().map_or("system", |mode| mode.as_str()))));
    }
    if let Some(accent) = &change.accent {
        set(settings, "accent", accent.as_deref().map(string));
    }
    if let Some(enabled) = change.custom_css {
        set(settings, "customCss", Some(Value::Bool(enabled)));
    }
    for edit in &change.favorites {
        edit_favorites(settings, edit);
    }
}

/// A value that is no list may be a host app's, and stays as it is. [`Change::checked`] tells the user.
fn edit_favorites(settings: &CstObject, edit: &favorites::Edit) {
    let stored = || entry_that_counts(settings, favorites::KEY)?.value();
    if edit.is_favorite && stored().is_none_or(|value| value.as_null_keyword().is_some()) {
        set(settings, favorites::KEY, Some(Value::Array(Vec::new())));
    }
    if let Some(list) = stored().and_then(|value| value.as_array()) {
        edit.write(&list);
    }
}

fn set(object: &CstObject, key: &str, value: Option<Value>) {
    match (entry_that_counts(object, key), value) {
        // Removing the entry would take its comments with it, and `null` says the same.
        (Some(entry), value) => entry.set_value(value.unwrap_or(Value::Null)),
        (None, Some(value)) => {
            object.append(key, value);
        }
        (None, None) => {}
    }
}

/// The entry that a setting is read from: the last one that is spelt right, or else the first misspelt one.
fn entry_that_counts(object: &CstObject, key: &str) -> Option<CstObjectProp> {
    let name_of = |entry: &CstObjectProp| entry.name().and_then(|name| name.decoded_value().ok()).unwrap_or_default();
    let entries = object.properties();
    let spelt_right = entries.iter().rfind(|entry| name_of(entry) == key);
    spelt_right.or_else(|| entries.iter().find(|entry| KEYS.meant(&name_of(entry)) == Some(key))).cloned()
}
