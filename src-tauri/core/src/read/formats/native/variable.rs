//! One variable's name and value, read as they were meant.

use std::{
    collections::{HashMap, HashSet},
    sync::LazyLock,
};

use crate::{
    Color,
    base::{
        diagnostic::{Code, Problem, Report, quote},
        names,
        text::{self, DASHES, is_invisible},
    },
    model::{
        app_variables::{self, Variables},
        theme::{Declaration, Theme},
        tokens::{TOKENS, Token},
    },
    read::{
        keys::read_as,
        syntax::{Entry, Kind, Node},
    },
};

static TOKEN_BY_KEY: LazyLock<HashMap<String, &str>> =
    LazyLock::new(|| TOKENS.iter().map(|token| (names::key(token.name), token.name)).collect());

/// The variables that have a meaning: the tokens and the host app's own.
pub(crate) struct Vocabulary<'a> {
    host: &'a Variables,
    host_by_key: HashMap<String, &'a str>,
    /// The app's names that the file refers to, and so may use for helpers of its own.
    mentioned: HashSet<String>,
}

impl<'a> Vocabulary<'a> {
    pub fn new(host: &'a Variables) -> Self {
        let host_by_key = host.names().map(|name| (names::key(name), name)).collect();
        Vocabulary { host, host_by_key, mentioned: HashSet::new() }
    }

    /// Takes no name that the file refers to for a misspelling of one of the app's, as it is the theme's own.
    pub fn without_helpers_of(mut self, file: &Node) -> Self {
        if !self.host_by_key.is_empty() {
            self.forget_helpers(file);
        }
        self
    }

    fn forget_helpers(&mut self, node: &Node) {
        for name in app_variables::mentions(node.text().unwrap_or_default()) {
            if self.host.contains(name) {
                self.mentioned.insert(name.into());
            } else {
                self.host_by_key.remove(&names::key(name));
            }
        }
        for inner in node.items().iter().chain(node.entries().iter().map(|entry| &entry.value)) {
            self.forget_helpers(inner);
        }
    }

    fn is_known(&self, name: &str) -> bool {
        Token::named(name).is_some() || self.host.contains(name)
    }

    fn respelled(&self, written: &str) -> Option<&str> {
        let key = names::key(written);
        self.host_by_key.get(&key).or_else(|| TOKEN_BY_KEY.get(&key)).copied()
    }

    pub fn is_variable(&self, key: &str) -> bool {
        key.starts_with(DASHES) || self.respelled(key).is_some()
    }

    pub fn declaration(&self, written: &str, entry: &Entry, report: &mut Report) -> Option<Declaration> {
        let Some(name) = self.name(written) else {
            let problem = Problem::error(Code::InvalidValue, format!("{} is not a variable's name", quote(written)));
            report.push(problem.at(entry.key_span).help("use letters, digits and hyphens, as in `--bg-primary`"));
            return None;
        };
        if name != written {
            report.push(read_as(written, &name, entry.key_span));
        }
        let is_color = Token::named(&name).is_some() || self.is_apps_color(&name, &entry.value);
        let written_value = match &entry.value.kind {
            Kind::Scalar(text) => text.to_string(),
            Kind::List(fonts) if !is_color && fonts.iter().all(|font| font.text().is_some()) => {
                fonts.iter().filter_map(|font| font.text()).collect::<Vec<_>>().join(", ")
            }
            Kind::Null => String::new(),
            _ => {
                let message =
                    format!("{} takes one CSS value, but here it is {}", quote(&name), entry.value.describe());
                report.push(
                    Problem::error(Code::InvalidValue, message).at(entry.value.span).help("write it as a string"),
                );
                return None;
            }
        };
        let value = tidy(&written_value, is_color);
        if value.is_empty() {
            let problem =
                Problem::error(Code::InvalidValue, format!("{} has no value", quote(&name))).at(entry.key_span);
            report.push(
                problem.help(
                    "give it one, or remove the line; in YAML a hex colour needs quotes, as `#` starts a comment",
                ),
            );
            return None;
        }
        // A YAML block ends in a line break, which is nobody's slip.
        if value != written_value.trim_end_matches('\n').replace('\n', " ") {
            report.push(
                read_as(&written_value, &value, entry.value.span).help(format!("write {}, in quotes", quote(&value))),
            );
        }
        Some(Declaration { name, value, name_span: entry.key_span, value_span: entry.value.span })
    }

    /// A helper such as `--hue: 120` is a number, not the hex digits of the app's colour of that name.
    fn is_apps_color(&self, name: &str, value: &Node) -> bool {
        let is_short_number = value.text().is_some_and(|text| text.len() < 6 && text.parse::<f64>().is_ok());
        self.host.is_color(name) && !(is_short_number && self.mentioned.contains(name))
    }

