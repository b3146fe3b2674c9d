//! `custom.css`: the user's own rules.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    path::Path,
    sync::Arc,
};

use serde::Serialize;

use crate::{
    diagnostic::{Diagnostic, Problem, Report},
    files, limits,
    text::{self, Source},
};

/// The custom CSS and its problems.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct CustomCss {
    /// As it was written.
    pub text: Arc<str>,
    /// Stands for this text. A save that gives it is refused if the file has changed since.
    pub revision: String,
    /// Its problems. Rules without one still apply.
    pub diagnostics: Vec<Diagnostic>,
    /// What a page gets. Nothing, if the file could not be read.
    #[serde(skip)]
    pub(crate) rules: Option<Arc<str>>,
}

impl CustomCss {
    /// Reads a file as custom CSS. A missing one is empty.
    pub fn read(path: &Path) -> CustomCss {
        CustomCss::from_bytes(path, files::read(path, limits::CUSTOM_CSS_BYTES).map(Option::unwrap_or_default))
    }

    pub(crate) fn from_bytes(path: &Path, bytes: Result<Vec<u8>, Problem>) -> CustomCss {
        let mut report = Report::default();
        let decoded = bytes.and_then(|bytes| text::decode(&bytes, &mut report)).map_err(|problem| report.push(problem));
        let is_readable = decoded.is_ok();
        let source = Source::new(Some(path.into()), decoded.unwrap_or_default());
        let text: Arc<str> = source.text.as_str().into();
        let mut hasher = DefaultHasher::new();
        text.hash(&mut hasher);
        CustomCss {
            revision: format!("{:016x}", hasher.finish()),
            diagnostics: source.locate_all(&report.problems),
            rules: is_readable.then(|| source.text.into()),
            text,
        }
    }
}
