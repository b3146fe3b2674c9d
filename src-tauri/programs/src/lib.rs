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

pub use crate::report::{FileChange, Plan, ProgramState, Reload, Update};
