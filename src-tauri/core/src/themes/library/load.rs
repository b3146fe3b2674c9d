//! A theme together with its bases.

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
    sync::Arc,
};

use super::{Library, lookup::Found};
use crate::{
    Color, Mode, Resolved,
    base::{
        diagnostic::{Code, Diagnostic, Error, Problem, Report, Severity, quote},
        limits,
    },
    model::{app_variables::Variables, theme::Theme, tokens::BACKGROUND},
    themes::resolve::Chain,
};

/// How hard to look for a base that is not named by its id.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effort {
    IdsOnly,
    Search,
    SearchAndSuggest,
}

/// A theme that has been read, with its chain of bases. It may have errors.
#[derive(Debug, Clone)]
pub struct Loaded {
    /// The theme itself, then its bases.
    pub(super) chain: Vec<Found>,
    /// Why the chain ends early, at the `base` of its last theme.
    broken_link: Option<Problem>,
    /// Whether a base was, or would have to be, searched for.
    pub(super) needed_search: bool,
    pub(super) variables: Arc<Variables>,
    /// The themes of `chain`, if their helper variables had to be renamed to keep clear of the app's.
    renamed: Option<Arc<[Theme]>>,
}

fn theme_of(found: &Found) -> &Theme {
    &found.document.themes[found.position]
}

impl Library {
    pub(super) fn with_bases(&self, found: Found, effort: Effort) -> Loaded {
        let mut loaded = self.follow_bases(found, effort);
        let themes: Vec<_> = loaded.chain.iter().map(|link| (self.bundled.author_of(link), theme_of(link))).collect();
        loaded.renamed = self.variables.with_helpers_apart(&themes).map(Arc::from);
        loaded
    }

    fn follow_bases(&self, found: Found, effort: Effort) -> Loaded {
        let mut loaded = Loaded {
            chain: vec![found],
            broken_link: None,
            needed_search: false,
            variables: self.variables.clone(),
            renamed: None,
        };
        let mut bases = 0;
        while let Some(last) = loaded.chain.last() {
            let Some((written, span)) = &theme_of(last).base else { break };
            // Bundled themes' own bases are not the user's doing, and do not count.
            bases += usize::from(last.path().is_some());
            let base = self.find_base_by_id(written, last).ok_or(()).or_else(|()| {
                loaded.needed_search = true;
                match effort {
                    Effort::IdsOnly => Err(Error::new(Code::UnknownTheme, "not searched for")),
                    _ => self.search(written, Some(last), effort == Effort::SearchAndSuggest),
                }
            });
            let problem = match base {
                Ok(base) if loaded.chain.iter().any(|link| link.is(&base)) => {
                    let ids: Vec<&str> = loaded.chain.iter().chain([&base]).map(|link| link.id.as_str()).collect();
                    Problem::error(Code::BaseCycle, format!("the bases form a cycle: {}", ids.join(" → ")))
                        .help("give one of them another base")
                }
                Ok(_) if bases > limits::BASES => {
                    Problem::error(Code::Limit, format!("the chain is past the limit of {} bases", limits::BASES))
                        .help("merge some of the files")
                }
                Ok(base) => {
                    loaded.chain.push(base);
                    continue;
                }
                Err(_) if crate::base::names::key(written) == crate::base::names::key(&last.id) => {
                    Problem::error(Code::BaseCycle, "the theme is its own base, which is a cycle")
                        .help("name another theme, such as `dark`")
                }
                Err(Error { code, message, help, .. }) => {
                    let code = if code == Code::UnknownTheme { Code::UnknownBase } else { code };
                    Problem { help, ..Problem::error(code, format!("the base cannot be found: {message}")) }
                }
            };
            loaded.broken_link = Some(problem.at(*span));
            return loaded;
        }
        let has_background =
            loaded.themes().flat_map(Theme::declarations).any(|declaration| declaration.name == BACKGROUND);
        if !has_background {
            loaded.chain.push(self.bundled.default_theme());
        }
        loaded
    }
}

impl Loaded {
    fn own(&self) -> &Found {
        &self.chain[0]
    }

