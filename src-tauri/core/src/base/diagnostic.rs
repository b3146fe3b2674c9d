//! What is wrong, where, and how to mend it.

use std::{fmt, ops::Range, path::PathBuf};

use serde::{Deserialize, Serialize};

use crate::base::{
    limits,
    printable::{printable, without_direction_controls},
};

/// An error stops a file from being used; a warning does not.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[allow(missing_docs)]
pub enum Severity {
    Error,
    Warning,
}

macro_rules! codes {
    ($($variant:ident $name:literal $meaning:literal,)*) => {
        /// The stable name of a kind of problem.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
        #[cfg_attr(test, derive(ts_rs::TS), ts(rename_all = "kebab-case"))]
        #[serde(into = "&'static str")]
        #[non_exhaustive]
        pub enum Code {
            $(#[doc = $meaning] $variant,)*
        }

        impl Code {
            /// Every code with its meaning.
            pub const ALL: &[(Code, &str)] = &[$((Code::$variant, $meaning),)*];

            /// The code as it is printed.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Code::$variant => $name,)*
                }
            }
        }
    };
}

codes! {
    Unreadable "unreadable" "The file cannot be read, or is not an ordinary file.",
    Empty "empty" "The file has no content.",
    Encoding "encoding" "The file is not UTF-8.",
    FailedDownload "failed-download" "The file holds a web page or a server's error message.",
    NotATheme "not-a-theme" "The content is in no known theme format.",
    Syntax "syntax" "The YAML, JSON, TOML, XML or CSS is malformed.",
    Repaired "repaired" "A slip with one plain meaning was read as meant.",
    UnknownKey "unknown-key" "A key means nothing here and was ignored.",
    DuplicateKey "duplicate-key" "A key is given twice; the later one counts.",
    InvalidValue "invalid-value" "A value is of the wrong kind or malformed.",
    InvalidColor "invalid-color" "A colour token's value is not a colour.",
    UnsafeValue "unsafe-value" "A value would load a URL, end its declaration or carry a rule.",
    UnknownToken "unknown-token" "A variable's name is a near miss of a token's.",
    UndefinedVariable "undefined-variable" "A `var()` names a variable that nothing defines.",
    VariableCycle "variable-cycle" "Variables are defined in terms of each other.",
    LowContrast "low-contrast" "Stated text is below 4.5:1 on its surface.",
    UnknownBase "unknown-base" "The base or included file does not exist.",
    BrokenBase "broken-base" "The base or included file has an error.",
    BaseCycle "base-cycle" "Themes name each other as their base.",
    UnknownTheme "unknown-theme" "No theme has that id or name.",
    AmbiguousTheme "ambiguous-theme" "Several themes have that name.",
    BrokenTheme "broken-theme" "The theme has an error.",
    BrokenSettings "broken-settings" "`config.json` has an error.",
    Template "template" "A template cannot be rendered, or its output is not as expected.",
    Limit "limit" "The input is past a limit.",
    NotSaved "not-saved" "A file could not be written.",
    Conflict "conflict" "The file exists already, or changed since it was read.",
    Misplaced "misplaced" "A file in the config folder has no effect under its name or in its place.",
    Polling "polling" "The system refused to watch the folder, so it is polled.",
    System "system" "The system could not open or remove a file.",
}

impl From<Code> for &'static str {
    fn from(code: Code) -> Self {
        code.as_str()
    }
}

/// A range of bytes in a file's text.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Span { start: range.start as u32, end: range.end as u32 }
    }
}

/// A diagnostic whose line and column are not worked out yet.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Problem {
    pub severity: Severity,
    pub code: Code,
    pub message: String,
    pub help: Option<String>,
    pub span: Span,
}

impl Problem {
    pub fn error(code: Code, message: impl Into<String>) -> Self {
        Problem { severity: Severity::Error, code, message: message.into(), help: None, span: Span::default() }
    }

    pub fn warning(code: Code, message: impl Into<String>) -> Self {
        Problem::error(code, message).into_warning()
    }

    pub fn too_deep() -> Self {
        Problem::error(Code::Limit, format!("nesting is past the limit of {} levels", limits::NESTING))
            .help("flatten the structure")
    }

    pub fn too_many_nodes() -> Self {
        let message =
            format!("the file is past the limit of {},000 nodes, aliases expanded", limits::YAML_NODES / 1000);
        Problem::error(Code::Limit, message).help("use fewer entries or aliases")
    }

    pub fn too_large(limit: usize) -> Self {
        Problem::error(Code::Limit, format!("the file is past the limit of {} MiB", limit >> 20))
            .help("make it smaller")
    }

