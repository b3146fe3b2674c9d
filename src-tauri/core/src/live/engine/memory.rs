//! The last good state, kept on disk so that a broken file changes nothing on screen even after a restart.

use std::{collections::BTreeMap, sync::Arc};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use crate::{
    ConfigDir, Library, Loaded, Mode, Settings,
    base::{files, limits},
};

const FILE: &str = "last-good.json";

/// Only a cache: if it is missing or unreadable, the engine starts from the defaults.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Memory {
    pub settings: Settings,
    pub system_mode: Option<Mode>,
    /// By id, each as a theme file that needs no base.
    themes: BTreeMap<String, Value>,
    /// For themes that are chosen by name, so that the first frame needs no search.
    ids_by_name: BTreeMap<String, String>,
}

impl Memory {
    pub fn new(settings: Settings, system_mode: Mode, known: &KnownThemes) -> Memory {
        let mut themes = BTreeMap::new();
        for (id, version) in &known.last_good {
            let file = match version {
                GoodVersion::FromThisRun(theme) => as_standalone_file(theme),
                GoodVersion::FromEarlierRun(file) => Value::clone(file),
            };
            themes.insert(id.clone(), file);
        }
        Memory { settings, system_mode: Some(system_mode), themes, ids_by_name: known.ids_by_name.clone() }
    }

    pub fn read(dir: &ConfigDir) -> Memory {
        match files::read(&dir.state_file(FILE), 4 * limits::FILE_BYTES) {
            Ok(Some(bytes)) => serde_json::from_slice(&bytes).unwrap_or_default(),
            _ => Memory::default(),
        }
    }

    /// A folder that cannot be written, as under Nix, only costs the memory across restarts.
    pub fn write(&self, dir: &ConfigDir) {
        // A folder that the user has just removed must not come back because of this.
        if !dir.path().is_dir() || *self == Memory::read(dir) {
            return;
        }
        if dir.create_state_folder().is_ok() {
            let _ = files::write_atomic(&dir.state_file(FILE), json!(self).to_string().as_bytes());
        }
    }

    pub fn into_known_themes(self) -> KnownThemes {
        let mut last_good = BTreeMap::new();
        for (id, file) in self.themes {
            last_good.insert(id, GoodVersion::FromEarlierRun(Arc::new(file)));
        }
        KnownThemes { last_good, ids_by_name: self.ids_by_name }
    }
}

/// What is remembered of the chosen themes, while the engine runs.
#[derive(Clone)]
pub(super) struct KnownThemes {
    /// The last version without errors, by id.
    last_good: BTreeMap<String, GoodVersion>,
    ids_by_name: BTreeMap<String, String>,
}

#[derive(Clone)]
enum GoodVersion {
    FromThisRun(Loaded),
    FromEarlierRun(Arc<Value>),
}

impl KnownThemes {
    pub fn last_good(&self, id: &str, library: &Library) -> Option<Loaded> {
        match self.last_good.get(id)? {
            GoodVersion::FromThisRun(theme) => Some(theme.clone()),
            GoodVersion::FromEarlierRun(file) => {
                let themes = library.load_bytes(&format!("{id}.json"), file.to_string().as_bytes());
                let theme = themes.into_iter().next()?;
                theme.checked().ok()?;
                Some(theme)
            }
        }
    }

    pub fn set_last_good(&mut self, theme: &Loaded) {
        self.last_good.insert(theme.id().into(), GoodVersion::FromThisRun(theme.clone()));
    }

    pub fn keep_versions(&mut self, ids: &[&str]) {
        self.last_good.retain(|id, _| ids.contains(&id.as_str()));
    }

    pub fn id_of_name(&self, name: &str) -> Option<&str> {
        self.ids_by_name.get(name).map(String::as_str)
    }

    pub fn set_id_of_name(&mut self, name: &str, id: &str) {
        if name == id {
            self.forget_name(name);
        } else {
            self.ids_by_name.insert(name.into(), id.into());
        }
    }

    pub fn forget_name(&mut self, name: &str) {
        self.ids_by_name.remove(name);
    }

    pub fn keep_names(&mut self, names: &[&str]) {
        self.ids_by_name.retain(|name, _| names.contains(&name.as_str()));
    }
}

/// Derived values are left out, so that they still follow a later change of accent.
fn as_standalone_file(theme: &Loaded) -> Value {
    let mut file = json!({ "name": theme.name() });
    for mode in theme.modes() {
        let mut colors = Map::new();
        let resolved = theme.resolve(Some(mode), None);
        for variable in resolved.variables() {
            if resolved.must_be_stated(&variable.name) {
                colors.insert(variable.name, json!(variable.value));
            }
        }
        file[mode.as_str()] = json!({ "colors": colors });
    }
    file
}
