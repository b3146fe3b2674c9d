//! Which mode and theme a selector or a media query picks, if it applies to the whole page.

use std::{collections::HashSet, rc::Rc};

use cssparser::{ParseError, Parser, Token};

use super::precedence::{Element, Specificity};
use crate::{Mode, base::limits};

/// How many ways to match one selector are followed. `:is()` multiplies them.
const MOST_ALTERNATIVES: usize = 256;

/// One way in which a selector matches the whole page.
#[derive(Default, Clone, PartialEq, Eq, Hash)]
pub(super) struct Target {
    pub mode: Option<Mode>,
    pub name: Option<Rc<str>>,
    pub element: Element,
    /// Set by `:not([data-theme])` and the like.
    pub excludes_named: bool,
    mentions_theme: bool,
    excludes_light: bool,
    excludes_dark: bool,
}

impl Target {
    /// A word that is a mode, or else a theme's name.
    pub fn called(word: &str) -> Target {
        match mode_called(word) {
            Some(mode) => Target::in_mode(mode),
            None if matches!(word, "auto" | "system") => Target::default(),
            None => Target { name: Some(word.into()), mentions_theme: true, ..Target::default() },
        }
    }

    pub fn in_mode(mode: Mode) -> Target {
        Target { mode: Some(mode), ..Target::default() }
    }

    pub fn on(element: Element) -> Target {
        Target { element, ..Target::default() }
    }

    /// Both conditions at once. Where they differ, the later one counts.
    pub fn and(&self, later: &Target) -> Target {
        Target {
            mode: later.mode.or(self.mode),
            name: later.name.clone().or_else(|| self.name.clone()),
            element: self.element.max(later.element),
            excludes_named: self.excludes_named || later.excludes_named,
            mentions_theme: self.mentions_theme || later.mentions_theme,
            excludes_light: self.excludes_light || later.excludes_light,
            excludes_dark: self.excludes_dark || later.excludes_dark,
        }
    }

    /// The mode that it names, or else the one that `:not()` leaves.
    pub fn only_mode(&self) -> Option<Mode> {
        match (self.mode, self.excludes_light, self.excludes_dark) {
            (None, true, false) => Some(Mode::Dark),
            (None, false, true) => Some(Mode::Light),
            (mode, ..) => mode,
        }
    }
}

pub(super) struct Selector {
    /// Empty, for a selector of some part of the page.
    pub targets: Vec<Target>,
    pub specificity: Specificity,
}

impl Selector {
    fn new(target: Option<Target>, specificity: Specificity) -> Selector {
        Selector { targets: Vec::from_iter(target), specificity }
    }

    fn add(&mut self, part: &Selector) {
        let pairs = self.targets.iter().flat_map(|own| part.targets.iter().map(|later| own.and(later)));
        let mut targets: Vec<Target> = pairs.take(MOST_ALTERNATIVES).collect();
        if targets.len() > 1 {
            let mut seen = HashSet::new();
            targets.retain(|target| seen.insert(target.clone()));
        }
        self.targets = targets;
        self.specificity = self.specificity.plus(part.specificity);
    }
}

/// The selectors of a rule.
pub(super) fn parse(text: &str) -> Vec<Selector> {
    list(&mut Parser::new(text), 0)
}

fn list(parser: &mut Parser<'_>, depth: usize) -> Vec<Selector> {
    let mut selectors = Vec::new();
    while depth < limits::NESTING && !parser.is_exhausted() {
        selectors.push(up_to_comma(parser, depth));
    }
    selectors
}

fn up_to_comma(parser: &mut Parser<'_>, depth: usize) -> Selector {
    let mut selector = Selector::new(Some(Target::default()), Specificity::NONE);
    let mut parts = 0;
    parser.skip_whitespace();
    while let Ok(token) = parser.next().cloned() {
        let part = match token {
            Token::Comma => break,
            Token::Delim('&' | '>') => continue,
            // `.dark *` is the whole page in a mode, but `*` alone is how a reset starts.
            Token::Delim('*') if parts > 0 => continue,
            Token::Delim('.') => match parser.next() {
                Ok(Token::Ident(name)) => Selector::new(class(name), Specificity::CLASS),
                _ => Selector::new(None, Specificity::NONE),
            },
            Token::Ident(name) => Selector::new(element(&name), Specificity::ELEMENT),
            Token::IDHash(_) => Selector::new(None, Specificity::ID),
            Token::SquareBracketBlock => Selector::new(inside(parser, attribute).flatten(), Specificity::CLASS),
            Token::Colon => pseudo_class(parser, depth),
            _ => Selector::new(None, Specificity::NONE),
        };
        selector.add(&part);
        parts += 1;
        if parts > limits::NESTING {
            selector.targets.clear();
        }
    }
    selector
}

