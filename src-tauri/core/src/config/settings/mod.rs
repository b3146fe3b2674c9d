//! `config.json`: the user's choices.

mod favorites;
mod read;
mod templates;
mod write;

use serde::{Deserialize, Deserializer, Serialize};

pub use self::{read::SettingsFile, templates::TemplateSetting, write::save};
use crate::{Color, Error, Mode};

/// One theme, or one for each mode.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged)]
pub enum ThemeChoice {
    /// The same theme in both modes.
    One(String),
    /// A theme for the day and one for the night.
    #[allow(missing_docs)]
    Pair { light: String, dark: String },
}

impl ThemeChoice {
    /// The theme for a mode.
    pub fn get(&self, mode: Mode) -> &str {
        match (self, mode) {
            (ThemeChoice::One(id), _)
            | (ThemeChoice::Pair { light: id, .. }, Mode::Light)
            | (ThemeChoice::Pair { dark: id, .. }, Mode::Dark) => id,
        }
    }
}

impl From<&str> for ThemeChoice {
    fn from(id: &str) -> Self {
        ThemeChoice::One(id.into())
    }
}

/// A fixed mode, or the system's.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum ModeChoice {
    #[default]
    System,
    Dark,
    Light,
}

impl ModeChoice {
    /// The mode, unless it is left to the system.
    pub fn forced(self) -> Option<Mode> {
        match self {
            ModeChoice::System => None,
            ModeChoice::Dark => Some(Mode::Dark),
            ModeChoice::Light => Some(Mode::Light),
        }
    }
}

impl From<Option<Mode>> for ModeChoice {
    fn from(mode: Option<Mode>) -> Self {
        match mode {
            None => ModeChoice::System,
            Some(Mode::Dark) => ModeChoice::Dark,
            Some(Mode::Light) => ModeChoice::Light,
        }
    }
}

/// What `config.json` says.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Settings {
    /// Nothing, for the default theme.
    pub theme: Option<ThemeChoice>,
    /// Independent of the theme.
    pub mode: ModeChoice,
    /// A hex colour that replaces the theme's accent.
    pub accent: Option<String>,
    /// Whether `custom.css` applies.
    pub custom_css: bool,
    /// Whether the themes of other programs are offered, in an app that has them.
    pub installed: bool,
    /// The ids of the favourite themes, in the order in which they were added. Some may be missing.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<Vec<String>>", optional))]
    pub favorite_themes: Vec<String>,
    /// Set if the favourites' key holds something else, which may be a host app's.
    #[serde(skip)]
    favorites_key_is_taken: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Settings {
            theme: None,
            mode: ModeChoice::System,
            accent: None,
            custom_css: true,
            installed: true,
            favorite_themes: Vec::new(),
            favorites_key_is_taken: false,
        }
    }
}

impl Settings {
    pub(crate) fn with(&self, change: &Change) -> Settings {
        let mut favorite_themes = self.favorite_themes.clone();
        for edit in &change.favorites {
            edit.apply(&mut favorite_themes);
        }
        Settings {
            theme: change.theme.as_ref().unwrap_or(&self.theme).clone(),
            mode: change.mode.unwrap_or(self.mode),
            accent: change.accent.as_ref().unwrap_or(&self.accent).clone(),
            custom_css: change.custom_css.unwrap_or(self.custom_css),
            installed: self.installed,
            favorite_themes,
            favorites_key_is_taken: self.favorites_key_is_taken,
        }
    }
}

/// A change to some of the settings. The others stay as they are, whoever else changes them meanwhile.
///
/// ```
/// use redye_core::{Change, ModeChoice};
///
/// let change = Change::default().theme("nord").mode(ModeChoice::Dark).accent(None);
/// ```
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Change {
    #[serde(deserialize_with = "present")]
    pub(crate) theme: Option<Option<ThemeChoice>>,
    pub(crate) mode: Option<ModeChoice>,
    #[serde(deserialize_with = "present")]
    pub(crate) accent: Option<Option<String>>,
    pub(crate) custom_css: Option<bool>,
    #[serde(skip)]
    favorites: Vec<favorites::Edit>,
}

