//! Redye's own format.

mod variable;

use std::collections::{HashMap, HashSet};

pub(crate) use self::variable::{Vocabulary, is_variable_name, tidy};
use super::Input;
use crate::{
    Mode,
    base::{
        diagnostic::{Code, Problem, Report, Span, quote},
        limits,
        printable::without_direction_controls,
    },
    model::{
        app_variables::Variables,
        theme::{Declaration, Theme},
    },
    read::{
        keys::{self, Keys},
        syntax::{Entry, Kind, Node, Syntax},
    },
};

const COLORS_ALIASES: &[(&str, &str)] =
    &[("colours", "colors"), ("colour", "colors"), ("variables", "colors"), ("vars", "colors"), ("tokens", "colors")];

const TOP: Keys = Keys {
    known: &["name", "author", "base", "mode", "colors", "dark", "light", "$schema", "version"],
    aliases: &[COLORS_ALIASES, &[("extends", "base"), ("inherits", "base"), ("parent", "base")]],
};
const SECTION: Keys = Keys { known: &["colors"], aliases: &[COLORS_ALIASES] };

struct Reader<'a> {
    theme: Theme,
    vocabulary: Vocabulary<'a>,
    report: &'a mut Report,
    /// Where each variable stands in its list, to find one that is given twice.
    places: HashMap<(Option<Mode>, String), usize>,
}

/// Every key is optional, so a map is taken for a theme if it has colours, or if most of its keys are a theme's.
fn is_native(root: &Node) -> bool {
    let entries = &root.entries()[..root.entries().len().min(100)];
    // VS Code's settings for a language, such as `[dart]`, are no slip for `dark`.
    let meant = |entry: &Entry| if entry.key.starts_with('[') { None } else { TOP.meant(&entry.key) };
    let has_colors = |entry: &Entry| match meant(entry) {
        Some("colors") => true,
        Some("dark" | "light") => entry.value.is_map(),
        _ => entry.key.starts_with("--"),
    };
    let host = Variables::default();
    let vocabulary = Vocabulary::new(&host);
    let ours = entries.iter().filter(|entry| meant(entry).is_some() || vocabulary.is_variable(&entry.key)).count();
    root.is_map() && (entries.iter().any(has_colors) || ours * 2 > entries.len() || entries.is_empty())
}

pub(super) fn read(input: &Input<'_>, report: &mut Report) -> Option<Vec<Theme>> {
    let Input { root, host, syntax, .. } = *input;
    if !matches!(syntax, Syntax::Yaml | Syntax::Json) || !is_native(root) {
        return None;
    }
    let vocabulary = Vocabulary::new(host).without_helpers_of(root);
    let mut reader = Reader { theme: Theme::default(), vocabulary, report, places: HashMap::new() };
    reader.top_level(root);
    reader.vocabulary.warn_of_near_misses(&reader.theme, reader.report);
    Some(vec![reader.theme])
}

