//! The custom properties that a stylesheet sets on the whole page, by mode and by named theme.

use std::{collections::HashMap, rc::Rc};

use crate::{
    Color, Mode,
    base::{
        diagnostic::{Code, Problem, quote},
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

/// Each theme holds a copy of the root's properties, so their number has to be bounded.
const MOST_NAMED: usize = 200;
const MOST_COPIED: usize = 200_000;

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

    fn under(&self, others: &Properties) -> Properties {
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
            let value = value.filter(|value| *steps <= limits::NESTING && value.len() < 1024).ok_or_else(|| {
                Problem::error(Code::UndefinedVariable, format!("{} has no usable value", quote(&name)))
                    .help("define it in this file")
            })?;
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
    name: Option<String>,
    pub root: Properties,
    sections: Vec<(Mode, Properties)>,
}

/// What a selector applies to.
#[derive(Default, Clone)]
struct Scope {
    mode: Option<Mode>,
    name: Option<String>,
}

impl Scheme {
    /// The page's own theme, then one for each `[data-theme="name"]`.
    pub fn all(sheet: &Node) -> Vec<Scheme> {
        let mut schemes = vec![Scheme::default()];
        collect(sheet, &Scope::default(), &mut schemes);
        let (page, named) = schemes.split_at_mut(1);
        let shared = &page[0].root;
        let count = named.len().min(MOST_COPIED / (shared.entries.len() + 1));
        named.iter_mut().take(count).for_each(|scheme| scheme.root = shared.under(&scheme.root));
        schemes.truncate(1 + count);
        schemes.retain(|scheme| !scheme.root.entries.is_empty() || !scheme.sections.is_empty());
        schemes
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

fn is_property(entry: &&Entry) -> bool {
    entry.key.starts_with("--") && entry.value.text().is_some()
}

pub(super) fn has_only_properties(block: &Node) -> bool {
    block.entries().iter().all(|entry| match entry.value.text() {
        Some(_) => is_property(&entry) || &*entry.key == "color-scheme",
        None => has_only_properties(&entry.value),
    })
}

fn collect(block: &Node, scope: &Scope, schemes: &mut Vec<Scheme>) {
    let mut own = block.entries().iter().filter(is_property).peekable();
    let place = schemes.iter().position(|scheme| scheme.name == scope.name).unwrap_or(schemes.len());
    if own.peek().is_some() && place <= MOST_NAMED {
        if place == schemes.len() {
            schemes.push(Scheme { name: scope.name.clone(), ..Scheme::default() });
        }
        let scheme = &mut schemes[place];
        match scope.mode {
            Some(mode) => scheme.section(mode).extend(own),
            None => scheme.root.extend(own),
        }
    }
    for rule in block.entries().iter().filter(|entry| entry.value.is_map()) {
        if rule.key.starts_with('@') {
            within_at_rule(&rule.key, scope).into_iter().for_each(|inner| collect(&rule.value, &inner, schemes));
            continue;
        }
        for (n, inner) in rule.key.split(',').filter_map(|selector| within(selector.trim(), scope)).take(8).enumerate()
        {
            // Rules nested in a list of selectors would multiply.
            let flat = || Node::map(rule.value.entries().iter().filter(is_property).cloned().collect());
            collect(&if n == 0 { rule.value.clone() } else { flat() }, &inner, schemes);
        }
    }
}

fn within_at_rule(prelude: &str, outer: &Scope) -> Option<Scope> {
    let prelude: String = prelude.to_ascii_lowercase().split_whitespace().collect();
    let mode = Mode::ALL
        .into_iter()
        .find(|mode| prelude.contains(&format!("prefers-color-scheme:{mode}")) || prelude == format!("@variant{mode}"));
    let is_unconditional =
        ["@layer", "@theme"].iter().any(|start| prelude.starts_with(start)) || prelude == "@mediascreen";
    (mode.is_some() || is_unconditional).then(|| Scope { mode: mode.or(outer.mode), ..outer.clone() })
}

/// Nothing, for a selector of some part of the page.
fn within(selector: &str, outer: &Scope) -> Option<Scope> {
    let mut scope = outer.clone();
    let mut rest = ["html", "body", "&"].iter().find_map(|element| selector.strip_prefix(element)).unwrap_or(selector);
    while !rest.is_empty() {
        let word = if let Some(after) = rest.strip_prefix(":root").or(rest.strip_prefix(":host")) {
            rest = after;
            continue;
        } else if rest.starts_with(":not(") {
            rest = rest.split_once(')')?.1;
            continue;
        } else if let Some(attribute) = rest.strip_prefix('[') {
            let (inside, after) = attribute.split_once(']')?;
            let (name, value) = inside.split_once('=').unwrap_or(("theme", inside.trim_start_matches("data-")));
            rest = after;
            Some(value.trim().trim_matches(['"', '\'']))
                .filter(|_| ["theme", "mode", "scheme"].iter().any(|word| name.contains(word)))?
        } else {
            let class = rest.strip_prefix('.')?;
            let (class, after) = class
                .split_at(class.find(|c: char| !c.is_alphanumeric() && c != '-' && c != '_').unwrap_or(class.len()));
            rest = after;
            let bare = class.trim_start_matches("theme-").trim_end_matches("-theme").trim_end_matches("-mode");
            Some(bare).filter(|bare| bare.parse::<Mode>().is_ok() || class.contains("theme"))?
        };
        match word.parse() {
            Ok(mode) => scope.mode = Some(mode),
            Err(_) if matches!(word, "auto" | "system") => {}
            Err(_) => scope.name = Some(word.into()),
        }
    }
    Some(scope)
}
