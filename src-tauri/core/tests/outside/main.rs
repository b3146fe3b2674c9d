//! Tests on files that are no part of the project. Each shows as ignored unless its variable names a folder.
//!
//! Rust's own harness cannot decide that while it runs, so these tests have a binary of their own.

mod cases;
mod corpus;

use std::{
    env,
    path::{Path, PathBuf},
    process::ExitCode,
};

use libtest_mimic::{Arguments, Trial};

/// Checks the files of a folder, and returns how many it has checked.
type Check = fn(&Path) -> usize;

/// Each variable, with the check of the folder that it names. A further folder is one more line.
#[rustfmt::skip]
const FOLDERS: &[(&str, Check)] = &[
    ("REDYE_CASES", cases::check),
    ("REDYE_CORPUS", corpus::check),
    ("REDYE_REAL_FILES", cases::check),
];

fn main() -> ExitCode {
    let mut trials = Vec::new();
    for &(variable, check) in FOLDERS {
        trials.push(trial(variable, check));
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn trial(variable: &'static str, check: Check) -> Trial {
    let folder = PathBuf::from(env::var_os(variable).unwrap_or_default());
    let is_unset = folder.as_os_str().is_empty();
    let run = move || {
        if !folder.is_dir() {
            return Err(format!("${variable} must name a folder, and is {folder:?}").into());
        }
        if check(&folder) == 0 {
            return Err(format!("${variable} names {folder:?}, which has nothing to check").into());
        }
        Ok(())
    };
    Trial::test(format!("the files in ${variable}"), run).with_ignored_flag(is_unset)
}