    /// The furthest base first.
    fn themes(&self) -> impl Iterator<Item = &Theme> {
        (0..self.chain.len()).rev().map(|place| match &self.renamed {
            Some(renamed) => &renamed[place],
            None => theme_of(&self.chain[place]),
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
        theme_of(self.own()).author.as_deref()
    }

    /// The format of its file, such as `redye`.
    pub fn format(&self) -> &'static str {
        self.own().document.format
    }

    /// Its file, unless it is bundled.
    pub fn path(&self) -> Option<&Path> {
        self.own().path()
    }

    /// Its file's text.
    pub fn text(&self) -> &str {
        let source = &self.own().document.source;
        source.original.as_deref().unwrap_or(&source.text)
    }

    /// Whether it or a base is read from more than one file.
    pub(crate) fn has_includes(&self) -> bool {
        self.chain.iter().any(|link| !link.document.includes.is_empty())
    }

    pub(crate) fn is_native(&self) -> bool {
        self.format() == crate::read::formats::NATIVE
    }

    /// Its file's text, slips mended, with another name in the place of any that it has.
    pub(crate) fn text_with_name(&self, name: &str) -> String {
        let text = &self.own().document.source.text;
        let around = theme_of(self.own())
            .name_span
            .and_then(|span| text.get(..span.start as usize).zip(text.get(span.end as usize..)));
        // A block of text starts before its span, so it cannot be swapped for a string.
        match around.filter(|(before, ..)| before.trim_end().ends_with(':')) {
            Some((before, after)) => format!("{before}{}{after}", serde_json::json!(name)),
            None => text.clone(),
        }
    }

    /// Whether the file was meant as a theme at all. A README was not.
    pub fn is_theme(&self) -> bool {
        self.own().document.is_theme
    }

    /// Its file and those of its bases.
    pub(crate) fn files(&self) -> impl Iterator<Item = &Path> {
        self.chain
            .iter()
            .flat_map(|link| link.path().into_iter().chain(link.document.includes.iter().map(PathBuf::as_path)))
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

    /// The problems of each theme in `chain`.
    fn reports(&self, chain: &Chain<'_>, with_contrast: bool) -> Vec<Report> {
        let mut reports = chain.check(with_contrast && self.broken_link.is_none());
        reports.reverse();
        for (report, link) in reports.iter_mut().zip(&self.chain) {
            if self.broken_link.is_some() {
                // The base that is missing may well define them.
                report.problems.retain(|problem| problem.code != Code::UndefinedVariable);
            }
            link.document.report.problems.iter().for_each(|problem| report.push(problem.clone()));
        }
        if let (Some(last), Some(problem)) = (reports.last_mut(), &self.broken_link) {
            last.push(problem.clone());
        }
        reports
    }

    /// The theme's modes, and whether it is free of errors.
    pub(super) fn health(&self) -> (Vec<Mode>, bool) {
        let chain = self.as_chain();
        (chain.modes().to_vec(), !self.reports(&chain, false).iter().any(Report::has_errors))
    }

    /// Every problem of the theme's file. An error in a base is reported on the `base` line.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut reports = self.reports(&self.as_chain(), true);
        let mut own = reports.remove(0).problems;
        let base_span = theme_of(self.own()).base.as_ref().map(|(_, span)| *span).unwrap_or_default();
        for (report, base) in reports.iter().zip(&self.chain[1..]) {
            let Some(error) = report.problems.iter().find(|problem| problem.severity == Severity::Error) else {
                continue;
            };
            let line = base.document.source.locate(error).line;
            let place = base.path().map_or(base.id.clone(), |path| path.display().to_string());
            let problem = match error.code {
                Code::BaseCycle => error.clone(),
                code => {
                    let code = if code == Code::Limit { code } else { Code::BrokenBase };
                    let message =
                        format!("the base {} has an error at {place}:{line}: {}", quote(&base.id), error.message);
                    Problem { help: error.help.clone(), ..Problem::error(code, message) }
                }
            };
            own.push(problem.at(base_span));
        }
        self.own().document.source.locate_all(&own)
    }

    /// The problems of all the themes of one file, each once.
    pub fn diagnostics_of(themes: &[Loaded]) -> Vec<Diagnostic> {
        let mut seen = HashSet::new();
        let all = themes.iter().flat_map(Loaded::diagnostics);
        let mut diagnostics: Vec<Diagnostic> =
            all.filter(|d| seen.insert((d.line, d.column, d.message.clone()))).collect();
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
