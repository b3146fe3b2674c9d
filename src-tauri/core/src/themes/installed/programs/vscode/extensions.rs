//! The themes that a folder of extensions contributes.

use std::{
    collections::BTreeMap,
    path::{Component, Path, PathBuf},
};

use serde::{Deserialize, de::DeserializeOwned};
use serde_json::Value;

use crate::themes::installed::{
    folders,
    program::{Found, ThemeFile},
    settings,
};

/// Names the folders of extensions that were uninstalled or updated, and are not deleted yet.
pub(super) const OBSOLETE: &str = ".obsolete";

#[derive(Default, Deserialize)]
#[serde(default)]
struct Manifest {
    publisher: String,
    name: String,
    version: String,
    contributes: Contributions,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Contributions {
    themes: Vec<Value>,
}

struct Extension {
    folder: PathBuf,
    version: Vec<u64>,
    themes: Vec<Value>,
}

pub(super) fn themes_in(folder: &Path) -> Vec<Found> {
    let mut themes = Vec::new();
    for (id, extension) in newest_extensions(folder) {
        for contribution in &extension.themes {
            if let Some(theme) = extension.theme(contribution) {
                themes.push(Found { extension: Some(id.clone()), ..theme });
            }
        }
    }
    themes
}

/// By `publisher.name`.
fn newest_extensions(folder: &Path) -> BTreeMap<String, Extension> {
    let obsolete: Value = read_json(&folder.join(OBSOLETE)).unwrap_or_default();
    let mut newest: BTreeMap<String, Extension> = BTreeMap::new();
    for folder in folders::children(folder) {
        let folder_name = folders::name_of(&folder);
        if obsolete[&folder_name] == true {
            continue;
        }
        let Some(manifest) = read_json::<Manifest>(&folder.join("package.json")) else { continue };
        let id = if manifest.name.is_empty() {
            folder_name
        } else {
            format!("{}.{}", manifest.publisher, manifest.name).to_lowercase()
        };
        let version: Vec<u64> = manifest.version.split(['.', '-']).map_while(|part| part.parse().ok()).collect();
        if newest.get(&id).is_none_or(|other| other.version < version) {
            newest.insert(id, Extension { folder, version, themes: manifest.contributes.themes });
        }
    }
    newest
}

impl Extension {
    fn theme(&self, contribution: &Value) -> Option<Found> {
        let path = self.path_inside(contribution["path"].as_str()?)?;
        let Some(label) = contribution["label"].as_str().and_then(|label| self.translated(label)) else {
            return Some(match contribution["id"].as_str() {
                Some(id) => Found::new(id, ThemeFile::theme(path)),
                None => folders::theme_at(path),
            });
        };
        let setting = contribution["id"].as_str().unwrap_or(&label).to_owned();
        Some(Found { setting, label: Some(label.clone()), ..Found::new(&label, ThemeFile::theme(path)) })
    }

    /// A manifest may not pass off a file elsewhere as its theme.
    fn path_inside(&self, written: &str) -> Option<PathBuf> {
        let mut path = self.folder.clone();
        for part in Path::new(&written.replace('\\', "/")).components() {
            match part {
                Component::Normal(name) => path.push(name),
                Component::CurDir | Component::RootDir => {}
                Component::ParentDir | Component::Prefix(_) => return None,
            }
        }
        Some(path)
    }

    /// A label of the form `%key%` stands for an entry of `package.nls.json`.
    fn translated(&self, label: &str) -> Option<String> {
        let Some(key) = label.strip_prefix('%').and_then(|rest| rest.strip_suffix('%')) else {
            return Some(label.into());
        };
        let messages: Value = read_json(&self.folder.join("package.nls.json"))?;
        let entry = &messages[key];
        entry.as_str().or(entry["message"].as_str()).map(String::from)
    }
}

fn read_json<T: DeserializeOwned>(path: &Path) -> Option<T> {
    serde_json::from_str(&settings::read_text(path)?).ok()
}
