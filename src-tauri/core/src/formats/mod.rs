//! From a file's bytes to the themes that it states. Pure: no I/O.

mod native;

use std::path::{Path, PathBuf};

pub(crate) use self::native::{one_line, tidy};
use crate::{
    diagnostic::{Code, Problem, Report},
    host::Variables,
    syntax::{self, Node},
    text::{self, Source},
    theme::Theme,
};

/// The extensions of files that may be themes. The first is preferred where two files would have one id.
pub(crate) const EXTENSIONS: &[&str] = &["yaml", "yml", "json", "jsonc"];

pub(crate) fn strip_extension(name: &str) -> &str {
    let known = |extension: &str| EXTENSIONS.iter().any(|known| known.eq_ignore_ascii_case(extension.trim()));
    name.rsplit_once('.').filter(|(_, extension)| known(extension)).map_or(name, |(stem, _)| stem)
}

/// A file that has been read.
#[derive(Debug, Clone)]
pub(crate) struct Document {
    pub format: &'static str,
    /// Never empty: a file that could not be read has one blank theme, so that it can be listed.
    pub themes: Vec<Theme>,
    pub source: Source,
    pub report: Report,
    /// Unset for a file that was never meant as a theme.
    pub is_theme: bool,
}

impl Document {
    pub fn failed(path: Option<PathBuf>, problem: Problem) -> Document {
        let mut report = Report::default();
        report.push(problem);
        let source = Source::new(path, String::new());
        Document { format: "unknown", themes: vec![Theme::default()], source, report, is_theme: true }
    }
}

pub(crate) fn read(bytes: &[u8], path: Option<&Path>, host: &Variables) -> Document {
    let path = path.map(Path::to_owned);
    let mut report = Report::default();
    let source = match text::decode(bytes, &mut report) {
        Ok(text) => Source::new(path, text),
        Err(problem) => return Document::failed(path, problem),
    };
    let is_json = source.text.trim_start().starts_with(['{', '/']);
    let tree = if is_json {
        syntax::json::parse(&source.text, &mut report)
    } else {
        syntax::yaml::parse(&source.text, &mut report)
    };
    let theme = match tree {
        Ok(tree) if !Node::is_null(&tree) => native::read(&tree, host, &mut report),
        failed => {
            report.push(failed.err().unwrap_or_else(|| Problem::error(Code::Empty, "the file is empty")));
            Theme::default()
        }
    };
    Document { format: "redye", themes: vec![theme], source, report, is_theme: true }
}
