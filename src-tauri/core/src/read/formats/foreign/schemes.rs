//! Sorts a stylesheet's rules into themes, by their selectors.

use std::{collections::HashSet, rc::Rc};

use super::properties::{Scheme, is_property};
use crate::{
    Mode,
    base::{
        diagnostic::{Code, Problem, Report, Span, quote},
        limits,
    },
    read::syntax::{Entry, Node},
};

/// The themes of one stylesheet.
pub(super) struct Schemes {
    /// The page's own theme, then one for each `[data-theme="name"]`.
    pub list: Vec<Scheme>,
    past_theme_limit: Option<Problem>,
    past_sharing_limit: Option<Problem>,
    /// What the further selectors of rules have been given so far. In nested rules they multiply.
    shared_by_selectors: usize,
}

/// What a selector applies to.
#[derive(Default, Clone, PartialEq, Eq, Hash)]
struct Scope {
    mode: Option<Mode>,
    name: Option<Rc<str>>,
}

impl Schemes {
    pub fn of(sheet: &Node) -> Schemes {
        let mut schemes = Schemes {
            list: vec![Scheme::default()],
            past_theme_limit: None,
            past_sharing_limit: None,
            shared_by_selectors: 0,
        };
        schemes.add_block(sheet, &Scope::default(), Span::default());
        schemes.share_root();
        schemes.list.retain(|scheme| !scheme.is_empty());
        schemes
    }

    /// Says what was left out. A reader calls this once it knows that the file is in its format.
    pub fn report_limits(&self, report: &mut Report) {
        for warning in [&self.past_theme_limit, &self.past_sharing_limit].into_iter().flatten() {
            report.push(warning.clone());
        }
    }

    fn add_block(&mut self, block: &Node, scope: &Scope, selector: Span) {
        self.add_properties(block, scope, selector);
        for rule in block.entries().iter().filter(|entry| entry.value.is_map()) {
            if !rule.key.starts_with('@') {
                self.add_rule(rule, scope);
            } else if let Some(inner) = within_at_rule(&rule.key, scope) {
                self.add_block(&rule.value, &inner, selector);
            }
        }
    }

    fn add_rule(&mut self, rule: &Entry, outer: &Scope) {
        let mut scopes = rule.key.split(',').filter_map(|selector| within(selector.trim(), outer));
        let Some(first) = scopes.next() else { return };
        self.add_block(&rule.value, &first, rule.key_span);

        let size = size_of_block(&rule.value);
        let mut seen = HashSet::from([first.clone()]);
        for scope in scopes {
            if scope == first || !seen.insert(scope.clone()) {
                continue;
            }
            if self.shared_by_selectors + size > limits::SHARED_DECLARATIONS {
                self.note_sharing_limit("this rule applies to only some of its selectors", rule.key_span);
                return;
            }
            self.shared_by_selectors += size;
            self.add_block(&rule.value, &scope, rule.key_span);
        }
    }

    fn add_properties(&mut self, block: &Node, scope: &Scope, selector: Span) {
        let mut properties = block.entries().iter().filter(is_property).peekable();
        if properties.peek().is_none() {
            return;
        }
        let Some(scheme) = self.scheme_for(scope, selector) else { return };
        match scope.mode {
            Some(mode) => scheme.section(mode).extend(properties),
            None => scheme.root.extend(properties),
        }
    }

    /// Nothing, for a new theme that is past the limit.
    fn scheme_for(&mut self, scope: &Scope, selector: Span) -> Option<&mut Scheme> {
        let Some(name) = &scope.name else { return self.list.first_mut() };
        if let Some(place) = self.list.iter().position(|scheme| scheme.name == scope.name) {
            return self.list.get_mut(place);
        }
        if self.list.len() <= limits::STYLESHEET_THEMES {
            self.list.push(Scheme::named(name.clone(), selector));
            return self.list.last_mut();
        }
        if self.past_theme_limit.is_none() {
            let message = format!(
                "the stylesheet is past the limit of {} named themes, so {} and any after it were left out",
                limits::STYLESHEET_THEMES,
                quote(name)
            );
            let warning = Problem::warning(Code::Limit, message).help("move them to another file");
            self.past_theme_limit = Some(warning.at(selector));
        }
        None
    }

    /// Puts a copy of the page's own properties under each named theme.
    fn share_root(&mut self) {
        let shared = self.list[0].root.clone();
        let most_named = limits::SHARED_DECLARATIONS / (shared.entries().count() + 1);
        if let Some(first_left_out) = self.list.get(1 + most_named) {
            let name = quote(first_left_out.name.as_deref().unwrap_or_default());
            let span = first_left_out.span;
            // This loses more than any selector did, so it is the one to tell of.
            self.past_sharing_limit = None;
            self.note_sharing_limit(&format!("{name} and any themes after it were left out"), span);
            self.list.truncate(1 + most_named);
        }
        for scheme in &mut self.list[1..] {
            scheme.root = shared.under(&scheme.root);
        }
    }

    fn note_sharing_limit(&mut self, consequence: &str, span: Span) {
        if self.past_sharing_limit.is_some() {
            return;
        }
        let thousands = limits::SHARED_DECLARATIONS / 1000;
        let message = format!("the themes are past the limit of {thousands},000 shared declarations, so {consequence}");
        let warning = Problem::warning(Code::Limit, message).help("split the stylesheet into several files");
        self.past_sharing_limit = Some(warning.at(span));
    }
}

/// The work of reading a block again: one for each declaration, and one for each byte of a nested selector.
fn size_of_block(block: &Node) -> usize {
    let size_of_entry =
        |entry: &Entry| if entry.value.is_map() { entry.key.len() + size_of_block(&entry.value) } else { 1 };
    block.entries().iter().map(size_of_entry).sum()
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
