//! The last good state, kept on disk so that a broken file changes nothing on screen even after a restart.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use crate::{
    ConfigDir, Library, Loaded, Mode, Origin, Settings,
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
    pub themes: BTreeMap<String, Value>,
}

impl Memory {
    pub fn read(dir: &ConfigDir) -> Memory {
        let bytes = files::read(&dir.state_file(FILE), 4 * limits::FILE_BYTES).ok().flatten();
        bytes.and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default()
    }

    /// A folder that cannot be written, as under Nix, only costs the memory across restarts.
    pub fn write(&self, dir: &ConfigDir) {
        // A folder that the user has just removed must not come back because of this.
        if dir.path().is_dir() && *self != Memory::read(dir) && dir.create_state_folder().is_ok() {
            let _ = files::write_atomic(&dir.state_file(FILE), json!(self).to_string().as_bytes());
        }
    }

    pub fn restore(&self, id: &str, library: &Library) -> Option<Loaded> {
        let loaded = library.load_bytes(&format!("{id}.json"), self.themes.get(id)?.to_string().as_bytes());
        loaded.into_iter().next().filter(|theme| theme.checked().is_ok())
    }
}

/// Derived values are left out, so that they still follow a later change of accent.
pub(super) fn flatten(theme: &Loaded) -> Value {
    let mut file = json!({ "name": theme.name() });
    for mode in theme.modes() {
        let variables = theme.resolve(Some(mode), None).variables();
        let given = variables.into_iter().filter(|variable| variable.origin != Origin::Derived);
        let colors: Map<_, _> = given.map(|variable| (variable.name, json!(variable.value))).collect();
        file[mode.as_str()] = json!({ "colors": colors });
    }
    file
}
