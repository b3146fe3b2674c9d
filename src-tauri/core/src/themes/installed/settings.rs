//! Reads a program's settings. Their faults are for that program to report, so a broken file counts as none.

use std::path::Path;

use crate::{
    base::{
        diagnostic::Report,
        files, limits,
        text::{self, Source},
    },
    read::syntax::{Node, Syntax},
};

pub(super) fn read_text(path: &Path) -> Option<String> {
    let bytes = files::read_past_save(path, limits::FILE_BYTES).ok()??;
    text::decode(&bytes, &mut Report::default()).ok()
}

pub(super) fn read(path: &Path, syntax: Syntax) -> Option<Node> {
    let mut source = Source::new(None, read_text(path)?);
    syntax.parse(&mut source, &mut Report::default()).ok()
}

pub(super) fn text_of<'a>(node: &'a Node, key: &str) -> Option<&'a str> {
    node.get(key)?.text()
}
