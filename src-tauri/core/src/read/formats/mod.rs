//! From a file's bytes to the themes that it states. Other files are read only through a [`Reach`].

mod foreign;
mod include;
mod native;

use std::path::{Path, PathBuf};

pub(crate) use self::{
    foreign::helix_merged::HELIX_RUNTIMES,
    native::{Vocabulary, is_variable_name, one_line, tidy},
};
use self::{foreign::*, include::Includes};
use crate::{
    base::{
        diagnostic::{Code, Problem, Report, Severity},
        file_name::FileName,
        limits,
        reach::Reach,
        text::{self, Source},
    },
    model::{app_variables::Variables, theme::Theme},
    read::syntax::{self, Node, Syntax},
};

/// A parsed file, for the formats to look at.
pub(crate) struct Input<'a> {
    root: &'a Node,
    syntax: Syntax,
    host: &'a Variables,
    includes: &'a Includes<'a>,
}

/// Gives nothing, and reports nothing, if the file is not in its format.
type Reader = fn(&Input<'_>, &mut Report) -> Option<Vec<Theme>>;

pub(crate) const NATIVE: &str = "redye";

/// Tried in this order, each with its mapping for the docs. Redye's own is last, as it takes any map with `colors`.
pub(crate) const FORMATS: &[(&str, Reader, Mapping)] = &[
    ("ghostty", ghostty::read, ghostty::MAPPING),
    ("kitty", kitty::read, kitty::MAPPING),
    ("omarchy", omarchy::read, omarchy::MAPPING),
    ("foot", foot::read, foot::MAPPING),
    ("konsole", konsole::read, konsole::MAPPING),
    ("xresources", xresources::read, xresources::MAPPING),
    ("wezterm", wezterm::read, wezterm::MAPPING),
    ("pywal", pywal::read, pywal::MAPPING),
    ("tinted8", tinted8::read, tinted8::MAPPING),
    ("iterm2", iterm2::read, iterm2::MAPPING),
    ("vscode", vscode::read, vscode::MAPPING),
    ("zed", zed::read, zed::MAPPING),
    ("helix", helix::read, helix::MAPPING),
    ("base24", base16::read_base24, &[]),
    ("base16", base16::read, base16::MAPPING),
    ("alacritty", alacritty::read, alacritty::MAPPING),
    ("daisyui", daisyui::read, daisyui::MAPPING),
    ("obsidian", obsidian::read, obsidian::MAPPING),
    ("shadcn", shadcn::read, shadcn::MAPPING),
    ("css", stylesheet::read, stylesheet::MAPPING),
    ("warp", warp::read, warp::MAPPING),
    ("windows-terminal", windows_terminal::read, windows_terminal::MAPPING),
    ("qt", qt::read, qt::MAPPING),
    (NATIVE, native::read, &[]),
];

/// A file that has been read.
#[derive(Debug, Clone)]
pub(crate) struct Document {
    pub format: &'static str,
    /// Never empty: a file that could not be read has one blank theme, so that it can be listed.
    pub themes: Vec<Theme>,
    pub source: Source,
    pub report: Report,
    /// The other files that it was read from.
    pub includes: Vec<PathBuf>,
    /// The missing files and the folders whose change would change it too.
    pub looked_at: Vec<PathBuf>,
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
            includes: Vec::new(),
            looked_at: Vec::new(),
            is_theme,
        }
    }

    pub fn failed(path: Option<PathBuf>, problem: Problem) -> Document {
        let mut document = Document::blank(path);
        document.report.push(problem);
        document
    }

    fn fill(&mut self, bytes: &[u8], host: &Variables, includes: &Includes<'_>) -> Result<(), Problem> {
        let name = FileName::of(self.source.path.as_deref());
        let (root, syntax) = parse(bytes, &mut self.source, &mut self.report)
            .inspect_err(|problem| self.is_theme = name.meant_as_theme(problem, &self.source.text))?;
        let input = Input { root: &root, syntax, host, includes };
        let read = FORMATS.iter().find_map(|(format, read, _)| Some((*format, read(&input, &mut self.report)?)));
        let Some((format, themes)) = read else {
            // Data that parses but has no colours to speak of is some other tool's.
            self.is_theme &= (root.text().is_some() && name.has(&["yaml", "yml", "json"])) || count_colors(&root) >= 3;
            if let Some(problem) = wezterm::unclear_format(&input) {
                return Err(problem);
            }
            return Err(Problem::error(Code::NotATheme, "this is not a theme in any format that Redye reads")
                .at(root.span)
                .help("a theme has its variables under `colors:`; `redye new NAME` writes a starter file"));
        };
        // A list of authors reads as YAML too, and a script can set `background=`.
        let says_something =
            |theme: &Theme| theme.base.is_some() || theme.declarations().any(|own| own.value_span.end > 0);
        // Whatever its name, a config that has only failed to include something is no theme.
        let lacks_include = self.report.problems.iter().any(is_skipped_include);
        self.is_theme = themes.iter().any(says_something) || (self.is_theme && !lacks_include);
        self.format = format;
        self.themes = themes;
        self.warn_of_cut_names();
        let is_misnamed = !name.has(if syntax == Syntax::Json {
            &["json", "jsonc", "json5", "yaml", "yml"]
        } else {
            &["yaml", "yml"]
        });
        if format == NATIVE && is_misnamed {
            let extension = if syntax == Syntax::Json { "json" } else { "yaml" };
            let warning = Problem::warning(Code::Repaired, "the file's extension does not fit its content");
            self.report.push(warning.help(format!("end its name in `.{extension}`")));
        }
        Ok(())
    }

    fn warn_of_cut_names(&mut self) {
        for theme in &self.themes {
            let mut names = [&theme.name, &theme.author].into_iter().flatten();
            if names.any(|name| name.chars().count() > limits::NAME_CHARS) {
                let message =
                    format!("a name or an author is past the limit of {} characters, and was cut", limits::NAME_CHARS);
                let warning = Problem::warning(Code::Limit, message).help("shorten it");
                self.report.push(warning.at(theme.name_span.unwrap_or_default()));
            }
        }
    }

    /// What a collection generates its themes from: placeholders where the colours would be.
    fn is_template(&self) -> bool {
        let text = &self.source.text;
        let is_hex = |after: &&str| after.get(..6).and_then(crate::Color::from_hex).is_some();
        let has_placeholders = text.contains("{{") || text.contains("{color0");
        has_placeholders && text.split('#').skip(1).filter(is_hex).nth(2).is_none() && !text.contains("--bg-primary")
    }
}

