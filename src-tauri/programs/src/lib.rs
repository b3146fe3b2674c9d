//! Makes other programs follow the Redye theme.
//!
//! It is apart from the core, so that no app that has the plugin can edit another program's files or run a command.

#![warn(missing_docs)]

// From the bottom up. Each imports only from those before it.
mod lines;
mod report;

mod machine;

mod run;

mod version;

mod processes;

mod user_templates;

mod program;

mod json_settings;

mod programs;

mod vanished;

mod config_text;
mod current;
mod disk;
mod record;
mod resemblance;

mod store;

mod link;
mod template_links;

mod registry;

mod follower;

pub use crate::{
    current::Current,
    follower::Follower,
    programs::fit_export,
    registry::Programs,
    report::{FileChange, Kind, Plan, ProgramState, Reload, Update},
};
