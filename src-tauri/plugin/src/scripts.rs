//! The scripts that carry the theme to pages. Values go in as JSON, so a user's text stays text.

use std::{collections::BTreeMap, sync::Arc, time::SystemTime};

use parking_lot::Mutex;
use redye_core::{Dye, Error, Event, Mode, OwnLook, Paint, Pins, Resolved};
use serde::Serialize;
use serde_json::json;

use crate::{
    integration::Integration,
    shortcut::{RESCUE, Shortcut},
};

/// Built from guest-js/src/runtime, and committed so that the crate builds without Node.
const RUNTIME: &str = include_str!("runtime.js");

pub(crate) const OPEN_PICKER: &str = "window.__REDYE__?.openPicker()";

pub(crate) struct Scripts {
    /// What the runtime is started with, as JSON.
    setup: String,
    integration: Integration,
    pins: Pins,
    /// The frame that was last asked for, which saves working out its dye again.
    latest: Mutex<Option<Frame>>,
    last_sent: Mutex<Option<Frame>>,
}

/// A paint with its dye.
#[derive(Clone)]
struct Frame {
    paint: Arc<Paint>,
    dye: Option<Arc<Dye>>,
}

/// `Update` in guest-js/src/bridge.ts.
#[derive(Serialize)]
struct Update<'a> {
    revision: u64,
    id: &'a str,
    name: &'a str,
    mode: Mode,
    vars: BTreeMap<&'a String, &'a String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    removed: Option<Vec<&'a String>>,
    css: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    dye: Option<&'a Option<Arc<Dye>>>,
    #[serde(rename = "ownLooks", skip_serializing_if = "<[_]>::is_empty")]
    own_looks: &'a [OwnLook],
}

impl Scripts {
    pub fn new(integration: Integration, pins: Pins, picker_key: Option<Shortcut>) -> Result<Scripts, Error> {
        let setup = json!({
            // Tells this process's revisions from those that a page may have kept from an earlier one.
            "run": format!("{:?}", SystemTime::now()),
            "isAuto": integration == Integration::Auto,
            "pickerKey": picker_key,
            "rescueKey": Shortcut::parse(RESCUE)?,
        });
        Ok(Scripts {
            setup: setup.to_string(),
            integration,
            pins,
            latest: Mutex::default(),
            last_sent: Mutex::default(),
        })
    }

    /// Starts the runtime, unless it runs already.
    pub fn start_script(&self, paint: &Arc<Paint>) -> String {
        let update = self.frame(paint).whole().to_json();
        format!("if (!window.__REDYE__) (() => {{\n{RUNTIME}\nredyeRuntime.start({}, {update});\n}})();", self.setup)
    }

    pub fn catch_up_script(&self, paint: &Arc<Paint>) -> String {
        receive_script(&self.frame(paint).whole())
    }

    /// Only a paint carries data. Other events only name what changed, so a page needs a permission to read it.
    pub fn script_for(&self, event: &Event) -> Option<String> {
        let topic = match event {
            Event::Paint(paint) => return Some(self.paint_script(paint)),
            Event::Status(_) => "status",
            Event::Themes => "themes",
            Event::CustomCss => "custom-css",
            _ => return None,
        };
        Some(format!("window.__REDYE__?.internal.announce('{topic}')"))
    }

    pub fn dye_for(&self, theme: &Resolved) -> Option<Dye> {
        if self.integration.dyes(theme) { Some(Dye::new(theme, &self.pins)) } else { None }
    }

    fn paint_script(&self, paint: &Arc<Paint>) -> String {
        let frame = self.frame(paint);
        let previous = self.last_sent.lock().replace(frame.clone());
        match previous {
            Some(before) if before.paint.revision + 1 == paint.revision => {
                receive_script(&frame.difference_from(&before))
            }
            _ => receive_script(&frame.whole()),
        }
    }

    fn frame(&self, paint: &Arc<Paint>) -> Frame {
        let mut latest = self.latest.lock();
        let dye = match latest.as_ref() {
            Some(latest) if latest.paint.theme == paint.theme => latest.dye.clone(),
            _ => self.dye_for(&paint.theme).map(Arc::new),
        };
        let frame = Frame { paint: paint.clone(), dye };
        *latest = Some(frame.clone());
        frame
    }
}

