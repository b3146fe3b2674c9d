//! The properties that a stylesheet sets on the whole page, and the colours that they hold.

use std::{collections::HashMap, rc::Rc};

use super::{
    precedence::{Element, Precedence},
    tailwind,
};
use crate::{
    Color, Mode,
    base::{
        diagnostic::{Code, Problem, quote},
        limits,
    },
    model::{
        app_variables::{Notation, channels::Function},
        css,
    },
    read::{
        formats::tidy,
        syntax::{Entry, Node},
    },
};

/// The page's ordinary properties are kept under names that no custom property has.
pub(super) const PAGE_BACKGROUND: &str = "<background>";
pub(super) const PAGE_TEXT: &str = "<color>";
pub(super) const COLOR_SCHEME: &str = "<color-scheme>";

pub(super) const BACKGROUND_NAMES: &[&str] =
    &["bg-primary", "background", "bg", "bg-body", "body-bg", "background-primary", "base"];

/// The function that a stylesheet puts around each variable that holds bare channels.
pub(super) type ChannelFunctions = HashMap<String, &'static Function>;

/// Bytes in a variable that another program's colour refers to.
const LONGEST_REFERRED: usize = 1024;

/// In the order in which they first appear, each with the value that wins the cascade.
#[derive(Default, Clone)]
pub(super) struct Properties {
    entries: Vec<(Entry, Precedence)>,
    /// By name without its dashes.
    places: HashMap<Rc<str>, usize>,
    pub functions: Rc<ChannelFunctions>,
}

