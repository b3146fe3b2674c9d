//! From bytes to text, and from places in the text back to lines and columns.

mod decode;

use std::path::PathBuf;

pub(crate) use self::decode::decode;
use crate::diagnostic::{Diagnostic, Problem};

/// A file's text, as it was written and as it is read.
#[derive(Debug, Clone, Default)]
pub(crate) struct Source {
    pub path: Option<PathBuf>,
    /// What spans refer to. Repairs keep every line in its place.
    pub text: String,
    /// The text before any repair, if there was one.
    pub original: Option<String>,
}

impl Source {
    pub fn new(path: Option<PathBuf>, text: String) -> Self {
        Source { path, text, original: None }
    }

    pub fn locate(&self, problem: &Problem) -> Diagnostic {
        const BEFORE: usize = 120;
        const SHOWN: usize = 240;
        let start = self.text.floor_char_boundary(problem.span.start as usize);
        let end = self.text.floor_char_boundary(problem.span.end as usize).max(start);
        let line_start = self.text[..start].rfind('\n').map_or(0, |newline| newline + 1);
        let line = self.text[..line_start].bytes().filter(|&byte| byte == b'\n').count();
        let column = self.text[line_start..start].chars().count();
        let written = match &self.original {
            Some(original) => original.split('\n').nth(line),
            None => self.text[line_start..].split('\n').next(),
        };
        let skipped = column.saturating_sub(BEFORE);
        let shown = written.unwrap_or_default().chars().skip(skipped).take(SHOWN);
        Diagnostic {
            severity: problem.severity,
            code: problem.code,
            message: problem.message.clone(),
            line: line + 1,
            column: column + 1,
            help: problem.help.clone(),
            length: self.text[start..end].chars().take_while(|&c| c != '\n').take(BEFORE).count(),
            // Control characters would otherwise reach a terminal.
            source: shown.map(|c| if c.is_control() { ' ' } else { c }).collect(),
            source_column: skipped + 1,
            path: self.path.clone(),
        }
    }

    /// In the order of the file.
    pub fn locate_all<'a>(&self, problems: impl IntoIterator<Item = &'a Problem>) -> Vec<Diagnostic> {
        let mut diagnostics: Vec<Diagnostic> = problems.into_iter().map(|problem| self.locate(problem)).collect();
        diagnostics.sort_by_key(|diagnostic| (diagnostic.line, diagnostic.column));
        diagnostics
    }
}