    pub fn into_warning(self) -> Self {
        Problem { severity: Severity::Warning, ..self }
    }

    pub fn at(self, span: impl Into<Span>) -> Self {
        Problem { span: span.into(), ..self }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Problem { help: Some(help.into()), ..self }
    }

    /// Suggests `candidate` where there is one, and otherwise keeps the help that is there.
    pub fn suggest(self, candidate: Option<&str>) -> Self {
        match candidate {
            Some(candidate) => self.help(format!("did you mean `{candidate}`?")),
            None => self,
        }
    }
}

/// The problems of one file. Bounded, so that a generated file cannot flood memory.
#[derive(Debug, Clone, Default)]
pub(crate) struct Report {
    pub problems: Vec<Problem>,
    /// These count the problems that found no room too.
    errors: usize,
    warnings: usize,
    limit_warnings: usize,
}

impl Report {
    pub fn push(&mut self, problem: Problem) {
        let (count, kind) = match (problem.severity, problem.code) {
            (Severity::Error, _) => (&mut self.errors, "errors"),
            (Severity::Warning, Code::Limit) if self.has_message(&problem.message) => return,
            // These have room of their own, so that no flood of slips hides that something was left out.
            (Severity::Warning, Code::Limit) => (&mut self.limit_warnings, "warnings"),
            (Severity::Warning, _) => (&mut self.warnings, "warnings"),
        };
        *count += 1;
        if *count <= limits::DIAGNOSTICS {
            self.problems.push(problem);
        } else if *count == limits::DIAGNOSTICS + 1 {
            let message =
                format!("the file is past the limit of {} {kind}, so the rest are not shown", limits::DIAGNOSTICS);
            if !self.has_message(&message) {
                let notice = Problem::warning(Code::Limit, message).help("mend these, and check the file again");
                self.problems.push(notice.at(problem.span));
            }
        }
    }

    fn has_message(&self, message: &str) -> bool {
        self.problems.iter().any(|problem| problem.message == message)
    }

    /// Turns the errors so far into warnings.
    pub fn forgive(&mut self) {
        for problem in std::mem::take(self).problems {
            self.push(problem.into_warning());
        }
    }

    /// Whether another warning would still change the report. If not, the work of wording one can be saved.
    pub fn wants_warnings(&self) -> bool {
        self.warnings <= limits::DIAGNOSTICS
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }
}

/// One problem in a file, with its place and its fix.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether the file can still be used.
    pub severity: Severity,
    /// The kind of problem.
    pub code: Code,
    /// The cause.
    pub message: String,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    /// The fix.
    pub help: Option<String>,
    /// How many characters of the line are at fault.
    pub length: usize,
    /// The line's text; of a very long line, the part around the fault.
    pub source: String,
    /// The column at which `source` starts.
    pub source_column: usize,
    /// The file, unless it is bundled.
    #[serde(serialize_with = "lossy_path")]
    pub path: Option<PathBuf>,
}

impl Diagnostic {
    /// Whether this stops the file from being used.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// Serde refuses a path that is not UTF-8, and one odd file name must not hide a whole list.
pub(crate) fn lossy_path<S: serde::Serializer>(path: &Option<PathBuf>, to: S) -> Result<S::Ok, S::Error> {
    path.as_deref().map(|path| path.to_string_lossy()).serialize(to)
}

/// Why an operation failed, or what a user should know about the running theme.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Failure"))]
#[non_exhaustive]
pub struct Error {
    /// The kind of problem.
    pub code: Code,
    /// The cause.
    pub message: String,
    /// The fix.
    pub help: Option<String>,
    /// The places in files that led to it.
    pub diagnostics: Vec<Diagnostic>,
}

impl Error {
    /// An error with no help and no diagnostics.
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Error { code, message: without_direction_controls(&message.into()), help: None, diagnostics: Vec::new() }
    }

    /// Adds the fix.
    pub fn help(self, help: impl Into<String>) -> Self {
        Error { help: Some(without_direction_controls(&help.into())), ..self }
    }

    pub(crate) fn because(self, diagnostics: Vec<Diagnostic>) -> Self {
        Error { diagnostics, ..self }
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        let help = problem.help.as_deref().map(without_direction_controls);
        Error { help, ..Error::new(problem.code, problem.message) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        match self.diagnostics.iter().find(|diagnostic| diagnostic.is_error()) {
            Some(first) => write!(f, " (line {}: {})", first.line, first.message),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}

/// A user's text in backticks, on one line and short enough for a message.
pub(crate) fn quote(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut chars = text.chars();
    let start: String = chars.by_ref().take(LONGEST).collect();
    format!("`{}{}`", printable(&start), if chars.next().is_some() { "…" } else { "" })
}
