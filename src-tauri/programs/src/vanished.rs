//! Stands in for an app that has a record but is no longer there, so that it can still be listed and unlinked.

use redye_core::{Code, Error, Resolved};

use crate::{
    machine::Machine,
    program::{Layout, Program, Refusal},
    report::Reload,
};

pub(crate) struct Vanished {
    pub name: String,
}

const REASON: &str = "the app is no longer found";

impl Program for Vanished {
    fn name(&self) -> &str {
        &self.name
    }

    fn title(&self) -> &str {
        &self.name
    }

    fn is_found(&self, _: &Machine) -> bool {
        false
    }

    fn check_can_follow(&self) -> Result<(), Error> {
        Err(Error::new(Code::Unreadable, format!("{REASON}; start it once, or unlink it")))
    }

    fn layout(&self, _: &Machine) -> Result<Layout, Error> {
        Err(Error::new(Code::Unreadable, REASON))
    }

    fn theme_text(&self, _: &Layout, _: &Resolved) -> String {
        String::new()
    }

    fn select(&self, _: &Machine, _: &Layout, _: Option<&str>) -> Result<String, Refusal> {
        Err(Refusal(REASON.into()))
    }

    fn deselect(&self, _: &Machine, _: &Layout, _: &str, _: Option<&str>) -> Result<String, Refusal> {
        Err(Refusal(REASON.into()))
    }

    fn by_hand(&self, _: &Machine, _: &Layout) -> String {
        String::new()
    }

    fn obstacle(&self, _: &Machine, _: &Layout, _: &str) -> Option<String> {
        Some(REASON.into())
    }

    fn reload_kind(&self, _: &Machine, _: &Layout) -> Reload {
        Reload::Restart
    }
}
