//! What every other layer needs: limits, diagnostics, text, names and files.

pub(crate) mod config_dir;
pub(crate) mod diagnostic;
pub(crate) mod file_name;
pub(crate) mod files;
pub(crate) mod held_files;
pub mod limits;
pub(crate) mod mode;
pub(crate) mod names;
pub(crate) mod printable;
pub(crate) mod reach;
pub(crate) mod text;
