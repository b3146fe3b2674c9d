//! Sorts a stylesheet's rules into themes, by their selectors.

use std::{collections::HashSet, rc::Rc};

use super::{
    precedence::{Element, Layer, Layers, Precedence, Specificity},
    properties::{COLOR_SCHEME, ChannelFunctions, PAGE_BACKGROUND, PAGE_TEXT, is_property},
    scheme::Scheme,
    selectors::{self, Target},
};
use crate::{
    Mode,
    base::{
        diagnostic::{Code, Problem, Report, Span, quote},
        limits,
    },
    model::app_variables::channels::Function,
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
    layers: Layers,
}

/// What the rules around a declaration apply to, and how strongly.
#[derive(Default, Clone, PartialEq, Eq, Hash)]
struct Scope {
    target: Target,
    specificity: Specificity,
    layer: Layer,
}

impl Scope {
    fn narrowed(&self, target: &Target, specificity: Specificity) -> Scope {
        Scope { target: self.target.and(target), specificity: self.specificity.plus(specificity), ..self.clone() }
    }
}

impl Schemes {
    pub fn of(sheet: &Node) -> Schemes {
        let mut schemes = Schemes {
            list: vec![Scheme::default()],
            past_theme_limit: None,
            past_sharing_limit: None,
            shared_by_selectors: 0,
            layers: Layers::default(),
        };
        schemes.add_block(sheet, &Scope::default(), Span::default());
        let mut functions = ChannelFunctions::new();
        collect_functions(sheet, &mut functions);
        // The named themes get these with the rest of the root.
        schemes.list[0].root.functions = Rc::new(functions);
        schemes.share_root();
        schemes.list.retain(|scheme| scheme.size() > 0);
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
        for rule in block.entries() {
            if rule.value.is_null() {
                self.order_layers(&rule.key, scope);
            } else if !rule.value.is_map() {
                continue;
            } else if !rule.key.starts_with('@') {
                self.add_rule(rule, scope);
            } else if let Some(inner) = self.within_at_rule(rule, scope) {
                let selector = if is_daisyui_theme(&rule.key) { rule.key_span } else { selector };
                self.add_block(&rule.value, &inner, selector);
            }
        }
    }

    /// Follows `@layer a, b;`. Importing Tailwind stands for such a statement.
    fn order_layers(&mut self, statement: &str, scope: &Scope) {
        let names = match statement.strip_prefix("@layer") {
            Some(names) => names,
            None if statement.starts_with("@import") && statement.contains("tailwindcss") => {
                "theme, base, components, utilities"
            }
            None => return,
        };
        for name in names.split(',') {
            self.layers.inside(&scope.layer, name);
        }
    }

    /// Nothing, for a rule that applies only under some other condition than the mode.
    fn within_at_rule(&mut self, rule: &Entry, outer: &Scope) -> Option<Scope> {
        if is_daisyui_theme(&rule.key) {
            let name = rule.value.get("name").and_then(Node::text).unwrap_or("custom-theme");
            return Some(outer.narrowed(&Target::called(name.trim_matches(['"', '\''])), Specificity::CLASS));
        }
        let end_of_keyword = rule.key.find(|c: char| c.is_whitespace() || c == '(').unwrap_or(rule.key.len());
        let (keyword, prelude) = rule.key.split_at(end_of_keyword);
        let condition: String = prelude.to_ascii_lowercase().split_whitespace().collect();
        match keyword.to_ascii_lowercase().as_str() {
            "@layer" => {
                // Each layer without a name is a new one.
                let name = if condition.is_empty() { rule.key_span.start.to_string() } else { prelude.into() };
                Some(Scope { layer: self.layers.inside(&outer.layer, &name), ..outer.clone() })
            }
            // Tailwind writes these to `:root`, in the first of its layers.
            "@theme" => {
                let root = outer.narrowed(&Target::on(Element::Root), Specificity::CLASS);
                Some(Scope { layer: Layer::first(), ..root })
            }
            "@media" => Some(outer.narrowed(&selectors::media(&condition)?, Specificity::NONE)),
            "@variant" => Some(outer.narrowed(&Target::in_mode(condition.parse::<Mode>().ok()?), Specificity::CLASS)),
            "@supports" if condition.starts_with("(color:") => Some(outer.clone()),
            _ => None,
        }
    }