/// Tells `null`, which clears a setting, from a key that is left out.
fn present<'de, T: Deserialize<'de>, D: Deserializer<'de>>(from: D) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}

impl Change {
    /// The default theme with its own accent, the system's mode, and custom CSS off. The favourites stay.
    pub fn reset() -> Change {
        Change::default().default_theme().mode(ModeChoice::System).accent(None).custom_css(false)
    }

    /// Chooses a theme, or one for each mode.
    pub fn theme(self, theme: impl Into<ThemeChoice>) -> Change {
        Change { theme: Some(Some(theme.into())), ..self }
    }

    /// Goes back to the default theme.
    pub fn default_theme(self) -> Change {
        Change { theme: Some(None), ..self }
    }

    /// Chooses the mode.
    pub fn mode(self, mode: ModeChoice) -> Change {
        Change { mode: Some(mode), ..self }
    }

    /// Chooses an accent, or goes back to the theme's own.
    pub fn accent(self, accent: Option<Color>) -> Change {
        Change { accent: Some(accent.map(|color| color.to_string())), ..self }
    }

    /// Turns custom CSS on or off.
    pub fn custom_css(self, enabled: bool) -> Change {
        Change { custom_css: Some(enabled), ..self }
    }

    /// Adds a theme to the favourites.
    pub fn add_favorite(mut self, theme: &str) -> Change {
        self.favorites.push(favorites::Edit { id: theme.to_owned(), is_favorite: true });
        self
    }

    /// Takes the theme of this id from the favourites, whether or not it still exists.
    pub fn remove_favorite(mut self, id: &str) -> Change {
        self.favorites.push(favorites::Edit { id: favorites::as_id(id), is_favorite: false });
        self
    }

    /// Checks the values, and replaces each theme's name with its id. A choice that is `current` already passes as it
    /// is, so that a missing night theme does not stand in the way of choosing a day theme.
    pub fn checked(mut self, library: &crate::Library, current: &Settings) -> Result<Change, Error> {
        let id = |mode: Mode, choice: &ThemeChoice| match choice.get(mode) {
            same if current.theme.as_ref().is_some_and(|theme| theme.get(mode) == same)
                && choice.get(mode.other()) != same =>
            {
                Ok(same.into())
            }
            query => library.load(query).and_then(|theme| theme.checked().map(|_| theme.id().to_owned())),
        };
        if let Some(Some(choice)) = &mut self.theme {
            *choice = match &*choice {
                one @ ThemeChoice::One(_) => ThemeChoice::One(id(Mode::Dark, one)?),
                pair => ThemeChoice::Pair { light: id(Mode::Light, pair)?, dark: id(Mode::Dark, pair)? },
            };
        }
        if let Some(Some(accent)) = &mut self.accent {
            *accent = accent.parse::<Color>()?.to_string();
        }
        if !self.favorites.is_empty() && current.favorites_key_is_taken {
            return Err(favorites::key_is_taken());
        }
        for edit in self.favorites.iter_mut().filter(|edit| edit.is_favorite) {
            edit.id = library.load(&edit.id)?.id().to_owned();
        }
        Ok(self)
    }

    /// This change followed by another.
    pub(crate) fn then(self, later: Change) -> Change {
        Change {
            theme: later.theme.or(self.theme),
            mode: later.mode.or(self.mode),
            accent: later.accent.or(self.accent),
            custom_css: later.custom_css.or(self.custom_css),
            favorites: [self.favorites, later.favorites].concat(),
        }
    }

    /// What is left of this change after the file was edited from `before` to `after`: the edit is the later word.
    pub(crate) fn overtaken(self, before: &Settings, after: &Settings) -> Change {
        let mut favorites = self.favorites;
        favorites.retain(|edit| before.favorite_themes.contains(&edit.id) == after.favorite_themes.contains(&edit.id));
        Change {
            theme: self.theme.filter(|_| before.theme == after.theme),
            mode: self.mode.filter(|_| before.mode == after.mode),
            accent: self.accent.filter(|_| before.accent == after.accent),
            custom_css: self.custom_css.filter(|_| before.custom_css == after.custom_css),
            favorites,
        }
    }
}
