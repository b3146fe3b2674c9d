//! Mends the slips of YAML that is typed or pasted, line by line, where they have one plain meaning.

use std::borrow::Cow;

use crate::base::{
    diagnostic::{Code, Problem, Report},
    text::{self, DASHES, Source, is_invisible, plain},
};

/// What was wrong, and the fix.
type Slip = (&'static str, &'static str);

const HASH: Slip = ("in YAML `#` starts a comment, but this was read as a colour", "put the value in quotes");
const SPACES: Slip = ("the line has a tab or an unusual space, which was read as a plain one", "use plain spaces");
const INDENT: Slip = ("the line is indented unlike its neighbours", "line it up with them");
const SEPARATOR: Slip = ("the key is not followed by a colon and a space", "write `key: value`");
const QUOTES: Slip = ("the quotes are typeset, unmatched or not closed", "put straight quotes around the whole value");
const AFTER_QUOTE: Slip =
    ("there is text after the closing quote", "end the line at the quote, or put quotes around all of it");
const NOT_YAML: Slip = ("the line is not YAML, and was ignored", "remove it, or start it with `#`");

/// A line of the form `key: value`.
struct KeyLine<'a> {
    key: &'a str,
    separator: &'a str,
    value: &'a str,
}

impl KeyLine<'_> {
    fn of(content: &str) -> Option<KeyLine<'_>> {
        let (key, rest) = content.split_at(content.find([':', '：', '='])?);
        let bare = key.trim_matches(|c: char| c.is_whitespace() || is_quote(c));
        let is_word =
            bare.chars().all(|c| c.is_alphanumeric() || DASHES.contains(&c) || "_.$".contains(c) || is_invisible(c));
        let value = rest[rest.chars().next()?.len_utf8()..].trim_start_matches(is_blank);
        let separator = &rest[..rest.len() - value.len()];
        (is_word && !bare.is_empty() && !(separator == ":" && value.starts_with("//"))).then_some(KeyLine {
            key,
            separator,
            value,
        })
    }
}

