//! The other files that a theme's file names. Its [`Reach`] decides which of them may be read.

use std::{
    cell::{Cell, RefCell},
    path::{Component, Path, PathBuf, Prefix},
};

use crate::{
    base::{
        diagnostic::{Code, Problem, Report, quote},
        limits,
        reach::Reach,
        text::{self, Source},
    },
    read::syntax::{Node, Syntax},
};

pub(super) struct Includes<'a> {
    /// The theme's own file.
    pub own: &'a Path,
    pub reach: Reach<'a>,
    /// The files that were read.
    pub found: RefCell<Vec<PathBuf>>,
    /// The files that were missing or unreadable, and the folders that were listed.
    pub looked_at: RefCell<Vec<PathBuf>>,
    bytes_read: Cell<usize>,
}

impl<'a> Includes<'a> {
    pub fn new(own: &'a Path, reach: Reach<'a>) -> Self {
        Includes { own, reach, found: RefCell::default(), looked_at: RefCell::default(), bytes_read: Cell::new(0) }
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
        self.find(path, name)?.ok_or_else(|| missing(name))
    }

    pub fn may_read(&self, path: &Path) -> bool {
        self.reach.check(path).is_ok()
    }

    /// Parses the file at a path from [`beside`]. Nothing, if there is no such file. Messages call it `name`.
    pub fn find(&self, path: &Path, name: &str) -> Result<Option<Node>, Problem> {
        let Some(bytes) = self.bytes(path, name)? else { return Ok(None) };
        let mut source = Source::new(Some(path.to_owned()), String::new());
        match super::parse(&bytes, &mut source, &mut Report::default()) {
            Ok((root, _)) => Ok(Some(root)),
            Err(problem) => Err(broken(name, &source, &problem)),
        }
    }

    /// Like [`Includes::find`], for a file whose syntax is known. It may be empty.
    pub fn find_as(&self, path: &Path, name: &str, syntax: Syntax) -> Result<Option<Node>, Problem> {
        let Some(bytes) = self.bytes(path, name)? else { return Ok(None) };
        let mut source = Source::new(Some(path.to_owned()), String::new());
        let mut report = Report::default();
        source.text = text::decode(&bytes, &mut report).map_err(|problem| broken(name, &source, &problem))?;
        syntax.parse(&mut source, &mut report).map(Some).map_err(|problem| broken(name, &source, &problem))
    }

    /// Like [`Includes::find`], for a reader that parses the file itself.
    pub fn bytes(&self, path: &Path, name: &str) -> Result<Option<Vec<u8>>, Problem> {
        let read = self.read(path);
        read.map_err(|problem| Problem {
            message: format!("{} cannot be included: {}", quote(name), problem.message),
            ..problem
        })
    }

    fn read(&self, path: &Path) -> Result<Option<Vec<u8>>, Problem> {
        self.check_reach(path)?;
        self.check_limits()?;
        let read = self.reach.read(path);
        if let Ok(Some(bytes)) = &read {
            self.found.borrow_mut().push(path.to_owned());
            self.bytes_read.set(self.bytes_read.get() + bytes.len());
        } else {
            self.looked_at.borrow_mut().push(path.to_owned());
        }
        read
    }

    /// What a folder holds, sorted.
    pub fn list(&self, folder: &Path) -> Result<Vec<PathBuf>, Problem> {
        self.check_reach(folder)?;
        self.check_limits()?;
        self.looked_at.borrow_mut().push(folder.to_owned());
        self.reach.list(folder)
    }

    pub fn check_reach(&self, path: &Path) -> Result<(), Problem> {
        self.reach.check(path)?;
        // Merely looking at `\\host\share` makes Windows log in to that host.
        if let Some(Component::Prefix(prefix)) = path.components().next()
            && !matches!(prefix.kind(), Prefix::Disk(_) | Prefix::VerbatimDisk(_))
            && self.own.components().next() != Some(Component::Prefix(prefix))
        {
            return Err(Problem::error(Code::UnknownBase, "it is on another computer or a device")
                .help("put the file beside this one"));
        }
        Ok(())
    }

    pub fn check_limits(&self) -> Result<(), Problem> {
        let limit = if self.found.borrow().len() >= limits::BASES {
            format!("{} includes", limits::BASES)
        } else if self.looked_at.borrow().len() >= limits::PLACES_LOOKED_AT {
            format!("{} folders and missing files", limits::PLACES_LOOKED_AT)
        } else if self.bytes_read.get() > limits::FILE_BYTES {
            format!("{} MiB of included text", limits::FILE_BYTES >> 20)
        } else {
            return Ok(());
        };
        Err(Problem::error(Code::Limit, format!("the theme is past the limit of {limit}"))
            .help("merge some of the files"))
    }
}

pub(super) fn missing(name: &str) -> Problem {
    Problem::error(Code::UnknownBase, format!("{} cannot be included: there is no such file", quote(name)))
        .help("check the path, or put the file beside this one")
}

/// The cause is left out, as it may quote the file, and the file may be anything.
pub(super) fn broken(name: &str, source: &Source, problem: &Problem) -> Problem {
    let (code, fault) = match problem.code {
        Code::Limit => (Code::Limit, "is past a limit"),
        _ => (Code::BrokenBase, "has an error"),
    };
    let message = format!("{} {fault} on line {}", quote(name), source.locate(problem).line);
    Problem::error(code, message).help("`redye check` on that file says more")
}

/// The path that `file` means by `name`. `..` is taken by name, so that it cannot climb out through a linked folder.
pub(super) fn beside(file: &Path, name: &str) -> PathBuf {
    let mut path = PathBuf::new();
    for part in file.with_file_name("").join(name.replace('\\', "/")).components() {
        match part {
            Component::ParentDir => drop(path.pop()),
            other => path.push(other),
        }
    }
    path
}
