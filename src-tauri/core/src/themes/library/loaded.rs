//! A theme together with its bases.

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
    sync::Arc,
};

use super::{
    entry::{Entry, SearchableEntry},
    file_theme::FileTheme,
};
use crate::{
    Color, Mode, Resolved,
    base::{
        diagnostic::{Code, Diagnostic, Error, Problem, Report, Severity, Span, quote},
        names,
    },
    model::{app_variables::Variables, theme::Theme},
    themes::resolve::Chain,
};

/// A theme that has been read, with its chain of bases. It may have errors.
#[derive(Debug, Clone)]
pub struct Loaded {
    /// The theme itself, then its bases.
    pub(super) chain: Vec<FileTheme>,
    /// Why the chain ends early, at the `base` of its last theme.
    pub(super) broken_link: Option<Problem>,
    /// Whether a base was, or would have to be, searched for.
    pub(super) needed_search: bool,
    pub(super) variables: Arc<Variables>,
    /// The themes of `chain`, if their helper variables had to be renamed to keep clear of the app's.
    pub(super) renamed: Option<Arc<[Theme]>>,
}

impl Loaded {
    fn own(&self) -> &FileTheme {
        &self.chain[0]
    }

    pub(super) fn bases(&self) -> &[FileTheme] {
        &self.chain[1..]
    }

    /// The themes of the chain, with the furthest base first.
    fn themes(&self) -> impl Iterator<Item = &Theme> {
        (0..self.chain.len()).rev().map(|place| match &self.renamed {
            Some(renamed) => &renamed[place],
            None => self.chain[place].theme(),
        })
    }