fn is_quote(c: char) -> bool {
    c == '`' || matches!(plain(c), Some('"' | '\''))
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

/// What the lines so far have left open.
#[derive(Default)]
struct Mender {
    /// The indentation of each open map, as written and as mended.
    levels: Vec<(usize, usize)>,
    /// Whether the last key has no value on its line, so that a deeper line may follow.
    expects_block: bool,
    /// Lists have indentation rules of their own, which are left alone.
    has_list: bool,
    /// The indentation of a key whose value runs on over the deeper lines after it.
    running_value: Option<usize>,
    open_brackets: usize,
    in_css_rule: bool,
    indents_with_spaces: bool,
    /// Those of the current line, each with the length of the line's rest from there.
    slips: Vec<(Slip, usize)>,
}

pub(super) fn repair(source: &mut Source, report: &mut Report) {
    let content = |line| str::trim_start_matches(line, is_blank);
    let mut keys =
        text::lines(&source.text).filter(|(_, line)| KeyLine::of(content(line)).is_some()).map(|(start, _)| start);
    let Some(first_key) = keys.next() else { return };
    let last_key = keys.last().unwrap_or(first_key);
    let mut mender = Mender::default();
    let mut mended = String::with_capacity(source.text.len());
    let mut is_changed = false;
    let mut lines = text::lines(&source.text);
    while let Some((start, line)) = lines.next() {
        let next = || {
            lines.clone().map(|(_, line)| line).find(|line| !matches!(content(line).chars().next(), None | Some('#')))
        };
        let new = mender.line(line, next, start < first_key || start > last_key);
        is_changed |= new != line;
        mended.push_str(&new);
        mended.push('\n');
        for ((message, help), rest) in mender.slips.drain(..) {
            let end = start + line.len();
            report.push(Problem::warning(Code::Repaired, message).at(end - rest..end).help(help));
        }
    }
    drop(lines);
    if is_changed {
        mended.pop();
        source.repair(mended, report);
    }
}

fn width(line: &str) -> usize {
    line.chars().take_while(|&c| is_blank(c)).map(|c| if c == '\t' { 2 } else { usize::from(!is_invisible(c)) }).sum()
}

impl Mender {
    fn line<'a>(&mut self, line: &'a str, next: impl Fn() -> Option<&'a str>, is_outside_keys: bool) -> Cow<'a, str> {
        let (content, indent) = (line.trim_start_matches(is_blank), width(line));
        let margin = &line[..line.len() - content.len()];
        if content.is_empty() || content.starts_with('#') {
            return if margin.is_ascii() { line } else { content }.into();
        }
        if self.running_value.is_some_and(|key| indent > key) {
            return line.into();
        }
        self.running_value = None;
        if self.open_brackets > 0 || content.starts_with(['{', '[']) {
            return format!("{:indent$}{}", "", self.flow(content)).into();
        }
        if self.is_not_yaml(content.trim_end(), is_outside_keys && indent == 0) {
            self.slips.push((NOT_YAML, content.len()));
            return "".into();
        }
        let (dash, content) = content.strip_prefix("- ").map_or(("", content), |item| ("- ", item));
        self.has_list |= !dash.is_empty();
        let Some(KeyLine { key, separator, value }) = KeyLine::of(content) else {
            self.expects_block = true;
            if dash.is_empty() && !margin.contains('\t') {
                return line.into();
            }
            if margin.contains('\t') {
                self.slips.push((SPACES, line.len()));
            }
            return format!("{:indent$}{dash}{}", "", self.value(content, || false, true)).into();
        };
        if margin.bytes().any(|byte| byte != b' ') || !separator[text::ceil_char_boundary(separator, 1)..].is_ascii() {
            self.slips.push((SPACES, line.len()));
        }
        if !separator.starts_with(':') || (separator.len() == 1 && !value.is_empty()) {
            self.slips.push((SEPARATOR, separator.len() + value.len()));
        }
        let indent = if margin.contains('\t') { self.tab_width(indent, value, next()) } else { indent };
        self.indents_with_spaces |= margin.starts_with(' ');
        let key = self.key(key, content.len());
        let mended_indent = self.indent(indent, key.trim_start_matches(is_quote).starts_with(DASHES), content.len());
        let is_followed_by_block = || next().is_some_and(|next| width(next) > indent);
        let is_last_line_of_value = !value.starts_with(is_quote)
            || next().is_none_or(|next| KeyLine::of(next.trim_start()).is_some() || width(next) <= indent);
        let mended = self.value(value, is_followed_by_block, is_last_line_of_value);
        self.expects_block = mended.is_empty() || mended.starts_with(['#', '&', '!']);
        if mended.starts_with(['|', '>']) || !is_last_line_of_value {
            self.running_value = Some(indent);
        }
        if self.slips.is_empty() && mended_indent == indent {
            line.into()
        } else {
            format!("{:mended_indent$}{dash}{key}: {mended}", "").into()
        }
    }

    /// CSS's braces and comments, and a chat's words before and after the file.
    fn is_not_yaml(&mut self, content: &str, is_outside_keys: bool) -> bool {
        if content.starts_with(":root") && content.ends_with('{') {
            self.in_css_rule = true;
            return true;
        }
        let is_prose =
            is_outside_keys && !content.starts_with(['-', '%', '.', '?', '"', '\'']) && !content.ends_with(':');
        (content == "}" && std::mem::take(&mut self.in_css_rule))
            || content.starts_with("//")
            || (content.starts_with("/*") && content.ends_with("*/"))
            || (is_prose && !content.contains(": "))
    }

    /// Among lines that are indented with spaces a tab has no known width, so the line goes with its neighbours.
    fn tab_width(&self, assumed: usize, value: &str, next: Option<&str>) -> usize {
        match self.levels.last().filter(|_| self.indents_with_spaces && !value.is_empty()) {
            Some(&(above, _)) if self.expects_block => next.map_or(0, width).max(above + 1),
            Some(&(above, _)) if above > 0 => above,
            _ => assumed,
        }
    }

    fn key<'a>(&mut self, key: &'a str, rest: usize) -> Cow<'a, str> {
        if !key.contains(|c: char| is_quote(c) && !matches!(c, '"' | '\'')) {
            return key.trim_end().into();
        }
        self.slips.push((QUOTES, rest));
        format!("\"{}\"", key.trim_end().trim_matches(is_quote)).into()
    }

    fn indent(&mut self, written: usize, is_variable: bool, rest: usize) -> usize {
        if self.has_list {
            return written;
        }
        let Some(&(top_written, top)) = self.levels.last() else {
            self.levels.push((written, 0));
            return 0;
        };
        if written > top_written && self.expects_block {
            self.levels.push((written, written.max(top + 1)));
            return written.max(top + 1);
        }
        let within = self.levels.iter().rposition(|(level, _)| *level <= written).unwrap_or(0);
        let is_aligned = self.levels[within].0 == written;
        // A variable that is a space short still belongs with the variables above it.
        let level = if is_aligned || !is_variable { within } else { (within + 1).min(self.levels.len() - 1) };
        self.levels.truncate(level + 1);
        if !is_aligned {
            self.slips.push((INDENT, rest));
        }
        self.levels[level].1
    }

    fn value<'a>(
        &mut self,
        value: &'a str,
        is_followed_by_block: impl Fn() -> bool,
        is_last_line: bool,
    ) -> Cow<'a, str> {
        match value.chars().next() {
            Some('{' | '[') => self.flow(value).into(),
            Some(opener) if is_quote(opener) && is_last_line => self.quoted(value, opener),
            Some(opener) if is_quote(opener) => value.into(),
            _ => match hex_before_comment(value) {
                Some(end) if !value.starts_with('#') || !is_followed_by_block() => {
                    self.slips.push((HASH, value.len()));
                    single_quoted(value[..end].trim_end()).into()
                }
                _ => value.into(),
            },
        }
    }

    fn quoted<'a>(&mut self, value: &'a str, opener: char) -> Cow<'a, str> {
        let body = &value[opener.len_utf8()..];
        let straight_end = closing_quote(body, opener);
        let end = straight_end.or_else(|| body.rfind(is_quote));
        let (inside, after) =
            end.map_or((body, ""), |end| (&body[..end], &body[text::ceil_char_boundary(body, end + 1)..]));
        let rest = after.trim_start_matches(|c: char| is_blank(c) || matches!(plain(c), Some(';' | ',' | '.')));
        let is_junk = rest.is_empty() || ["#", "//", "/*", "!important"].iter().any(|start| rest.starts_with(start));
        let is_clean = after.trim_matches([' ', '\t']).is_empty()
            || (after.starts_with([' ', '\t']) && after.trim_start().starts_with('#'));
        match straight_end {
            Some(_) if is_clean => value.into(),
            // A font list: `"Fira Code", monospace`.
            _ if !is_junk => {
                self.slips.push((AFTER_QUOTE, after.len()));
                single_quoted(value.split(" #").next().unwrap_or(value).trim_end()).into()
            }
            Some(_) => {
                self.slips.push((AFTER_QUOTE, after.len()));
                value[..value.len() - after.len()].into()
            }
            None => {
                self.slips.push((QUOTES, value.len()));
                single_quoted(inside.trim_end()).into()
            }
        }
    }

    /// Inside `{…}` and `[…]`: quotes bare hex colours, and takes CSS's `;` for a comma.
    fn flow(&mut self, text: &str) -> String {
        let mut out = String::new();
        let mut rest = text;
        while let Some(c) = rest.chars().next() {
            let mut length = c.len_utf8();
            let mut replacement = None;
            match c {
                '"' | '\'' => length = closing_quote(&rest[1..], c).map_or(rest.len(), |end| end + 2),
                '#' => match hex_word(rest) {
                    Some(hex_length) if out.trim_end().ends_with([':', ',', '[']) => {
                        length = hex_length;
                        replacement = Some(single_quoted(&rest[..length]));
                        self.slips.push((HASH, rest.len()));
                    }
                    // A real comment runs to the end of the line.
                    _ => length = rest.len(),
                },
                ';' => {
                    replacement = Some(",".into());
                    self.slips.push((AFTER_QUOTE, rest.len()));
                }
                '{' | '[' => self.open_brackets += 1,
                '}' | ']' => self.open_brackets = self.open_brackets.saturating_sub(1),
                _ => {}
            }
            out += replacement.as_deref().unwrap_or(&rest[..length]);
            rest = &rest[length..];
        }
        out
    }
}

