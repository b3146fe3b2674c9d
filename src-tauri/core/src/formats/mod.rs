//! From a file's bytes to the themes that it states. Pure: no I/O.

mod file_name;
mod native;

use std::path::{Path, PathBuf};

use self::file_name::FileName;
pub(crate) use self::{
    file_name::{extension_rank, may_be_theme, strip_extension},
    native::{Vocabulary, one_line, tidy},
};
use crate::{
    diagnostic::{Code, Problem, Report},
    host::Variables,
    syntax::{Node, Syntax},
    text::{self, Source},
    theme::Theme,
};

/// A parsed file, for the formats to look at.
struct Input<'a> {
    root: &'a Node,
    syntax: Syntax,
    host: &'a Variables,
}

/// Gives nothing, and reports nothing, if the file is not in its format.
type Reader = fn(&Input<'_>, &mut Report) -> Option<Vec<Theme>>;

pub(crate) const NATIVE: &str = "redye";

/// Tried in this order.
const FORMATS: &[(&str, Reader)] = &[(NATIVE, native::read)];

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
    fn blank(path: Option<PathBuf>) -> Document {
        let is_theme = FileName::of(path.as_deref()).suggests_theme();
        Document {
            format: "unknown",
            themes: vec![Theme::default()],
            source: Source::new(path, String::new()),
            report: Report::default(),
            is_theme,
        }
    }

    pub fn failed(path: Option<PathBuf>, problem: Problem) -> Document {
        let mut document = Document::blank(path);
        document.report.push(problem);
        document
    }

    fn fill(&mut self, bytes: &[u8], host: &Variables) -> Result<(), Problem> {
        let name = FileName::of(self.source.path.as_deref());
        let (root, syntax) = parse(bytes, &mut self.source, &mut self.report)?;
        let input = Input { root: &root, syntax, host };
        let Some((format, themes)) =
            FORMATS.iter().find_map(|(format, read)| Some((*format, read(&input, &mut self.report)?)))
        else {
            // Data that parses but has no colours to speak of is some other tool's.
            self.is_theme &= root.text().is_some() || count_colors(&root) >= 3;
            return Err(Problem::error(Code::NotATheme, "this is not a theme in any format that Redye reads")
                .at(root.span)
                .help("a theme has its variables under `colors:`; `redye new NAME` writes a starter file"));
        };
        (self.format, self.themes, self.is_theme) = (format, themes, true);
        let is_misnamed = name.is_mistaken() || (syntax == Syntax::Yaml && name.has(&["json", "jsonc"]));
        if format == NATIVE && is_misnamed {
            let extension = if syntax == Syntax::Json { "json" } else { "yaml" };
            let warning = Problem::warning(Code::Repaired, "the file's extension does not fit its content");
            self.report.push(warning.help(format!("end its name in `.{extension}`")));
        }
        Ok(())
    }
}

pub(crate) fn read(bytes: &[u8], path: Option<&Path>, host: &Variables) -> Document {
    let mut document = Document::blank(path.map(Path::to_owned));
    if let Err(problem) = document.fill(bytes, host) {
        document.report.push(problem);
    }
    document
}

fn parse(bytes: &[u8], source: &mut Source, report: &mut Report) -> Result<(Node, Syntax), Problem> {
    if bytes.len() > crate::limits::FILE_BYTES {
        return Err(Problem::too_large(crate::limits::FILE_BYTES));
    }
    source.text = text::decode(bytes, report)?;
    text::unwrap(source, report)?;
    let syntax = Syntax::of(&source.text);
    let parsed = syntax.parse(source, report).map(|root| (root, syntax));
    // YAML can start with a brace too.
    let (root, syntax) = match parsed {
        Err(problem)
            if syntax == Syntax::Json
                && problem.code == Code::Syntax
                && FileName::of(source.path.as_deref()).has(&["yaml", "yml"]) =>
        {
            (Syntax::Yaml.parse(source, report).map_err(|_| problem)?, Syntax::Yaml)
        }
        parsed => parsed?,
    };
    if root.is_null() {
        let has_comments = if source.text.trim().is_empty() { "" } else { " but for comments" };
        return Err(Problem::error(Code::Empty, format!("the file is empty{has_comments}"))
            .help("save it again, or start from `redye new NAME`"));
    }
    Ok((root, syntax))
}

fn count_colors(node: &Node) -> usize {
    let own = node.text().and_then(|text| text.strip_prefix('#')).and_then(crate::Color::from_hex);
    let inside = node.items().iter().chain(node.entries().iter().map(|entry| &entry.value));
    usize::from(own.is_some()) + inside.map(count_colors).sum::<usize>()
}
