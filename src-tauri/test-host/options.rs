//! What a test can ask of the host. tests/support/host.ts describes each option.

use std::{collections::BTreeMap, path::PathBuf};

use serde::Deserialize;
use serde_json::{Map, Value};
use tauri::{Theme, Url, window::Color};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct Options {
    pub pages: PathBuf,
    pub plugin: Plugin,
    pub map: BTreeMap<String, String>,
    pub stylesheet: Option<String>,
    pub shortcut: Option<String>,
    pub unsafe_inline: bool,
    pub csp: Option<String>,
    pub menu: bool,
    pub permissions: Option<Vec<String>>,
    pub remote: Vec<String>,
    pub inline_capability: bool,
    pub frontend_url: Option<Url>,
    pub answers: Map<String, Value>,
    pub main: Window,
    pub windows: Vec<Window>,
}

#[derive(Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Plugin {
    None,
    Init,
    #[default]
    Auto,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Window {
    pub label: Option<String>,
    pub url: Option<String>,
    pub transparent: bool,
    pub background: Option<Color>,
    pub theme: Option<Theme>,
    pub script: Option<String>,
}