fn single_quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}

/// Where a string that YAML would accept ends, in the text after its opening quote.
fn closing_quote(body: &str, opener: char) -> Option<usize> {
    let mut chars = body.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        match (opener, c) {
            ('"', '\\') => drop(chars.next()),
            ('\'', '\'') if chars.next_if(|(_, next)| *next == '\'').is_some() => {}
            ('"', '"') | ('\'', '\'') => return Some(at),
            _ => {}
        }
    }
    None
}

/// The length of the `#word` that `text` starts with, if it is a hex colour, or nearly: a typo deserves its own error.
fn hex_word(text: &str) -> Option<usize> {
    let word = text.strip_prefix('#')?.trim_start_matches('#');
    let length = word.bytes().take_while(u8::is_ascii_alphanumeric).count();
    let wrong = word.bytes().take(length).filter(|byte| !byte.is_ascii_hexdigit()).count();
    let is_all_there_is = word[length..].chars().all(|c| matches!(c, ' ' | ';' | ','));
    (length >= 3 && (wrong == 0 || is_all_there_is)).then_some(text.len() - word.len() + length)
}

/// If YAML would cut a colour off this unquoted value as a comment, where the value really ends.
fn hex_before_comment(value: &str) -> Option<usize> {
    let (mut depth, mut has_hex) = (0usize, false);
    for (at, c) in value.char_indices() {
        match c {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            '#' if at == 0 || value[..at].ends_with([' ', '\t']) => {
                // After a whole colour it is a comment. After a length or a line style, the colour is still to come.
                let before = value[..at].split_whitespace().next_back().unwrap_or_default();
                let awaits_color =
                    before == "0" || ["px", "em", "solid", "dashed", "dotted"].iter().any(|end| before.ends_with(end));
                let is_color = |length: usize| crate::Color::from_hex(&value[at + 1..at + length]).is_some();
                match hex_word(&value[at..]) {
                    Some(length) if at == 0 || depth > 0 || (awaits_color && is_color(length)) => has_hex = true,
                    _ => return has_hex.then_some(at),
                }
            }
            _ => {}
        }
    }
    has_hex.then_some(value.len())
}