impl Frame {
    fn whole(&self) -> Update<'_> {
        let theme = &self.paint.theme;
        Update {
            revision: self.paint.revision,
            id: &theme.id,
            name: &theme.name,
            mode: theme.mode,
            vars: theme.vars.iter().collect(),
            removed: None,
            css: Some(&self.paint.css),
            dye: Some(&self.dye),
            own_looks: &self.paint.own_looks,
        }
    }

    fn difference_from<'a>(&'a self, before: &'a Frame) -> Update<'a> {
        let old = &before.paint.theme.vars;
        let mut update = self.whole();
        update.removed = Some(old.keys().filter(|name| !update.vars.contains_key(name)).collect());
        update.vars.retain(|name, value| old.get(*name) != Some(value));
        if self.paint.css == before.paint.css {
            update.css = None;
        }
        if self.dye == before.dye {
            update.dye = None;
        }
        update
    }
}

impl Update<'_> {
    /// Not through `json!`, which would give each `f32` the digits of an `f64`.
    fn to_json(&self) -> String {
        serde_json::to_string(self).expect("every key of an update is a string")
    }
}

fn receive_script(update: &Update) -> String {
    format!("window.__REDYE__?.internal.receive({})", update.to_json())
}

#[cfg(test)]
mod tests {
    use redye_core::{Change, ConfigDir, Engine, Options};
    use serde_json::Value;
    use tempfile::TempDir;

    use super::*;

    fn start(integration: Integration) -> (Scripts, Engine, TempDir) {
        let folder = tempfile::tempdir().unwrap();
        let engine = Engine::start(Options::new(ConfigDir::new(folder.path()))).unwrap();
        engine.update(Change::default().theme("dracula").custom_css(true)).unwrap();
        (Scripts::new(integration, Pins::default(), None).unwrap(), engine, folder)
    }

    /// The update that pages are sent for what is on screen.
    fn send(scripts: &Scripts, engine: &Engine) -> Value {
        let script = scripts.script_for(&Event::Paint(engine.paint())).unwrap();
        let argument = script.strip_prefix("window.__REDYE__?.internal.receive(").unwrap().strip_suffix(')').unwrap();
        serde_json::from_str(argument).unwrap()
    }

    #[test]
    fn a_difference_turns_the_last_update_into_the_whole() {
        let (scripts, engine, folder) = start(Integration::Tokens);
        let theme = "base: dracula\ncolors:\n  --accent: '#123456'\n  --my-own: '#654321'\n";
        std::fs::write(folder.path().join("themes/mine.yaml"), theme).unwrap();
        engine.rescan();
        engine.preview(Some("mine")).unwrap();
        let whole = send(&scripts, &engine);
        assert_eq!(whole.get("removed"), None);

        engine.preview(None).unwrap();
        let difference = send(&scripts, &engine);
        assert_eq!(difference["removed"], json!(["--my-own"]));
        assert_eq!(difference["vars"].get("--bg-primary"), None);
        assert_eq!(difference["css"], Value::Null);

        let mut vars = whole["vars"].as_object().unwrap().clone();
        vars.remove("--my-own");
        vars.extend(difference["vars"].as_object().unwrap().clone());
        assert_eq!(json!(vars), json!(engine.paint().theme.vars));
    }

    #[test]
    fn the_whole_is_sent_after_a_missed_revision() {
        let (scripts, engine, _folder) = start(Integration::Tokens);
        send(&scripts, &engine);
        engine.preview(Some("nord")).unwrap();
        engine.preview(None).unwrap();
        let update = send(&scripts, &engine);
        assert_eq!(update.get("removed"), None);
        assert_eq!(update["vars"], json!(engine.paint().theme.vars));
    }

    #[test]
    fn a_change_of_css_sends_neither_variables_nor_the_dye() {
        let (scripts, engine, _folder) = start(Integration::Auto);
        assert!(send(&scripts, &engine)["dye"].is_object());
        let css = r#"a::after { content: "'); `${run()}` </script> \\" }"#;
        engine.set_custom_css(css, None).unwrap();
        let update = send(&scripts, &engine);
        assert_eq!(update["css"], css);
        assert_eq!(update["vars"], json!({}));
        assert_eq!(update.get("dye"), None);
    }

    #[test]
    fn other_events_carry_no_data() {
        let (scripts, engine, _folder) = start(Integration::Tokens);
        let script = scripts.script_for(&Event::Status(engine.status())).unwrap();
        assert_eq!(script, "window.__REDYE__?.internal.announce('status')");
    }
}
