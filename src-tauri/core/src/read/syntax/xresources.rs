//! X resources: lines of `Program*name: value`, after the C preprocessor has been over them.

use std::collections::BTreeMap;

use super::{Entry, Node, preprocessor::Preprocessor};
use crate::base::{
    diagnostic::{Problem, Report},
    limits, text,
};

/// The key of the resources that apply to every program.
pub(crate) const ANY_PROGRAM: &str = "*";

/// Each class or instance name of a terminal, in lower case, with the terminal.
#[rustfmt::skip]
const TERMINALS: [(&str, &str); 6] = [
    ("xterm", "xterm"), ("uxterm", "xterm"), ("vt100", "xterm"), ("urxvt", "rxvt"), ("rxvt", "rxvt"), ("st", "st"),
];

/// A map from each terminal, and from `ANY_PROGRAM`, to its colours. Their names are in lower case.
pub(super) fn read(text: &str, report: &mut Report) -> Result<Node, Problem> {
    let mut preprocessor = Preprocessor::new();
    let mut by_program: BTreeMap<&str, Vec<Entry>> = BTreeMap::new();
    for (number, (start, line)) in text::lines(text).enumerate() {
        if number == limits::YAML_NODES {
            return Err(Problem::too_many_nodes());
        }
        let Some((start, line)) = preprocessor.pass(start, line, report) else { continue };
        let Some((pattern, written)) = line.split_once(':') else { continue };
        let Some((program, name)) = terminal_color(pattern.trim_end()) else { continue };
        let written = written.trim_start();
        let end = start + line.len();
        let value = without_opacity(preprocessor.expand(without_opacity(written)));
        by_program.entry(program).or_default().push(Entry {
            key: name.into(),
            key_span: (start..start + pattern.len()).into(),
            value: Node::scalar(value, end - written.len()..end),
        });
    }
    let programs = by_program.into_iter().map(|(program, colors)| Entry {
        key: program.into(),
        key_span: colors[0].key_span,
        value: Node::map(colors.into()),
    });
    Ok(Node::map(programs.collect()))
}

/// Whether the text starts as resources do, and gives a terminal a colour.
pub(super) fn is_evident(text: &str) -> bool {
    let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or_default();
    let first_pattern = first.split_once(':').map_or("", |(pattern, _)| pattern.trim_end());
    let is_in_pattern = |byte: u8| byte.is_ascii_alphanumeric() || b"-_.*?".contains(&byte);
    let starts_with_resource =
        !first_pattern.is_empty() && first_pattern.bytes().all(is_in_pattern) && !first.contains('{');
    if !starts_with_resource && !first.starts_with('!') {
        return false;
    }
    // YAML starts in the same way, and can quote resources in an indented block.
    let may_be_yaml = starts_with_resource && !first_pattern.contains(['.', '*']);
    text.lines().any(|line| {
        let line = if may_be_yaml { line } else { line.trim_start() };
        let Some((pattern, value)) = line.split_once(':') else { return false };
        // Old stylesheets have `*background: red;`.
        terminal_color(pattern.trim_end()).is_some() && !value.contains([';', '}'])
    })
}

/// The program and the colour that a pattern such as `URxvt*color1` sets.
fn terminal_color(pattern: &str) -> Option<(&'static str, String)> {
    let (owners, name) = pattern.rsplit_once(['.', '*'])?;
    let name = name.to_ascii_lowercase();
    let is_numbered = name.strip_prefix("color").is_some_and(|number| number.parse::<u8>().is_ok());
    let is_named =
        matches!(&*name, "background" | "foreground" | "cursorcolor" | "highlightcolor" | "highlighttextcolor");
    if !is_numbered && !is_named {
        return None;
    }
    let mut program = ANY_PROGRAM;
    for owner in owners.split(['.', '*']).filter(|owner| !matches!(*owner, "" | "?")) {
        (_, program) = *TERMINALS.iter().find(|(known, _)| known.eq_ignore_ascii_case(owner))?;
    }
    Some((program, name))
}

/// rxvt takes a percentage before a colour, as in `[90]#102030`.
fn without_opacity(value: &str) -> &str {
    match value.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
        Some((_, color)) => color.trim_start(),
        None => value,
    }
}
