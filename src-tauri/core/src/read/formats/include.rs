//! The files that a VS Code theme includes. What may be read is the caller's decision.

use std::{
    cell::RefCell,
    path::{Component, Path, PathBuf},
};

use crate::{
    base::{
        diagnostic::{Code, Problem, Report, quote},
        limits,
        text::Source,
    },
    read::syntax::Node,
};

/// Gives the bytes at a path that has no `..` in it, or says why not.
pub(crate) type ReadIncluded<'a> = &'a dyn Fn(&Path) -> Result<Vec<u8>, Problem>;

pub(super) struct Includes<'a> {
    own: &'a Path,
    read: ReadIncluded<'a>,
    /// Every file that was asked for, there or not.
    pub asked: RefCell<Vec<PathBuf>>,
}

impl<'a> Includes<'a> {
    pub fn new(own: &'a Path, read: ReadIncluded<'a>) -> Self {
        Includes { own, read, asked: RefCell::default() }
    }

    /// The last file of a trail in which each is named relative to the one before.
    pub fn parse(&self, trail: &[String]) -> Result<Node, Problem> {
        let mut paths = vec![self.own.to_owned()];
        for name in trail {
            paths.push(beside(&paths[paths.len() - 1], name));
        }
        let (Some((path, before)), Some(name)) = (paths.split_last(), trail.last()) else { return Ok(Node::default()) };
        if before.contains(path) {
            return Err(Problem::error(Code::BaseCycle, format!("the includes form a cycle: {}", trail.join(" → ")))
                .help("remove one of them"));
        }
        if self.asked.borrow().len() == limits::BASES {
            return Err(Problem::error(
                Code::Limit,
                format!("the chain is past the limit of {} includes", limits::BASES),
            )
            .help("merge some of the files"));
        }
        self.asked.borrow_mut().push(path.clone());
        let bytes = (self.read)(path).map_err(|problem| Problem {
            message: format!("{} cannot be included: {}", quote(name), problem.message),
            ..problem
        })?;
        let mut source = Source::new(Some(path.clone()), String::new());
        super::parse(&bytes, &mut source, &mut Report::default()).map(|(root, _)| root).map_err(|problem| {
            let message =
                format!("{} has an error on line {}: {}", quote(name), source.locate(&problem).line, problem.message);
            Problem {
                code: if problem.code == Code::Limit { Code::Limit } else { Code::BrokenBase },
                message,
                ..problem
            }
        })
    }
}

/// `..` is taken by name, so that it cannot climb out through a linked folder.
fn beside(file: &Path, name: &str) -> PathBuf {
    let mut path = PathBuf::new();
    for part in file.with_file_name("").join(name.replace('\\', "/")).components() {
        match part {
            Component::ParentDir => drop(path.pop()),
            other => path.push(other),
        }
    }
    path
}
