//! The user's other files: the settings, custom CSS, and adding to the themes folder.

pub(crate) mod check;
pub(crate) mod custom_css;
pub(crate) mod manage;
pub(crate) mod misplaced;
pub(crate) mod settings;
