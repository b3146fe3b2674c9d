//! The custom properties that a stylesheet sets on the whole page, by mode and by named theme.

use std::{collections::HashMap, rc::Rc};

use crate::{
    Color, Mode,
    base::{
        diagnostic::{Code, Problem, Span, quote},
        limits,
    },
    model::{
        css,
        theme::{Declaration, Theme},
    },
    read::{
        formats::{one_line, tidy},
        syntax::{Entry, Node},
    },
};

/// Bytes in a variable that another program's colour refers to.
const LONGEST_REFERRED: usize = 1024;

/// In the order in which they first appear; a later value replaces an earlier one.
#[derive(Default, Clone)]
pub(super) struct Properties {
    entries: Vec<Entry>,
    /// By name without its dashes.
    places: HashMap<Rc<str>, usize>,
}

impl Properties {
    pub fn extend<'a>(&mut self, entries: impl IntoIterator<Item = &'a Entry>) {
        for entry in entries {
            let place = *self.places.entry(entry.key.trim_start_matches('-').into()).or_insert(self.entries.len());
            match self.entries.get_mut(place) {
                Some(earlier) => *earlier = entry.clone(),
                None => self.entries.push(entry.clone()),
            }
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter()
    }

    pub fn entry(&self, name: &str) -> Option<&Entry> {
        self.places.get(name).map(|&place| &self.entries[place])
    }

    pub fn get(&self, name: &str) -> Option<&Node> {
        self.entry(name).map(|entry| &entry.value)
    }

    pub fn under(&self, others: &Properties) -> Properties {
        let mut all = self.clone();
        all.extend(others.entries());
        all
    }

    /// A value's colour, with `var()` taken from these properties.
    pub fn color(&self, value: &str, mode: Option<Mode>) -> Result<Color, Problem> {
        let text = self.expand(&tidy(value, false), &mut 0)?;
        css::parse_color(&with_function(&text).unwrap_or(text), mode.unwrap_or(Mode::Light))
    }

    fn expand(&self, text: &str, steps: &mut usize) -> Result<String, Problem> {
        let (mut expanded, mut copied) = (String::new(), 0);
        for css::Reference { range, name, fallback } in css::references(text)? {
            *steps += 1;
            let value = self.get(name.trim_start_matches('-')).and_then(Node::text).or(fallback.map(|at| &text[at]));
            let Some(value) = value else {
                let message = format!("{} has no usable value", quote(&name));
                return Err(Problem::error(Code::UndefinedVariable, message).help("define it in this file"));
            };
            if *steps > limits::NESTING {
                let message =
                    format!("{} is past the limit of {} references in one colour", quote(&name), limits::NESTING);
                return Err(Problem::error(Code::Limit, message).help("check that it does not refer to itself"));
            }
            if value.len() > LONGEST_REFERRED {
                let message = format!("{} is past the limit of {LONGEST_REFERRED} bytes for a colour", quote(&name));
                return Err(Problem::error(Code::Limit, message).help("shorten it"));
            }
            expanded += &text[copied..range.start];
            expanded += &self.expand(value.trim(), steps)?;
            copied = range.end;
        }
        Ok(expanded + &text[copied..])
    }
}

/// Bare channels, as Tailwind 3 wants them, with their function around them: `220 23% 95%` is HSL.
pub(super) fn with_function(text: &str) -> Option<String> {
    let channels: Vec<&str> =
        text.split('/').next()?.split([' ', ',']).filter(|part| !part.is_empty()).take(4).collect();
    let number = |channel: &str| channel.trim_end_matches('%').trim_end_matches("deg").parse::<f32>().ok();
    let &[first, second, third] = channels.as_slice() else { return None };
    let function = match (number(first)?, number(second)?, number(third)?) {
        _ if second.ends_with('%') && third.ends_with('%') => "hsl",
        (lightness, chroma, _) if chroma < 0.5 && (first.ends_with('%') || lightness.fract() > 0.0 || chroma > 0.0) => {
            "oklch"
        }
        _ => "rgb",
    };
    Some(format!("{function}({text})"))
}

/// One theme of a stylesheet.
#[derive(Default)]
pub(super) struct Scheme {
    pub name: Option<Rc<str>>,
    /// Where the stylesheet first names it.
    pub span: Span,
    pub root: Properties,
    sections: Vec<(Mode, Properties)>,
}

impl Scheme {
    pub fn named(name: Rc<str>, span: Span) -> Scheme {
        Scheme { name: Some(name), span, ..Scheme::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.root.entries.is_empty() && self.sections.is_empty()
    }

    pub fn section(&mut self, mode: Mode) -> &mut Properties {
        if self.sections.iter().all(|(own, _)| *own != mode) {
            self.sections.push((mode, Properties::default()));
        }
        let place = usize::from(self.sections[0].0 != mode);
        &mut self.sections[place].1
    }

    /// All that applies in each mode. With no rule for a mode there is one entry, and its colours give the mode.
    pub fn modes(&self) -> Vec<(Option<Mode>, Properties)> {
        let mut modes: Vec<_> = self.sections.iter().map(|(mode, own)| (Some(*mode), self.root.under(own))).collect();
        let has_colors = || {
            self.root.entries().any(|entry| entry.value.text().is_some_and(|text| self.root.color(text, None).is_ok()))
        };
        match self.sections.as_slice() {
            [] => modes.push((None, self.root.clone())),
            [(only, _)] if has_colors() => modes.insert(0, (Some(only.other()), self.root.clone())),
            _ => {}
        }
        modes
    }

    pub fn theme(&self, mut declarations: impl FnMut(Option<Mode>, &Properties) -> Vec<Declaration>) -> Theme {
        let mut theme = Theme { name: self.name.as_deref().map(one_line), lenient: true, ..Theme::default() };
        for (mode, properties) in self.modes() {
            match mode {
                Some(mode) => theme.sections.push((mode, declarations(Some(mode), &properties))),
                None => theme.colors = declarations(None, &properties),
            }
        }
        theme
    }
}

pub(super) fn is_property(entry: &&Entry) -> bool {
    entry.key.starts_with("--") && entry.value.text().is_some()
}

pub(super) fn has_only_properties(block: &Node) -> bool {
    block.entries().iter().all(|entry| match entry.value.text() {
        Some(_) => is_property(&entry) || &*entry.key == "color-scheme",
        None => has_only_properties(&entry.value),
    })
}
