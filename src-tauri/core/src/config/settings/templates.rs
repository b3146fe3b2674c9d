//! The `templates` of `config.json`. They can hold a command, so they are no part of the settings that pages see and
//! change.

use std::{collections::HashSet, time::Duration};

use crate::{
    base::diagnostic::{Code, Problem, Report, quote},
    read::{
        keys::{self, Keys},
        syntax::{Entry, Kind, Node},
    },
};

const KEYS: Keys = Keys { known: &["template", "output", "command", "timeout"], aliases: &[] };
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(5);
const MOST_SECONDS: f64 = 600.0;

/// A template that is rendered with each new theme. The paths are as the user wrote them.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct TemplateSetting {
    /// Its key in `templates`.
    pub name: String,
    /// The file to render.
    pub template: String,
    /// The file to write.
    pub output: String,
    /// The program to run afterwards, and its arguments. Empty if there is none.
    pub command: Vec<String>,
    /// How long the command may take.
    pub timeout: Duration,
}

#[derive(Default)]
pub(super) struct Templates {
    pub usable: Vec<TemplateSetting>,
    /// For each that is left out, a sentence that says so, and its problems.
    pub broken: Vec<(String, Vec<Problem>)>,
    pub report: Report,
}

pub(super) fn read(node: &Node) -> Templates {
    let mut templates = Templates::default();
    if !node.is_map() && !node.is_null() {
        let problem = invalid(node, format!("`templates` takes an object, but here it is {}", node.describe()))
            .help(r#"write `{ "NAME": { "template": "…", "output": "…" } }`"#);
        templates.report.push(problem.clone());
        templates.broken.push(("`templates` in config.json has an error".into(), vec![problem]));
    }
    let mut names = HashSet::new();
    for entry in node.entries() {
        if !names.insert(&entry.key) {
            templates.report.push(keys::duplicate(&entry.key, entry.key_span));
            templates.usable.retain(|earlier| *earlier.name != *entry.key);
        }
        let mut own_report = Report::default();
        let template = read_one(entry, &mut own_report);
        for problem in &own_report.problems {
            templates.report.push(problem.clone());
        }
        match template {
            Some(template) if !own_report.has_errors() => templates.usable.push(template),
            _ => {
                let message = format!("the template {} in config.json has an error", quote(&entry.key));
                templates.broken.push((message, own_report.problems));
            }
        }
    }
    templates
}

fn read_one(named: &Entry, report: &mut Report) -> Option<TemplateSetting> {
    let name = quote(&named.key);
    if !named.value.is_map() {
        let message = format!("the template {name} takes an object, but here it is {}", named.value.describe());
        report.push(invalid(&named.value, message).help(r#"write `{ "template": "…", "output": "…" }`"#));
        return None;
    }
    let mut template = None;
    let mut output = None;
    let mut command = Vec::new();
    let mut timeout = DEFAULT_TIMEOUT;
    let mut seen = HashSet::new();
    for entry in named.value.entries() {
        match KEYS.read(entry, &mut seen, report) {
            Some("template") => template = keys::text(entry, report),
            Some("output") => output = keys::text(entry, report),
            Some("command") => command = read_command(&entry.value, report),
            Some("timeout") => timeout = read_timeout(&entry.value, report),
            _ => {}
        }
    }
    for (key, path, purpose) in [("template", template, "render"), ("output", output, "write")] {
        if path.is_none() {
            let problem = Problem::error(Code::InvalidValue, format!("the template {name} has no path for `{key}`"));
            report.push(problem.at(named.key_span).help(format!("name the file to {purpose}")));
        }
    }
    let name = named.key.to_string();
    Some(TemplateSetting { name, template: template?.into(), output: output?.into(), command, timeout })
}

fn read_command(node: &Node, report: &mut Report) -> Vec<String> {
    const HELP: &str = r#"write `["program", "argument"]`; no shell reads it"#;
    if !matches!(node.kind, Kind::List(_) | Kind::Null) {
        report.push(invalid(node, format!("`command` takes a list, but here it is {}", node.describe())).help(HELP));
    }
    let mut command = Vec::new();
    for (position, item) in node.items().iter().enumerate() {
        let mistake = match item.text() {
            None => format!("a part of `command` is text, but this is {}", item.describe()),
            Some(text) if text.contains('\0') => "a part of `command` cannot hold a null character".into(),
            Some(text) if position == 0 && text.trim().is_empty() => "`command` names no program".into(),
            Some(text) => {
                command.push(text.to_owned());
                continue;
            }
        };
        report.push(invalid(item, mistake).help(HELP));
    }
    command
}

fn read_timeout(node: &Node, report: &mut Report) -> Duration {
    if node.is_null() {
        return DEFAULT_TIMEOUT;
    }
    match node.text().and_then(|text| text.parse::<f64>().ok()) {
        Some(seconds) if seconds > 0.0 && seconds <= MOST_SECONDS => Duration::from_secs_f64(seconds),
        _ => {
            let message = format!("`timeout` takes a number of seconds, above 0 and up to {MOST_SECONDS}");
            report.push(invalid(node, message).help("write `5`, for example"));
            DEFAULT_TIMEOUT
        }
    }
}

fn invalid(node: &Node, message: String) -> Problem {
    Problem::error(Code::InvalidValue, message).at(node.span)
}
