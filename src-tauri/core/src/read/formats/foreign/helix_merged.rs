//! A Helix theme on top of those that it inherits from.

use std::{collections::HashMap, env, path::PathBuf, rc::Rc};

use super::helix_built_in::{self, BuiltIn};
use crate::{
    base::diagnostic::{Code, Problem, Span, quote},
    read::{
        formats::include::{Includes, beside},
        syntax::Node,
    },
};

/// Where packages put Helix's runtime folder, below the prefix that they are installed in.
pub(crate) const HELIX_RUNTIMES: [&str; 4] =
    ["share/helix/runtime", "lib/helix/runtime", "lib64/helix/runtime", "opt/helix/libexec/runtime"];

const PREFIXES: [&str; 4] = ["/usr/local", "/home/linuxbrew/.linuxbrew", "/usr", "/opt/homebrew"];

/// A child replaces its parent's styles whole. Names are looked up last, so its palette recolours the parent's styles too.
#[derive(Default)]
pub(super) struct Merged {
    styles: HashMap<Rc<str>, Style>,
    palette: HashMap<Rc<str>, Node>,
}

#[derive(Default)]
struct Style {
    foreground: Option<Node>,
    background: Option<Node>,
}

impl Merged {
    pub fn read(root: &Node, includes: &Includes<'_>) -> Result<Merged, Problem> {
        let mut merged = Merged::default();
        merged.add(root, includes, &mut vec![includes.own.to_owned()])?;
        Ok(merged)
    }

    /// A scope's foreground as it is written, or its background if ` bg` follows.
    pub fn color(&self, key: &str) -> Option<&Node> {
        match key.strip_suffix(" bg") {
            Some(scope) => self.style(scope)?.background.as_ref(),
            None => self.style(key)?.foreground.as_ref(),
        }
    }

    pub fn palette(&self, name: &str) -> Option<&Node> {
        self.palette.get(name)
    }

    /// The palette's entry, if `color` names one.
    pub fn look_up<'a>(&'a self, color: &'a Node) -> &'a Node {
        color.text().and_then(|name| self.palette(name)).unwrap_or(color)
    }

    /// A syntax scope with no style has that of the scope above it. The mapping lists the interface's own fallbacks.
    fn style(&self, mut scope: &str) -> Option<&Style> {
        while !self.styles.contains_key(scope) && !scope.starts_with("ui.") {
            scope = scope.rsplit_once('.')?.0;
        }
        self.styles.get(scope)
    }

    /// `visited` is the files on the way to `root`, with its own last.
    fn add(&mut self, root: &Node, includes: &Includes<'_>, visited: &mut Vec<PathBuf>) -> Result<(), Problem> {
        if let Some(parent) = root.get("inherits") {
            self.inherit(parent, includes, visited).map_err(|problem| problem.at(parent.span))?;
        }
        for entry in root.entries() {
            self.styles.insert(entry.key.clone(), Style::read(&entry.value));
        }
        for entry in root.get("palette").map_or(&[][..], Node::entries) {
            self.palette.insert(entry.key.clone(), entry.value.clone());
        }
        Ok(())
    }

    fn inherit(&mut self, parent: &Node, includes: &Includes<'_>, visited: &mut Vec<PathBuf>) -> Result<(), Problem> {
        let Some(name) = parent.text() else {
            let message = format!("`inherits` is {}, not a theme's name", parent.describe());
            return Err(Problem::error(Code::InvalidValue, message).help("write `inherits = \"name\"`"));
        };
        if let Some(built_in) = helix_built_in::named(name) {
            self.add_built_in(&built_in, parent.span);
            return Ok(());
        }
        let root = find_parent(name, includes, visited)?;
        // Places in another file mean nothing in this one.
        self.add(&root.moved_to(parent.span), includes, visited)
    }

    fn add_built_in(&mut self, theme: &BuiltIn, span: Span) {
        for &(scope, color) in theme.foregrounds {
            self.styles.entry(scope.into()).or_default().foreground = Some(Node::scalar(color, span));
        }
        for &(scope, color) in theme.backgrounds {
            self.styles.entry(scope.into()).or_default().background = Some(Node::scalar(color, span));
        }
        for &(name, color) in theme.palette {
            self.palette.insert(name.into(), Node::scalar(color, span));
        }
    }
}

impl Style {
    fn read(style: &Node) -> Style {
        if !style.is_map() {
            return Style { foreground: Some(style.clone()), background: None };
        }
        let foreground = style.get("fg").cloned();
        let background = style.get("bg").cloned();
        let modifiers = style.get("modifiers").map_or(&[][..], Node::items);
        if modifiers.iter().any(|modifier| modifier.text() == Some("reversed")) {
            return Style { foreground: background, background: foreground };
        }
        Style { foreground, background }
    }
}

/// Like Helix, this passes over files that were visited, so that a user's theme can inherit from Helix's of the same name.
fn find_parent(name: &str, includes: &Includes<'_>, visited: &mut Vec<PathBuf>) -> Result<Node, Problem> {
    let file = format!("{name}.toml");

    let mut places = vec![beside(includes.own, &file), beside(includes.own, &format!("../runtime/themes/{file}"))];
    for runtime in runtime_folders() {
        places.push(beside(&runtime.join("themes").join("any"), &file));
    }

    let mut is_cycle = false;
    for place in places {
        if visited.contains(&place) {
            is_cycle = true;
        } else if includes.may_read(&place)
            && let Some(root) = includes.find(&place, &file)?
        {
            visited.push(place);
            return Ok(root);
        }
    }
    if is_cycle {
        let message = format!("`inherits` forms a cycle: no other theme named {} was found", quote(name));
        return Err(Problem::error(Code::BaseCycle, message)
            .help("copy Helix's theme here under another name, and inherit from that"));
    }
    let message = format!("the theme inherits from {}, which was not found", quote(name));
    Err(Problem::error(Code::UnknownBase, message).help(format!("put {} beside this file", quote(&file))))
}

fn runtime_folders() -> Vec<PathBuf> {
    let mut folders = Vec::new();
    folders.extend(env::var_os("HELIX_RUNTIME").map(PathBuf::from));
    for runtime in HELIX_RUNTIMES {
        folders.extend(PREFIXES.map(|prefix| PathBuf::from(prefix).join(runtime)));
    }
    folders.retain(|folder| folder.is_absolute());
    folders
}
