//! From a chain of themes to a finished map of variables. Pure: no I/O.

mod cascade;
mod contrast;
pub(crate) mod fingerprint;
mod floors;
mod inspect;
mod palette;

use std::collections::{BTreeMap, HashSet};

use serde::Serialize;

use self::cascade::{Cascade, Layer};
pub(crate) use self::palette::ROLE_PREFIX;
pub use self::{
    floors::Adjustment,
    inspect::{Contrast, Variable},
};
use crate::{
    Color, Mode,
    base::diagnostic::{Report, Span},
    model::{
        app_variables::{self, Variables},
        theme::{Declaration, Theme},
        tokens::{ACCENT, BACKGROUND, TOKENS},
    },
};

/// A theme in one mode, ready for a page.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Resolved {
    /// The theme's id.
    pub id: String,
    /// Its display name.
    pub name: String,
    /// The mode that these values are for.
    pub mode: Mode,
    /// Every token, and the theme's other variables. Colours are `#rrggbb` or `#rrggbbaa`.
    ///
    /// An app's variables are in the app's notation. Where one has taken a token's name, such as `--accent`, the token
    /// is `--redye-accent`.
    #[cfg_attr(test, ts(type = "Record<string, string>"))]
    pub vars: BTreeMap<String, String>,
    /// Where each value comes from.
    #[serde(skip)]
    pub origins: BTreeMap<String, Origin>,
    /// The tokens of an imported theme that were moved so that they can be seen. Their origin is `derived`.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    #[cfg_attr(test, ts(as = "Option<BTreeMap<String, Adjustment>>", optional))]
    pub adjusted: BTreeMap<String, Adjustment>,
    /// The tokens whose names in `vars` are taken by the app's variables.
    #[serde(skip)]
    displaced: BTreeMap<String, String>,
}

impl Resolved {
    /// A variable's value, if it is a colour. Every token's is, and a token's name always means the token here.
    pub fn color(&self, name: &str) -> Option<Color> {
        Color::from_hex(self.value(name)?.strip_prefix('#')?)
    }

    /// The value that a theme file would have under this name.
    pub(crate) fn value(&self, name: &str) -> Option<&String> {
        self.displaced.get(name).or_else(|| self.vars.get(name))
    }

    /// Whether a copy in Redye's own format must state this variable in order to have the same value.
    pub(crate) fn must_be_stated(&self, name: &str) -> bool {
        self.origins[name] != Origin::Derived || self.adjusted.contains_key(name)
    }

    /// Gives the token's name to the app's variable, and the token the name that it has under `auto()`.
    fn displace(&mut self, token: &str) {
        let Some(value) = self.vars.remove(token) else { return };
        let alias = app_variables::alias(token);
        self.origins.remove(&alias);
        if let Some(own) = self.vars.remove(&alias) {
            self.vars.insert(token.into(), own);
        }
        self.origins.insert(prefixed(token), self.origins[token]);
        self.vars.insert(prefixed(token), value.clone());
        self.displaced.insert(token.into(), value);
    }

    /// The opaque colour behind the page.
    pub fn background(&self) -> Color {
        self.color(BACKGROUND).unwrap_or(Color::BLACK).opaque()
    }
}

/// Where a variable's value comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    /// The theme's own file, or the accent setting.
    Stated,
    /// One of its bases.
    Inherited,
    /// No file: it was worked out from other tokens.
    Derived,
}

/// A theme on top of its bases.
pub(crate) struct Chain<'a> {
    /// The furthest base first, each with the modes that it has.
    themes: Vec<(&'a Theme, Vec<Mode>)>,
    host: &'a Variables,
}

impl<'a> Chain<'a> {
    pub fn new(themes: impl IntoIterator<Item = &'a Theme>, host: &'a Variables) -> Self {
        let mut chain = Chain { themes: Vec::new(), host };
        for theme in themes {
            let inherited = chain.modes().to_vec();
            chain.themes.push((theme, Mode::ALL.to_vec()));
            let modes = chain.modes_of_last(theme, inherited);
            chain.themes.pop();
            chain.themes.push((theme, modes));
        }
        chain
    }

    /// One mode or both; the first is the one to show when none is asked for.
    pub fn modes(&self) -> &[Mode] {
        self.themes.last().map_or(&Mode::ALL, |(_, modes)| modes)
    }

