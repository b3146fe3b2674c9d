//! TextMate's rules for syntax colours, matched as VS Code matches them.

use crate::read::syntax::Node;

#[derive(Default)]
pub(super) struct Rules(Vec<Rule>);

struct Rule {
    /// Selectors, as a list or with commas.
    selectors: Node,
    color: Node,
}

/// The greater wins. Fields are compared in order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Specificity {
    /// Dotted parts in the selector's last scope.
    depth: usize,
    /// The length of each enclosing scope that the selector names, innermost first.
    parents: Vec<usize>,
}

impl Rules {
    /// Adds a list of rules. Those without a scope colour no syntax.
    pub fn add_list(&mut self, rules: &Node) {
        for rule in rules.items() {
            if let (Some(selectors), Some(color)) = (rule.get("scope"), rule.at("settings.foreground")) {
                self.add(selectors.clone(), color.clone());
            }
        }
    }

    pub fn add(&mut self, selectors: Node, color: Node) {
        self.0.push(Rule { selectors, color });
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `path` is a token's scopes with spaces between, from the language's inwards. A scope that no rule matches has the
    /// colour of the one around it. The language's own colour is that of plain text, so it does not count.
    pub fn foreground(&self, path: &str) -> Option<&Node> {
        let scopes: Vec<&str> = path.split(' ').collect();
        (1..scopes.len()).rev().find_map(|inner| self.best_match(scopes[inner], &scopes[..inner]))
    }

    /// Of two rules that are as specific, the later wins.
    fn best_match(&self, scope: &str, enclosing: &[&str]) -> Option<&Node> {
        let matches = self.0.iter().filter_map(|rule| Some((rule.specificity(scope, enclosing)?, &rule.color)));
        matches.max_by(|(a, _), (b, _)| a.cmp(b)).map(|(_, color)| color)
    }
}

impl Rule {
    fn specificity(&self, scope: &str, enclosing: &[&str]) -> Option<Specificity> {
        let lists = self.selectors.items().iter().chain([&self.selectors]).filter_map(Node::text);
        lists.flat_map(|list| list.split(',')).filter_map(|selector| match_selector(selector, scope, enclosing)).max()
    }
}

fn match_selector(selector: &str, scope: &str, mut enclosing: &[&str]) -> Option<Specificity> {
    let mut patterns = selector.split_whitespace().rev();
    let last = patterns.next()?;
    if !covers(last, scope) {
        return None;
    }
    let mut parents = Vec::new();
    while let Some(mut pattern) = patterns.next() {
        let must_be_adjacent = pattern == ">";
        if must_be_adjacent {
            pattern = patterns.next()?;
        }
        let position = enclosing.iter().rposition(|outer| covers(pattern, outer))?;
        if must_be_adjacent && position + 1 != enclosing.len() {
            return None;
        }
        enclosing = &enclosing[..position];
        parents.push(pattern.len());
    }
    Some(Specificity { depth: last.split('.').count(), parents })
}

/// `string` covers `string.quoted`, but not `strings`.
fn covers(pattern: &str, scope: &str) -> bool {
    scope.strip_prefix(pattern).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
