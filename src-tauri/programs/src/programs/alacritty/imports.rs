//! Adds a file to Alacritty's list of imports, and takes it out.
//!
//! A list can be written in many ways. So several edits are proposed, the neatest first, and the one that is taken is
//! the first that parses and changes nothing else.

use std::ops::Range;

use super::outline::{Entry, Outline, Settings, Syntax, Value};
use crate::{
    lines::{self, Line},
    program::Refusal,
};

/// Ends a line that Redye has added, to tell it from a list or a header that the user had.
const MARK: &str = " # for Redye";
pub(super) const TOP_LEVEL: &str = "import";
pub(super) const IN_GENERAL: &str = "general.import";

pub(super) struct Imports<'a> {
    syntax: Syntax,
    text: &'a str,
    outline: Outline,
    /// The path of the list that Alacritty reads. It need not exist.
    list: &'static str,
}

impl<'a> Imports<'a> {
    /// `usual_list` is where the installed version expects the list. Every version prefers one at the top level.
    pub fn of(syntax: Syntax, text: &'a str, usual_list: &'static str) -> Result<Imports<'a>, Refusal> {
        let outline = Outline::parse(syntax, text)?;
        let is_new_to_yaml = syntax == Syntax::Yaml && outline.get(usual_list).is_none();
        let list = if outline.get(TOP_LEVEL).is_some() || is_new_to_yaml { TOP_LEVEL } else { usual_list };
        Ok(Imports { syntax, text, outline, list })
    }

    /// As they are written. Later ones win.
    pub fn files(&self) -> Vec<&str> {
        self.items().into_iter().filter_map(file_of).collect()
    }

    fn items(&self) -> Vec<&Entry> {
        self.outline.children(self.list)
    }

    /// The config with `file` as its last import.
    pub fn with(&self, file: &str) -> Result<String, Refusal> {
        let item = quoted(file);
        let proposals = match self.outline.get(self.list) {
            Some(list) if matches!(list.value, Value::List | Value::Null) => self.ways_to_extend(list, &item),
            Some(_) => return Err(Refusal("its `import` is not a plain list".into())),
            None => self.ways_to_start(&item),
        };
        let mut files = self.files();
        files.push(file);
        self.first_sound(proposals, &files).ok_or_else(|| Refusal("no import can be added to it safely".into()))
    }

    /// The config without one import of `file`.
    pub fn without(&self, file: &str) -> Result<String, Refusal> {
        let mut files = self.files();
        let Some(index) = files.iter().rposition(|other| *other == file) else { return Ok(self.text.to_owned()) };
        files.remove(index);
        let item = self.items().into_iter().rfind(|item| file_of(item) == Some(file));
        let proposals = item.map(|item| self.ways_to_remove(item)).unwrap_or_default();
        let edited = self.first_sound(proposals, &files);
        let edited = edited.ok_or_else(|| Refusal("the import cannot be taken out of it safely".into()))?;
        // What the user has since put in Redye's list or table makes it theirs.
        Ok(lines::replace(&edited, |line| line.text.strip_suffix(MARK).map(str::to_owned)))
    }

    fn first_sound(&self, proposals: Vec<String>, files: &[&str]) -> Option<String> {
        let unchanged = self.other_settings();
        proposals.into_iter().find(|proposal| {
            let Ok(outline) = Outline::parse(self.syntax, proposal) else { return false };
            let edited = Imports { syntax: self.syntax, text: proposal, outline, list: self.list };
            edited.files() == files && edited.other_settings() == unchanged
        })
    }

    fn other_settings(&self) -> Settings {
        let mut settings = self.outline.settings();
        for item in self.items() {
            settings.remove(&item.path);
        }
        settings
    }

    fn ways_to_extend(&self, list: &Entry, item: &str) -> Vec<String> {
        let Some(last) = self.items().pop() else {
            let key_line = self.line_at(list.key_start);
            return vec![
                self.splice(list.span.start + 1..list.span.start + 1, item),
                lines::insert(self.text, key_line.end(), &format!("  - {item}")),
            ];
        };
        let mut proposals = Vec::new();
        let line = self.line_at(last.span.start);
        let indent = &self.text[line.start..last.span.start];
        match indent.trim() {
            "" => proposals.push(lines::insert(self.text, line.end(), &format!("{indent}{item},"))),
            "-" => proposals.push(lines::insert(self.text, line.end(), &format!("{indent}{item}"))),
            _ => {}
        }
        proposals.push(self.splice(last.span.end..last.span.end, &format!(", {item}")));
        proposals
    }

    fn ways_to_start(&self, item: &str) -> Vec<String> {
        if self.syntax == Syntax::Yaml {
            let line = format!("import: [{item}]{MARK}");
            let first_key = self.outline.get("").map_or(0, |root| self.line_at(root.span.start).start);
            return vec![lines::append(self.text, &line), lines::insert(self.text, first_key, &line)];
        }
        let line = format!("import = [{item}]{MARK}");
        // A `#:schema` directive has to stay first.
        let top = if self.text.starts_with("#:") { self.line_at(0).end() } else { 0 };
        if self.list == TOP_LEVEL {
            return vec![lines::insert(self.text, top, &line)];
        }
        let Some(general) = self.outline.get("general") else {
            return vec![lines::append(self.text, &format!("[general]{MARK}\n{line}"))];
        };
        let inside_brace = general.span.start + 1..general.span.start + 1;
        vec![
            lines::insert(self.text, self.line_at(general.key_start).end(), &line),
            lines::insert(self.text, top, &format!("general.{line}")),
            self.splice(inside_brace, &format!(" import = [{item}],")),
        ]
    }

    fn ways_to_remove(&self, item: &Entry) -> Vec<String> {
        let Range { start, end } = item.span;
        let written = &self.text[start..end];
        let line = self.line_at(start);
        let mut proposals = Vec::new();

        let without_line = lines::remove(self.text, |other| *other == line);
        let rest_of_line = line.text.replacen(written, "", 1);
        if line.text.ends_with(MARK) || matches!(rest_of_line.trim(), "" | "," | "-") {
            proposals.push(lines::remove(&without_line, |other| other.text.strip_suffix(MARK) == Some("[general]")));
            proposals.push(without_line);
        }
        for (before, after) in [(" import = [", "],"), (", ", ""), ("", ", "), ("", ","), (",", ""), ("", "")] {
            // A line that starts with ` import` is the user's, not an entry of an inline table.
            let is_in_place = after != "]," || self.text[..start].ends_with("{ import = [");
            if is_in_place && self.text[..start].ends_with(before) && self.text[end..].starts_with(after) {
                proposals.push(self.splice(start - before.len()..end + after.len(), ""));
            }
        }
        proposals
    }

    fn line_at(&self, offset: usize) -> Line<'a> {
        let line = lines::split(self.text).into_iter().rfind(|line| line.start <= offset);
        line.unwrap_or(Line { number: 1, start: 0, text: "", ending: "" })
    }

    /// A range that is not within the text leaves it as it is, which is no sound edit.
    fn splice(&self, range: Range<usize>, replacement: &str) -> String {
        match (self.text.get(..range.start), self.text.get(range.end..)) {
            (Some(before), Some(after)) => format!("{before}{replacement}{after}"),
            _ => self.text.to_owned(),
        }
    }
}

fn file_of(item: &Entry) -> Option<&str> {
    match &item.value {
        Value::Scalar(file) => Some(file),
        _ => None,
    }
}

/// TOML and YAML both read a JSON string.
pub(super) fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}
