//! `extensions.json`, VS Code's record of what is installed. When it starts, it deletes a folder that is not listed.
//!
//! A missing list is left missing: VS Code then makes one from the folders that it finds.

use std::{
    fs::File,
    path::{Path, PathBuf},
    time::SystemTime,
};

use redye_core::{Code, Error, read_file, write_atomic};
use serde_json::{Value, json};

use super::extension::{Extension, FOLDER_NAME, ID, VERSION};
use crate::report::FileChange;

fn path(extension: &Extension) -> PathBuf {
    extension.folder.with_file_name("extensions.json")
}

struct List {
    text: String,
    entries: Vec<Value>,
}

impl List {
    fn read(path: &Path) -> Result<Option<List>, Error> {
        if !path.exists() {
            return Ok(None);
        }
        let broken = |cause: String| Error::new(Code::Syntax, format!("{} has an error: {cause}", path.display()));
        let text = String::from_utf8(read_file(path)?).map_err(|error| broken(error.to_string()))?;
        if text.trim().is_empty() {
            return Ok(Some(List { text: "[]".into(), entries: Vec::new() }));
        }
        let entries = serde_json::from_str(&text).map_err(|error| broken(error.to_string()))?;
        Ok(Some(List { text, entries }))
    }

    fn has_ours(&self) -> bool {
        self.entries.iter().any(is_ours)
    }
}

fn is_ours(entry: &Value) -> bool {
    entry["identifier"]["id"] == ID
}

/// Our entry as it is put first in a list, with its comma if others follow.
fn entry_text(extension: &Extension, other_entries: usize) -> String {
    let mut location = extension.folder.to_string_lossy().into_owned();
    if cfg!(windows) {
        location = format!("/{}", location.replace('\\', "/"));
    }
    let entry = json!({
        "identifier": { "id": ID },
        "version": VERSION,
        "location": { "$mid": 1, "path": location, "scheme": "file" },
        "relativeLocation": FOLDER_NAME,
    });
    if other_entries == 0 { entry.to_string() } else { format!("{entry},") }
}

/// The whole list is one long line, so the diff has only the entry.
pub(super) fn plan_to_add(extension: &Extension) -> Option<FileChange> {
    let path = path(extension);
    if List::read(&path).ok()??.has_ours() {
        return None;
    }
    Some(FileChange::Edit { path, diff: format!("@@ -0,0 +1 @@\n+{}\n", entry_text(extension, 0)) })
}

pub(super) fn plan_to_remove(extension: &Extension) -> Option<FileChange> {
    let path = path(extension);
    let entry = List::read(&path).ok()??.entries.into_iter().find(is_ours)?;
    Some(FileChange::Edit { path, diff: format!("@@ -1 +0,0 @@\n-{entry}\n") })
}

pub(super) fn add(extension: &Extension) -> Result<(), Error> {
    let path = path(extension);
    let Some(list) = List::read(&path)? else { return Ok(()) };
    if list.has_ours() {
        return Ok(());
    }
    let text = list.text.replacen('[', &format!("[{}", entry_text(extension, list.entries.len())), 1);
    write_atomic(&path, text.as_bytes())
}

pub(super) fn remove(extension: &Extension) -> Result<(), Error> {
    let path = path(extension);
    let Some(list) = List::read(&path)? else { return Ok(()) };
    if !list.has_ours() {
        return Ok(());
    }
    let others: Vec<Value> = list.entries.into_iter().filter(|entry| !is_ours(entry)).collect();
    let mut text = list.text.replacen(&entry_text(extension, others.len()), "", 1);
    if !serde_json::from_str::<Vec<Value>>(&text).is_ok_and(|left| left == others) {
        // VS Code has written the list since, in its own way.
        text = Value::Array(others).to_string();
    }
    write_atomic(&path, text.as_bytes())
}

/// VS Code keeps a copy of the manifests for as long as the list's time is the same. If this fails, it notices the
/// change by itself, a little after it starts.
pub(super) fn touch(extension: &Extension) {
    if let Ok(file) = File::options().write(true).open(path(extension)) {
        let _ = file.set_modified(SystemTime::now());
    }
}

pub(super) fn obstacle(extension: &Extension) -> Option<String> {
    let path = path(extension);
    match List::read(&path) {
        Ok(Some(list)) if !list.has_ours() => Some(format!("{} does not list Redye's extension", path.display())),
        Ok(_) => None,
        Err(error) => Some(error.message),
    }
}
