//! What an app that embeds Redye adds to it.

use std::collections::BTreeMap;

/// The host app's own variables, each with whether it holds a colour.
#[derive(Debug, Clone, Default)]
pub(crate) struct Variables(BTreeMap<String, bool>);

impl Variables {
    pub fn is_color(&self, name: &str) -> bool {
        self.0.get(name) == Some(&true)
    }

    pub fn contains(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }
}