impl Properties {
    /// Adds values that have no cascade: a later one replaces an earlier one.
    pub fn extend<'a>(&mut self, entries: impl IntoIterator<Item = &'a Entry>) {
        for entry in entries {
            self.set(entry.clone(), Precedence::default());
        }
    }

    pub fn declare(&mut self, entry: Entry, precedence: Precedence) {
        if self.precedence_of(&entry).is_none_or(|earlier| precedence.beats(earlier)) {
            self.set(entry, precedence);
        }
    }

    fn set(&mut self, entry: Entry, precedence: Precedence) {
        let place = *self.places.entry(entry.key.trim_start_matches('-').into()).or_insert(self.entries.len());
        match self.entries.get_mut(place) {
            Some(earlier) => *earlier = (entry, precedence),
            None => self.entries.push((entry, precedence)),
        }
    }

    fn precedence_of(&self, entry: &Entry) -> Option<&Precedence> {
        self.places.get(entry.key.trim_start_matches('-')).map(|&place| &self.entries[place].1)
    }

    /// The custom properties.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().map(|(entry, _)| entry).filter(|entry| !entry.key.starts_with('<'))
    }

    pub fn entry(&self, name: &str) -> Option<&Entry> {
        self.places.get(name).map(|&place| &self.entries[place].0)
    }

    pub fn get(&self, name: &str) -> Option<&Node> {
        self.entry(name).map(|entry| &entry.value)
    }

    /// These together with those of a mode or a named theme.
    pub fn under(&self, others: &Properties) -> Properties {
        // A class that would change nothing on `html`, only because it comes first, is meant for an element inside.
        let changes_nothing = others
            .entries
            .iter()
            .all(|(entry, precedence)| self.precedence_of(entry).is_none_or(|own| !precedence.beats(own)));
        let mut all = self.clone();
        for (entry, precedence) in &others.entries {
            let wins = self.precedence_of(entry).is_none_or(|own| {
                let is_inside = changes_nothing && precedence.element == Element::Either;
                precedence.beats(own)
                    || (own.excludes_named && precedence.is_named)
                    || (is_inside && precedence.strength_against(own).is_eq())
            });
            let is_excluded = precedence.excludes_named && self.precedence_of(entry).is_some_and(|own| own.is_named);
            if wins && !is_excluded {
                all.set(entry.clone(), precedence.clone());
            }
        }
        all
    }

    /// The first of these common names that holds a colour, also with `color-` before it or `-color` after.
    pub fn guess(&self, names: &[&str]) -> Option<&Entry> {
        let spellings =
            names.iter().flat_map(|name| [name.to_string(), format!("color-{name}"), format!("{name}-color")]);
        spellings.filter_map(|name| self.entry(&name)).find(|entry| self.color_of(entry, None).is_ok())
    }

    /// The page's background, if the stylesheet shows which that is.
    pub fn background(&self, mode: Mode) -> Option<Color> {
        let daisyui = self.entry("color-base-content").and(self.entry("color-base-100")).or(self.entry("b1"));
        let entry = self.guess(BACKGROUND_NAMES).or(self.entry("color-base-00")).or(daisyui);
        let color = self.color_of(entry.or(self.entry(PAGE_BACKGROUND))?, Some(mode)).ok()?;
        if color.a == 0 { None } else { Some(color) }
    }

    /// The mode, if `color-scheme` allows only one.
    pub fn color_scheme(&self) -> Option<Mode> {
        let value = self.get(COLOR_SCHEME)?.text()?;
        match (value.contains("light"), value.contains("dark")) {
            (true, false) => Some(Mode::Light),
            (false, true) => Some(Mode::Dark),
            _ => None,
        }
    }

    /// A property's colour, with `var()` taken from these properties.
    pub fn color_of(&self, entry: &Entry, mode: Option<Mode>) -> Result<Color, Problem> {
        let text = self.expanded(entry)?;
        let whole = self.wrap_channels(entry, &text).unwrap_or(text);
        css::parse_color(&whole, mode.or(self.color_scheme()).unwrap_or(Mode::Light))
    }

    /// The whole colour, if the property comes to bare channels.
    pub fn channels_as_color(&self, entry: &Entry) -> Option<String> {
        self.wrap_channels(entry, &self.expanded(entry).ok()?)
    }

    fn wrap_channels(&self, entry: &Entry, text: &str) -> Option<String> {
        let used = self.functions.get(&*entry.key).and_then(|function| Notation::of(&[text.into()], function));
        used.map(|notation| notation.wrap(text)).or_else(|| with_function(text))
    }

    fn expanded(&self, entry: &Entry) -> Result<String, Problem> {
        self.expand(&tidy(entry.value.text().unwrap_or_default(), false), &mut 0)
    }

    /// A value with Tailwind's colours in place of the references to them that nothing else defines.
    pub fn with_palette(&self, text: &str, is_defined_elsewhere: impl Fn(&str) -> bool) -> String {
        let (mut replaced, mut copied) = (String::new(), 0);
        for css::Reference { range, name, fallback } in css::references(text).unwrap_or_default() {
            if fallback.is_some() || self.entry(name.trim_start_matches('-')).is_some() || is_defined_elsewhere(&name) {
                continue;
            }
            if let Some(color) = tailwind::color(&name) {
                replaced += &text[copied..range.start];
                replaced += &color;
                copied = range.end;
            }
        }
        replaced + &text[copied..]
    }

    fn expand(&self, text: &str, steps: &mut usize) -> Result<String, Problem> {
        let (mut expanded, mut copied) = (String::new(), 0);
        for css::Reference { range, name, fallback } in css::references(text)? {
            *steps += 1;
            let value = self.get(name.trim_start_matches('-')).and_then(Node::text).or(fallback.map(|at| &text[at]));
            let from_palette = tailwind::color(&name);
            let Some(value) = value.or(from_palette.as_deref()) else {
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
fn with_function(text: &str) -> Option<String> {
    let channels: Vec<&str> =
        text.split('/').next()?.split([' ', ',']).filter(|part| !part.is_empty()).take(4).collect();
    let number = |channel: &str| channel.trim_end_matches('%').trim_end_matches("deg").parse::<f32>().ok();
    let &[first, second, third] = channels.as_slice() else { return None };
    let function = match (number(first)?, number(second)?, number(third)?) {
        _ if second.ends_with('%') && third.ends_with('%') => "hsl",
        (lightness, chroma, _) if chroma < 0.5 && (first.ends_with('%') || lightness.fract() > 0.0 || chroma > 0.0) => {
            "oklch"
        }
        // White is common, and a red of 1 in 255 is not.
        (1.0, 0.0, hue) if hue == 0.0 || hue.fract() > 0.0 => "oklch",
        _ => "rgb",
    };
    Some(format!("{function}({text})"))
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
