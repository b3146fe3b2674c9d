//! One of the files that make up a terminal's config, and the way from it to those that it names.

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
};

use crate::{
    base::diagnostic::{Code, Problem, Report, Span, quote},
    read::{
        formats::{
            Input,
            include::{self, Includes},
        },
        syntax::{Node, Syntax},
    },
};

pub(super) struct ConfigFile {
    pub path: PathBuf,
    pub root: Node,
    /// The line of the theme's own file that leads here. That file itself has none.
    origin: Option<Origin>,
}

#[derive(Clone)]
struct Origin {
    name: String,
    span: Span,
}

/// A file as a line of a config names it.
pub(super) struct Target<'a> {
    pub path: PathBuf,
    pub written: &'a str,
    pub span: Span,
}

impl ConfigFile {
    pub fn own(input: &Input<'_>) -> ConfigFile {
        ConfigFile { path: input.includes.own.to_owned(), root: input.root.clone(), origin: None }
    }

    pub fn is_own(&self) -> bool {
        self.origin.is_none()
    }

    /// The place in the theme's own file that stands for a place in this one.
    pub fn place_of(&self, span: Span) -> Span {
        self.origin.as_ref().map_or(span, |origin| origin.span)
    }

    /// Any file can be included, so a warning about one only says that it `has` some fault, and never quotes it.
    pub fn warn(&self, problem: Problem, has: &str, report: &mut Report) {
        let warning = match &self.origin {
            None => problem.into_warning(),
            Some(origin) => {
                let message = format!("{} or a file that it includes has {has}", quote(&origin.name));
                Problem::warning(problem.code, message).at(origin.span).help("`redye check` on that file says more")
            }
        };
        if !report.problems.contains(&warning) {
            report.push(warning);
        }
    }

    pub fn target<'a>(&self, written: &'a str, span: Span) -> Target<'a> {
        Target { path: self.path_to(written), written, span }
    }

    /// A path starts at this file's folder, or with `~` at the home folder.
    pub fn path_to(&self, name: &str) -> PathBuf {
        if let Some(below_home) = name.strip_prefix("~/").or(name.strip_prefix("~\\"))
            && let Some(home) = dirs::home_dir()
        {
            return include::beside(&home.join("file"), below_home);
        }
        include::beside(&self.path, name)
    }
}

/// Opens included files. One that cannot be used is a warning on its line, and the rest of the config still counts.
pub(super) struct Opener<'a> {
    pub includes: &'a Includes<'a>,
    opened: HashSet<PathBuf>,
    is_past_limit: bool,
    /// Whether a file was named that could not be used, and might have had colours.
    pub has_failed: bool,
}

impl<'a> Opener<'a> {
    pub fn new(input: &Input<'a>) -> Self {
        let opened = HashSet::from([input.includes.own.to_owned()]);
        Opener { includes: input.includes, opened, is_past_limit: false, has_failed: false }
    }

    pub fn is_past_limit(&self) -> bool {
        self.is_past_limit
    }

    /// Opens a file that has to be there.
    pub fn open(
        &mut self,
        from: &ConfigFile,
        target: &Target<'_>,
        syntax: Syntax,
        report: &mut Report,
    ) -> Option<ConfigFile> {
        let found = self.find(from, target, syntax).and_then(|file| file.ok_or(include::missing(target.written)));
        found.map_err(|problem| self.fail(from, problem.at(target.span), report)).ok()
    }

    pub fn open_if_there(
        &mut self,
        from: &ConfigFile,
        target: &Target<'_>,
        syntax: Syntax,
        report: &mut Report,
    ) -> Option<ConfigFile> {
        let found = self.find(from, target, syntax);
        found.map_err(|problem| self.fail(from, problem.at(target.span), report)).ok()?
    }

    /// Lets a file be opened again.
    pub fn close(&mut self, path: &Path) {
        self.opened.remove(path);
    }

    pub fn fail(&mut self, from: &ConfigFile, problem: Problem, report: &mut Report) {
        if self.is_past_limit {
            return;
        }
        self.has_failed = true;
        self.is_past_limit = problem.code == Code::Limit && self.includes.check_limits().is_err();
        let has = match problem.code {
            Code::Limit => "an include that is past a limit",
            Code::BaseCycle => "an include that is repeated, or forms a cycle",
            _ => "an include that cannot be read",
        };
        from.warn(problem, has, report);
    }

    /// Nothing, if there is no such file.
    pub fn find(
        &mut self,
        from: &ConfigFile,
        target: &Target<'_>,
        syntax: Syntax,
    ) -> Result<Option<ConfigFile>, Problem> {
        if self.opened.contains(&target.path) {
            let message = format!("{} is included twice, or in a cycle", quote(target.written));
            return Err(Problem::error(Code::BaseCycle, message).help("remove one of the lines"));
        }
        let Some(root) = self.includes.find_as(&target.path, target.written, syntax)? else { return Ok(None) };
        self.opened.insert(target.path.clone());
        let origin = from.origin.clone().unwrap_or_else(|| Origin { name: target.written.into(), span: target.span });
        Ok(Some(ConfigFile { path: target.path.clone(), root, origin: Some(origin) }))
    }
}
