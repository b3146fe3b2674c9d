//! The themes that come with Redye, as ordinary theme files.

/// Each theme's id and text.
pub const ALL: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/themes.rs"));
