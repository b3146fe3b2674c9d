//! From text to what a file states: syntaxes, and the formats that are written in them.

pub(crate) mod formats;
pub(crate) mod keys;
pub(crate) mod syntax;