    fn add_rule(&mut self, rule: &Entry, outer: &Scope) {
        let mut scopes = selectors::parse(&rule.key).into_iter().flat_map(|selector| {
            selector.targets.into_iter().map(move |target| outer.narrowed(&target, selector.specificity))
        });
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
        // The `color` of `.theme-picker` makes no theme.
        if scope.target.name.is_some() && !block.entries().iter().any(|entry| is_property(&entry)) {
            return;
        }
        let mut declarations = block.entries().iter().filter_map(|entry| declaration(entry, scope)).peekable();
        if declarations.peek().is_none() {
            return;
        }
        let Some(scheme) = self.scheme_for(&scope.target, selector) else { return };
        let properties = match scope.target.only_mode() {
            Some(mode) => scheme.section(mode),
            None => &mut scheme.root,
        };
        for (entry, precedence) in declarations {
            properties.declare(entry, precedence);
        }
    }

    /// Nothing, for a new theme that is past the limit.
    fn scheme_for(&mut self, target: &Target, selector: Span) -> Option<&mut Scheme> {
        let Some(name) = &target.name else { return self.list.first_mut() };
        if let Some(place) = self.list.iter().position(|scheme| scheme.name == target.name) {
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
        let shared = self.list[0].clone();
        let most_named = limits::SHARED_DECLARATIONS / (shared.size() + 1);
        if let Some(first_left_out) = self.list.get(1 + most_named) {
            let name = quote(first_left_out.name.as_deref().unwrap_or_default());
            let span = first_left_out.span;
            // This loses more than any selector did, so it is the one to tell of.
            self.past_sharing_limit = None;
            self.note_sharing_limit(&format!("{name} and any themes after it were left out"), span);
            self.list.truncate(1 + most_named);
        }
        for scheme in &mut self.list[1..] {
            scheme.inherit(&shared);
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

pub(super) fn is_daisyui_theme(prelude: &str) -> bool {
    prelude.starts_with("@plugin") && prelude.contains("daisyui") && prelude.contains("theme")
}

/// Nothing, for a property that says nothing of the theme.
fn declaration(entry: &Entry, scope: &Scope) -> Option<(Entry, Precedence)> {
    let written = entry.value.text()?;
    let key = match &*entry.key {
        "background" | "background-color" => PAGE_BACKGROUND.into(),
        "color" => PAGE_TEXT.into(),
        "color-scheme" => COLOR_SCHEME.into(),
        _ if is_property(&entry) => entry.key.clone(),
        _ => return None,
    };
    let before_important = match written.rsplit_once('!') {
        Some((value, flag)) if flag.trim().eq_ignore_ascii_case("important") => Some(value.trim_end()),
        _ => None,
    };
    let precedence = Precedence {
        element: scope.target.element,
        is_important: before_important.is_some(),
        layer: scope.layer.clone(),
        specificity: scope.specificity,
        position: entry.key_span.start as usize,
        is_named: scope.target.name.is_some(),
        excludes_named: scope.target.excludes_named,
    };
    let value = before_important.map_or_else(|| entry.value.clone(), |text| Node::scalar(text, entry.value.span));
    Some((Entry { key, key_span: entry.key_span, value }, precedence))
}

fn collect_functions(block: &Node, functions: &mut ChannelFunctions) {
    for entry in block.entries() {
        for (variable, function) in Function::used_in(entry.value.text().unwrap_or_default()) {
            functions.entry(variable.into()).or_insert(function);
        }
        collect_functions(&entry.value, functions);
    }
}
