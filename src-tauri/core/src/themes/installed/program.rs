//! What has to be known of a program in order to list its themes.

use std::{collections::HashSet, path::PathBuf};

use super::places::Places;
use crate::base::{limits, names};

/// The last segment of the id that follows a program's own settings.
pub(crate) const CURRENT: &str = "current";

/// Finds one of a program's themes by what its settings call it.
pub(crate) type FindTheme<'a> = &'a dyn Fn(&str) -> Option<ThemeFile>;

pub(crate) struct Program {
    /// The middle segment of its themes' ids.
    pub id: &'static str,
    pub name: &'static str,
    /// Set if `themes` opens every extension, which the first frame must not wait for.
    pub is_slow_to_search: bool,
    /// In the program's own order of precedence.
    pub themes: fn(&Places) -> Vec<Found>,
    /// The files, there or not, whose change can alter what an id leads to.
    pub watched: fn(&Places) -> Vec<PathBuf>,
    pub current: fn(&Places, FindTheme<'_>) -> Option<Current>,
}

impl Program {
    pub fn id_of(&self, name: &str) -> String {
        format!("installed/{}/{name}", self.id)
    }

    /// Its themes, each with a name of its own.
    pub fn search(&self, places: &Places) -> Vec<Found> {
        let mut taken = HashSet::from([CURRENT.to_owned()]);
        let mut themes = Vec::new();
        for mut theme in (self.themes)(places).into_iter().take(limits::FILES) {
            if theme.name.is_empty() {
                theme.name = "untitled".into();
            }
            if theme.name == CURRENT {
                theme.name = format!("{CURRENT}-theme");
            }
            if let Some(extension) = &theme.extension
                && taken.contains(&theme.name)
            {
                theme.name = names::slug(&format!("{} {extension}", theme.name));
            }
            // As in the program, a theme hides its namesakes in later folders.
            if taken.insert(theme.name.clone()) {
                themes.push(theme);
            }
        }
        themes
    }
}

/// One of a program's themes.
#[derive(Debug, Clone)]
pub(crate) struct Found {
    /// The last segment of its id.
    pub name: String,
    /// The display name, if the program does not take it from the theme's file.
    pub label: Option<String>,
    /// What the program's settings call it.
    pub setting: String,
    /// The extension that it comes with, without a version.
    pub extension: Option<String>,
    pub file: ThemeFile,
}

impl Found {
    pub fn new(setting: &str, file: ThemeFile) -> Found {
        Found { name: names::slug(setting), label: None, setting: setting.into(), extension: None, file }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ThemeFile {
    pub path: PathBuf,
    pub content: Content,
    /// The theme's name, in a file of several.
    pub member: Option<String>,
}

impl ThemeFile {
    pub fn theme(path: PathBuf) -> ThemeFile {
        ThemeFile { path, content: Content::Theme, member: None }
    }

    pub fn config(path: PathBuf) -> ThemeFile {
        ThemeFile { path, content: Content::Config, member: None }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Content {
    Theme,
    /// Colours among other settings, which are private.
    Config,
    /// This text is read in place of the file, of whose settings it has only the colours.
    Extract(String),
}

/// What a program is set up with.
pub(crate) enum Current {
    One(ThemeFile),
    Pair { light: ThemeFile, dark: ThemeFile },
}

impl Current {
    /// If only one of the two is at hand, it stands alone.
    pub fn of_pair(light: Option<ThemeFile>, dark: Option<ThemeFile>) -> Option<Current> {
        match (light, dark) {
            (Some(light), Some(dark)) if light != dark => Some(Current::Pair { light, dark }),
            (light, dark) => dark.or(light).map(Current::One),
        }
    }
}