pub(crate) fn read(bytes: &[u8], path: Option<&Path>, host: &Variables, reach: Reach<'_>) -> Document {
    let mut document = Document::blank(path.map(Path::to_owned));
    let includes = Includes::new(path.unwrap_or(Path::new("")), reach);
    if let Err(problem) = document.fill(bytes, host, &includes) {
        document.report.push(problem);
    }
    document.includes = includes.found.take();
    document.looked_at = includes.looked_at.take();
    document.is_theme &= !document.is_template();
    document
}

/// Reads a host app's stylesheet, whatever its variables are called. Nothing, if it sets none on the whole page.
pub(crate) fn read_stylesheet(css: &str) -> Result<Option<Document>, Problem> {
    let mut document = Document { format: "css", ..Document::blank(None) };
    let mut report = Report::default();
    document.source.text = text::decode(css.as_bytes(), &mut report)?;
    let root = Syntax::Css.parse(&mut document.source, &mut report)?;
    document.themes = stylesheet::read_all(&root, &mut report);
    // A browser skips a rule that it cannot read, so such a rule must not break the app's themes.
    for problem in report.problems {
        document.report.push(problem.into_warning());
    }
    document.warn_of_cut_names();
    Ok(if document.themes.is_empty() { None } else { Some(document) })
}

/// Reads content that has no folder around it.
pub(crate) fn read_alone(bytes: &[u8], name: Option<&Path>, host: &Variables) -> Document {
    read(bytes, name, host, Reach::Nothing)
}

fn parse(bytes: &[u8], source: &mut Source, report: &mut Report) -> Result<(Node, Syntax), Problem> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(Problem::too_large(limits::FILE_BYTES));
    }
    if bytes.starts_with(b"bplist00") {
        return Ok((syntax::plist::read_binary(bytes)?, Syntax::Plist));
    }
    let name = FileName::of(source.path.as_deref());
    source.text = text::decode(bytes, report)?;
    if source.text.starts_with("#!") {
        return Err(
            Problem::error(Code::NotATheme, "this is a script, not a theme").help("use the theme file that it writes")
        );
    }
    text::unwrap(source, report)?;
    let syntax = Syntax::of(&source.text, name.has(&["css"]));
    // YAML is what is left when no line tells, and kitty's config need have no line that does.
    let is_kitty_config = source.path.as_ref().is_some_and(|path| path.ends_with("kitty.conf"));
    let syntax = if syntax == Syntax::Yaml && is_kitty_config && !source.text.contains("colors:") {
        Syntax::Words
    } else {
        syntax
    };
    let parsed = syntax.parse(source, report).map(|root| (root, syntax));
    // YAML can start with a brace too.
    let (root, syntax) = match parsed {
        Err(problem) if syntax == Syntax::Json && problem.code == Code::Syntax && name.has(&["yaml", "yml"]) => {
            (Syntax::Yaml.parse(source, report).map_err(|_| problem)?, Syntax::Yaml)
        }
        parsed => parsed?,
    };
    if root.is_null() || source.text.trim().is_empty() {
        let has_comments = if source.text.trim().is_empty() { "" } else { " but for comments" };
        return Err(Problem::error(Code::Empty, format!("the file is empty{has_comments}"))
            .help("save it again, or start from `redye new NAME`"));
    }
    Ok((root, syntax))
}

fn is_skipped_include(problem: &Problem) -> bool {
    problem.severity == Severity::Warning
        && matches!(problem.code, Code::UnknownBase | Code::BrokenBase | Code::BaseCycle | Code::Unreadable)
}

fn count_colors(node: &Node) -> usize {
    let own = node.text().and_then(|text| text.strip_prefix('#')).and_then(crate::Color::from_hex);
    let inside = node.items().iter().chain(node.entries().iter().map(|entry| &entry.value));
    usize::from(own.is_some()) + inside.map(count_colors).sum::<usize>()
}
