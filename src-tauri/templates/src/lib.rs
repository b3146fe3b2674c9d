//! Renders the Tera templates of Catppuccin's ports as Whiskers 2.9 does, and lets any Redye theme stand in for the
//! flavour.
//!
//! ```
//! use redye_core::Library;
//! use redye_templates::{Options, Template};
//!
//! let template = Template::from_bytes(None, b"background = #{{ base.hex }}")?;
//! let mut options = Options::default();
//! options.theme = Some(Library::bundled().load("dracula")?);
//! assert_eq!(template.render(&options)?.outputs[0].text, "background = #282a36");
//! # Ok::<(), redye_core::Error>(())
//! ```

#![warn(missing_docs)]

mod color;
mod engine;
mod failure;
mod filters;
mod flavor;
mod frontmatter;
mod functions;
mod guard;
mod inputs;
mod listing;
mod output;
mod render;
mod stand_in;
mod tags;
mod template;
mod terminal_slots;
mod version_control;

pub use crate::{
    flavor::{ColorOverrides, FLAVORS},
    listing::{ListFormat, list_accents, list_flavors, list_functions},
    output::{Output, write_outputs},
    render::{Options, Rendered},
    template::Template,
};

/// The version of Whiskers whose output this gives, and that a template's `version` is held against.
pub const WHISKERS_VERSION: semver::Version = semver::Version::new(2, 9, 0);