impl Reader<'_> {
    fn top_level(&mut self, root: &Node) {
        let (mut seen, mut strays) = (HashSet::new(), Vec::new());
        for entry in root.entries() {
            if self.is_stray_variable(&entry.key, &TOP) {
                strays.push(entry);
                continue;
            }
            let Some(key) = TOP.read(entry, &mut seen, self.report) else { continue };
            let value = &entry.value;
            match key {
                "name" => {
                    self.theme.name = keys::text(entry, self.report).map(one_line);
                    self.theme.name_span = self.theme.name.as_ref().map(|_| value.span);
                }
                "author" => self.theme.author = keys::text(entry, self.report).map(one_line),
                "base" => self.theme.base = keys::text(entry, self.report).map(|base| (base.into(), value.span)),
                "mode" => self.theme.mode = self.mode(entry),
                "version" => self.version(entry),
                "colors" => self.variables(entry, None),
                "dark" => self.section(entry, Mode::Dark),
                "light" => self.section(entry, Mode::Light),
                _ => {}
            }
        }
        self.strays(&strays, None);
    }

    /// A key of the format stays one, even if the app has a variable such as `--base`.
    fn is_stray_variable(&self, key: &str, keys: &Keys) -> bool {
        if !self.vocabulary.is_variable(key) {
            return false;
        }
        Vocabulary::new(&Variables::default()).is_variable(key) || keys.meant(key).is_none()
    }

    fn mode(&mut self, entry: &Entry) -> Option<Mode> {
        let text = keys::text(entry, self.report)?;
        let help = "write `dark` or `light`; for both, leave `mode` out and add `dark:` and `light:` sections";
        keys::choice(text, &["dark", "light"], entry, help, self.report)?.parse().ok()
    }

    fn version(&mut self, entry: &Entry) {
        let Some(text) = keys::text(entry, self.report) else { return };
        let problem = match text.parse::<f64>() {
            Ok(1.0) => return,
            Ok(2.0..) => Problem::error(
                Code::InvalidValue,
                format!("the file is for version {text} of the format; this Redye reads version 1"),
            )
            .help("update Redye, or remove `version` if you meant the theme's own version"),
            _ => Problem::warning(Code::InvalidValue, "`version` is the format's version, which is 1")
                .help("write `version: 1`, or remove it"),
        };
        self.report.push(problem.at(entry.value.span));
    }

    fn section(&mut self, section: &Entry, mode: Mode) {
        if !section.value.is_map() && !section.value.is_null() {
            let message = format!("`{mode}` holds a `colors` map, but here it is {}", section.value.describe());
            let problem = Problem::error(Code::InvalidValue, message).help(format!("did you mean `mode: {mode}`?"));
            return self.report.push(problem.at(section.value.span));
        }
        self.theme.section_mut(mode);
        let (mut seen, mut strays) = (HashSet::new(), Vec::new());
        for entry in section.value.entries() {
            if self.is_stray_variable(&entry.key, &SECTION) {
                strays.push(entry);
            } else if SECTION.read(entry, &mut seen, self.report).is_some() {
                self.variables(entry, Some(mode));
            }
        }
        self.strays(&strays, Some(mode));
    }

    /// Variables that stand beside `colors` and not in it, as they do when a paste loses its indentation.
    fn strays(&mut self, strays: &[&Entry], mode: Option<Mode>) {
        if let Some(first) = strays.first() {
            self.repaired(
                format!("{} is outside `colors`", quote(&first.key)),
                first.key_span,
                "indent the variables under `colors:`",
            );
        }
        for entry in strays {
            self.variable(&entry.key, entry, mode);
        }
    }

    fn variables(&mut self, colors: &Entry, mode: Option<Mode>) {
        let node = &colors.value;
        match &node.kind {
            Kind::Null | Kind::Map(_) => {}
            Kind::List(items) if items.iter().all(Node::is_map) => {
                self.repaired("`colors` is a list".into(), node.span, "remove the `- ` before each variable");
            }
            _ => {
                let message = format!("`colors` is a map of variables, but here it is {}", node.describe());
                let help = "put each on a line of its own, as `--accent: \"#4fb3d9\"`";
                return self.report.push(Problem::error(Code::InvalidValue, message).at(node.span).help(help));
            }
        }
        for entry in node.items().iter().chain([node]).flat_map(Node::entries) {
            match entry.key.parse::<Mode>() {
                Ok(inner) if mode.is_none() && entry.value.is_map() => {
                    self.repaired(
                        format!("`{inner}` is inside `colors`"),
                        entry.key_span,
                        "move it to the top level, with `colors:` inside it",
                    );
                    self.section(entry, inner);
                }
                _ => self.variable(&entry.key, entry, mode),
            }
        }
    }

    fn variable(&mut self, written: &str, entry: &Entry, mode: Option<Mode>) {
        const LONGEST_GROUP: usize = 64;
        if entry.value.is_map() && written.len() < LONGEST_GROUP {
            // A group, as Tailwind has them: `bg: { primary: … }`.
            for inner in entry.value.entries() {
                let name = if &*inner.key == "DEFAULT" { written.into() } else { format!("{written}-{}", inner.key) };
                self.variable(&name, inner, mode);
            }
            return;
        }
        let Some(declaration) = self.vocabulary.declaration(written, entry, self.report) else { return };
        let list: &mut Vec<Declaration> = match mode {
            Some(mode) => self.theme.section_mut(mode),
            None => &mut self.theme.colors,
        };
        match self.places.get(&(mode, declaration.name.clone())) {
            Some(&place) => {
                self.report.push(keys::duplicate(&declaration.name, entry.key_span));
                list[place] = declaration;
            }
            None => {
                self.places.insert((mode, declaration.name.clone()), list.len());
                list.push(declaration);
            }
        }
    }

    fn repaired(&mut self, slip: String, span: Span, help: &str) {
        self.report.push(Problem::warning(Code::Repaired, slip).at(span).help(help));
    }
}

/// A name fit for a list: on one line and without control characters. One past the limit is cut, and ends in `…`.
pub(crate) fn one_line(text: &str) -> String {
    let text = without_direction_controls(text);
    let words = text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    let mut line = words.take(limits::NAME_CHARS).collect::<Vec<_>>().join(" ");
    if let Some((cut, _)) = line.char_indices().nth(limits::NAME_CHARS) {
        line.truncate(cut);
        line.push('…');
    }
    line
}
