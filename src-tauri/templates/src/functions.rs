//! What templates can call.

use std::path::PathBuf;

use tera::{Result, Value};

use crate::{
    filters::{Arguments, required},
    inputs::Inputs,
};

/// Where a template reads files from, and which it has read.
#[derive(Clone)]
pub(crate) struct Files {
    pub folder: PathBuf,
    pub inputs: Inputs,
}

pub(crate) struct Function {
    pub name: &'static str,
    pub description: &'static str,
    /// Arguments, and what they give.
    pub example: (&'static [(&'static str, &'static str)], &'static str),
    pub call: fn(&Arguments, &Files) -> Result<Value>,
}

pub(crate) static FUNCTIONS: &[Function] = &[
    Function {
        name: "if",
        description: "Gives `t` if the condition holds, and otherwise `f`",
        example: (&[("cond", "true"), ("t", "1"), ("f", "0")], "1"),
        call: |arguments, _| {
            let (yes, no) = (required(arguments, "t", "a value")?, required(arguments, "f", "a value")?);
            Ok(if required(arguments, "cond", "true or false")? { yes } else { no })
        },
    },
    Function {
        name: "object",
        description: "Makes an object of its arguments, sorted by name",
        example: (&[("b", "2"), ("a", "1")], "{a: 1, b: 2}"),
        call: |arguments, _| {
            let mut object: tera::Map<String, Value> = arguments.clone().into_iter().collect();
            object.sort_keys();
            Ok(object.into())
        },
    },
    Function {
        name: "read_file",
        description: "A file's text; the path starts at the template's folder",
        example: (&[("path", "\"header.txt\"")], "its text"),
        call: |arguments, files| {
            let path = files.folder.join(required::<String>(arguments, "path", "text")?);
            let unreadable = |cause: &dyn std::fmt::Display| format!("{} cannot be read: {cause}", path.display());
            let bytes = redye_core::read_file(&path).map_err(|error| unreadable(&error))?;
            files.inputs.add(&path);
            Ok(String::from_utf8(bytes).map_err(|_| unreadable(&"it is not UTF-8"))?.into())
        },
    },
];
