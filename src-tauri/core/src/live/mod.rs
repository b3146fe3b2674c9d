//! The running theme, which follows the config folder.

pub(crate) mod engine;
pub(crate) mod watch;
