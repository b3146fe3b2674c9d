//! A theme's helper variables, where they happen to have the names of the app's.

use std::collections::HashSet;

use crate::model::{
    app_variables::{
        Variables,
        renaming::{mentions, rename_declarations, rename_references},
        variables::Kind,
    },
    css,
    theme::Theme,
};

const HELPER_PREFIX: &str = "--redye-theme-";

/// Who wrote a theme, which says how much it can know of the app's variables.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Author {
    App,
    Redye,
    User,
}

impl Variables {
    /// A copy of a chain of themes in which the helpers have names of their own. Nothing, if no name is shared.
    pub fn with_helpers_apart(&self, chain: &[(Author, &Theme)]) -> Option<Vec<Theme>> {
        let helpers = self.clashing_helpers(chain);
        if helpers.is_empty() {
            return None;
        }
        let new_name = |name: &str| helpers.contains(name).then(|| name.replacen("--", HELPER_PREFIX, 1));
        let mut themes = Vec::new();
        for &(author, theme) in chain {
            let mut theme = theme.clone();
            if author != Author::App {
                rename_declarations(&mut theme, &new_name);
                rename_references(&mut theme, &new_name);
            }
            themes.push(theme);
        }
        Some(themes)
    }

    /// Redye's themes never mean the app's variable. A user's does, unless it builds on a value of another kind.
    fn clashing_helpers<'a>(&self, chain: &[(Author, &'a Theme)]) -> HashSet<&'a str> {
        let mut helpers = HashSet::new();
        if self.kinds.is_empty() {
            return helpers;
        }
        let others = || chain.iter().filter(|(author, _)| *author != Author::App);
        let used: HashSet<&str> =
            others().flat_map(|(_, theme)| theme.declarations()).flat_map(|own| mentions(&own.value)).collect();
        for (author, theme) in others() {
            for declaration in theme.declarations() {
                let name = declaration.name.as_str();
                let Some(&kind) = self.kinds.get(name) else { continue };
                if *author == Author::Redye || (used.contains(name) && !can_hold(kind, &declaration.value)) {
                    helpers.insert(name);
                }
            }
        }
        helpers
    }
}

fn can_hold(kind: Kind, value: &str) -> bool {
    match kind {
        Kind::Channels(notation) => notation.read(value).is_some(),
        Kind::Color => !css::is_other_than_color(value),
        Kind::Other => css::is_other_than_color(value) || value.starts_with("var("),
    }
}
