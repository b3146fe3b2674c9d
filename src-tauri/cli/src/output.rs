//! Results to standard output and diagnostics to standard error, coloured only on a terminal.

use std::io::{self, IsTerminal, Write};

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use redye_core::{Code, Diagnostic, Error, printable};
use serde::Serialize;

pub enum Failure {
    Error(Error),
    /// The call was wrong in a way that the parser cannot tell.
    Usage(&'static str),
    /// The reasons have been printed already.
    Reported,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Failure::Error(error)
    }
}

pub type Outcome<T = ()> = Result<T, Failure>;

/// Prints exactly these bytes.
pub fn print(text: impl AsRef<[u8]>) -> Outcome {
    finish(io::stdout().write_all(text.as_ref()).and_then(|()| io::stdout().flush()))
}

/// Prints text that has colours, which a pipe or `NO_COLOR` removes.
pub fn print_styled(text: &str) -> Outcome {
    finish(anstream::stdout().write_all(text.as_bytes()))
}

fn finish(written: io::Result<()>) -> Outcome {
    match written {
        // A reader such as `head` has seen enough, which is no failure.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(Code::System, format!("cannot write the output: {error}")).into())
        }
        _ => Ok(()),
    }
}

pub fn print_json(value: &impl Serialize) -> Outcome {
    let json = serde_json::to_string_pretty(value).map_err(|error| Error::new(Code::System, error.to_string()))?;
    print(json + "\n")
}

pub fn note(text: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(anstream::stderr(), "{text}");
}

/// Asks a question on a terminal. Anything but a yes is a no.
pub fn confirm(question: &str) -> bool {
    let _ = write!(io::stderr(), "{question} [y/N] ");
    let mut answer = String::new();
    if io::stdin().read_line(&mut answer).is_err() {
        return false;
    }
    matches!(answer.trim().to_lowercase().as_str(), "y" | "yes")
}

pub fn can_ask() -> bool {
    io::stdin().is_terminal() && io::stderr().is_terminal()
}

/// Like [`printable`], for text whose line breaks are wanted.
pub fn printable_lines(text: &str) -> String {
    let lines: Vec<String> = text.lines().map(printable).collect();
    lines.join("\n")
}

/// Counts long work on one line of a terminal, and wipes the line at the end.
pub fn progress(done: usize, total: usize) {
    const STEP: usize = 100;
    let is_long = total >= 2 * STEP;
    let is_due = done.is_multiple_of(STEP) || done == total;
    if is_long && is_due && io::stderr().is_terminal() {
        let count = if done < total { format!("{done} of {total} files") } else { String::new() };
        let _ = write!(io::stderr(), "{count:24}\r");
    }
}

fn render<'a>(mut group: Group<'a>, help: Option<&'a str>) {
    if let Some(help) = help {
        group = group.element(Level::HELP.message(printable_lines(help)));
    }
    note(&(Renderer::styled().render(&[group]) + "\n"));
}

pub fn error(error: &Error) {
    diagnostics(&error.diagnostics);
    report(Level::ERROR, error);
}

pub fn warning(error: &Error) {
    report(Level::WARNING, error);
}

fn report(level: Level<'_>, error: &Error) {
    let title = level.primary_title(printable_lines(&error.message)).id(error.code.as_str());
    render(Group::with_title(title), error.help.as_deref());
}

pub fn diagnostics(diagnostics: &[Diagnostic]) {
    for each in diagnostics {
        diagnostic(each);
    }
}

fn diagnostic(diagnostic: &Diagnostic) {
    let Diagnostic { message, line, column, source, .. } = diagnostic;
    let level = if diagnostic.is_error() { Level::ERROR } else { Level::WARNING };
    let path = match &diagnostic.path {
        Some(path) => short(path),
        None => "bundled".to_owned(),
    };
    let mut group = Group::with_title(level.primary_title(message).id(diagnostic.code.as_str()));
    // A diagnostic holds only part of a very long line, and marks under that part would be in the wrong columns.
    let is_cut_short = diagnostic.source_column > 1;
    if is_cut_short || source.trim().is_empty() {
        group = group.element(Origin::path(&path).line(*line).char_column(*column));
    } else {
        let span = byte_offset(source, column - 1)..byte_offset(source, column - 1 + diagnostic.length);
        let snippet = Snippet::source(source).line_start(*line).path(&path);
        group = group.element(snippet.annotation(AnnotationKind::Primary.span(span)));
    }
    render(group, diagnostic.help.as_deref());
}

fn byte_offset(text: &str, characters: usize) -> usize {
    match text.char_indices().nth(characters) {
        Some((offset, _)) => offset,
        None => text.len(),
    }
}

/// A path as the user is likely to have typed it.
pub fn short(path: &std::path::Path) -> String {
    let here = std::env::current_dir().unwrap_or_default();
    printable(&path.strip_prefix(&here).unwrap_or(path).to_string_lossy())
}
