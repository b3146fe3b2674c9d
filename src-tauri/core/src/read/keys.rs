//! The fixed keys and words of files that people write by hand, read as they were meant.

use std::collections::HashSet;

use crate::{
    base::{
        diagnostic::{Code, Problem, Report, Span, quote},
        names,
        text::is_invisible,
    },
    read::syntax::Entry,
};

pub(crate) struct Keys {
    pub known: &'static [&'static str],
    /// Other words for a key, each with the key.
    pub aliases: &'static [&'static [(&'static str, &'static str)]],
}

impl Keys {
    /// The key that `written` stands for.
    pub fn meant(&self, written: &str) -> Option<&'static str> {
        if let Some(exact) = self.known.iter().find(|known| **known == written) {
            return Some(exact);
        }
        let key = names::key(written);
        let alias = self.aliases.iter().copied().flatten().find(|(alias, _)| *alias == key).map(|(_, known)| *known);
        // One letter off is another word too often where it is the first: `node`, `game`, `night`.
        let alike = self.known.iter().copied().filter(|known| known.trim_start_matches('$').get(..1) == key.get(..1));
        alias.or_else(|| names::near_miss(written, alike))
    }

    /// Like [`Keys::meant`], and reports a key that is misspelt, unknown or among those `seen`.
    pub fn read(&self, entry: &Entry, seen: &mut HashSet<&'static str>, report: &mut Report) -> Option<&'static str> {
        // A misspelling of a key that has been given already is more likely another word.
        let meant = self.meant(&entry.key).filter(|key| *key == &*entry.key || !seen.contains(key));
        let Some(key) = meant else {
            if report.wants_warnings() {
                report.push(self.unknown(entry));
            }
            return None;
        };
        if key != &*entry.key {
            report.push(read_as(&entry.key, key, entry.key_span));
        }
        if !seen.insert(key) {
            report.push(duplicate(key, entry.key_span));
        }
        Some(key)
    }

    fn unknown(&self, entry: &Entry) -> Problem {
        Problem::warning(Code::UnknownKey, format!("the key {} is unknown, and was ignored", quote(&entry.key)))
            .at(entry.key_span)
            .help(format!("the keys here are `{}`", self.known.join("`, `")))
            .suggest(names::closest(&entry.key, self.known.iter().copied()))
    }
}

pub(crate) fn read_as(written: &str, meant: &str, span: Span) -> Problem {
    Problem::warning(Code::Repaired, format!("{} was read as {}", quote(written), quote(meant)))
        .at(span)
        .help(format!("write {}", quote(meant)))
}

pub(crate) fn duplicate(key: &str, span: Span) -> Problem {
    Problem::warning(Code::DuplicateKey, format!("{} is given twice, and this one counts", quote(key)))
        .at(span)
        .help("remove one of the two")
}

/// The entry's text, unless it is blank or no text at all.
pub(crate) fn text<'a>(entry: &'a Entry, report: &mut Report) -> Option<&'a str> {
    if entry.value.text().is_none() && !entry.value.is_null() {
        let message = format!("{} takes text, but here it is {}", quote(&entry.key), entry.value.describe());
        report
            .push(Problem::error(Code::InvalidValue, message).at(entry.value.span).help("write one value, in quotes"));
    }
    let text = entry.value.text()?.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
    if text.is_empty() { None } else { Some(text) }
}

/// The one of `choices` that `written` stands for.
pub(crate) fn choice(
    written: &str,
    choices: &[&'static str],
    entry: &Entry,
    help: &str,
    report: &mut Report,
) -> Option<&'static str> {
    let alike = choices.iter().copied().filter(|choice| choice.get(..1) == names::key(written).get(..1));
    let meant = names::near_miss(written, alike);
    match meant {
        Some(meant) if meant == written => {}
        Some(meant) => report.push(read_as(written, meant, entry.value.span)),
        None => {
            let message = format!("{} cannot be {}", quote(&entry.key), quote(written));
            report.push(Problem::error(Code::InvalidValue, message).at(entry.value.span).help(help));
        }
    }
    meant
}
