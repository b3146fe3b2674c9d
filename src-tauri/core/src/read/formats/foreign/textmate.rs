//! TextMate's rules for syntax colours, which VS Code uses.

use crate::read::syntax::Node;

/// The short names in VS Code's settings, each with its scope.
const GROUPS: [(&str, &str); 6] = [
    ("comments", "comment"),
    ("strings", "string"),
    ("keywords", "keyword.control"),
    ("numbers", "constant.numeric"),
    ("types", "entity.name.type"),
    ("functions", "entity.name.function"),
];

#[derive(Default)]
pub(super) struct Rules {
    /// Each rule's scopes, as a list or with commas, and its colour.
    scoped: Vec<(Node, Node)>,
    global: Vec<Node>,
}

impl Rules {
    pub fn add(&mut self, rules: &Node) {
        for rule in rules.items() {
            let Some(settings) = rule.get("settings") else { continue };
            match rule.get("scope").filter(|scope| scope.text() != Some("")) {
                Some(scope) => {
                    self.scoped.extend(settings.get("foreground").map(|color| (scope.clone(), color.clone())))
                }
                None => self.global.push(settings.clone()),
            }
        }
    }

    /// From `editor.tokenColorCustomizations`.
    pub fn add_settings(&mut self, settings: &Node) {
        for (group, scope) in GROUPS {
            let color = settings.get(group).map(|own| own.get("foreground").unwrap_or(own));
            self.scoped.extend(color.map(|color| (Node::scalar(scope, color.span), color.clone())));
        }
        settings.get("textMateRules").into_iter().for_each(|rules| self.add(rules));
    }

    pub fn global(&self, setting: &str) -> Option<&Node> {
        self.global.iter().rev().find_map(|settings| settings.get(setting))
    }

    /// The colour of the longest selector that `scope` falls under; of two as long, the later.
    pub fn foreground(&self, scope: &str) -> Option<&Node> {
        let covers =
            |selector: &&str| scope.strip_prefix(selector).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
        let matches = self.scoped.iter().filter_map(|(scopes, color)| {
            let selectors =
                scopes.items().iter().chain([scopes]).filter_map(Node::text).flat_map(|list| list.split(','));
            Some((selectors.map(str::trim).filter(covers).map(str::len).max()?, color))
        });
        matches.max_by_key(|(length, _)| *length).map(|(_, color)| color)
    }
}