    fn name(&self, written: &str) -> Option<String> {
        if self.is_known(written) {
            return Some(written.into());
        }
        if let Some(known) = self.respelled(written) {
            return Some(known.into());
        }
        let visible: String = written.chars().filter(|&c| !is_invisible(c)).collect();
        let bare = visible.trim().trim_start_matches(DASHES).trim_start_matches(['$', '@']);
        let bare = bare.replace(DASHES, "-").replace([' ', '.'], "-");
        is_variable_name(&bare).then(|| format!("--{bare}"))
    }

    pub fn warn_of_near_misses(&self, theme: &Theme, report: &mut Report) {
        const MOST_CHECKED: usize = 2000;
        // A variable that another refers to is the author's own, however it is spelt.
        let mentions = theme.declarations().flat_map(|declaration| app_variables::mentions(&declaration.value));
        let used: HashSet<&str> = mentions.collect();
        let unknown = theme.declarations().filter(|d| !self.is_known(&d.name) && !used.contains(d.name.as_str()));
        for Declaration { name, name_span, .. } in unknown.take(MOST_CHECKED) {
            if let Some(meant) = self.near_miss(name) {
                let message = format!("{} is not a token, so it only passes through", quote(name));
                report.push(Problem::warning(Code::UnknownToken, message).at(*name_span).suggest(Some(meant)));
            }
        }
    }

    pub fn near_miss(&self, name: &str) -> Option<&str> {
        let key = names::key(name);
        let known = || TOKEN_BY_KEY.iter().chain(&self.host_by_key).map(|(key, name)| (key.as_str(), *name));
        // `--accent-2` is one more of its kind, and `--pink` is not `--link`.
        let is_numbered =
            |known: &str| key.strip_prefix(known).is_some_and(|rest| rest.bytes().all(|b| b.is_ascii_digit()));
        let plausible = known().filter(|(known, _)| key.len() > 5 || known.chars().next() == key.chars().next());
        if known().any(|(known, _)| is_numbered(known)) {
            return None;
        }
        let mut close: Vec<&str> =
            plausible.filter(|(known, _)| known.len().abs_diff(key.len()) <= 2).map(|(_, name)| name).collect();
        close.sort_unstable();
        names::near_miss(name, close).or_else(|| self.reworded(name))
    }

    /// The token that says the same in other words: `--primary-background`, `--accent-color`.
    fn reworded(&self, name: &str) -> Option<&str> {
        let slug = names::slug(name);
        let words = slug.split('-').filter(|word| !matches!(*word, "color" | "colour")).map(|word| match word {
            "background" => "bg",
            "foreground" | "fg" => "text",
            "danger" => "error",
            other => other,
        });
        match *words.collect::<Vec<_>>().as_slice() {
            [only @ ("bg" | "text")] => self.respelled(&format!("{only}-primary")),
            [only] => self.respelled(only),
            [first, second] => {
                self.respelled(&format!("{first}{second}")).or_else(|| self.respelled(&format!("{second}{first}")))
            }
            _ => None,
        }
    }
}

/// Whether the name needs no escaping, in CSS or in any format that it is exported to.
pub(crate) fn is_variable_name(name: &str) -> bool {
    const LONGEST: usize = 200;
    (1..=LONGEST).contains(&name.len()) && name.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_')
}

/// Removes what pasting brings along.
pub(crate) fn tidy(written: &str, is_color: bool) -> String {
    let plain = written.chars().filter_map(text::plain).map(|c| if c.is_control() { ' ' } else { c });
    let plain = plain.collect::<String>().replace("var(—", "var(--").replace("var(–", "var(--");
    let value = without_surroundings(&plain, is_color);
    let digits = value.trim_start_matches(['#', ' ']);
    let digits =
        digits.strip_prefix("0x").or(digits.strip_prefix("0X")).filter(|rest| rest.len() == 6).unwrap_or(digits);
    // Elsewhere `100000` is a number and `facade` a word, but `4fb3d9` and `003318` can only be colours.
    let only_hex = digits.len() == 6
        && digits.contains(|c: char| c.is_ascii_digit())
        && (digits.starts_with('0') || digits.parse::<f64>().is_err());
    if (is_color || only_hex) && Color::from_hex(digits).is_some() { format!("#{digits}") } else { value.into() }
}

/// Peels off comments, `;`, `!important` and a colour's quotes, in whatever order they stand.
fn without_surroundings(mut value: &str, is_color: bool) -> &str {
    // A search through the whole value is not repeated once it can find nothing more.
    let mut may_have_block_comment = true;
    let mut may_have_line_comment = is_color;
    loop {
        let length_before = value.len();
        value = value.trim().trim_end_matches([';', ',']);
        value = value.strip_suffix("!important").unwrap_or(value);
        if may_have_block_comment && value.ends_with("*/") {
            match value[..value.len() - "*/".len()].rfind("/*") {
                Some(comment) => value = &value[..comment],
                None => may_have_block_comment = false,
            }
        }
        if is_color {
            value = value.trim_matches(['"', '\'', '`']).trim_end_matches('.');
        }
        if may_have_line_comment {
            value = value.split_once(" //").map_or(value, |(before, _)| before);
            may_have_line_comment = false;
        }
        if value.len() == length_before {
            return value;
        }
    }
}