    fn modes_of_last(&self, theme: &Theme, inherited: Vec<Mode>) -> Vec<Mode> {
        let mut sections: Vec<Mode> = theme.sections.iter().map(|(mode, _)| *mode).collect();
        let states_background = theme.colors.iter().any(|declaration| declaration.name == BACKGROUND);
        let mut modes = match theme.mode {
            _ if sections.len() == 2 => Vec::new(),
            Some(mode) => vec![mode],
            None if states_background && (theme.base.is_none() || inherited.len() == 2) => {
                // Both are tried, as `light-dark()` or a `var()` can give each mode a background of its own.
                let bare = Mode::ALL.into_iter().filter(|mode| !sections.contains(mode));
                bare.filter_map(|mode| Some(self.evaluate(mode, None, |c| c.get(BACKGROUND))?.color?.mode())).collect()
            }
            None if theme.base.is_none() && !sections.is_empty() => Vec::new(),
            None => inherited,
        };
        modes.append(&mut sections);
        let mut seen = HashSet::new();
        modes.retain(|mode| seen.insert(*mode));
        if modes.is_empty() { vec![Mode::Dark] } else { modes }
    }

    /// The first layer is the host app's variables, so a theme's layer is its place in the chain plus one.
    fn evaluate<T>(&self, mode: Mode, accent: Option<Color>, work: impl FnOnce(&mut Cascade<'_>) -> T) -> T {
        let accent = accent.map(|color| Declaration::new(ACCENT, color, Span::default()));
        let underlay = layer(self.host.underlay.declarations_in(mode, false), true);
        let themes = self.themes.iter().map(|(theme, modes)| Layer {
            is_imported: theme.is_imported(),
            ..layer(theme.declarations_in(mode, modes.contains(&mode)), theme.lenient)
        });
        let layers = std::iter::once(underlay)
            .chain(themes)
            .chain(accent.as_ref().map(|accent| layer([accent], false)))
            .collect();
        work(&mut Cascade::new(layers, mode, self.host))
    }

    /// The problems in each theme of the chain, over all the last one's modes.
    pub fn check(&self, with_contrast: bool) -> Vec<Report> {
        let mut reports = vec![Report::default(); self.themes.len()];
        for &mode in self.modes() {
            let found = self.evaluate(mode, None, |cascade| {
                for name in stated_names(cascade) {
                    cascade.get(name);
                }
                if with_contrast {
                    contrast::check(cascade, self.themes.len());
                }
                std::mem::take(&mut cascade.reports)
            });
            for (report, found) in reports.iter_mut().zip(found.into_iter().skip(1)) {
                for problem in found.problems {
                    if !report.problems.contains(&problem) {
                        report.push(problem);
                    }
                }
            }
        }
        reports
    }

    /// A theme that has one mode stays in it, whatever is `wanted`.
    pub fn resolve(&self, id: &str, name: &str, wanted: Option<Mode>, accent: Option<Color>) -> Resolved {
        let mode = wanted.filter(|mode| self.modes().contains(mode)).unwrap_or(self.modes()[0]);
        let (mut vars, mut origins) = (BTreeMap::new(), BTreeMap::new());
        let mut adjusted = BTreeMap::new();
        self.evaluate(mode, accent, |cascade| {
            for name in stated_names(cascade).into_iter().chain(TOKENS.iter().map(|token| token.name)) {
                let Some(value) = cascade.get(name).filter(|_| !vars.contains_key(name)) else { continue };
                let origin = match value.layer {
                    Some(layer) if layer >= self.themes.len() => Origin::Stated,
                    Some(_) => Origin::Inherited,
                    None => Origin::Derived,
                };
                vars.insert(name.to_owned(), value.color.map_or_else(|| value.text.to_string(), |c| c.to_string()));
                origins.insert(name.to_owned(), origin);
                if let Some(shortfall) = value.shortfall {
                    adjusted.insert(name.to_owned(), shortfall.explain());
                }
            }
        });
        let mut resolved =
            Resolved { id: id.into(), name: name.into(), mode, vars, origins, adjusted, displaced: BTreeMap::new() };
        for token in &self.host.displaced_tokens {
            resolved.displace(token);
        }
        resolved
    }
}

fn prefixed(token: &str) -> String {
    token.replacen("--", "--redye-", 1)
}

fn layer<'a>(declarations: impl IntoIterator<Item = &'a Declaration>, lenient: bool) -> Layer<'a> {
    Layer {
        declarations: declarations.into_iter().map(|d| (d.name.as_str(), d)).collect(),
        lenient,
        is_imported: false,
    }
}

/// In the order of the files, so that the same input always gives the same diagnostics.
fn stated_names<'a>(cascade: &Cascade<'a>) -> Vec<&'a str> {
    let in_order = |layer: &Layer<'a>| {
        let mut declarations: Vec<&'a Declaration> = layer.declarations.values().copied().collect();
        declarations.sort_unstable_by_key(|declaration| (declaration.name_span.start, &declaration.name));
        declarations.into_iter().map(|declaration| declaration.name.as_str())
    };
    cascade.layers.iter().rev().flat_map(in_order).collect()
}
