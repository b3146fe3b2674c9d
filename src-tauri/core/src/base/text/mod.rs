//! From bytes to text, and from places in the text back to lines and columns.

mod boundary;
mod decode;
mod paste;
mod positions;

use std::{
    ops::Range,
    path::{Path, PathBuf},
    sync::OnceLock,
};

use self::positions::{Position, Positions};
pub(crate) use self::{
    boundary::{ceil_char_boundary, floor_char_boundary},
    decode::decode,
    paste::unwrap,
};
use crate::base::{
    diagnostic::{Code, Diagnostic, Problem, Report, Severity},
    printable::{printable, without_direction_controls},
};

/// A file's text, as it was written and as it is read.
#[derive(Debug, Clone, Default)]
pub(crate) struct Source {
    pub path: Option<PathBuf>,
    /// What spans refer to. Repairs keep every line in its place.
    pub text: String,
    /// The text before any repair, if there was one.
    pub original: Option<String>,
    /// Made when the first problem is located, by which time the text is final.
    text_positions: OnceLock<Positions>,
    original_positions: OnceLock<Positions>,
}

impl Source {
    pub fn new(path: Option<PathBuf>, text: String) -> Self {
        Source { path, text, ..Source::default() }
    }

    /// Replaces the text with one of the same lines, and moves the problems found so far along with it.
    pub fn repair(&mut self, text: String, report: &mut Report) {
        let old_positions = Positions::new(&self.text);
        let new_positions = Positions::new(&text);
        let moved =
            |offset: u32| new_positions.offset_of(&text, old_positions.position_of(&self.text, offset as usize));
        for problem in &mut report.problems {
            problem.span = (moved(problem.span.start)..moved(problem.span.end)).into();
        }
        let before = std::mem::replace(&mut self.text, text);
        self.original.get_or_insert(before);
        self.text_positions = OnceLock::new();
    }

    /// The rest of a line as the user wrote it.
    fn written_from(&self, position: Position) -> impl Iterator<Item = char> {
        let (text, positions) = match &self.original {
            Some(original) => (original, &self.original_positions),
            None => (&self.text, &self.text_positions),
        };
        let offset = positions.get_or_init(|| Positions::new(text)).offset_of(text, position);
        text[offset..].chars().take_while(|&c| c != '\n')
    }

    pub fn locate(&self, problem: &Problem) -> Diagnostic {
        const BEFORE: usize = 120;
        const SHOWN: usize = 240;
        let start = floor_char_boundary(&self.text, problem.span.start as usize);
        let end = floor_char_boundary(&self.text, problem.span.end as usize).max(start);
        let positions = self.text_positions.get_or_init(|| Positions::new(&self.text));
        let Position { line, column } = positions.position_of(&self.text, start);
        let skipped = column.saturating_sub(BEFORE);
        let shown: String = self.written_from(Position { line, column: skipped }).take(SHOWN).collect();
        Diagnostic {
            severity: problem.severity,
            code: problem.code,
            message: without_direction_controls(&problem.message),
            line: line + 1,
            column: column + 1,
            help: problem.help.as_deref().map(without_direction_controls),
            length: self.text[start..end].chars().take_while(|&c| c != '\n').take(BEFORE).count(),
            source: printable(&shown),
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

/// Each line without its line break, after the offset of its start.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    text.split('\n').scan(0, |next, line| Some((std::mem::replace(next, *next + line.len() + 1), line)))
}

/// Zero-width characters, soft hyphens and direction marks, which come along from web pages.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

/// What word processors make of a hyphen or two.
pub(crate) const DASHES: &[char] = &['-', '‐', '‑', '‒', '–', '—', '―', '−'];

/// The plain character that a typeset one stands for. Nothing, for an invisible one.
pub(crate) fn plain(c: char) -> Option<char> {
    Some(match c {
        '“' | '”' | '„' | '«' | '»' => '"',
        '‘' | '’' | '‚' => '\'',
        // Full-width forms, which an East Asian input method leaves behind.
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0)?,
        '−' | '‑' => '-',
        _ if is_invisible(c) => return None,
        _ if c.is_whitespace() && !c.is_ascii() => ' ',
        _ => c,
    })
}

impl Diagnostic {
    /// A problem at these bytes of a file's text.
    pub fn new(
        severity: Severity,
        code: Code,
        message: &str,
        path: Option<&Path>,
        text: &str,
        at: Range<usize>,
    ) -> Diagnostic {
        let problem = Problem { severity, ..Problem::error(code, printable(message)) };
        Source::new(path.map(Path::to_owned), text.into()).locate(&problem.at(at))
    }
}
