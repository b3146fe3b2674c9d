//! A template's file: its frontmatter and its body.

use std::{
    ops::Range,
    path::{Path, PathBuf},
};

use redye_core::{Code, Diagnostic, Error, Severity};
use tera::{Map, Value};

use crate::frontmatter::{Fault, Settings};

/// A template that has been read.
#[derive(Debug)]
pub struct Template {
    pub(crate) path: Option<PathBuf>,
    text: String,
    pub(crate) body_start: usize,
    pub(crate) variables: Map<String, Value>,
    pub(crate) settings: Settings,
}

impl Template {
    /// Reads a template's file.
    pub fn read(path: &Path) -> Result<Template, Error> {
        let bytes = redye_core::read_file(path).map_err(|mut error| {
            error.message = format!("{}: {}", path.display(), error.message);
            error
        })?;
        Template::from_bytes(Some(path), &bytes)
    }

    /// UTF-8, or with a byte-order mark UTF-16. With no `path`, `read_file()` starts at the working folder.
    pub fn from_bytes(path: Option<&Path>, bytes: &[u8]) -> Result<Template, Error> {
        let (text, _, is_malformed) = encoding_rs::UTF_8.decode(bytes);
        let mut template = Template {
            path: path.map(Path::to_owned),
            text: text.into(),
            body_start: 0,
            variables: Map::new(),
            settings: Settings::default(),
        };
        if let Some(at) = template.text.find('\u{fffd}').filter(|_| is_malformed) {
            return Err(template.error(at..at, "the template is not UTF-8; save it as that"));
        }
        if let Some((frontmatter, body_start)) = split(&template.text) {
            let variables: Option<Map<String, Value>> = serde_norway::from_str(&template.text[frontmatter.clone()])
                .map_err(|error| {
                    let at = frontmatter.start + error.location().map_or(0, |location| location.index());
                    let said = error.to_string();
                    template.error(
                        at..at,
                        &format!("invalid frontmatter: {}", said.split(" at line ").next().unwrap_or_default()),
                    )
                })?;
            (template.variables, template.body_start) = (variables.unwrap_or_default(), body_start);
        }
        template.settings = Settings::read(&template.variables).map_err(|fault| template.fault(fault))?;
        Ok(template)
    }

    pub(crate) fn body(&self) -> &str {
        &self.text[self.body_start..]
    }

    /// What Tera calls it. An `.html` or `.xml` name turns escaping on.
    pub(crate) fn name(&self) -> String {
        self.path.as_deref().and_then(Path::file_name).map_or("template".into(), |name| name.to_string_lossy().into())
    }

    pub(crate) fn folder(&self) -> PathBuf {
        self.path.as_deref().and_then(|path| Some(redye_core::real_path(path).parent()?.to_owned())).unwrap_or_default()
    }

    pub(crate) fn diagnostic(&self, severity: Severity, at: Range<usize>, message: &str) -> Diagnostic {
        Diagnostic::new(
            severity,
            Code::Template,
            message,
            Some(self.path.as_deref().unwrap_or("<stdin>".as_ref())),
            &self.text,
            at,
        )
    }

    pub(crate) fn error(&self, at: Range<usize>, message: &str) -> Error {
        let mut error = Error::new(Code::Template, "the template was not rendered");
        error.diagnostics.push(self.diagnostic(Severity::Error, at, message));
        error
    }

    /// Where a key of the frontmatter stands.
    pub(crate) fn place_of(&self, key: &str) -> Range<usize> {
        self.text[..self.body_start].find(&format!("{key}:")).map_or(0..0, |at| at..at + key.len())
    }

    pub(crate) fn fault(&self, (key, message): Fault) -> Error {
        self.error(self.place_of(key), &message)
    }
}

/// Where the frontmatter is, and where the body starts.
fn split(text: &str) -> Option<(Range<usize>, usize)> {
    let opened = text.trim_start();
    let fence = ["---\r\n", "---\n", "---\r"].into_iter().find(|fence| opened.starts_with(fence))?;
    let start = text.len() - opened.len() + fence.len();
    let end = start + text[start..].find(fence)?;
    // Whiskers trims it, which decides whether a last block of text ends in a line break.
    let frontmatter = text[start..end].trim();
    let first = end - text[start..end].trim_start().len();
    Some((first..first + frontmatter.len(), end + fence.len()))
}
