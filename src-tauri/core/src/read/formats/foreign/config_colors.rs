//! The colours that a terminal's config has set so far. A later setting replaces an earlier one, unless it is invalid.

use std::collections::HashMap;

use super::{
    Defaults, Mapping, Stated,
    config_file::ConfigFile,
    draft::{self, Key},
    value,
};
use crate::{
    Color,
    base::diagnostic::{Problem, Report, Span},
    model::{
        theme::Declaration,
        tokens::{BACKGROUND, TEXT},
    },
    read::syntax::Node,
};

/// How one terminal writes its colours.
pub(super) struct Terminal {
    pub mapping: Mapping,
    pub defaults: Defaults,
    pub parse: fn(&str) -> Result<Color, Problem>,
}

impl Terminal {
    /// The keys of its mapping.
    pub fn keys(&self) -> impl Iterator<Item = &'static str> {
        self.mapping.iter().flat_map(|(_, keys)| keys.iter().copied())
    }

    /// The key of a setting, if it is in the mapping or is `color0` to `color15`.
    pub fn key(&self, setting: &str) -> Option<Key> {
        match setting.strip_prefix("color").and_then(|number| number.parse().ok()) {
            Some(number) => Key::ansi(number),
            None => self.keys().find(|key| *key == setting).map(Key::Named),
        }
    }
}

#[derive(Clone, Copy)]
enum Value {
    Color(Stated),
    /// The colour of another token, whatever that turns out to be.
    SameAs(&'static str, Span),
    Default,
}

#[derive(Clone)]
pub(super) struct ConfigColors {
    terminal: &'static Terminal,
    values: HashMap<Key, Value>,
    /// Whether any colour's key has come up, even with an invalid value.
    pub has_any_key: bool,
}

impl ConfigColors {
    pub fn new(terminal: &'static Terminal) -> Self {
        ConfigColors { terminal, values: HashMap::new(), has_any_key: false }
    }

    pub fn set(&mut self, key: Key, node: &Node, file: &ConfigFile, report: &mut Report) {
        self.has_any_key = true;
        let span = file.place_of(node.span);
        if let Some(token) = node.text().and_then(token_of_cell_color) {
            self.values.insert(key, Value::SameAs(token, span));
            return;
        }
        let mut own_report = Report::default();
        let stated = value::color_with(Some(node), &mut own_report, self.terminal.parse);
        if let Some(stated) = stated {
            self.values.insert(key, Value::Color(Stated { span, ..stated }));
        } else if own_report.problems.is_empty() {
            self.reset(key);
        }
        // A slip in another file, whose meaning is plain, is not worth a warning that cannot point to it.
        if stated.is_none() || file.is_own() {
            for problem in own_report.problems {
                file.warn(problem, &format!("an invalid colour for {key}, which was ignored"), report);
            }
        }
    }

    pub fn reset(&mut self, key: Key) {
        self.values.insert(key, Value::Default);
    }

    pub fn lay_over(&self, below: &mut ConfigColors) {
        below.values.extend(&self.values);
        below.has_any_key |= self.has_any_key;
    }

    pub fn declarations(&self) -> Vec<Declaration> {
        draft::declarations(self.terminal.mapping, self.terminal.defaults, |key| match *self.values.get(&key)? {
            Value::Color(stated) => Some(stated),
            Value::SameAs(token, span) => Some(Stated { color: self.color_of(token)?, span }),
            Value::Default => None,
        })
    }

    fn color_of(&self, token: &str) -> Option<Color> {
        let (_, keys) = self.terminal.mapping.iter().find(|(own, _)| *own == token)?;
        if let Some(Value::Color(stated)) = self.values.get(&Key::Named(keys.first()?)) {
            return Some(stated.color);
        }
        let defaults = self.terminal.defaults;
        Some(Color::rgb(if token == BACKGROUND { defaults.background } else { defaults.text? }))
    }
}

/// Alacritty writes `CellForeground`, and Ghostty `cell-foreground`.
fn token_of_cell_color(text: &str) -> Option<&'static str> {
    match text.trim().to_ascii_lowercase().as_str() {
        "cellforeground" | "cell-foreground" => Some(TEXT),
        "cellbackground" | "cell-background" => Some(BACKGROUND),
        _ => None,
    }
}
