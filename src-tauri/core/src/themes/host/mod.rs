//! What an app that embeds Redye adds to it.

mod helpers;
mod kinds;
mod mapping;
mod stylesheet;

pub(crate) use self::{helpers::Author, stylesheet::Prepared};
use crate::read::formats;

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
    ///
    /// A name on the left is the app's, even if a token has it too. Variables that hold bare channels in the
    /// stylesheet get their colours in that notation.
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
