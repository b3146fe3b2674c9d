//! What is made from finished variables: exports, and the dye for an app's own colours.

pub mod dye;
pub(crate) mod export;
