//! What Redye has to know of a program in order to link it.

use std::path::PathBuf;

use redye_core::{Error, Resolved};
use serde::{Deserialize, Serialize};

use crate::{
    machine::Machine,
    report::{FileChange, Reload},
};

/// Where a link lives. It is worked out when the program is linked, and recorded.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Layout {
    /// Redye's own file, which is rewritten with each theme.
    pub theme_file: PathBuf,
    /// The user's file that has to name it. It need not exist yet.
    pub config: PathBuf,
    /// Which of the program's syntaxes is in use, if it has had several. Only the program's module reads it.
    pub dialect: Option<String>,
}

/// Why a config is left alone. A clause, such as "it has no `return config` at its end".
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Refusal(pub String);

/// A program's module works on text, and writes no file. A config's text comes without a byte order mark.
pub(crate) trait Program: Send + Sync {
    /// What the commands call it.
    fn name(&self) -> &str;

    /// What people call it.
    fn title(&self) -> &str;

    /// Whether its binary or its config is there. It runs nothing.
    fn is_found(&self, machine: &Machine) -> bool;

    /// Fails for an app that is known only from its record, and so can only be unlinked.
    fn check_can_follow(&self) -> Result<(), Error> {
        Ok(())
    }

    /// It may ask the program for its version. It fails on a system that the program does not run on.
    fn layout(&self, machine: &Machine) -> Result<Layout, Error>;

    /// The text of `layout.theme_file`.
    fn theme_text(&self, layout: &Layout, theme: &Resolved) -> String;

    /// Further files of Redye's own that do not depend on the theme, such as an extension's manifest.
    fn fixed_files(&self, _layout: &Layout) -> Vec<(PathBuf, String)> {
        Vec::new()
    }

    /// The config with the smallest edit that makes Redye's file win. A config that has the edit comes back unchanged.
    /// `config` is `None` if there is no such file yet.
    fn select(&self, machine: &Machine, layout: &Layout, config: Option<&str>) -> Result<String, Refusal>;

    /// The config without Redye's part, for a file that was edited since it was linked. A value that `select` replaced
    /// is taken from `original`, the text before linking, if that is known.
    fn deselect(
        &self,
        machine: &Machine,
        layout: &Layout,
        config: &str,
        original: Option<&str>,
    ) -> Result<String, Refusal>;

    /// What to add and where, for a config that cannot be edited: a sentence, and the lines below it.
    fn by_hand(&self, machine: &Machine, layout: &Layout) -> String;

    /// Why the program would not show Redye's file with this config: the line is gone, or a setting overrides it.
    fn obstacle(&self, machine: &Machine, layout: &Layout, config: &str) -> Option<String>;

    /// Why an instance that is running now would not take a new theme.
    fn needs_restart(&self, _machine: &Machine) -> Option<String> {
        None
    }

    /// When the installed version shows a new theme.
    fn reload_kind(&self, machine: &Machine, layout: &Layout) -> Reload;

    /// What `reload` will add to the program's own record of what is installed, for the plan to show.
    fn registration(&self, _layout: &Layout) -> Option<FileChange> {
        None
    }

    /// What `reload_unlinked` will take out of that record.
    fn deregistration(&self, _layout: &Layout) -> Option<FileChange> {
        None
    }

    /// Tells running instances that Redye's file has changed. It fails with a reason if one needs a restart.
    fn reload(&self, _machine: &Machine, _layout: &Layout) -> Result<(), Error> {
        Ok(())
    }

    /// Tells running instances that the link is gone.
    fn reload_unlinked(&self, machine: &Machine, layout: &Layout) -> Result<(), Error> {
        self.reload(machine, layout)
    }
}