/// Reads the content of the bracket that was just opened.
fn inside<T>(parser: &mut Parser<'_>, read: impl FnOnce(&mut Parser<'_>) -> T) -> Option<T> {
    let content = parser.parse_nested_block(|inner| {
        let content = read(inner);
        while inner.next().is_ok() {}
        Ok::<_, ParseError<()>>(content)
    });
    content.ok()
}

fn element(name: &str) -> Option<Target> {
    match name.to_ascii_lowercase().as_str() {
        "html" => Some(Target::on(Element::Root)),
        "body" => Some(Target::on(Element::Body)),
        _ => None,
    }
}

fn pseudo_class(parser: &mut Parser<'_>, depth: usize) -> Selector {
    let function = match parser.next() {
        Ok(Token::Ident(name)) if name.eq_ignore_ascii_case("root") || name.eq_ignore_ascii_case("host") => {
            return Selector::new(Some(Target::on(Element::Root)), Specificity::CLASS);
        }
        Ok(Token::Function(name)) => name.to_ascii_lowercase(),
        _ => return Selector::new(None, Specificity::CLASS),
    };
    let arguments = inside(parser, |inner| list(inner, depth + 1)).unwrap_or_default();
    let specificity = arguments.iter().map(|argument| argument.specificity).max().unwrap_or_default();
    let targets: Vec<Target> = arguments.into_iter().flat_map(|argument| argument.targets).collect();
    match function.as_str() {
        "is" | "has" | "global" => Selector { targets, specificity },
        "host" => Selector { targets, specificity: specificity.plus(Specificity::CLASS) },
        "where" => Selector { targets, specificity: Specificity::NONE },
        "not" => Selector::new(Some(none_of(&targets)), specificity),
        _ => Selector::new(None, Specificity::CLASS),
    }
}

fn none_of(targets: &[Target]) -> Target {
    let excludes = |mode| targets.iter().any(|target| target.mode == Some(mode) && target.name.is_none());
    Target {
        excludes_light: excludes(Mode::Light),
        excludes_dark: excludes(Mode::Dark),
        excludes_named: targets.iter().any(|target| target.mentions_theme),
        ..Target::default()
    }
}

/// Reads `dark`, `theme-dark`, `darkMode`, `is-dark` and the like.
fn mode_called(word: &str) -> Option<Mode> {
    let mut bare = word.to_ascii_lowercase().replace(['-', '_'], "");
    for filler in ["theme", "mode", "scheme", "color"] {
        bare = bare.replace(filler, "");
    }
    match bare.as_str() {
        "light" | "islight" => Some(Mode::Light),
        "dark" | "isdark" => Some(Mode::Dark),
        _ => None,
    }
}

fn class(name: &str) -> Option<Target> {
    if mode_called(name).is_none() && !name.contains("theme") {
        return None;
    }
    Some(Target::called(name.trim_start_matches("theme-").trim_end_matches("-theme").trim_end_matches("-mode")))
}

fn attribute(parser: &mut Parser<'_>) -> Option<Target> {
    let name = parser.expect_ident().ok()?.to_ascii_lowercase();
    let name = name.trim_start_matches("data-");
    let has_operator = parser.next().is_ok();
    if !has_operator {
        if name == "theme" {
            return Some(Target { mentions_theme: true, ..Target::default() });
        }
        return Some(Target::called(name));
    }
    let value = parser.expect_ident_or_string().ok()?.trim_matches(['“', '”', '‘', '’']);
    match (mode_called(name), value) {
        (Some(mode), "true" | "") => Some(Target::in_mode(mode)),
        (Some(mode), "false") => Some(Target::in_mode(mode.other())),
        _ if name == "class" => class(value),
        _ if ["theme", "mode", "scheme", "appearance"].iter().any(|word| name.contains(word)) => {
            Some(Target::called(value))
        }
        _ => None,
    }
}

/// Nothing, for queries that depend on more than the mode. They are in lower case, and without spaces.
pub(super) fn media(queries: &str) -> Option<Target> {
    queries.split(',').find_map(|query| {
        let negated = query.strip_prefix("not");
        let mut condition = negated.unwrap_or(query);
        for start in ["only", "screen", "all", "and"] {
            condition = condition.strip_prefix(start).unwrap_or(condition);
        }
        let mode = match condition {
            "" if negated.is_none() => return Some(Target::default()),
            "(prefers-color-scheme:light)" => Mode::Light,
            "(prefers-color-scheme:dark)" => Mode::Dark,
            _ => return None,
        };
        Some(Target::in_mode(if negated.is_some() { mode.other() } else { mode }))
    })
}
