//! As much of the C preprocessor as X resources use: comments, conditions and names for values.

use std::collections::HashMap;

use crate::base::{
    diagnostic::{Code, Problem, Report, Span},
    limits,
};

/// A longer definition is no colour, and would be copied for every use.
const DEFINITION_BYTES: usize = 128;

pub(super) struct Preprocessor<'a> {
    definitions: HashMap<&'a str, &'a str>,
    /// One for each open `#if`.
    branches: Vec<Branch>,
    is_in_comment: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Taken,
    /// No condition has held so far.
    Waiting,
    /// An earlier branch was taken, or the whole `#if` is in one that was not.
    Closed,
}

impl<'a> Preprocessor<'a> {
    pub fn new() -> Preprocessor<'a> {
        // xrdb defines `COLOR` on any colour screen.
        Preprocessor { definitions: HashMap::from([("COLOR", "1")]), branches: Vec::new(), is_in_comment: false }
    }

    /// What is left of a line, and where that starts. Nothing, for a directive or in a branch that is not taken.
    pub fn pass(&mut self, start: usize, line: &'a str, report: &mut Report) -> Option<(usize, &'a str)> {
        let rest = self.after_comments(line)?;
        let start = start + line.len() - rest.len();
        let content = self.before_comments(rest);
        if let Some(directive) = content.strip_prefix('#') {
            self.obey(directive.trim_start(), (start..start + content.len()).into(), report);
            return None;
        }
        if self.is_active() { Some((start, content)) } else { None }
    }

    /// Follows names to the value that they stand for.
    pub fn expand(&self, mut value: &'a str) -> &'a str {
        for _ in 0..limits::NESTING {
            match self.definitions.get(value) {
                Some(definition) => value = *definition,
                None => break,
            }
        }
        value
    }

    fn after_comments(&mut self, mut line: &'a str) -> Option<&'a str> {
        loop {
            if self.is_in_comment {
                (_, line) = line.split_once("*/")?;
                self.is_in_comment = false;
            }
            line = line.trim_start();
            match line.strip_prefix("/*") {
                Some(inside) => line = inside,
                None if line.starts_with('!') => return None,
                None => return Some(line),
            }
            self.is_in_comment = true;
        }
    }

    fn before_comments(&mut self, line: &'a str) -> &'a str {
        if let Some((_, inside)) = line.rsplit_once("/*") {
            self.is_in_comment = !inside.contains("*/");
        }
        // The `!` of `#if !defined` starts no comment.
        let starts: &[&str] = if line.starts_with('#') { &["/*", "//"] } else { &["/*", "//", " !", "\t!"] };
        let comment = starts.iter().filter_map(|start| line.find(start)).min();
        line[..comment.unwrap_or(line.len())].trim_end()
    }

    fn is_active(&self) -> bool {
        self.branches.last().is_none_or(|branch| *branch == Branch::Taken)
    }

    fn obey(&mut self, directive: &'a str, span: Span, report: &mut Report) {
        let word_end = directive.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(directive.len());
        let (word, argument) = directive.split_at(word_end);
        let argument = argument.trim_start();
        match word {
            "if" | "ifdef" | "ifndef" if !self.is_active() => self.branches.push(Branch::Closed),
            "if" | "ifdef" | "ifndef" => self.open_branch(word, argument, span, report),
            "elif" | "else" => match self.branches.pop() {
                Some(Branch::Waiting) => self.open_branch(word, argument, span, report),
                Some(_) => self.branches.push(Branch::Closed),
                None => {}
            },
            "endif" => {
                self.branches.pop();
            }
            _ if !self.is_active() => {}
            "define" if argument.len() <= DEFINITION_BYTES => {
                let mut words = argument.splitn(2, char::is_whitespace);
                let name = words.next().unwrap_or_default();
                let value = words.next().unwrap_or_default();
                self.definitions.insert(name, value.split_once('!').map_or(value, |(value, _)| value).trim());
            }
            "undef" => {
                self.definitions.remove(argument);
            }
            "include" => {
                let warning =
                    Problem::warning(Code::UnknownBase, "`#include` is not followed, so its colours are missing");
                report.push(warning.at(span).help("use the included file as the theme, or copy its colours here"));
            }
            _ => {}
        }
    }

    fn open_branch(&mut self, word: &str, argument: &'a str, span: Span, report: &mut Report) {
        let holds = match word {
            "else" => Some(true),
            "ifdef" => Some(self.definitions.contains_key(argument)),
            "ifndef" => Some(!self.definitions.contains_key(argument)),
            _ => self.evaluate(argument),
        };
        if holds.is_none() {
            let warning = Problem::warning(Code::Syntax, "this condition cannot be worked out, and was taken as false");
            report.push(warning.at(span).help("use `#ifdef NAME`"));
        }
        self.branches.push(if holds == Some(true) { Branch::Taken } else { Branch::Waiting });
    }

    /// Knows a number, a name for one and `defined(NAME)`, each also after `!`.
    fn evaluate(&self, condition: &'a str) -> Option<bool> {
        let is_negated = condition.starts_with('!');
        let term = condition.strip_prefix('!').unwrap_or(condition).trim_start();
        let holds = match term.strip_prefix("defined") {
            Some(operand) => {
                let name = operand.trim_matches(['(', ')', ' ', '\t']);
                if !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
                    return None;
                }
                self.definitions.contains_key(name)
            }
            None => self.expand(term).parse::<i64>().ok()? != 0,
        };
        Some(holds != is_negated)
    }
}
