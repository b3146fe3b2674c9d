//! The scripts that carry the theme to pages. Values go in as JSON, so a user's text stays text.

use std::{collections::BTreeMap, sync::Arc, time::SystemTime};

use parking_lot::Mutex;
use redye_core::{Event, Paint};
use serde_json::{Value, json};

use crate::integration::Integration;

/// Built from guest-js/src/runtime, and committed so that the crate builds without Node.
const RUNTIME: &str = include_str!("runtime.js");

pub(crate) struct Pages {
    /// Tells this process's revisions from those that a page may have kept from an earlier one.
    run: String,
    integration: Integration,
    last_sent: Mutex<Arc<Paint>>,
}

impl Pages {
    pub fn new(integration: Integration, paint: Arc<Paint>) -> Pages {
        Pages { run: format!("{:?}", SystemTime::now()), integration, last_sent: Mutex::new(paint) }
    }

    pub fn start_script(&self, paint: &Paint) -> String {
        let setup = json!({ "run": self.run, "isAuto": self.integration == Integration::Auto });
        format!("(() => {{\n{RUNTIME}\nredyeRuntime.start({setup}, {});\n}})();", whole(paint))
    }

    pub fn catch_up_script(&self, paint: &Paint) -> String {
        format!("window.__REDYE__?.internal.receive({})", whole(paint))
    }

    /// Only a paint carries data. For the rest a page is told to ask, which its permissions decide.
    pub fn script_for(&self, event: &Event) -> Option<String> {
        let topic = match event {
            Event::Paint(paint) => {
                let before = std::mem::replace(&mut *self.last_sent.lock(), paint.clone());
                let update =
                    if before.revision + 1 == paint.revision { difference(&before, paint) } else { whole(paint) };
                return Some(format!("window.__REDYE__?.internal.receive({update})"));
            }
            Event::Status(_) => "status",
            Event::Themes => "themes",
            Event::CustomCss => "custom-css",
            _ => return None,
        };
        Some(format!("window.__REDYE__?.internal.announce('{topic}')"))
    }
}

fn whole(Paint { revision, theme, css, .. }: &Paint) -> Value {
    json!({ "revision": revision, "id": theme.id, "name": theme.name, "mode": theme.mode, "vars": theme.vars, "css": css })
}

fn difference(before: &Paint, Paint { revision, theme, css, .. }: &Paint) -> Value {
    let old = &before.theme.vars;
    let changed: BTreeMap<_, _> = theme.vars.iter().filter(|(name, value)| old.get(*name) != Some(value)).collect();
    let removed: Vec<_> = old.keys().filter(|name| !theme.vars.contains_key(*name)).collect();
    let css = (*css != before.css).then_some(css);
    json!({ "revision": revision, "id": theme.id, "name": theme.name, "mode": theme.mode, "vars": changed, "removed": removed, "css": css })
}