    fn as_chain(&self) -> Chain<'_> {
        Chain::new(self.themes(), &self.variables)
    }

    /// The theme's id.
    pub fn id(&self) -> &str {
        &self.own().id
    }

    /// Its display name.
    pub fn name(&self) -> &str {
        &self.own().name
    }

    /// Its author, if the file names one.
    pub fn author(&self) -> Option<&str> {
        self.own().theme().author.as_deref()
    }

    /// The format of its file, such as `redye`.
    pub fn format(&self) -> &'static str {
        self.own().document.format
    }

    /// Its file, unless it is bundled.
    pub fn path(&self) -> Option<&Path> {
        self.own().path()
    }

    /// The name of the program that it is installed in. Its file is that program's, and is never to be changed.
    pub fn program(&self) -> Option<&'static str> {
        self.own().program
    }

    /// Its file's text. Of an installed program's whole config, this gives only the colours.
    pub fn text(&self) -> &str {
        if let Some(text) = &self.own().public_text {
            return text;
        }
        let source = &self.own().document.source;
        source.original.as_deref().unwrap_or(&source.text)
    }

    /// Whether it or a base is read from more than one file, or would be if another were there.
    pub(crate) fn has_includes(&self) -> bool {
        self.chain.iter().any(|link| !link.document.includes.is_empty() || !link.document.looked_at.is_empty())
    }

    /// Whether a base is not named by its id, so that only a search can find it.
    pub(crate) fn has_base_without_id(&self) -> bool {
        self.needed_search
    }

    pub(crate) fn is_native(&self) -> bool {
        self.format() == crate::read::formats::NATIVE
    }

    /// The id of its file, which is the start of its own.
    pub(crate) fn file_id(&self) -> &str {
        &self.own().file_id
    }

    /// The files that its own file includes.
    pub(crate) fn includes(&self) -> &[PathBuf] {
        &self.own().document.includes
    }

    /// Its `base`, as the file has it.
    pub(crate) fn written_base(&self) -> Option<&str> {
        let (written, _) = self.own().theme().base.as_ref()?;
        Some(written)
    }

    /// The file of its base, and what follows that file's id in the base's id. Nothing, if the base is bundled.
    pub(crate) fn base_file(&self) -> Option<(&Path, &str)> {
        let base = self.bases().first()?;
        Some((base.path()?, base.id.strip_prefix(&base.file_id)?))
    }

    /// Its file's repaired text, with `name` in the place of the name that it states.
    pub(crate) fn text_with_name(&self, name: &str) -> String {
        let renamed = self.own().theme().name_span.and_then(|span| self.text_with_value(span, name));
        renamed.unwrap_or_else(|| self.own().document.source.text.clone())
    }

    /// Its file's repaired text with another base, if the one that it states can be swapped.
    pub(crate) fn text_with_base(&self, base: &str) -> Option<String> {
        let (_, span) = self.own().theme().base.as_ref()?;
        self.text_with_value(*span, base)
    }

    fn text_with_value(&self, span: Span, value: &str) -> Option<String> {
        let text = &self.own().document.source.text;
        let before = text.get(..span.start as usize)?;
        let after = text.get(span.end as usize..)?;
        // A YAML block of text starts before its span, so it cannot be swapped for a string.
        if !before.trim_end().ends_with(':') {
            return None;
        }
        Some(format!("{before}{}{after}", serde_json::json!(value)))
    }

    /// Whether the file was meant as a theme at all. A README was not.
    pub fn is_theme(&self) -> bool {
        self.own().document.is_theme
    }

    /// Its file, those of its bases, and the files that they include.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        let mut files = Vec::new();
        for link in &self.chain {
            if let Some(path) = link.path() {
                files.push(path);
            }
            files.extend(link.document.includes.iter().map(PathBuf::as_path));
        }
        files.into_iter()
    }

    /// The files that it or a base includes or looked for in vain, and the folders that were listed for them.
    pub(crate) fn included_places(&self) -> impl Iterator<Item = &PathBuf> {
        self.chain.iter().flat_map(|link| link.document.includes.iter().chain(&link.document.looked_at))
    }

    /// One mode or both; the first is shown when none is asked for.
    pub fn modes(&self) -> Vec<Mode> {
        self.as_chain().modes().to_vec()
    }

    /// The variables in `mode`, or in the theme's only mode. A token whose value has an error is derived instead, so
    /// call [`Loaded::checked`] first.
    pub fn resolve(&self, mode: Option<Mode>, accent: Option<Color>) -> Resolved {
        self.as_chain().resolve(self.id(), self.name(), mode, accent)
    }

    /// The problems of each theme in the chain, with its own first.
    fn reports(&self) -> Vec<Report> {
        let checks_contrast = self.broken_link.is_none();
        let mut reports = self.as_chain().check(checks_contrast);
        reports.reverse();
        for (report, link) in reports.iter_mut().zip(&self.chain) {
            if self.broken_link.is_some() {
                // The missing base may well define these variables.
                report.problems.retain(|problem| problem.code != Code::UndefinedVariable);
            }
            for problem in &link.document.report.problems {
                report.push(problem.clone());
            }
        }
        if let Some(problem) = &self.broken_link
            && let Some(last) = reports.last_mut()
        {
            last.push(problem.clone());
        }
        reports
    }

    pub(super) fn entry(&self) -> Arc<SearchableEntry> {
        let chain = self.as_chain();
        let survey = chain.survey();
        let has_broken_file = self.chain.iter().any(|link| link.document.report.has_errors());
        let has_errors = survey.has_errors || has_broken_file || self.broken_link.is_some();
        let entry = Entry {
            id: self.id().to_owned(),
            name: self.name().to_owned(),
            modes: chain.modes().to_vec(),
            format: self.format(),
            path: self.path().map(Path::to_owned),
            ok: !has_errors,
            program: self.program(),
            group: None,
        };
        Arc::new(SearchableEntry::new(entry, survey.fingerprint))
    }

    /// The ids of the installed themes among it and its bases, and the id of a base that is missing.
    pub(super) fn ids_to_follow(&self) -> Vec<String> {
        let installed = self.chain.iter().filter(|link| link.program.is_some());
        let mut ids: Vec<String> = installed.map(|link| link.id.clone()).collect();
        if let Some((missing, _)) = self.chain.last().and_then(|last| last.theme().base.as_ref()) {
            ids.push(names::id_of(Path::new(missing)));
        }
        ids
    }

    /// Its own problems, and the first error of each base.
    fn problems(&self) -> Vec<Problem> {
        let mut reports = self.reports();
        let mut problems = reports.remove(0).problems;
        let base_span = match &self.own().theme().base {
            Some((_, span)) => *span,
            None => Span::default(),
        };
        for (report, base) in reports.iter().zip(self.bases()) {
            if let Some(error) = report.problems.iter().find(|problem| problem.severity == Severity::Error) {
                problems.push(error_in_base(base, error).at(base_span));
            }
        }
        problems
    }

    /// Every problem of the theme's file. An error in a base is reported on the `base` line.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.own().document.source.locate_all(&self.problems())
    }

    /// The problems of all the themes of one file, each once.
    pub fn diagnostics_of(themes: &[Loaded]) -> Vec<Diagnostic> {
        let mut diagnostics = Vec::new();
        for same_file in themes.chunk_by(|a, b| Arc::ptr_eq(&a.own().document, &b.own().document)) {
            // Each theme repeats the problems of its file. Finding a line takes time, so the repeats go first.
            let mut seen = HashSet::new();
            let mut problems: Vec<Problem> = same_file.iter().flat_map(Loaded::problems).collect();
            problems.retain(|problem| seen.insert((problem.span.start, problem.message.clone())));
            diagnostics.extend(same_file[0].own().document.source.locate_all(&problems));
        }
        let mut seen = HashSet::new();
        diagnostics.retain(|found| seen.insert((found.line, found.column, found.message.clone())));
        diagnostics.sort_by_key(|diagnostic| (diagnostic.line, diagnostic.column));
        diagnostics
    }

    /// The warnings, or an error that holds every diagnostic.
    pub fn checked(&self) -> Result<Vec<Diagnostic>, Error> {
        let diagnostics = self.diagnostics();
        if diagnostics.iter().any(Diagnostic::is_error) {
            return Err(Error::new(Code::BrokenTheme, format!("the theme {} has an error", quote(self.id())))
                .because(diagnostics));
        }
        Ok(diagnostics)
    }
}

/// How a base's error reads in the theme that builds on it.
fn error_in_base(base: &FileTheme, error: &Problem) -> Problem {
    let code = match error.code {
        Code::BaseCycle => return error.clone(),
        Code::Limit => Code::Limit,
        _ => Code::BrokenBase,
    };
    let file = match base.path() {
        Some(path) => path.display().to_string(),
        None => base.id.clone(),
    };
    let line = base.document.source.locate(error).line;
    let message = format!("the base {} has an error at {file}:{line}: {}", quote(&base.id), error.message);
    Problem { help: error.help.clone(), ..Problem::error(code, message) }
}
