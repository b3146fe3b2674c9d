//! The scripts that carry the theme to pages. Values go in as JSON, so a user's text stays text.

use std::{collections::BTreeMap, sync::Arc, time::SystemTime};

use parking_lot::Mutex;
use redye_core::{Dye, Error, Event, Mode, OwnLook, Paint, Pins};
use serde::Serialize;
use serde_json::json;

use crate::{
    integration::Integration,
    shortcut::{RESCUE, Shortcut},
};

/// Built from guest-js/src/runtime, and committed so that the crate builds without Node.
const RUNTIME: &str = include_str!("runtime.js");

pub(crate) const OPEN_PICKER: &str = "window.__REDYE__?.openPicker()";

pub(crate) struct Pages {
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

impl Pages {
    pub fn new(integration: Integration, pins: Pins, picker_key: Option<Shortcut>) -> Result<Pages, Error> {
        let setup = json!({
            // Tells this process's revisions from those that a page may have kept from an earlier one.
            "run": format!("{:?}", SystemTime::now()),
            "isAuto": integration == Integration::Auto,
            "pickerKey": picker_key,
            "rescueKey": Shortcut::parse(RESCUE)?,
        });
        Ok(Pages { setup: setup.to_string(), integration, pins, latest: Mutex::default(), last_sent: Mutex::default() })
    }

    /// Starts the runtime, unless it runs already.
    pub fn start_script(&self, paint: &Arc<Paint>) -> String {
        let update = self.frame(paint).whole().to_json();
        format!("if (!window.__REDYE__) (() => {{\n{RUNTIME}\nredyeRuntime.start({}, {update});\n}})();", self.setup)
    }

    pub fn catch_up_script(&self, paint: &Arc<Paint>) -> String {
        receive(&self.frame(paint).whole())
    }

    /// Only a paint carries data. For the rest a page is told to ask, which its permissions decide.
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

    fn paint_script(&self, paint: &Arc<Paint>) -> String {
        let frame = self.frame(paint);
        match self.last_sent.lock().replace(frame.clone()) {
            Some(before) if before.paint.revision + 1 == paint.revision => receive(&frame.difference_from(&before)),
            _ => receive(&frame.whole()),
        }
    }

    fn frame(&self, paint: &Arc<Paint>) -> Frame {
        let mut latest = self.latest.lock();
        let dye = match &*latest {
            Some(latest) if latest.paint.theme == paint.theme => latest.dye.clone(),
            _ if self.integration.dyes(&paint.theme) => Some(Arc::new(Dye::new(&paint.theme, &self.pins))),
            _ => None,
        };
        latest.insert(Frame { paint: paint.clone(), dye }).clone()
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

fn receive(update: &Update) -> String {
    format!("window.__REDYE__?.internal.receive({})", update.to_json())
}
