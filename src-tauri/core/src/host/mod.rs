//! What an app that embeds Redye adds to it.

mod stylesheet;

use std::collections::BTreeMap;

pub(crate) use self::stylesheet::Prepared;
use crate::{
    formats,
    theme::{Declaration, Theme},
};

/// An app's own variables and themes.
///
/// ```
/// use redye_core::{Host, Library};
///
/// let host = Host::default()
///     .stylesheet(":root { --page: #101418 } [data-theme=light] { --page: #fafafa }")
///     .map([("--page", "var(--bg-primary)")]);
/// let library = Library::for_host(&host)?;
/// assert_eq!(library.load("dark")?.resolve(None, None).vars["--bg-primary"], "#101418");
/// assert_eq!(library.load("dracula")?.resolve(None, None).vars["--page"], "#282a36");
/// # Ok::<(), redye_core::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Host {
    stylesheet: Option<String>,
    mapping: Vec<(String, String)>,
    pub(crate) themes: Vec<(String, String)>,
    pub(crate) default_name: Option<String>,
}

impl Host {
    /// The app's stylesheet of custom properties. It becomes the `default`, `dark` and `light` themes.
    pub fn stylesheet(self, css: impl Into<String>) -> Host {
        Host { stylesheet: Some(css.into()), ..self }
    }

    /// Gives the app's variables values in terms of tokens, so that every theme fits it.
    pub fn map<N: Into<String>, V: Into<String>>(mut self, table: impl IntoIterator<Item = (N, V)>) -> Host {
        self.mapping.extend(table.into_iter().map(|(name, value)| (name.into(), value.into())));
        self
    }

    /// Adds a theme in any format, or replaces the bundled one of that id.
    pub fn theme(mut self, id: &str, text: impl Into<String>) -> Host {
        self.themes.push((crate::slug(id), text.into()));
        self
    }

    /// The display name of the `default` theme, such as the app's own name. A blank one is ignored.
    ///
    /// The name is only shown, and never looked up, so an app called Nord does not hide the theme of that name.
    pub fn default_name(self, name: impl Into<String>) -> Host {
        let name = formats::one_line(&name.into());
        if name.is_empty() {
            return self;
        }
        Host { default_name: Some(name), ..self }
    }
}

/// The host app's own variables.
#[derive(Debug, Clone, Default)]
pub(crate) struct Variables {
    /// Each with whether it holds a colour.
    kinds: BTreeMap<String, bool>,
    /// Their values below every theme: as mapped, or else as in the stylesheet.
    pub underlay: Theme,
    /// The mapped ones, each with the tokens that it is made from.
    mapped: BTreeMap<String, (Declaration, Vec<&'static str>)>,
    /// Those that have a token's name and are no colour, such as a `--shadow` with offsets. They keep the app's value.
    pub reserved: Theme,
}

impl Variables {
    pub fn is_color(&self, name: &str) -> bool {
        self.kinds.get(name) == Some(&true)
    }

    pub fn contains(&self, name: &str) -> bool {
        self.kinds.contains_key(name)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.kinds.keys().map(String::as_str)
    }

    pub fn mapping(&self, name: &str) -> Option<&(Declaration, Vec<&'static str>)> {
        self.mapped.get(name)
    }
}
